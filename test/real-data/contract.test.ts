import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { registerSchema } from '../../src/graphql/schema/build-schema';
import { describeRealData, realDataPath } from '../support/real-data';

describeRealData('the API contract that lies beside the national files', () => {
  test('a client written against it works unchanged', async () => {
    const contract = buildSchema(readFileSync(realDataPath('..', 'api.graphql'), 'utf8'));
    expect(findBreakingChanges(contract, await registerSchema())).toEqual([]);
  });
});
