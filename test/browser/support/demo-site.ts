import type { BrowserContextOptions, Browser, Page } from 'playwright-core';
import { type RunningServe, startServe } from '../../support/cli';
import { tempFolder } from '../../support/temp-folder';
import { launchChromium } from './chromium';
import { visit } from './visit';

/** Runs `serve --demo` and Chromium for the tests of one file. */
export function useDemoSite() {
  let server: RunningServe;
  let browser: Browser;
  const site = {
    url: '',
    dataDir: '',
    visit: (path: string, work: (page: Page) => Promise<void>, options?: BrowserContextOptions) =>
      visit(browser, site.url + path, work, options),
  };
  beforeAll(async () => {
    browser = await launchChromium();
    site.dataDir = tempFolder();
    server = await startServe(['--demo', '--data-dir', site.dataDir]);
    site.url = server.url;
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));
  return site;
}
