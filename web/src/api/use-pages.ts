import { useState } from 'react';
import { useLoaded, type Loaded, type LoadOptions } from './use-loaded';

export interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor?: string | null };
}

export interface Paging {
  /** From 0. */
  readonly number: number;
  readonly previous?: () => void;
  readonly next?: () => void;
}

/** One page of a list at a time. A new key starts again at the first. */
export function usePages<P extends Page<unknown>>(
  key: string | null,
  load: (after: string | null, signal: AbortSignal) => Promise<P>,
  options: LoadOptions = { keepPrevious: true },
): Loaded<P> & { paging: Paging } {
  const [trail, setTrail] = useState({ key, cursors: [] as string[] });
  const cursors = trail.key === key ? trail.cursors : [];
  const after = cursors.at(-1) ?? null;
  const loaded = useLoaded(key && `${key} ${after}`, (signal) => load(after, signal), options);
  const { hasNextPage, endCursor } = loaded.data?.pageInfo ?? {};
  const go = (to: string[]) => (): void => void (loaded.loading || setTrail({ key, cursors: to }));
  const paging = {
    number: cursors.length,
    previous: cursors.length > 0 ? go(cursors.slice(0, -1)) : undefined,
    next: hasNextPage && endCursor ? go([...cursors, endCursor]) : undefined,
  };
  return { ...loaded, paging };
}

/** More would only slow the map down; callers say when a list was cut. */
const MOST_GATHERED = 50_000;

export async function gather<Node>(
  load: (after: string | null) => Promise<Page<Node>>,
): Promise<{ nodes: Node[]; cut: boolean }> {
  let nodes: Node[] = [];
  for (let after: string | null = null; ;) {
    const page: Page<Node> = await load(after);
    nodes = nodes.concat(page.nodes);
    if (!page.pageInfo.hasNextPage || nodes.length >= MOST_GATHERED)
      return { nodes, cut: page.pageInfo.hasNextPage };
    after = page.pageInfo.endCursor!;
  }
}
