import { compatible, conditional, lacking, nothingImposed, type Judgement } from '../judgement';
import { isGap, type Datum, type Published } from '../published';
import type { Train } from '../train/train';

export interface Separation {
  readonly exists: Datum<boolean>;
  readonly actions: readonly string[];
}

export function separationOf(track: Published, subject: string, flag: string, details: string): Separation {
  const parts = track.parts(details);
  const asks = (action: string): boolean => parts.some((part) => part.anyTrue(action, action) === true);
  return {
    exists: track.anyTrue(flag, subject),
    actions: [
      ...(asks('switchOffBreaker') ? ['switch off the breaker'] : []),
      ...(asks('lowerPantograph') ? ['lower the pantograph'] : []),
    ],
  };
}

export function judgeSeparation(subject: string, train: Train, { exists, actions }: Separation): Judgement {
  if (isGap(exists) && exists.reason !== 'NOT_APPLICABLE') return lacking(exists);
  if (exists !== true) return nothingImposed(`The track has no ${subject}.`);
  const automatic = train.separationControl === 'AUTOMATIC';
  return (automatic ? compatible : conditional)(() => ({
    message: automatic
      ? `The train passes the ${subject} by itself.`
      : `At the ${subject}, the driver must ${actions.join(' and ') || 'follow the signs'}.`,
    required: actions,
    offered: [automatic ? 'automatic' : 'manual'],
  }));
}
