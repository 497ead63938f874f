import {
  DEFINITIONS,
  describeObligation,
  ELEMENT_KINDS,
  obligationOf,
  type Condition,
  type ElementKind,
  type Obligation,
  type ParameterDefinition,
} from '../catalogue';

/** A parameter that the 2014 table demands, always or on a condition that the data can show. */
export interface Demand {
  readonly definition: ParameterDefinition;
  /** "always", or "where …". */
  readonly when: string;
  readonly isConditional: boolean;
  readonly only2014: boolean;
}

function canBeShown(obligation: Obligation): boolean {
  if (typeof obligation === 'string') return obligation === 'always';
  const parts: readonly Condition[] =
    'all' in obligation ? obligation.all : 'any' in obligation ? obligation.any : [];
  if ('any' in obligation) return parts.some(canBeShown);
  return !('fact' in obligation) && parts.every(canBeShown);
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
      return { definition, when: describeObligation(obligation), isConditional, only2014 };
    }),
  ]),
);

export function demandsOn(kind: ElementKind): readonly Demand[] {
  return DEMANDS.get(kind)!;
}
