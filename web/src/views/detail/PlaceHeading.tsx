import type { ReactNode } from 'react';
import { placeName } from '../../map/network';
import { useNetwork } from '../../map/network-context';
import { linkTo, linkToElement } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { capitalised, formatDay, formatKm, readable } from '../../ui/format';
import { Icon } from '../../ui/Icon';
import type { PointDetail, SectionDetail } from './contents';

export function nameOf(place: PointDetail | SectionDetail): string {
  if (place.__typename === 'OperationalPoint') return readable(place.name).trim() || place.uopid;
  return [place.start?.name || place.startUopid, place.end?.name || place.endUopid].map(readable).join(' – ');
}

export function PlaceHeading({ place }: { place: PointDetail | SectionDetail }): ReactNode {
  const { number, publishedAt, source } = place.version;
  const isPoint = place.__typename === 'OperationalPoint';
  return (
    <>
      <div className="heading">
        <p className="eyebrow">
          {isPoint ? capitalised(place.type?.label ?? 'operational point') : 'Section of line'} ·{' '}
          {place.memberState.name}
        </p>
        <h1>{nameOf(place)}</h1>
        <p>
          {isPoint ? place.uopid : `Line ${readable(place.line)} · ${formatKm(place.lengthKm)}`} ·{' '}
          <Link to={linkTo('/sources', { source: source.id })}>{source.id}</Link> version {number},{' '}
          {formatDay(publishedAt)}
        </p>
      </div>
      <div className="row">
        {isPoint
          ? (['from', 'to'] as const).map((end) => (
              <Link key={end} className="button plain" to={linkTo('/route', { [end]: place.uopid })}>
                <Icon name="route" /> Route {end} here
              </Link>
            ))
          : [place.start, place.end].map(
              (end, index) =>
                end && (
                  <Link key={index} className="button plain end-point" to={linkToElement(end.id)}>
                    <Icon name={index === 0 ? 'back' : 'forward'} />{' '}
                    <span>{readable(end.name) || 'Unnamed point'}</span>
                  </Link>
                ),
            )}
      </div>
    </>
  );
}

/** Where a point leads: its sections, and the same point in a neighbour's data. */
export function Connections({ point: { sections, counterparts } }: { point: PointDetail }): ReactNode {
  const network = useNetwork().data;
  if (sections.length + counterparts.length === 0) return null;
  return (
    <section className="stack tight">
      <h3>Connections</h3>
      <ul className="entries">
        {counterparts.map(({ id, name, source }) => (
          <li key={id}>
            <div className="row apart">
              <Link to={linkToElement(id)}>{readable(name) || id}</Link>{' '}
              <small>The same point in {source.id}</small>
            </div>
          </li>
        ))}
        {sections.map(({ id, line, lengthKm }) => (
          <li key={id}>
            <div className="row apart">
              <Link to={linkToElement(id)}>{placeName(network, id)}</Link>{' '}
              <small>
                Line {readable(line)} · {formatKm(lengthKm)}
              </small>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
