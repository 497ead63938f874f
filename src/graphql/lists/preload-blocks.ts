import { Kind, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql';
import { fieldOf, type ElementKind } from '../../catalogue';
import type { ViewedElement } from '../../register/view';

const FEWEST_ROWS = 200;

/**
 * Loads a large page's parameter blocks before its fields run, if any field will need them. Otherwise each
 * typed field of each row that is not yet cached waits on a promise of its own: a million on a full page.
 */
export async function preloadBlocks(
  elements: readonly ViewedElement[],
  info: GraphQLResolveInfo,
): Promise<void> {
  if (elements.length < FEWEST_ROWS) return;
  const { kind } = elements[0]!.record;
  if (!info.fieldNodes.some(({ selectionSet }) => readsParameters(selectionSet, kind, info))) return;
  // A block that fails to load is reported by the fields that ask for it.
  await Promise.allSettled(
    elements.map((element) => element.view.block(element)).filter((block) => block instanceof Promise),
  );
}

function readsParameters(
  set: SelectionSetNode | undefined,
  kind: ElementKind,
  info: GraphQLResolveInfo,
): boolean {
  return (set?.selections ?? []).some((selection) => {
    if (selection.kind === Kind.FIELD && selection.name.value !== 'node') {
      return fieldOf(kind, selection.name.value)?.origin === 'parameter';
    }
    const inner = selection.kind === Kind.FRAGMENT_SPREAD ? info.fragments[selection.name.value] : selection;
    return readsParameters(inner?.selectionSet, kind, info);
  });
}
