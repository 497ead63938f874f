import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, findBreakingChanges } from 'graphql';
import { registerSchema } from '../../src/graphql/schema/build-schema';

test('a client of the released schema works unchanged', async () => {
  const released = buildSchema(readFileSync(join(__dirname, 'released-schema.graphql'), 'utf8'));
  expect(findBreakingChanges(released, await registerSchema())).toEqual([]);
});
