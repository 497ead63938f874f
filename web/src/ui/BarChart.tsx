import type { ReactNode } from 'react';
import { formatNumber } from './format';

export interface Bar {
  readonly key: string;
  readonly label: ReactNode;
  readonly value: number;
  /** The value as it is written; by default, the number. */
  readonly text?: string;
  readonly colour?: string;
}

/** Every bar has its value in writing, so the chart reads as a list too. */
export function BarChart({ label, bars }: { label: string; bars: readonly Bar[] }): ReactNode {
  const most = Math.max(1, ...bars.map(({ value }) => value));
  return (
    <ul className="bars" aria-label={label}>
      {bars.map(({ key, label, value, text, colour }) => (
        <li key={key}>
          <span className="bar-label">{label}</span>
          <span className="bar">
            {value > 0 && <i style={{ width: `${(100 * value) / most}%`, background: colour }} />}
          </span>
          <span className="number">{text ?? formatNumber(value)}</span>
        </li>
      ))}
    </ul>
  );
}
