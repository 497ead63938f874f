import { join } from 'node:path';
import { CURRENT, describeRealData } from '../support/real-data';
import { findingsOfFile } from '../validation/sample';

describeRealData('validation of real files', () => {
  const cache = new Map<string, ReturnType<typeof findingsOfFile>>();
  async function found(file: string, rule: string) {
    if (!cache.has(file)) cache.set(file, findingsOfFile(join(CURRENT, `${file}.zip`)));
    return (await cache.get(file)!).filter((finding) => finding.rule === rule);
  }

  // Two Czech end portals give one figure twice, so exchanging them does not help.
  test.each([
    ['CZ', 213, 2],
    ['SE', 202, 0],
  ])(
    'both portals of each tunnel of %s are swapped',
    async (file, tunnels, otherwiseWrong) => {
      expect(await found(file, 'swapped-coordinates')).toHaveLength(2 * tunnels - otherwiseWrong);
      expect(await found(file, 'outside-country')).toHaveLength(otherwiseWrong);
    },
    60_000,
  );

  test("Finland's names are encoded twice, and Sweden's are not", async () => {
    const names = (await found('FI-3109', 'text-encoded-twice')).filter(({ xmlId }) => xmlId === 'OPName');
    expect(names).toHaveLength(178);
    expect(await found('SE', 'text-encoded-twice')).toEqual([]);
  });

  test("Lithuania's two IDs that differ by a space collide", async () => {
    expect(await found('LT-0024', 'look-alike-id')).toMatchObject([{ element: 'point/LTBP344' }]);
  });

  test.each([
    ['DK', 'TP_NomGauge', 'ITP_NomGauge'],
    ['DK', 'CPE_SystemCompatiblity', 'CPE_SystemCompatibility'],
    ['SE', 'ILL_Gauge', 'ILL_Gauging'],
    ['LT-0024', 'ECS_Volt', 'ECS_VoltFreq'],
  ])('%s misspells %s', async (file, given, xmlId) => {
    const findings = await found(file, 'misspelt-parameter');
    expect(findings.find((finding) => finding.found === given)).toMatchObject({ xmlId });
  });

  test("Norway's contact wires cannot be true", async () => {
    const wires = (await found('NO', 'implausible-value')).filter(
      ({ xmlId }) => xmlId === 'ECS_MinWireHeight',
    );
    expect(wires).toHaveLength(306);
  });
});
