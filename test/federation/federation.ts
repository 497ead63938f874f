import { addRemote } from '../../src/sources/links/link-admin';
import type { LinkRequest } from '../../src/sources/links/link-request';
import { OPERATOR } from '../../src/store/audit-log';
import { datasetText, mutateDataset, randomDataset, section } from '../fixtures/dataset';
import { eventually } from '../support/eventually';
import { startGateway, type GatewayOptions, type TestGateway } from '../support/gateway';
import { startFaultyLink } from './faulty-link';

const BORDERS: Record<string, string[]> = { NL: ['EU1'], BE: ['EU1', 'EU2'], CZ: ['EU2'] };
const NEIGHBOURS: Record<string, string> = { NL: 'BE3', BE: 'CZ3', CZ: 'NL3' };

/** Successive files of NL, BE or CZ. They share border points, and each has a section to a point of another. */
export function filesOf(memberState: string, count: number, points = 20): string[] {
  const first = randomDataset(1, { memberState, points, borderPoints: BORDERS[memberState] });
  const versions = [[...first, section('Abroad', `${memberState}1`, NEIGHBOURS[memberState]!)]];
  while (versions.length < count) versions.push(mutateDataset(versions.length, versions.at(-1)!));
  return versions.map((roots) => datasetText(memberState, roots));
}

export async function addRemoteTo(
  gateway: TestGateway,
  source: string,
  url: string,
  rest?: Partial<LinkRequest>,
) {
  await addRemote(gateway.database, OPERATOR, { source, url, ...rest });
  await gateway.register.refresh();
}

export function untilAvailable(gateway: TestGateway, source: string, available = true) {
  return eventually(async () => {
    expect(await gateway.data(`{ source(id: "${source}") { available } }`)).toEqual({
      source: { available },
    });
  });
}

/** Starts things for a test, and closes them, the last first. */
export class Rig {
  private readonly open: { close(): unknown }[] = [];

  keep<T extends { close(): unknown }>(thing: T): T {
    this.open.push(thing);
    return thing;
  }

  /** Its deadline for remotes outlasts any test, so that a slow machine is not taken for an outage. */
  async gateway(options?: GatewayOptions) {
    const registerOptions = { deadlineMilliseconds: 600_000, ...options?.registerOptions };
    return this.keep(await startGateway({ access: { rateLimit: 0 }, ...options, registerOptions }));
  }

  /** A gateway that has published these files as `source`, behind a link that can fail. */
  async national(source: string, files: readonly string[]) {
    const gateway = await this.gateway();
    for (const file of files) await gateway.publish(file, { source });
    return { ...gateway, link: this.keep(await startFaultyLink(gateway.url)) };
  }

  async close() {
    for (const thing of this.open.splice(0).reverse()) await thing.close();
  }
}
