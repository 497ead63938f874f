import { OUTLINE_TOLERANCE_KM, outlineOf } from '../../country-outline';
import type { Rule } from '../../rule';
import { fitsWhenSwapped } from './swapped-coordinates';

export const outsideCountry: Rule = {
  name: 'outside-country',
  description: `A point or tunnel portal lies over ${OUTLINE_TOLERANCE_KM} km outside the member state, or is not on the globe.`,
  network({ network, memberState }, report) {
    const outline = outlineOf(memberState);
    for (const { path, tag, at, position } of network.spots) {
      const { latitude, longitude } = position;
      const onGlobe = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
      if (outline ? outline.reaches(position) || fitsWhenSwapped(position, outline) : onGlobe) continue;
      report(path, at, {
        xmlId: tag,
        says: `has latitude ${latitude} and longitude ${longitude}, ${onGlobe ? `outside ${memberState}` : 'which is not on the globe'}`,
        found: `${latitude}, ${longitude}`,
        expected: 'a position in the country, in decimal degrees',
      });
    }
  },
};
