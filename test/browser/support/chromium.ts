import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

// The map needs WebGL, and CI has no graphics card.
const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.CHROMIUM_PATH ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`Browser tests need one of ${NAMES.join(', ')} on PATH, or CHROMIUM_PATH set.`);
  return found;
}

export function launchChromium(args = SOFTWARE_WEBGL): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args });
}
