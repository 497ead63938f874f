import type { ReactNode } from 'react';
import { readable } from '../../catalogue/names';
import { placeName } from '../../map/network';
import { useNetwork } from '../../map/network-context';
import { linkToElement } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { formatKm } from '../../ui/format';
import type { PointDetail } from './contents';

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
