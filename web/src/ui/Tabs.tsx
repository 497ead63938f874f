import type { ReactNode } from 'react';
import { Link } from '../navigation/Link';
import { formatNumber } from './format';

export interface Tab {
  readonly title: string;
  readonly to: string;
  readonly current: boolean;
  readonly count?: number;
}

/** Links, so that each tab has an address. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(({ title, to, current, count }) => (
        <Link key={title} to={to} aria-current={current ? 'page' : undefined}>
          {title} {count !== undefined && <span className="count">{formatNumber(count)}</span>}
        </Link>
      ))}
    </nav>
  );
}
