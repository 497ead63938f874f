import type { ElementKind, PlaceQuery, TunnelBriefFragment } from '../../api/generated/graphql';
import { readable } from '../../catalogue/names';
import { withUnit } from '../../ui/format';

type Found = NonNullable<PlaceQuery['place']>;
export type PointDetail = Extract<Found, { __typename: 'OperationalPoint' }>;
export type SectionDetail = Extract<Found, { __typename: 'SectionOfLine' }>;

export interface Content {
  readonly id: string;
  readonly kind: ElementKind;
  readonly title: string;
  readonly note: string;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

function content(
  kind: ElementKind,
  noun: string,
  { id, name }: { id: string; name: string },
  ...notes: string[]
): Content {
  return {
    id,
    kind,
    title: `${noun} ${readable(name).trim() || '(unnamed)'}`,
    note: notes.filter(Boolean).join(' · '),
  };
}

function tunnelsOf(
  noun: string,
  holders: readonly { name: string; tunnels: readonly TunnelBriefFragment[] }[],
): Content[] {
  return holders.flatMap(({ name, tunnels }) =>
    tunnels.map((tunnel) =>
      content('TUNNEL', 'Tunnel', tunnel, `${noun} ${readable(name)}`, withUnit(tunnel.lengthOfTunnel, 'm')),
    ),
  );
}

/** What a point or section holds, by the tab that lists it. */
export function contentsOf(place: PointDetail | SectionDetail): [tab: string, contents: Content[]][] {
  const lists: Record<string, Content[]> =
    place.__typename === 'SectionOfLine'
      ? {
          Tracks: place.tracks.map((track) =>
            content('SECTION_TRACK', 'Track', track, withUnit(track.maximumPermittedSpeed, 'km/h')),
          ),
          Tunnels: tunnelsOf('track', place.tracks),
        }
      : {
          Tracks: place.tracks.map((track) =>
            content('POINT_TRACK', 'Track', track, track.platforms.length > 0 ? 'at a platform' : ''),
          ),
          Platforms: place.tracks.flatMap(({ name, platforms }) =>
            platforms.map((platform) => {
              const height =
                platform.platformHeight?.label
                  ?.replace(/^[\d-]+$/, '$& mm high')
                  .replace(/^other$/, 'other height') ?? '';
              return content(
                'PLATFORM',
                'Platform',
                platform,
                `track ${readable(name)}`,
                withUnit(platform.lengthOfPlatform, 'm'),
                height,
              );
            }),
          ),
          Sidings: place.sidings.map((siding) =>
            content('SIDING', 'Siding', siding, withUnit(siding.lengthOfSiding, 'm')),
          ),
          Tunnels: [...tunnelsOf('track', place.tracks), ...tunnelsOf('siding', place.sidings)],
        };
  return Object.entries(lists)
    .filter(([, contents]) => contents.length > 0)
    .map(([tab, contents]) => [tab, contents.sort((a, b) => byName(a.title, b.title))]);
}

/** An element of an answer, followed by all that are nested in it. */
export function withContents<T extends object>(element: T): T[] {
  const {
    tracks = [],
    platforms = [],
    sidings = [],
    tunnels = [],
  } = element as Record<string, T[] | undefined>;
  return [element, ...[...tracks, ...platforms, ...sidings, ...tunnels].flatMap(withContents)];
}
