import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { datasetXml } from '../rinf-xml';
import { DEMO_VERSIONS } from './versions';

const NOTICE =
  'Demo data of rinf-gateway. The stations and their places are real, but every other value is invented, ' +
  'and a few are wrong on purpose. Never use it to plan or run a train.';
const YEAR_MS = 365 * 24 * 3600 * 1000;

export interface DemoFile {
  readonly path: string;
  readonly publishedAt: Date;
}

/** Nothing may be published in the future, so on a machine whose clock is behind, the dates move back. */
function inThePast(files: readonly DemoFile[], now: Date): DemoFile[] {
  const latest = Math.max(...files.map(({ publishedAt }) => publishedAt.getTime()));
  const shift = Math.max(0, Math.ceil((latest - now.getTime()) / YEAR_MS)) * YEAR_MS;
  return files.map(({ path, publishedAt }) => ({
    path,
    publishedAt: new Date(publishedAt.getTime() - shift),
  }));
}

/** Writes every version of the demo register, with the same bytes each time, and lists them oldest first. */
export async function writeDemoFiles(folder: string, now = new Date()): Promise<DemoFile[]> {
  await mkdir(folder, { recursive: true });
  const files: DemoFile[] = [];
  for (const { memberState, date, roots } of DEMO_VERSIONS) {
    const path = join(folder, `${date}-${memberState}-DEMO.xml`);
    await writeFile(path, datasetXml(memberState, roots(), NOTICE));
    files.push({ path, publishedAt: new Date(`${date}T09:00:00Z`) });
  }
  return inThePast(files, now);
}
