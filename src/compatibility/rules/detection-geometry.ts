import { judgeLimit, type Limit } from '../comparisons/limit';
import { worstOf, type Judgement } from '../judgement';
import { isGap, type Datum, type Published } from '../published';
import type { Rule } from '../rule';

const BY_CATEGORY = 'minAxleLoadVehicleCategory';

// prettier-ignore
const DIMENSIONS = ([
  ['minimumAxleLoad', 'at least', 'minAxleLoad', 'lightest axle load', 't'],
  ['minimumAxleSpacing', 'at least', 'minDistConsecutiveAxles', 'least axle spacing', 'mm'],
  ['maximumAxleSpacing', 'at most', 'maxDistConsecutiveAxles', 'greatest axle spacing', 'mm'],
  ['outerAxleDistance', 'at least', 'minDistFirstLastAxle', 'distance from first to last axle', 'mm'],
  ['overhang', 'at most', 'maxDistEndTrainFirstAxle', 'overhang', 'mm'],
  ['rimWidth', 'at least', 'minRimWidth', 'rim width', 'mm'],
  ['flangeThickness', 'at least', 'minFlangeThickness', 'flange thickness', 'mm'],
  ['flangeHeight', 'at least', 'minFlangeHeight', 'flange height', 'mm'],
  ['flangeHeight', 'at most', 'maxFlangeHeight', 'flange height', 'mm'],
] as const).map(([field, bound, parameter, subject, unit]) => ({
  field, parameter, limit: { subject, unit, bound, optional: true } satisfies Limit,
}));

/** The strictest figure among a track's detection systems. A system without one has no use for it. */
export function detectionLimitOf(
  track: Published,
  parameter: string,
  { bound, subject }: Limit,
): Datum<number> {
  const name = `limit that train detection sets on the ${subject}`;
  const systems = track.sets('trainDetectionSystems');
  const figures = systems.map((system) =>
    bound === 'at least' ? system.greatest(parameter, name) : system.least(parameter, name),
  );
  const numbers = figures.filter((figure): figure is number => !isGap(figure));
  const doubt = figures.filter(isGap).find((gap) => gap.published !== undefined);
  if (doubt || numbers.length === 0) return doubt ?? figures[0]!;
  if (track.isIncomplete(parameter)) return { reason: 'NOT_YET_AVAILABLE', subject: name };
  return bound === 'at least' ? Math.max(...numbers) : Math.min(...numbers);
}

/** Since 2019 the least axle load is given by vehicle category. A train states none, so the strictest counts. */
function leastAxleLoadOf(track: Published, limit: Limit): Datum<number> {
  const plain = detectionLimitOf(track, 'minAxleLoad', limit);
  if (!isGap(plain) || plain.reason !== 'ABSENT') return plain;
  const loads = track
    .sets('trainDetectionSystems')
    .flatMap((system) => system.parts(BY_CATEGORY))
    .map((part) => part.greatest('load', plain.subject));
  if (loads.length === 0) return track.gap(BY_CATEGORY, plain.subject);
  if (track.isIncomplete(BY_CATEGORY)) return { reason: 'NOT_YET_AVAILABLE', subject: plain.subject };
  return loads.find(isGap) ?? Math.max(...(loads as number[]));
}

export const detectionGeometry: Rule<readonly Datum<number>[]> = {
  name: 'detection-geometry',
  title: 'Axles and wheels for train detection',
  parameters: [BY_CATEGORY, ...DIMENSIONS.map(({ parameter }) => parameter)],
  needs: [...new Set(DIMENSIONS.map(({ field }) => field))],
  read: ({ track }) =>
    DIMENSIONS.map(({ parameter, limit }) =>
      parameter === 'minAxleLoad' ? leastAxleLoadOf(track, limit) : detectionLimitOf(track, parameter, limit),
    ),
  judge(train, figures) {
    const judgements: Judgement[] = [];
    DIMENSIONS.forEach(({ field, limit }, index) => {
      const own = train[field];
      if (own !== undefined) judgements.push(judgeLimit(limit, own, figures[index]!));
    });
    return worstOf(judgements);
  },
};
