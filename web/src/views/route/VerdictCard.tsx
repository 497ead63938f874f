import type { ReactNode } from 'react';
import type { TrainsQuery, Verdict } from '../../api/generated/graphql';
import { counted, formatKm, withUnit } from '../../ui/format';
import { Icon } from '../../ui/Icon';
import { lookOf, type Route } from './verdicts';

const NAMED_AT_FIRST = 7;
const HEADLINES: Readonly<Record<Verdict, string>> = {
  COMPATIBLE: 'Compatible in all that was checked',
  CONDITIONAL: 'It may run, with conditions',
  UNKNOWN: 'Not known: data is lacking',
  INCOMPATIBLE: 'No compatible route',
};

function duration(minutes: number): string {
  const whole = Math.max(1, Math.round(minutes));
  const rest = withUnit(whole % 60, 'min');
  return whole < 60 ? rest : `${withUnit(Math.floor(whole / 60), 'h')}\u00a0${rest}`;
}

/** The verdict, and with it always the rules that it says nothing about. */
export function VerdictCard({
  route,
  rules,
}: {
  route: Route;
  rules: TrainsQuery['compatibilityRules'];
}): ReactNode {
  const { verdict, outcome, unchecked, lengthKm, runningMinutes, legs } = route;
  const { tone, icon } = lookOf(verdict);
  const titles = unchecked.map((name) => rules.find(({ rule }) => rule === name)?.title ?? name);
  return (
    <section className={`verdict ${tone}`} aria-label="Verdict">
      <div className="verdict-head" role="status">
        <Icon name={icon} />
        <div>
          <h2>{verdict ? HEADLINES[verdict] : 'Connected, but nothing was checked'}</h2>
          <p>
            {formatKm(lengthKm)} · {counted(legs.length, 'section')}
            {outcome === 'FOUND' && runningMinutes != null && ` · at least ${duration(runningMinutes)}`}
          </p>
          {outcome !== 'FOUND' && <p>This is the connection that the train cannot take.</p>}
        </div>
      </div>
      {!verdict ? (
        <p className="unchecked">Choose a train to check it against the route.</p>
      ) : titles.length === 0 ? (
        <p className="unchecked">No rule went unchecked.</p>
      ) : (
        <div className="unchecked">
          <b>{counted(titles.length, 'rule')} not checked</b>, for want of data on the train:{' '}
          {titles.slice(0, NAMED_AT_FIRST).join('; ')}.
          {titles.length > NAMED_AT_FIRST && (
            <details>
              <summary>And {titles.length - NAMED_AT_FIRST} more</summary>
              {titles.slice(NAMED_AT_FIRST).join('; ')}.
            </details>
          )}
        </div>
      )}
    </section>
  );
}
