import type { Locator } from 'playwright-core';
import { datasetText, point, section, sectionTrack } from '../fixtures/dataset';
import { useExplorer } from './support/explorer';
import { control, link, mapCentre, shows } from './support/page';

const NAME = '<img src=x onerror=alert(1)>';

const named = (name: string) =>
  datasetText('NL', [
    point('NLA', { name, position: [52, 5] }),
    point('NLB', { name: 'Beek', position: [51.5, 5] }),
    section(NAME, 'NLA', 'NLB', {
      lengthKm: 60,
      tracks: [sectionTrack('1', { IPP_MaxSpeed: 100, ITP_NomGauge: '70' })],
    }),
  ]);

const site = useExplorer(async (gateway) => {
  for (const name of ['Plain', NAME]) await gateway.publish(named(name), { source: 'NL' });
});

async function showsAsText(locator: Locator) {
  await shows(locator, NAME);
  expect(await locator.page().locator('img[src=x]').count()).toBe(0);
}

test('a name that is markup stays text in every view, pop-up and record', () =>
  site.visit('/?colour=line#10/52/5', async (page) => {
    const alerts: string[] = [];
    page.context().on('dialog', (dialog) => (alerts.push(dialog.message()), dialog.dismiss()));
    await showsAsText(page.getByRole('list', { name: 'Legend' }));
    await page.mouse.move(...(await mapCentre(page)));
    await showsAsText(page.getByRole('tooltip').locator('strong'));

    await control(page, 'Search the register').fill('NLA');
    await showsAsText(page.getByRole('listbox'));
    await page.keyboard.press('Enter');
    await showsAsText(page.locator('h1'));
    expect(await page.title()).toContain(NAME);
    await showsAsText(page.locator('.sheet').first());
    await link(page, 'History').click();
    await showsAsText(page.locator('ins'));
    await link(page, 'Find').click();
    await showsAsText(page.locator('tbody a'));
    await link(page, 'Changes').click();
    await showsAsText(page.locator('.change-head a'));

    await page.goto(`${site.gateway.url}/route?from=NLA&to=NLB&train=heavy-freight`);
    await showsAsText(page.locator('.restriction').first());
    expect(await control(page, 'From').inputValue()).toBe(NAME);
    const [record] = await Promise.all([
      page.context().waitForEvent('page'),
      link(page, 'Printable record').click(),
    ]);
    await showsAsText(record.locator('body'));
    expect(alerts).toEqual([]);
  }));

test('the policy would stop such markup from running even if it got into the page', async () => {
  const injecting = site.visit('/sources', async (page) => {
    await page.evaluate(`new Promise((done) => {
      document.addEventListener('securitypolicyviolation', () => done());
      document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="alert(1)">');
    })`);
  });
  await expect(injecting).rejects.toThrow(/Content Security Policy.*script-src 'self'/);
});
