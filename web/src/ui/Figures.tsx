import type { ReactNode } from 'react';

export function Figures({
  figures,
}: {
  figures: readonly (readonly [label: string, value: string])[];
}): ReactNode {
  return (
    <dl className="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
