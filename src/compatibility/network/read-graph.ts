import { setImmediate } from 'node:timers/promises';
import { codeKey, type Code, type ElementKind } from '../../catalogue';
import { repeatRankOf } from '../../register/identity';
import type { Position, VersionRecord } from '../../register/model';
import { repairDoubleEncoding } from '../../register/text';
import type { RegisterView, ViewedElement } from '../../register/view';
import { Published } from '../published';
import type { NamedElement, Place } from '../rule';
import type { Dated } from './in-force';
import { ProfileTable } from './profile-table';
import type { GraphPoint, GraphSection, GraphTrack, SourceGraph } from './source-graph';

const LINK = '20';
const DIRECTIONS = new Map<string, 1 | -1>([
  ['10', 1],
  ['20', -1],
]);
// Reading a track for every rule takes a while, and other requests must get their turn.
const TRACKS_PER_TURN = 200;

let lastTurn: Promise<void> = Promise.resolve();

/** All sources are read at once. Each waits for a turn of the event loop in which no other one works. */
function ownTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => setImmediate()));
}

const codeOf = (value: unknown): string => codeKey((value as Code | undefined)?.code ?? '');

export async function datesOf(element: ViewedElement): Promise<Dated> {
  const { start, end } = await element.view.validity(element);
  return { id: element.record.id, validFrom: start, validUntil: end };
}

export async function namedElementOf(element: ViewedElement): Promise<NamedElement> {
  const { kind, fields } = element.record;
  return {
    name: String(fields.name ?? ''),
    parameters: Published.of(kind, await element.view.block(element)),
  };
}

async function readPoint(element: ViewedElement): Promise<GraphPoint> {
  const { uopid, name, position, gaugeChangeover } = element.record.fields;
  return {
    uopid: uopid as string,
    name: repairDoubleEncoding(name as string).trim() || (uopid as string),
    position: (position as Position | undefined) ?? null,
    gaugeChangeover: (gaugeChangeover as string | undefined) ?? null,
    elements: [await datesOf(element)],
  };
}

/** Reads one version through the view, so that a remote source works like a local one. */
export async function readGraph(view: RegisterView, version: VersionRecord): Promise<SourceGraph> {
  const readAll = async <T>(
    kind: ElementKind,
    read: (element: ViewedElement) => Promise<T>,
  ): Promise<T[]> => {
    const batches: T[][] = [];
    await ownTurn();
    for await (const batch of view.all(version, kind)) batches.push(await Promise.all(batch.map(read)));
    return batches.flat();
  };
  const profiles = new ProfileTable(version.memberState);

  const [points, sections, tunnels] = await Promise.all([
    readAll('OPERATIONAL_POINT', readPoint),
    readAll('SECTION_OF_LINE', async (element): Promise<GraphSection & { tracks: GraphTrack[] }> => {
      const { line, startUopid, endUopid, lengthKm, nature } = element.record.fields;
      const place = { line, startUopid, endUopid, isLink: codeOf(nature) === LINK } as Place;
      const { id, validFrom, validUntil } = await datesOf(element);
      return {
        id,
        validFrom,
        validUntil,
        ...place,
        memberState: version.memberState,
        lengthKm: typeof lengthKm === 'number' && lengthKm >= 0 ? lengthKm : null,
        tracks: [],
        blankProfile: profiles.read(place).profile,
      };
    }),
    readAll('TUNNEL', async (element) => ({ ...(await namedElementOf(element)), record: element.record })),
  ]);

  const sectionsById = new Map(sections.map((section) => [section.id, section]));
  const tunnelsByTrack = new Map<string | null, typeof tunnels>();
  for (const tunnel of tunnels) {
    const others = tunnelsByTrack.get(tunnel.record.parentId);
    if (others) others.push(tunnel);
    else tunnelsByTrack.set(tunnel.record.parentId, [tunnel]);
  }

  await ownTurn();
  for await (const batch of view.all(version, 'SECTION_TRACK')) {
    const [blocks, dates] = await Promise.all([
      Promise.all(batch.map((track) => view.block(track))),
      Promise.all(batch.map(datesOf)),
    ]);
    for (const [index, { record }] of batch.entries()) {
      if (index % TRACKS_PER_TURN === 0) await ownTurn();
      const section = sectionsById.get(record.parentId!)!;
      const block = blocks[index]!;
      const own = tunnelsByTrack.get(record.id) ?? [];
      const tunnelsKey = own.map((each) => JSON.stringify([each.name, each.record.blockHash])).join();
      const { id, validFrom, validUntil } = dates[index]!;
      const { profile, hasLocalRules } = profiles.read(section, { block, tunnels: own, tunnelsKey });
      section.tracks.push({
        id,
        validFrom,
        validUntil,
        name: record.fields.name as string,
        direction: DIRECTIONS.get(codeOf(record.fields.direction)) ?? 0,
        profile,
        hasLocalRules,
      });
    }
  }
  points.sort((a, b) => repeatRankOf(a.elements[0]!.id) - repeatRankOf(b.elements[0]!.id));
  return { points, sections, ...profiles.finish() };
}
