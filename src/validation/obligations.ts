import {
  conditionHolds,
  DEFINITIONS,
  describeObligation,
  ELEMENT_KINDS,
  obligationOf,
  type Circumstances,
  type ElementKind,
  type Obligation,
  type ParameterDefinition,
} from '../catalogue';
import type { Complaint } from './rule';

/** A parameter that the 2014 table demands, always or on a condition that the data can show. */
export interface Demand {
  readonly definition: ParameterDefinition;
  readonly obligation: Obligation;
  /** One object for each demand, so that its findings share their message. */
  readonly absence: Complaint;
}

function canBeShown(obligation: Obligation): boolean {
  if (typeof obligation === 'string') return obligation === 'always';
  if ('all' in obligation) return obligation.all.every(canBeShown);
  return 'any' in obligation ? obligation.any.some(canBeShown) : !('fact' in obligation);
}

// The fixed tags are demanded by the file format, whose reader reports them.
const DEMANDS = new Map(
  ELEMENT_KINDS.map((kind) => [
    kind,
    DEFINITIONS.flatMap((definition): Demand | [] => {
      const obligation = obligationOf(definition, kind);
      if (definition.origin === 'tag' || !canBeShown(obligation)) return [];
      const isConditional = typeof obligation !== 'string' && !('within' in obligation);
      const only2014 = !definition.sets.includes(2019);
      const expected = `a value or NYA, since it is mandatory${isConditional ? ` ${describeObligation(obligation)}` : ''}`;
      return {
        definition,
        obligation,
        absence: { xmlId: definition.xmlId, says: 'is absent', found: null, expected, only2014 },
      };
    }),
  ]),
);

export function demandsOn(kind: ElementKind): readonly Demand[] {
  return DEMANDS.get(kind)!;
}

/** Says whether a demand is known to apply. Dozens of parameters share a few conditions, so each is tested once. */
export function demandTest(circumstances: Circumstances): (demand: Demand) => boolean {
  const answers = new Map<Obligation, boolean>();
  return ({ definition, obligation }) => {
    if (circumstances.onLink && definition.exemptOnLink) return false;
    if (typeof obligation === 'string') return obligation === 'always';
    if (!answers.has(obligation)) answers.set(obligation, conditionHolds(obligation, circumstances) === true);
    return answers.get(obligation)!;
  };
}
