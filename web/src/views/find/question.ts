import { useMemo } from 'react';
import type { BoundingBox, ElementKind } from '../../api/generated/graphql';
import { KINDS } from '../../catalogue/kinds';
import type { Bounds } from '../../map/bounds';
import { useParameters } from '../../navigation/address';
import { useGateway } from '../../shell/gateway';
import { allOf, filtersOf, readConditions, subjectsOf, type Condition, type Subject } from './conditions';

/** What the address asks for. */
export interface Question {
  readonly kind: ElementKind;
  readonly subjects: readonly Subject[];
  readonly conditions: readonly Condition[];
  readonly country: string | null;
  readonly area?: Bounds;
  /** Null for everything. */
  readonly where: Record<string, unknown> | null;
  readonly damaged: boolean;
}

export const writeArea = (area: Bounds): string => area.map((degrees) => Number(degrees.toFixed(4))).join();

const boxOf = ([west, south, east, north]: Bounds): BoundingBox => ({ west, south, east, north });

function isArea(corners: number[]): corners is Bounds {
  const [, south = NaN, , north = NaN] = corners;
  return (
    corners.length === 4 && corners.every(Number.isFinite) && -90 <= south && south <= north && north <= 90
  );
}

export function useQuestion(): Question {
  const parameters = useParameters();
  const { catalogue } = useGateway();
  const kind = KINDS.find((each) => each === parameters.get('kind')) ?? 'SECTION_OF_LINE';
  const subjects = useMemo(() => subjectsOf(kind, catalogue), [kind, catalogue]);
  return useMemo(() => {
    const conditions = readConditions(parameters.get('if'), subjects);
    const country = parameters.get('country')?.toUpperCase() ?? null;
    const corners = parameters.get('area')?.split(',').map(Number);
    const area = corners && isArea(corners) ? corners : undefined;
    const filters = [
      ...(country ? [{ memberState: { eq: country } }] : []),
      ...(area ? [{ within: boxOf(area) }] : []),
      ...filtersOf(kind, conditions ?? []),
    ];
    const where = filters.length > 0 ? allOf(filters) : null;
    return {
      kind,
      subjects,
      conditions: conditions ?? [],
      country,
      area,
      where,
      damaged: !conditions || Boolean(corners && !area),
    };
  }, [parameters, kind, subjects]);
}
