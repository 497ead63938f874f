import type { Browser, Page } from 'playwright-core';
import { writeDemoFiles } from '../../../src/demo';
import { startGateway, type GatewayOptions, type TestGateway } from '../../support/gateway';
import { tempFolder } from '../../support/temp-folder';
import { launchChromium } from './chromium';
import { visit, type VisitOptions } from './visit';

/** The Dutch and Belgian parts of the demo, with their history, and overdue Denmark. */
export async function publishDemo(gateway: TestGateway): Promise<void> {
  for (const { path, publishedAt } of await writeDemoFiles(tempFolder())) {
    if (/-(NL|BE|DK)-DEMO/.test(path)) await gateway.publish(path, { publishedAt });
  }
}

/** Runs a gateway and Chromium for the tests of one file. */
export function useExplorer(
  fill: (gateway: TestGateway) => Promise<unknown> = publishDemo,
  options?: GatewayOptions,
) {
  const site = {
    browser: undefined as unknown as Browser,
    gateway: undefined as unknown as TestGateway,
    visit: (path: string, work: (page: Page) => Promise<void>, visiting?: VisitOptions) =>
      visit(site.browser, site.gateway.url + path, work, visiting),
  };
  beforeAll(async () => {
    [site.browser, site.gateway] = await Promise.all([launchChromium(), startGateway(options)]);
    await fill(site.gateway);
  }, 300_000);
  afterAll(async () => {
    await site.browser?.close();
    await site.gateway?.close();
  });
  return site;
}
