import DataLoader from 'dataloader';
import type { VersionRecord } from '../register/model';
import type { Answer, Part } from '../register/source-port';

export interface VersionKey {
  readonly version: VersionRecord;
  readonly key: string;
}

/**
 * A DataLoader over an operation whose parts carry keys. `index` turns one version's rows into a look-up by key.
 * It remembers nothing between batches: that is the bounded cache's job, so a long export stays flat in memory.
 */
export function batchLoader<Row, Value>(
  ask: (parts: readonly Part[]) => Promise<Answer<Row>[]>,
  index: (rows: readonly Row[], part: Required<Part>) => (key: string) => Value,
): DataLoader<VersionKey, Value> {
  return new DataLoader<VersionKey, Value>(
    async (wanted) => {
      const keysByVersion = new Map<VersionRecord, Set<string>>();
      for (const { version, key } of wanted) {
        keysByVersion.set(version, (keysByVersion.get(version) ?? new Set<string>()).add(key));
      }
      const parts = [...keysByVersion].map(([version, keys]) => ({ version, keys: [...keys] }));
      const answers = await ask(parts);
      const lookUps = new Map(
        parts.map((part, place): [VersionRecord, (key: string) => Value | Error] => {
          const answer = answers[place]!;
          return [part.version, answer instanceof Error ? () => answer : index(answer, part)];
        }),
      );
      return wanted.map(({ version, key }) => lookUps.get(version)!(key));
    },
    { cache: false },
  );
}
