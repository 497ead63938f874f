import { useEffect, useRef, useState, type ReactNode } from 'react';

interface Props {
  summary: ReactNode;
  startsOpen?: boolean;
  /** Scrolls it into view when it first appears. */
  reveal?: boolean;
  children: ReactNode;
}

/** Its content is rendered, and so loaded, only while it is open. */
export function Disclosure({ summary, startsOpen = false, reveal, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  const element = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (reveal) element.current!.scrollIntoView({ block: 'center' });
  }, [reveal]);
  return (
    <details
      ref={element}
      className="disclosure"
      open={open}
      onToggle={({ target, currentTarget }) => target === currentTarget && setOpen(currentTarget.open)}
    >
      <summary>{summary}</summary>
      {open && <div className="disclosed stack">{children}</div>}
    </details>
  );
}
