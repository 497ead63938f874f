import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOperationAST, parse } from 'graphql';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { PACKAGE_ROOT } from '../../src/package-root';
import { type RunningServe, startServe } from '../support/cli';
import { tempFolder } from '../support/temp-folder';

const FOLDER = join(PACKAGE_ROOT, 'web', 'graphiql', 'examples');
const EXAMPLES = readdirSync(FOLDER).filter((name) => name.endsWith('.graphql'));

let server: RunningServe;
beforeAll(async () => {
  server = await startServe(['--demo', '--data-dir', tempFolder()]);
});
afterAll(() => server?.stop());

async function post(query: string) {
  const headers = { 'content-type': 'application/json' };
  return (
    await fetch(`${server.url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) })
  ).json();
}

async function firstEvent(query: string) {
  const client = createClient({
    url: `${server.url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
  });
  try {
    return (await client.iterate({ query }).next()).value;
  } finally {
    await client.dispose();
  }
}

/** A list, or a connection with a list, that has nothing in it. */
function isEmpty(value: any): boolean {
  return value === null || [value, value.nodes, value.groups, value.legs].some((list) => list?.length === 0);
}

test.each(EXAMPLES)('the GraphiQL example %s gives results on the demo', async (name) => {
  const query = readFileSync(join(FOLDER, name), 'utf8');
  const operation = getOperationAST(parse(query));
  // The name becomes the tab's title.
  expect(operation?.name).toBeDefined();

  const { data, errors } = await (operation!.operation === 'subscription' ? firstEvent(query) : post(query));
  expect(errors).toBeUndefined();
  expect(Object.keys(data).filter((field) => isEmpty(data[field]))).toEqual([]);
});
