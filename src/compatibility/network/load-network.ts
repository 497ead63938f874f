import { SourceUnavailableError } from '../../register/errors';
import type { VersionRecord } from '../../register/model';
import type { RegisterView } from '../../register/view';
import { Network } from './network';
import { readGraph } from './read-graph';
import { bytesOfGraph, type SourceGraph } from './source-graph';

export interface LoadedNetwork {
  readonly network: Network;
  /** The versions that it was joined from. */
  readonly versions: readonly VersionRecord[];
  /** The sources that did not answer, and are not in it. */
  readonly failures: readonly SourceUnavailableError[];
}

/** The view's network, from the cache where it can be. A new version costs its own graph and one join. */
export async function loadNetwork(view: RegisterView): Promise<LoadedNetwork> {
  const results = await Promise.allSettled(
    view.snapshot.versions.map((version) =>
      view.derived(version, 'route-graph', () => readGraph(view, version), bytesOfGraph),
    ),
  );
  const graphs: SourceGraph[] = [];
  const versions: VersionRecord[] = [];
  const failures: SourceUnavailableError[] = [];
  results.forEach((result, index) => {
    if (result.status === 'fulfilled') {
      graphs.push(result.value);
      versions.push(view.snapshot.versions[index]!);
    } else if (result.reason instanceof SourceUnavailableError) failures.push(result.reason);
    else throw result.reason;
  });
  if (versions.length === 0) return { network: new Network([]), versions, failures };
  const network = await view.derived(
    versions[0]!,
    `route-network ${versions.map(({ revision }) => revision).join()}`,
    async () => new Network(graphs),
    (joined) => joined.estimatedBytes,
  );
  return { network, versions, failures };
}
