import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/package-root';
import { Remote } from '../../src/sources/remote/remote';
import { compareAnswers, startPair } from './differential';
import { filesOf, Rig } from './federation';

const rig = new Rig();
afterEach(() => rig.close());

const files = () => ({ NL: filesOf('NL', 3), BE: filesOf('BE', 3), CZ: filesOf('CZ', 2) });

function allOperations(): string[] {
  const folder = join(PACKAGE_ROOT, 'src/store/operations');
  return readdirSync(folder)
    .flatMap((file) => Object.values<any>(jest.requireActual(join(folder, file))))
    .flatMap((exported) => exported.operation?.name ?? []);
}

test('random queries get the same answers from one database and from a federation', async () => {
  const forwarded = jest.spyOn(Remote.prototype, 'run');
  const { compared, refused, unanswered } = await compareAnswers(await startPair(rig, files()), 'cached', 6);

  expect(unanswered).toEqual([]);
  expect(refused).toBeLessThan(compared / 5);
  expect(new Set(forwarded.mock.calls.map(([{ name }]) => name))).toEqual(new Set(allOperations()));
}, 300_000);

test('the answers are the same with the cache off', async () => {
  const pair = await startPair(rig, files(), { cacheBytes: 0 });
  const { compared, refused } = await compareAnswers(pair, 'uncached', 2);
  expect(refused).toBeLessThan(compared / 5);
}, 300_000);
