import type { ReactNode } from 'react';
import { sum } from '../grouped';
import { formatShare } from './format';

export interface Share {
  readonly label: string;
  readonly value: number;
  /** A CSS background. */
  readonly colour: string;
}

export function StackedBar({ shares }: { shares: readonly Share[] }): ReactNode {
  const total = sum(shares, ({ value }) => value);
  const shown = shares
    .filter(({ value }) => value > 0)
    .map((share) => ({ ...share, text: `${share.label}: ${formatShare(share.value, total)}` }));
  return (
    <span className="stacked" role="img" aria-label={shown.map(({ text }) => text).join(', ') || 'Nothing'}>
      {shown.map(({ text, value, colour }, index) => (
        <i key={index} title={text} style={{ width: `${(100 * value) / total}%`, background: colour }} />
      ))}
    </span>
  );
}

export function Key({ entries }: { entries: readonly Pick<Share, 'label' | 'colour'>[] }): ReactNode {
  return (
    <ul className="key">
      {entries.map(({ label, colour }) => (
        <li key={label}>
          <i style={{ background: colour }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
