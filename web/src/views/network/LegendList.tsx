import type { ReactNode } from 'react';
import { sum } from '../../grouped';
import { BarChart } from '../../ui/BarChart';
import { Disclosure } from '../../ui/Disclosure';
import { counted, formatKm, formatShare, namedAsSubject } from '../../ui/format';
import { StackedBar } from '../../ui/StackedBar';
import { Notice } from '../../ui/states';
import type { LegendEntry } from './legend';
import type { Legend } from './use-legend';

const MOST_MEMBERS = 50;

const fillOf = ({ colour, dashed }: LegendEntry): string =>
  dashed ? `repeating-linear-gradient(90deg, ${colour} 0 5px, transparent 0 8px)` : colour;

interface Props {
  legend: Legend;
  only: string | null;
  onOnly: (label: string | null) => void;
}

export function LegendList({
  legend: { entries, target, byHighest, missing },
  only,
  onOnly,
}: Props): ReactNode {
  const total = sum(entries, ({ amount }) => amount);
  const written = (amount: number): string =>
    target === 'sections' ? formatKm(amount) : counted(amount, 'point');
  const gathered = entries.find(({ members }) => members);
  return (
    <>
      {missing.length > 0 && (
        <Notice>{namedAsSubject(missing)} not answering, and so shown as having no data.</Notice>
      )}
      <StackedBar
        shares={entries.map((entry) => ({ label: entry.label, value: entry.amount, colour: fillOf(entry) }))}
      />
      <ul className="legend" aria-label="Legend">
        {entries.map((entry, index) => (
          <li key={index}>
            <button
              aria-pressed={only === entry.label}
              onClick={() => onOnly(only === entry.label ? null : entry.label)}
            >
              <i style={{ background: fillOf(entry) }} />
              <span>{entry.label}</span>
              <span className="number">{written(entry.amount)}</span>
              <small className="number">{formatShare(entry.amount, total)}</small>
            </button>
          </li>
        ))}
      </ul>
      {gathered && (
        <Disclosure summary={gathered.label}>
          <BarChart
            label={gathered.label}
            bars={gathered.members!.slice(0, MOST_MEMBERS).map(({ label, amount }) => ({
              key: label,
              label,
              value: amount,
              text: written(amount),
              colour: gathered.colour,
            }))}
          />
          {gathered.members!.length > MOST_MEMBERS && (
            <p className="note">These are the {MOST_MEMBERS} most common.</p>
          )}
        </Disclosure>
      )}
      <p className="note">
        Choose an entry to see it alone. Each {target === 'sections' ? 'section' : 'point'} counts once,{' '}
        {byHighest ? 'by the highest value in it' : 'with all the values in it'}.
      </p>
    </>
  );
}
