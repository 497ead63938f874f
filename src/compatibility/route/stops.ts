import { Check, uncheckedCheck } from '../check';
import { SourceUnavailableError } from '../../register/errors';
import { sourceOf } from '../../register/identity';
import type { RegisterView } from '../../register/view';
import { unknown } from '../judgement';
import { datesOf, inForce, type Dated } from '../network/in-force';
import type { GraphPoint } from '../network/source-graph';
import { Published } from '../published';
import type { NamedElement } from '../rule';
import { standingOf } from '../rulebook';
import { STOP_RULES } from '../rules';
import type { Train } from '../train/train';

type Facility = NamedElement & Dated;

interface Facilities {
  readonly tracks: readonly (Dated & { readonly platforms: readonly Facility[] })[];
  readonly sidings: readonly Facility[];
}

const BYTES_PER_FACILITY = 2000;

async function readFacilities(view: RegisterView, pointId: string): Promise<Facilities> {
  const point = (await view.element(pointId))!;
  const childrenOf = async (parent: typeof point, kind: 'PLATFORM' | 'SIDING'): Promise<Facility[]> =>
    Promise.all(
      (await view.children(parent, kind)).map(async (child) => {
        const [block, dates] = await Promise.all([view.block(child), datesOf(child)]);
        return {
          name: String(child.record.fields.name ?? ''),
          parameters: Published.of(kind, block),
          ...dates,
        };
      }),
    );
  const tracks = (await view.children(point, 'POINT_TRACK')).map(async (track) => {
    const [platforms, dates] = await Promise.all([childrenOf(track, 'PLATFORM'), datesOf(track)]);
    return { ...dates, platforms };
  });
  const [allTracks, sidings] = await Promise.all([Promise.all(tracks), childrenOf(point, 'SIDING')]);
  return { tracks: allTracks, sidings };
}

function facilitiesOf(view: RegisterView, { id }: Dated): Promise<Facilities> | Facilities {
  return view.derived(
    view.snapshot.versions.find(({ source }) => source === sourceOf(id))!,
    `route-stop ${id}`,
    () => readFacilities(view, id),
    ({ tracks, sidings }) => BYTES_PER_FACILITY * (1 + tracks.length + sidings.length),
  );
}

/** The checks at a point where the train stops. Platforms and sidings are read only for the few such points. */
export async function checkStop(
  view: RegisterView,
  point: GraphPoint,
  train: Train,
  validOn: string | null,
): Promise<{ checks: Check[]; failure?: SourceUnavailableError }> {
  const rulesThatAre = (standing: string): typeof STOP_RULES =>
    STOP_RULES.filter((rule) => standingOf(rule, train) === standing);
  const rules = rulesThatAre('CHECKED');
  const unchecked = rulesThatAre('UNCHECKED').map(uncheckedCheck);
  if (rules.length === 0) return { checks: unchecked };
  try {
    const all = await Promise.all(
      inForce(point.elements, validOn).map((element) => facilitiesOf(view, element)),
    );
    const site = {
      name: point.name,
      platforms: all
        .flatMap(({ tracks }) => inForce(tracks, validOn))
        .flatMap(({ platforms }) => inForce(platforms, validOn)),
      get sidings(): Facility[] {
        return all.flatMap(({ sidings }) => inForce(sidings, validOn));
      },
    };
    return {
      checks: [...rules.map((rule) => new Check(rule, rule.judge(train, rule.read(site)))), ...unchecked],
    };
  } catch (failure) {
    if (!(failure instanceof SourceUnavailableError)) throw failure;
    const silent = unknown('TRACK', () => ({ message: `The source of ${point.name} did not answer.` }));
    return { checks: [...rules.map((rule) => new Check(rule, silent)), ...unchecked], failure };
  }
}
