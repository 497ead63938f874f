import type { ReactNode } from 'react';
import { grouped } from '../grouped';

interface Props<T> {
  items: readonly T[];
  headingOf: (item: T) => string;
  keyOf: (item: T) => string;
}

/** The options of a long select, under headings. */
export function OptionGroups<T extends { readonly title: string }>({
  items,
  headingOf,
  keyOf,
}: Props<T>): ReactNode {
  return [...grouped(items, headingOf)].map(([heading, members]) => (
    <optgroup key={heading} label={heading}>
      {members.map((item) => (
        <option key={keyOf(item)} value={keyOf(item)}>
          {item.title}
        </option>
      ))}
    </optgroup>
  ));
}
