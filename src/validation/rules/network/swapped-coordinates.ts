import type { Position } from '../../../register/model';
import { outlineOf, type CountryOutline } from '../../country-outline';
import type { Rule } from '../../rule';

export function fitsWhenSwapped({ latitude, longitude }: Position, outline: CountryOutline): boolean {
  return outline.reaches({ latitude: longitude, longitude: latitude });
}

export const swappedCoordinates: Rule = {
  name: 'swapped-coordinates',
  description:
    'A point or tunnel portal lies outside the country, and would lie in it with latitude and longitude exchanged.',
  network({ network, memberState }, report) {
    const outline = outlineOf(memberState);
    if (!outline) return;
    for (const { path, tag, at, position } of network.spots) {
      if (!fitsWhenSwapped(position, outline) || outline.reaches(position)) continue;
      const { latitude, longitude } = position;
      report(path, at, {
        xmlId: tag,
        says: `has latitude ${latitude} and longitude ${longitude}, outside ${memberState}`,
        found: `${latitude}, ${longitude}`,
        expected: `latitude ${longitude} and longitude ${latitude}`,
      });
    }
  },
};
