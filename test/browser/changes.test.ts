import { netherlands } from '../api/two-states';
import { datasetText, point, pointTrack, section } from '../fixtures/dataset';
import { useExplorer } from './support/explorer';
import { button, control, expectAccessible, link, mapShows, shows } from './support/page';

const [ADDED, REMOVED, MODIFIED] = ['#0072b2', '#a3260f', '#e69f00'];

const branchTo = (uopid: string, name: string, position: [number, number]) =>
  datasetText('LU', [
    point('LUA', { position: [49.6, 6.1] }),
    point(uopid, { name, position }),
    section('L', 'LUA', uopid),
  ]);

const site = useExplorer(async (gateway) => {
  for (const speed of [120, 140, 160]) await gateway.publish(netherlands(speed), { source: 'NL' });
  await gateway.publish(branchTo('LUB', 'Oldhalt', [49.9, 6]), { source: 'LU' });
  await gateway.publish(branchTo('LUC', 'Newhalt', [49.7, 6.4]), { source: 'LU' });
});

test('any two versions are compared field by field and on the map', () =>
  site.visit('/changes', async (page) => {
    const changes = page.getByRole('list', { name: 'Changes' });
    await shows(changes, 'Ålborg Oost – Beek track 1 Modified Maximum permitted speed 140 km/h → 160 km/h');
    await mapShows(page, MODIFIED);
    await expectAccessible(page);
    await control(page, 'Compare').selectOption('1');
    await shows(changes, '120 km/h → 160 km/h');
    await page.getByRole('list', { name: 'Versions' }).getByRole('button').nth(1).click();
    await shows(changes, '120 km/h → 140 km/h');
    await page.goBack();
    await shows(changes, '120 km/h → 160 km/h');
  }));

test('what was removed is still named and drawn', () =>
  site.visit('/changes?source=LU', async (page) => {
    await shows(page.getByRole('list', { name: 'Changes' }), /Oldhalt Removed.*Newhalt Added/);
    await mapShows(page, REMOVED);
    await mapShows(page, ADDED);
    await button(page, /Removed$/).click();
    await mapShows(page, ADDED, false);
  }));

test('a track whose name was encoded twice is listed as it was meant', async () => {
  const finland = datasetText('FI', [point('FIA', { tracks: [pointTrack('PÃ¤Ã¤raide')] })]);
  await site.gateway.publish(finland, { source: 'FI' });
  await site.visit('/changes?source=FI', (page) =>
    shows(page.getByRole('list', { name: 'Changes' }), 'FIA track Pääraide Added'),
  );
});

test('a new publication appears without a reload', () =>
  site.visit('/changes?source=NL', async (page) => {
    await shows(page.locator('.view'), '140 km/h → 160 km/h');
    await site.gateway.publish(netherlands(200), { source: 'NL' });
    await shows(page.locator('.toast'), 'NL has published version 4');
    expect(await link(page, 'See what changed').getAttribute('href')).toBe('/changes?source=NL&to=4');
    await shows(page.locator('.view'), '160 km/h → 200 km/h');
  }));
