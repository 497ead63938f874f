import fc from 'fast-check';
import { comparableFields, fieldsOf, readParameters, readTags } from '../../src/catalogue';
import { readIdentified } from '../../src/publishing/read-identified';
import { compareFiles, FileContents } from '../../src/register/changes/file-comparison';
import { mutateDataset, randomDataset, writeDataset } from '../fixtures/dataset';
import { startGateway, type TestGateway } from '../support/gateway';
import { tempFolder } from '../support/temp-folder';

let gateway: TestGateway;
beforeAll(async () => {
  gateway = await startGateway({ registerOptions: { cacheBytes: 0 } });
});
afterAll(() => gateway.close());

const CHANGES = `query ($source: ID!, $from: Int!, $to: Int!) { source(id: $source) {
  changes(from: $from, to: $to, first: 10000, where: { kind: [ADDED, REMOVED, MODIFIED, REDATED] }) {
    nodes { kind elementKind elementId fields { name before after } } } } }`;

const read = async (path: string) => (await readIdentified(path, () => new FileContents())).consumer;

/** Lists are sets, and a code is the same whatever its label. */
function unordered(value: any): unknown {
  if (Array.isArray(value)) return value.map((item) => JSON.stringify(unordered(item))).sort();
  if (typeof value !== 'object') return value;
  return 'code' in value
    ? value.code
    : Object.keys(value)
        .sort()
        .map((key) => [key, unordered(value[key])]);
}

type State = NonNullable<ReturnType<FileContents['elements']['get']>>;

function typedValues({ kind, tags, entries }: State): Record<string, any> {
  return { ...readTags(kind, tags), ...readParameters(kind, entries).values };
}

function statedValues({ kind, tags, entries }: State): Map<string, readonly string[]> {
  return comparableFields(kind, tags, entries);
}

test("applying the reported changes to a version's values and applicabilities gives the next's", async () => {
  const kinds = new Set<string>();
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.boolean(), async (seed, backwards) => {
      const source = `S${runs++}`;
      const first = randomDataset(seed);
      const paths = [first, mutateDataset(seed, first, 0.3)].map((roots) =>
        writeDataset(tempFolder(), 'v.xml', 'XX', roots),
      );
      for (const path of paths) await gateway.publish(path, { source });
      const [from, to] = backwards ? [2, 1] : [1, 2];
      const [old, next] = [await read(paths[from - 1]!), await read(paths[to - 1]!)];
      const { nodes } = (await gateway.data(CHANGES, { source, from, to })).source.changes;
      expect(nodes).toEqual(compareFiles(source, old, next, true));

      const replayed = new Map([...old.elements].map(([path, state]) => [path, statedValues(state)]));
      const reported = new Map<string, string[]>();
      for (const { kind, elementId, fields } of nodes) {
        kinds.add(kind);
        const path = elementId.slice(source.length + 1);
        expect(replayed.has(path)).toBe(kind !== 'ADDED');
        if (kind === 'ADDED') replayed.set(path, statedValues(next.elements.get(path)!));
        if (kind === 'REMOVED') replayed.delete(path);
        if (kind !== 'MODIFIED') continue;
        reported.set(
          path,
          fields.map(({ name }: any) => name),
        );
        for (const { name, before, after } of fields) {
          expect(replayed.get(path)!.get(name) ?? []).toEqual(before);
          expect(after).not.toEqual(before);
          if (after.length > 0) replayed.get(path)!.set(name, after);
          else replayed.get(path)!.delete(name);
        }
      }
      expect([...replayed.keys()].sort()).toEqual([...next.elements.keys()].sort());
      for (const [path, state] of next.elements) {
        const sets = fieldsOf(state.kind).filter(({ definition }) => !definition);
        // How members pair up into Sets follows from the members, and is reported only when it alone changes.
        const members = (values: Map<string, unknown>) =>
          new Map([...values].filter(([name]) => !sets.some((set) => set.name === name)));
        expect(members(replayed.get(path)!)).toEqual(members(statedValues(state)));

        // Whatever is not reported must also have the same typed value and status.
        const earlier = old.elements.get(path);
        if (!earlier) continue;
        const names = reported.get(path) ?? [];
        const [was, is] = [typedValues(earlier), typedValues(state)];
        const [wasStated, isStated] = [earlier, state].map(
          ({ kind, entries }) => readParameters(kind, entries).statuses,
        );
        for (const field of fieldsOf(state.kind)) {
          const own = [field.name, ...(field.definition ? [] : field.members!.map(({ name }) => name))];
          if (own.some((name) => names.includes(name))) continue;
          expect([path, field.name, unordered(is[field.name])]).toEqual([
            path,
            field.name,
            unordered(was[field.name]),
          ]);
          expect(own.map((name) => isStated![name])).toEqual(own.map((name) => wasStated![name]));
        }
      }
    }),
    { seed: 3, numRuns: 6, endOnFailure: true },
  );
  expect([...kinds].sort()).toEqual(['ADDED', 'MODIFIED', 'REDATED', 'REMOVED']);
}, 120_000);
