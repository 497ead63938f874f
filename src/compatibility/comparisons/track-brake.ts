import type { Code } from '../../catalogue';
import {
  compatible,
  conditional,
  labelOf,
  lacking,
  nothingImposed,
  worstOf,
  type Judgement,
} from '../judgement';
import { isGap, type Datum } from '../published';

const [ALLOWED, NOT_ALLOWED] = ['10', '50'];

export interface BrakePermission {
  readonly permissions: Datum<readonly Code[]>;
  readonly documents: readonly string[];
}

/** A brake that acts on the rail can be switched off, so a ban on it is only a condition. */
export function judgeTrackBrake(brakes: string, fitted: boolean, track: BrakePermission): Judgement {
  if (!fitted) return nothingImposed(`The train has no ${brakes}.`);
  if (isGap(track.permissions)) return lacking(track.permissions, () => [brakes]);
  const ban = track.permissions.find(({ code }) => code === NOT_ALLOWED);
  return worstOf(
    (ban ? [ban] : track.permissions).map((permission) =>
      (permission.code === ALLOWED ? compatible : conditional)(() => {
        const documents = track.documents.length > 0 ? `: see ${track.documents.join(', ')}` : '';
        return {
          message: ban
            ? `The ${brakes} must be switched off, and the braking worked out without them.`
            : `The ${brakes} are ${labelOf(permission)}${documents}.`,
          required: [labelOf(permission)],
          offered: [brakes],
        };
      }),
    ),
  );
}
