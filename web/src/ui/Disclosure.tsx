import { useState, type ReactNode } from 'react';

interface Props {
  summary: ReactNode;
  startsOpen?: boolean;
  children: ReactNode;
}

/** Its content is rendered, and so loaded, only while it is open. */
export function Disclosure({ summary, startsOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details className="disclosure" open={open} onToggle={({ target, currentTarget }) => target === currentTarget && setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {open && <div className="disclosed stack">{children}</div>}
    </details>
  );
}
