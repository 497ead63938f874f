import type { ReactNode } from 'react';
import type { Paging } from '../api/use-pages';
import { Button } from './Button';
import { formatNumber } from './format';

export function Pager({ paging, size, total }: { paging: Paging; size: number; total: number }): ReactNode {
  const { number, previous, next } = paging;
  if (!previous && !next) return null;
  return (
    <div className="pager">
      <span>
        {formatNumber(number * size + 1)}–{formatNumber(Math.min(total, (number + 1) * size))} of{' '}
        {formatNumber(total)}
      </span>
      <Button icon="back" label="Previous page" disabled={!previous} onClick={previous} />
      <Button icon="forward" label="Next page" disabled={!next} onClick={next} />
    </div>
  );
}
