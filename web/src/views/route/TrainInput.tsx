import { useState, type ReactNode } from 'react';
import type { TrainFieldFormFragment } from '../../api/generated/graphql';
import { Button } from '../../ui/Button';
import { Field } from '../../ui/Field';
import { inWords } from '../../ui/format';
import { Icon } from '../../ui/Icon';
import type { TrainValues } from './train';

type TrainField = TrainFieldFormFragment & { members?: readonly TrainFieldFormFragment[] };

interface Props {
  field: TrainField;
  value: unknown;
  /** Undefined for "not stated". */
  onChange: (value: unknown) => void;
}

const isNumeric = ({ type }: TrainField): boolean => type === 'INTEGER' || type === 'DECIMAL';
const choiceText = (choice: string): string => (/^[A-Z_]{5,}$/.test(choice) ? inWords(choice) : choice);
const listOf = (value: unknown): unknown[] => (value == null ? [] : [value].flat());

function Single({ id, field, value, onChange }: Props & { id: string }): ReactNode {
  const text = String(value ?? '');
  const set = (typed: string): void => {
    if (typed === '') onChange(undefined);
    else onChange(field.type === 'BOOLEAN' ? typed === 'true' : isNumeric(field) ? Number(typed) : typed);
  };
  if (field.type !== 'BOOLEAN' && field.choices.length === 0) {
    const numeric = {
      type: 'number',
      min: field.minimum ?? undefined,
      max: field.maximum ?? undefined,
      step: field.type === 'INTEGER' ? 1 : 'any',
    };
    return (
      <input
        id={id}
        {...(isNumeric(field) ? numeric : { maxLength: 200 })}
        value={text}
        onChange={(event) => set(event.target.value)}
      />
    );
  }
  const options =
    field.type === 'BOOLEAN'
      ? [
          ['true', 'Yes'],
          ['false', 'No'],
        ]
      : [...new Set([...field.choices, text])].filter(Boolean).map((choice) => [choice, choiceText(choice)]);
  return (
    <select id={id} value={text} onChange={(event) => set(event.target.value)}>
      <option value="">Not stated</option>
      {options.map(([choice, label]) => (
        <option key={choice} value={choice}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Several({ id, field, value, onChange }: Props & { id: string }): ReactNode {
  const [typed, setTyped] = useState('');
  const items = listOf(value);
  const set = (changed: unknown[]): void => onChange(changed.length > 0 ? changed : undefined);
  function add(text: string): void {
    setTyped('');
    if (text.trim()) set([...new Set([...items, isNumeric(field) ? Number(text) : text.trim()])]);
  }
  const saysNone = Array.isArray(value) && items.length === 0;
  return (
    <>
      {field.choices.length > 0 ? (
        <select id={id} value="" onChange={(event) => add(event.target.value)}>
          <option value="">{items.length > 0 || saysNone ? 'Add…' : 'Not stated'}</option>
          {field.choices.map((choice) => (
            <option key={choice} value={choice}>
              {choiceText(choice)}
            </option>
          ))}
        </select>
      ) : (
        <input
          id={id}
          type={isNumeric(field) ? 'number' : 'text'}
          step="any"
          placeholder="Type one, then Enter"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onBlur={() => add(typed)}
          onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), add(typed))}
        />
      )}
      {items.length > 0 && (
        <div className="chips">
          {items.map((item, index) => (
            <button
              key={index}
              type="button"
              className="chip chosen"
              aria-label={`Remove ${item}`}
              onClick={() => set(items.toSpliced(index, 1))}
            >
              {choiceText(String(item))} <Icon name="close" />
            </button>
          ))}
        </div>
      )}
      {field.mayBeEmpty && items.length === 0 && (
        <label className="check">
          <input type="checkbox" checked={saysNone} onChange={() => onChange(saysNone ? undefined : [])} /> It
          has none
        </label>
      )}
    </>
  );
}

function Objects({ field, value, onChange }: Props): ReactNode {
  const items = listOf(value) as (TrainValues | null)[];
  const set = (changed: unknown[]): void =>
    onChange(changed.length === 0 ? undefined : field.list ? changed : changed[0]);
  return (
    <fieldset className="field train-objects">
      <legend title={field.description}>{field.title}</legend>
      {items.map((item, index) => (
        <div key={index} className="train-object">
          {field.members?.map((member) => (
            <TrainInput
              key={member.name}
              field={member}
              value={item?.[member.name]}
              onChange={(changed) => set(items.with(index, { ...item, [member.name]: changed }))}
            />
          ))}
          <Button
            icon="close"
            look="quiet"
            label={`Remove from: ${field.title}`}
            onClick={() => set(items.toSpliced(index, 1))}
          />
        </div>
      ))}
      {(field.list || items.length === 0) && (
        <div>
          <Button icon="plus" onClick={() => set([...items, {}])}>
            Add
          </Button>
        </div>
      )}
    </fieldset>
  );
}

/** The control for one field of a train, as the gateway describes it. */
export function TrainInput(props: Props): ReactNode {
  const { type, title, unit, list, description } = props.field;
  if (type === 'OBJECT') return <Objects {...props} />;
  return (
    <div title={description}>
      <Field label={unit ? `${title} (${unit})` : title}>
        {(id) => (list ? <Several id={id} {...props} /> : <Single id={id} {...props} />)}
      </Field>
    </div>
  );
}
