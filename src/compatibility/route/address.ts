import { RegisterError } from '../../register/errors';
import { trainInputOf } from '../train/write-train';
import { readQuestion, type RouteQuestion } from './question';
import type { Route } from './route';

export const RECORD_PATHS = { csv: '/records/route.csv', page: '/records/route.html' } as const;

const SINGLE = ['from', 'to', 'train', 'unknown', 'objective', 'validOn', 'revision'];
const REPEATED = ['via', 'avoid'];

/** The query string that asks the same question of the same data. */
export function searchOf({ question, view }: Route): string {
  const { from, to, via, train, unknown, objective, avoid, validOn } = question;
  const search = new URLSearchParams({ from, to, revision: view.snapshot.key });
  for (const uopid of via) search.append('via', uopid);
  for (const uopid of avoid) search.append('avoid', uopid);
  if (unknown !== 'ALLOW') search.set('unknown', unknown);
  if (objective !== 'SHORTEST') search.set('objective', objective);
  if (validOn) search.set('validOn', validOn);
  if (train) search.set('train', JSON.stringify(trainInputOf(train)));
  return search.toString();
}

/** The reverse of `searchOf`. Without a revision, `snapshotKey` is null. */
export function readSearch(text: string): { question: RouteQuestion; snapshotKey: string | null } {
  const search = new URLSearchParams(text);
  // A misspelt name would otherwise yield a record of another question.
  for (const name of new Set(search.keys())) {
    if (REPEATED.includes(name)) continue;
    if (!SINGLE.includes(name)) {
      refuse(
        `There is no parameter ${JSON.stringify(name.slice(0, 60))}. Use ${[...SINGLE, ...REPEATED].join(', ')}.`,
      );
    }
    if (search.getAll(name).length > 1) refuse(`Give ${name} only once.`);
  }
  const snapshotKey = search.get('revision');
  if (snapshotKey !== null && !/^\d{1,9}(\.\d{1,9})*$/.test(snapshotKey))
    refuse('revision must be a whole number.');
  const question = readQuestion({
    from: search.get('from') ?? refuse('Give from, the uopid where the route starts.'),
    to: search.get('to') ?? refuse('Give to, the uopid where the route ends.'),
    via: search.getAll('via'),
    train: readJson(search.get('train')),
    options: {
      unknown: search.get('unknown'),
      objective: search.get('objective'),
      avoid: search.getAll('avoid'),
      validOn: search.get('validOn'),
    },
  });
  return { question, snapshotKey };
}

function readJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? 'null');
  } catch {
    return refuse('train must be JSON. The address may have been cut short.');
  }
}

function refuse(message: string): never {
  throw new RegisterError('BAD_USER_INPUT', message);
}
