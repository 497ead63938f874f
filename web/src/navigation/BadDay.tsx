import type { ReactNode } from 'react';
import { Notice } from '../ui/states';
import { linkWith, useParameters } from './address';
import { Link } from './Link';

/** Stands in for what the address asks, since leaving the date out would answer another question. */
export function BadDay({ parameter }: { parameter: string }): ReactNode {
  return (
    <Notice tone="bad">
      “{useParameters().get(parameter)}” in this address is not a date. Write it as year, month and day, such
      as {parameter}=2025-06-30. <Link to={linkWith({ [parameter]: null })}>Leave the date out</Link>
    </Notice>
  );
}
