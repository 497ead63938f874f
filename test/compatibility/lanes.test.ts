import { lanes } from '../../src/compatibility/network/lanes';

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

test('a lane passes on once: when its task ends, fails or outlasts the patience', async () => {
  const inLane = lanes(2, 1000);
  const started: { resolve: (value: unknown) => void; reject: (error: Error) => void }[] = [];
  const results = Promise.allSettled(
    Array.from({ length: 7 }, () =>
      inLane(() => new Promise((resolve, reject) => started.push({ resolve, reject }))),
    ),
  );
  const startedAfter = async (milliseconds: number) => {
    await jest.advanceTimersByTimeAsync(milliseconds);
    return started.length;
  };
  expect(await startedAfter(0)).toBe(2);
  started[0]!.resolve('first');
  expect(await startedAfter(0)).toBe(3);
  started[1]!.reject(new Error('down'));
  expect(await startedAfter(999)).toBe(4);
  expect(await startedAfter(1)).toBe(6);
  started[2]!.resolve('late');
  expect(await startedAfter(0)).toBe(6);
  expect(await startedAfter(1000)).toBe(7);
  for (const { resolve } of started) resolve('rest');
  expect((await results).slice(0, 3)).toMatchObject([
    { value: 'first' },
    { status: 'rejected' },
    { value: 'late' },
  ]);
});
