import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactNode } from 'react';

const PAUSE_MS = 450;

interface Props extends ComponentProps<'input'> {
  value: string;
  onSettle: (value: string) => void;
}

/** Reports once typing pauses, so that neither the history nor the gateway sees every key. */
export function SettledInput({ value, onSettle, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  function settle(): void {
    if (draft !== null && draft !== value) onSettle(draft);
    setDraft(null);
  }
  const settleLater = useEffectEvent(settle);
  useEffect(() => {
    if (draft === null) return;
    const timer = setTimeout(settleLater, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return (
    <input
      {...rest}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={settle}
    />
  );
}
