import type { Code } from '../../catalogue';
import { amended, includesCode, nothingImposed, type Judgement } from '../judgement';
import { isGap, type Datum, type Published } from '../published';
import type { Rule } from '../rule';
import type { Train } from '../train/train';

const [OVERHEAD, NOT_ELECTRIFIED] = ['10', '40'];

export interface ContactLine {
  /** Null where the register does not say. */
  readonly overhead: boolean | null;
  readonly system: Datum<Code>;
}

/** A track's contact lines, each with what `read` takes from its own parameters. Empty where it has none. */
export function contactLinesOf<Own>(track: Published, read: (line: Published) => Own): (ContactLine & Own)[] {
  const lines = track.sets('contactLineSystems').flatMap((line): (ContactLine & Own)[] => {
    const types = line.codes('contactLineSystemType', 'type of contact line');
    const { codes, gap } = line.alternatives('energySupplySystem', 'energy supply system');
    const none = isGap(types)
      ? types.reason === 'NOT_APPLICABLE' && codes.length === 0
      : types.some(({ code }) => code === NOT_ELECTRIFIED);
    if (none) return [];
    // A voltage proves no contact line where the type itself is in doubt.
    if (isGap(types) && types.reason !== 'ABSENT') return [{ overhead: null, system: types, ...read(line) }];
    const overhead = isGap(types) ? null : types.some(({ code }) => code === OVERHEAD);
    return [...codes, ...(gap ? [gap] : [])].map((system) => ({ overhead, system, ...read(line) }));
  });
  // A Set in which nothing has a value yet is not among the Sets, but may be one more contact line.
  if (!track.isIncomplete('contactLineSystemType') || lines.some(({ system }) => isGap(system))) return lines;
  const system = track.gap('contactLineSystemType', 'type of contact line');
  return [...lines, { overhead: null, system, ...read(track.emptySet('contactLineSystems')) }];
}

export function isElectric({ selfPowered, energySupplySystems }: Train): boolean {
  return energySupplySystems ? energySupplySystems.length > 0 : selfPowered !== true;
}

/** True also where either side leaves the system open. */
export function mayDrawFrom({ energySupplySystems }: Train, { system }: ContactLine): boolean {
  return !energySupplySystems || isGap(system) || includesCode(energySupplySystems, system);
}

export const NO_POWER_DRAWN = nothingImposed('The train draws no power from a contact line here.');
const NO_PANTOGRAPH_RAISED = nothingImposed('The train raises no pantograph here.');

/** A train with an engine of its own can pass under a line that does not suit it. */
export function unlessSelfPowered(train: Train, judgement: Judgement): Judgement {
  return judgement.verdict === 'INCOMPATIBLE' && train.selfPowered
    ? amended(judgement, 'CONDITIONAL', 'It must run on its own power here.')
    : judgement;
}

/** Makes a rule hold only where the train takes power from an overhead line. */
export function underWire<Facts>(rule: Rule<Facts>): Rule<{ lines: ContactLine[]; facts: Facts | null }> {
  return {
    ...rule,
    concerns: isElectric,
    read(site) {
      const lines = contactLinesOf(site.track, () => ({}));
      return { lines, facts: lines.length > 0 ? rule.read(site) : null };
    },
    judge(train, { lines, facts }) {
      if (facts === null || !lines.some((line) => line.overhead !== false && mayDrawFrom(train, line))) {
        return NO_PANTOGRAPH_RAISED;
      }
      const judgement = unlessSelfPowered(train, rule.judge(train, facts));
      if (judgement.verdict !== 'INCOMPATIBLE') return judgement;
      const rails = lines.filter((line) => line.overhead === false && mayDrawFrom(train, line));
      if (rails.length === 0) return judgement;
      return train.energySupplySystems && rails.some(({ system }) => !isGap(system))
        ? amended(judgement, 'CONDITIONAL', 'It must take its power from the conductor rail here.')
        : amended(judgement, 'UNKNOWN', 'The conductor rail may serve instead.');
    },
  };
}
