import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually';
import { useDemoSite } from './support/demo-site';

const site = useDemoSite();

const linkTo = (query: string, variables = '') => `/graphiql?${new URLSearchParams({ query, variables })}`;
const tab = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const editor = (page: Page) => page.locator('.graphiql-query-editor');

async function run(page: Page, inQuery: string, inResponse: string) {
  await editor(page).getByText(inQuery).first().waitFor();
  await page.getByRole('button', { name: 'Run operation' }).click();
  const response = page.locator('.result-window');
  await eventually(async () => expect(await response.innerText()).toContain(inResponse));
}

test.each(['/graphiql', '/graphql'])('%s runs the first example with no other host', (path) =>
  site.visit(path, (page) => run(page, 'Welcome', 'BE-DEMO')),
);

test('another tab holds another example', () =>
  site.visit('/graphiql', async (page) => {
    await tab(page, 'Search').click();
    await run(page, 'malmo', 'Malmö');
  }));

test('the editor suggests fields from the schema', () =>
  site.visit(linkTo('{ revision }'), async (page) => {
    await editor(page).getByText('revision').click();
    await page.keyboard.press('Control+A');
    await page.keyboard.type('{ sectionTr');
    await eventually(async () => {
      await page.keyboard.press('Control+Space');
      await page.locator('.suggest-widget').getByText('sectionTracks').first().waitFor({ timeout: 2000 });
    });
  }));

test('a link opens its query and variables beside the examples, on a later visit too', () => {
  const link = (name: string, uopid: string) =>
    linkTo(
      `query ${name}($id: String!) { operationalPoint(uopid: $id) { name } }`,
      JSON.stringify({ id: uopid }),
    );
  return site.visit(link('First', 'NLNM'), async (page) => {
    await run(page, 'First', 'Nijmegen');
    await page.goto(site.url + link('Second', 'NLRM'));
    await run(page, 'Second', 'Roermond');
    expect(await tab(page, 'Welcome').count()).toBe(1);
  });
});

test('the subscription example hears of versions over a WebSocket', () =>
  site.visit('/graphiql', async (page) => {
    await tab(page, 'Live').click();
    await run(page, 'Live', '-DEMO');
  }));

test("a subscription hands over the header editor's Authorization", () =>
  site.visit(linkTo('subscription { datasetPublished { revision } }'), async (page) => {
    const sent: unknown[] = [];
    await page.routeWebSocket('**/graphql', (socket) =>
      socket.onMessage((text) => sent.push(JSON.parse(String(text)))),
    );
    await page.reload();
    await editor(page).getByText('datasetPublished').waitFor();
    await page.getByRole('button', { name: 'Show editor tools' }).click();
    await page.getByText('Headers', { exact: true }).click();
    await page.locator('.graphiql-editor-tool .monaco-editor:visible').click();
    await page.keyboard.insertText('{ "Authorization": "Bearer secret" }');
    await page.getByRole('button', { name: 'Run operation' }).click();
    await eventually(() =>
      expect(sent).toContainEqual({ type: 'connection_init', payload: { authorization: 'Bearer secret' } }),
    );
  }));
