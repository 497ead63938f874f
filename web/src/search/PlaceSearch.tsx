import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { SearchDocument } from '../api/generated/graphql';
import { useQuery } from '../api/use-loaded';
import { useAsOf } from '../navigation/as-of';
import { Icon } from '../ui/Icon';
import { suggestionOf, type Suggestion } from './suggestions';
import './search.css';

const SHOWN = 8;
const PAUSE_MS = 120;

interface Props {
  label: string;
  placeholder: string;
  /** What it shows while nobody is typing. */
  value?: string;
  pointsOnly?: boolean;
  /** A key that moves the focus here. */
  shortcut?: string;
  onPick: (suggestion: Suggestion) => void;
  onClear?: () => void;
}

function useSuggestions(
  text: string,
  pointsOnly: boolean,
): { suggestions: Suggestion[]; current: boolean; error?: Error } {
  const [asked, setAsked] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setAsked(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const variables = { text: asked, first: pointsOnly ? 5 * SHOWN : SHOWN, at: useAsOf().at };
  const { data, error, loading } = useQuery(SearchDocument, asked ? variables : null, { keepPrevious: true });
  // A border point is in two sources, but is one place to travel to.
  const suggestions = (data?.search ?? [])
    .map(suggestionOf)
    .filter(
      ({ uopid }, index, all) =>
        !pointsOnly || (uopid && all.findIndex((each) => each.uopid === uopid) === index),
    );
  return { suggestions: suggestions.slice(0, SHOWN), current: asked === text && !loading, error };
}

export function PlaceSearch({
  label,
  placeholder,
  value = '',
  pointsOnly = false,
  shortcut,
  onPick,
  onClear,
}: Props): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [active, setActive] = useState(0);
  const [entered, setEntered] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const list = useId();
  const text = typed?.trim() ?? '';
  const { suggestions, current, error } = useSuggestions(text, pointsOnly);
  const open = text !== '' && suggestions.length > 0;

  function pick(suggestion: Suggestion | undefined): void {
    setEntered(false);
    if (!suggestion) return;
    setTyped(null);
    onPick(suggestion);
  }

  // Enter waits for the answer to what was typed, rather than take an older suggestion.
  useEffect(() => {
    if (entered && current) pick(suggestions[active]);
  });

  useEffect(() => {
    function focus(event: globalThis.KeyboardEvent): void {
      if (event.key !== shortcut || (event.target as Element).closest('input, select, textarea')) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener('keydown', focus);
    return () => removeEventListener('keydown', focus);
  }, [shortcut]);

  function leave(): void {
    if (typed === '') onClear?.();
    setTyped(null);
    setEntered(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (step && open) setActive((active + step + suggestions.length) % suggestions.length);
    else if (event.key === 'Enter' && text) setEntered(true);
    else if (event.key === 'Enter') leave();
    else if (event.key === 'Escape') setTyped(null);
    else return;
    event.preventDefault();
  }

  return (
    <div className="place-search">
      <Icon name="search" />
      <input
        ref={input}
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? list : undefined}
        aria-activedescendant={open ? `${list}-${active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        maxLength={100}
        placeholder={placeholder}
        value={typed ?? value}
        onChange={(event) => (setTyped(event.target.value), setActive(0))}
        onFocus={(event) => event.target.select()}
        onBlur={leave}
        onKeyDown={onKeyDown}
      />
      {open && (
        <ul
          className="suggestions"
          id={list}
          role="listbox"
          aria-label="Suggestions"
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, index) => (
            <li
              key={suggestion.id}
              id={`${list}-${index}`}
              role="option"
              aria-selected={index === active}
              onMouseMove={() => setActive(index)}
              onClick={() => pick(suggestion)}
            >
              <strong>{suggestion.title}</strong>
              <small>{suggestion.note}</small>
            </li>
          ))}
        </ul>
      )}
      {text && !open && (
        <p className="suggestions" role="status">
          {error?.message ?? (current ? 'Nothing has this name or code.' : 'Searching…')}
        </p>
      )}
    </div>
  );
}
