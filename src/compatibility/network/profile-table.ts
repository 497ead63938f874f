import { Published } from '../published';
import type { Place, TrackSite } from '../rule';
import { europeanFactsOf, nationalFactsOf, TRACK_RULES } from '../rulebook';
import { FactTable } from './fact-table';
import type { SourceGraph } from './source-graph';

const NO_TRACK: TrackSite = { track: Published.of('SECTION_TRACK'), tunnels: [] };

/** Reads the tracks of one dataset for every rule, and numbers the distinct results. */
export class ProfileTable {
  private readonly table = new FactTable();
  private readonly europeanRows = new Map<string, { numbers: number[]; key: string }>();
  private readonly profileNumbers = new Map<string, number>();
  private readonly rows: number[][] = [];

  constructor(private readonly memberState: string) {}

  /** Sites with one `contentKey` have equal parameters and tunnels. Without a site: a track that says nothing. */
  profileOf(place: Place, site = NO_TRACK, contentKey = ''): number {
    const { isLink } = place;
    let european = this.europeanRows.get(`${isLink} ${contentKey}`);
    if (!european) {
      const numbers = europeanFactsOf(site, isLink).map((facts, rule) => this.table.numberOf(rule, facts));
      this.europeanRows.set(`${isLink} ${contentKey}`, (european = { numbers, key: numbers.join() }));
    }
    const first = european.numbers.length;
    const national = nationalFactsOf({ ...site, place }, this.memberState).map((facts, rule) =>
      this.table.numberOf(first + rule, facts),
    );
    const key = `${european.key} ${national.join()}`;
    let profile = this.profileNumbers.get(key);
    if (profile === undefined) {
      this.profileNumbers.set(key, (profile = this.rows.length));
      this.rows.push([...european.numbers, ...national]);
    }
    return profile;
  }

  finish(): Pick<SourceGraph, 'profiles' | 'facts' | 'factKeys'> {
    const profiles = this.table.newArray(this.rows.length * TRACK_RULES.length);
    this.rows.forEach((row, profile) => profiles.set(row, profile * TRACK_RULES.length));
    return { profiles, facts: this.table.facts, factKeys: this.table.keys };
  }
}
