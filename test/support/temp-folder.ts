import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

/** An empty private folder, removed when the run ends. */
export function tempFolder(): string {
  return mkdtempSync(join(process.env.RINF_TEST_TEMP!, 'test-'));
}
