import type { Page } from 'playwright-core';
import { useExplorer } from './support/explorer';
import {
  button,
  control,
  downloaded,
  expectAccessible,
  file,
  heading,
  link,
  mapShows,
  shows,
} from './support/page';

const site = useExplorer();
const verdict = (page: Page) => page.getByRole('region', { name: 'Verdict' });

async function choose(page: Page, stop: string, name: string) {
  await control(page, stop).fill(name);
  await page.keyboard.press('Enter');
  await page.waitForURL(new RegExp(`${stop.toLowerCase()}=`));
}

test('two stations and an example train give a verdict, what went unchecked, a profile and a record', () =>
  site.visit('/route', async (page) => {
    await choose(page, 'From', 'Nijmegen');
    await choose(page, 'To', 'Roermond');
    await shows(verdict(page), 'nothing was checked');
    await control(page, 'Train').selectOption('heavy-freight');
    const { exampleTrains } = await site.gateway.data('{ exampleTrains { id train } }');
    const { route } = await site.gateway.data(
      'query ($train: Train) { route(from: "NLNM", to: "NLRM", train: $train) { unchecked lengthKm } }',
      exampleTrains.find(({ id }: any) => id === 'heavy-freight'),
    );
    await shows(verdict(page), `${route.unchecked.length} rules not checked`);
    await shows(
      verdict(page),
      `${route.lengthKm.toLocaleString('en', { maximumFractionDigits: route.lengthKm < 100 ? 1 : 0 })} km`,
    );
    await page.getByRole('img', { name: /^Speed profile\. A steady 100 km\/h/ }).waitFor();
    await expectAccessible(page);

    const [record] = await Promise.all([
      page.context().waitForEvent('page'),
      link(page, 'Printable record').click(),
    ]);
    await shows(record.locator('body'), /Nijmegen.*Roermond/);
  }));

test('a train from the form is blocked in plain words, and can be saved and opened again', () =>
  site.visit('/route?from=NLNM&to=NLRM', async (page) => {
    await button(page, 'Describe').click();
    const form = page.getByRole('dialog');
    await form.getByLabel(/^Track gauge/).selectOption('1668');
    await expectAccessible(page);
    const saved = await downloaded(page, button(form, 'Save as a file'));
    expect(JSON.parse(saved)).toEqual({ trackGauges: [1668] });
    await button(form, 'Use this train').click();
    await shows(verdict(page), /No compatible route.*rules not checked/);
    await shows(
      page.locator('section', { hasText: 'What blocks the train' }),
      /track gauge is 1435.*Nijmegen – Boxmeer/,
    );
    await mapShows(page, '#a3260f');
    await expectAccessible(page);

    const picker = page.locator('input[type=file]');
    await picker.setInputFiles(file('notes.json', 'not a train'));
    await shows(page.getByRole('alert'), 'notes.json is not a train file');
    await picker.setInputFiles(file('train.json', `\uFEFF${saved.replace('1668', '1435')}`));
    await shows(verdict(page), /Compatible in all that was checked.*rules not checked/);
    await mapShows(page, '#009e73');
    await page.goBack();
    await heading(page, 'No compatible route');
  }));

test('points without a connection, and a point that does not exist, each say so', () =>
  site.visit('/route?from=NLNM&to=NOWHERE', async (page) => {
    await shows(page.getByRole('alert'), 'NOWHERE');
    await choose(page, 'To', 'Esbjerg');
    await shows(page.locator('.view'), 'Not connected');
  }));
