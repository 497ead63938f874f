import { Tally } from '../../src/register/groups/tally';
import { datasetText, point, section, sectionTrack } from '../fixtures/dataset';
import { startGateway, type TestGateway } from '../support/gateway';

const network = (state: string, ...speeds: number[]) =>
  datasetText(state, [
    point('A'),
    point('B'),
    section('L', 'A', 'B', {
      tracks: speeds.map((IPP_MaxSpeed, index) => sectionTrack(`${index}`, { IPP_MaxSpeed })),
    }),
  ]);

let gateway: TestGateway;
beforeAll(async () => {
  gateway = await startGateway();
  await gateway.publish(network('AT', 80, 160));
  await gateway.publish(network('CH', 80));
});
afterAll(() => gateway.close());

async function speeds(list = 'sectionTracks') {
  const { groups } = (
    await gateway.data(`{ list: ${list} { groups(by: [MAXIMUM_PERMITTED_SPEED]) { key { code } count } } }`)
  ).list;
  return groups.map(({ key, count }: any) => `${count} at ${key[0].code}`).join(', ');
}

test('groups are not merged anew, yet follow each filter, revision and publication', async () => {
  const thrice = async (list?: string) => [await speeds(list), await speeds(list), await speeds(list)];
  expect(await thrice()).toEqual(Array(3).fill('2 at 80, 1 at 160'));
  const add = jest.spyOn(Tally.prototype, 'add');
  await speeds();
  expect(add).not.toHaveBeenCalled();

  expect(await thrice('sectionTracks(where: { maximumPermittedSpeed: { lt: 100 } })')).toEqual(
    Array(3).fill('2 at 80'),
  );
  await gateway.publish(network('CH', 200));
  expect(await thrice()).toEqual(Array(3).fill('1 at 80, 1 at 160, 1 at 200'));
  expect(await speeds('sectionTracks(at: { revision: 2 })')).toBe('2 at 80, 1 at 160');
});
