import { join } from 'node:path';
import { compareAnswers, startPair } from '../federation/differential';
import { Rig } from '../federation/federation';
import { CURRENT, describeRealData, HISTORY } from '../support/real-data';

describeRealData('a federation of the national files', () => {
  const rig = new Rig();
  afterAll(() => rig.close());

  test('NL with BE and CZ as remotes answers random queries as one database of all three does', async () => {
    const current = (state: string) => join(CURRENT, `${state}.zip`);
    const pair = await startPair(rig, {
      NL: [join(HISTORY, 'NL_8.zip'), current('NL')],
      BE: [current('BE')],
      CZ: [current('CZ')],
    });
    const { compared, refused } = await compareAnswers(pair, 'national files', 3);
    expect(refused).toBeLessThan(compared / 4);
  }, 900_000);
});
