import { TRACK_RULES } from '../rulebook';

export const RULES_PER_BUNDLE = 8;
export const BUNDLES_PER_PROFILE = Math.ceil(TRACK_RULES.length / RULES_PER_BUNDLE);

/**
 * Profiles cut into bundles of neighbouring rules, with the distinct bundles numbered. Most profiles differ from
 * the next in a curve or a gradient alone, so a search looks at each of the other bundles only once.
 */
export class Bundles {
  /** A row for each profile, with the numbers of its bundles. */
  readonly ofProfiles: Int32Array;
  readonly count: number;

  /** `profiles` has a row of fact numbers for each profile. */
  constructor(profiles: Uint16Array | Uint32Array) {
    const width = TRACK_RULES.length;
    const bytes = Buffer.from(profiles.buffer, profiles.byteOffset, profiles.byteLength);
    const size = profiles.BYTES_PER_ELEMENT;
    // A fact belongs to one rule, so only bundles without any fact can be equal at two places in a row.
    const numbers = new Map<string, number>();
    this.ofProfiles = new Int32Array((profiles.length / width) * BUNDLES_PER_PROFILE);
    for (let row = 0, filled = 0; row < profiles.length; row += width) {
      for (let first = 0; first < width; first += RULES_PER_BUNDLE) {
        const end = Math.min(first + RULES_PER_BUNDLE, width);
        const key = bytes.toString('latin1', (row + first) * size, (row + end) * size);
        this.ofProfiles[filled++] = numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
      }
    }
    this.count = numbers.size;
  }

  /** For each place in a row: the indexes in `profiles` at which another bundle begins, then their count. */
  changesAlong(profiles: readonly number[]): number[][] {
    return Array.from({ length: BUNDLES_PER_PROFILE }, (_, place) => {
      const changes: number[] = [];
      for (let index = 0, before = -1; index < profiles.length; index++) {
        const bundle = this.ofProfiles[profiles[index]! * BUNDLES_PER_PROFILE + place]!;
        if (bundle !== before) changes.push(index);
        before = bundle;
      }
      changes.push(profiles.length);
      return changes;
    });
  }
}
