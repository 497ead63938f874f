import { ASSUMED_SPEED } from '../search/track-choice';
import type { Leg } from './leg';
import type { Route } from './route';
import { lengthKmOf } from './summary';

/** What a reader should know about a leg that has no part in its verdict. */
const LEG_NOTES: readonly (readonly [applies: (leg: Leg) => boolean, note: string])[] = [
  [(leg) => leg.againstNormalDirection, "The train runs against the track's normal direction"],
  [(leg) => leg.section.isLink, 'A link section is checked only on what it publishes'],
  [(leg) => leg.track === null, 'The register gives no track'],
  [
    (leg) => leg.section.lengthKm === null,
    'The register gives no usable length, so the straight line stands in',
  ],
  [
    (leg) => leg.permittedSpeed === null,
    `The line speed is not known, so time is reckoned at ${ASSUMED_SPEED} km/h`,
  ],
  [(leg) => leg.track?.hasLocalRules === true, 'The manager has local rules, which are not checked'],
];

export function notesOnLeg(leg: Leg): string[] {
  return LEG_NOTES.filter(([applies]) => applies(leg)).map(([, note]) => `${note}.`);
}

export function describeStretch(legs: readonly Leg[]): string {
  return `${legs.length} ${legs.length === 1 ? 'leg' : 'legs'}, ${lengthKmOf(legs).toFixed(3)} km`;
}

export function notesOn({ question, outcome, legs, stops, failures }: Route): string[] {
  const notes = failures.map(
    ({ source }) => `Source ${source} did not answer, so this answer may lack its part.`,
  );
  [question.from, ...question.via, question.to].forEach((uopid, index) => {
    if (!stops[index]) notes.push(`No source that was read has the point ${JSON.stringify(uopid)}.`);
  });
  if (outcome === 'NOT_CONNECTED' && question.avoid.length > 0)
    notes.push('The points to avoid were left out.');
  if (question.validOn)
    notes.push(`Only sections and tracks that are valid on ${question.validOn} were used.`);
  if (outcome !== 'FOUND' && legs.length > 0) {
    notes.push('The train cannot take this route: the legs are shown for what stands in its way.');
    if (question.unknown === 'AVOID') notes.push('Tracks that lack data were avoided, as asked.');
  }
  for (const [applies, note] of LEG_NOTES) {
    const concerned = legs.filter(applies);
    if (concerned.length > 0) notes.push(`${note} (${describeStretch(concerned)}).`);
  }
  return notes;
}
