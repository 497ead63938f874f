import type { ReactNode } from 'react';
import { useNetwork } from '../../map/network-context';
import { setParameters, useParameters } from '../../navigation/address';
import { PlaceSearch } from '../../search/PlaceSearch';
import { Button } from '../../ui/Button';

const STOPS = [
  ['from', 'From', 'Search, or click a point on the map'],
  ['via', 'Via', 'Optional'],
  ['to', 'To', 'Search, or click a point on the map'],
] as const;

export function Stops(): ReactNode {
  const parameters = useParameters();
  const network = useNetwork().data;
  return (
    <div className="stops">
      {STOPS.map(([name, label, placeholder]) => {
        const uopid = parameters.get(name) ?? '';
        const choose = (chosen?: string): void => setParameters({ [name]: chosen, rule: null });
        return (
          <div key={name} className="stop">
            <span className="field-label" aria-hidden="true">
              {label}
            </span>
            <PlaceSearch
              label={label}
              placeholder={placeholder}
              pointsOnly
              value={(uopid && network?.point(uopid)?.name) || uopid}
              onPick={(point) => choose(point.uopid)}
              onClear={choose}
            />
          </div>
        );
      })}
      <Button
        icon="swap"
        look="quiet"
        label="Reverse the route"
        onClick={() => setParameters({ from: parameters.get('to'), to: parameters.get('from'), rule: null })}
      />
    </div>
  );
}
