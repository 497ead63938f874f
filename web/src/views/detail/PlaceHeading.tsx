import type { ReactNode } from 'react';
import { pointName, readable, sectionName } from '../../catalogue/names';
import { linkTo, linkToElement } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { capitalised, formatDay, formatKm } from '../../ui/format';
import { Icon } from '../../ui/Icon';
import type { PointDetail, SectionDetail } from './contents';

export function nameOf(place: PointDetail | SectionDetail): string {
  return place.__typename === 'OperationalPoint' ? pointName(place) : sectionName(place);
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
