import type { ParameterBlock } from '../../register/view';
import { NATIONAL_PACKS } from '../national';
import { NO_PARAMETERS } from '../published';
import type { AnyRule, NamedElement, Place, TrackSite } from '../rule';
import { TRACK_RULES } from '../rulebook';
import { EUROPEAN_RULES } from '../rules';
import { FactTable } from './fact-table';
import { ReadingMemo, trackOf } from './reading-memo';
import type { SourceGraph } from './source-graph';

export interface TrackContent {
  readonly block: ParameterBlock;
  readonly tunnels: readonly NamedElement[];
  /** Equal for equal tunnels. */
  readonly tunnelsKey: string;
}

export interface Reading {
  /** Its row in the profiles. */
  readonly profile: number;
  readonly hasLocalRules: boolean;
}

const NO_TRACK: TrackContent = { block: NO_PARAMETERS, tunnels: [], tunnelsKey: '' };

/** A link owes no parameters, so a rule bears on it only if it gives one of the rule's. */
function factsOf(rule: AnyRule<TrackSite>, site: TrackSite, isLink: boolean): unknown {
  const isPublished = (name: string): boolean =>
    site.track.hasValue(name) || site.tunnels.some(({ parameters }) => parameters.hasValue(name));
  return isLink && !rule.parameters.some(isPublished) ? null : rule.read(site);
}

/** Reads the tracks of one dataset for every rule, and numbers the distinct results. */
export class ProfileTable {
  private readonly table = new FactTable();
  private readonly memo = new ReadingMemo();
  private readonly profileNumbers = new Map<string, number>();
  /** By block, then by context. */
  private readonly seen = new Map<ParameterBlock, Map<string, Reading>>();
  private readonly rows: Uint32Array[] = [];
  private readonly nationalRules: readonly AnyRule[];

  constructor(memberState: string) {
    this.nationalRules = NATIONAL_PACKS.flatMap((pack) =>
      pack.memberState === memberState ? pack.rules : [],
    );
  }

  /** Without content: a track that says nothing. */
  read(place: Place, content = NO_TRACK): Reading {
    const context = place.isLink ? `link ${content.tunnelsKey}` : content.tunnelsKey;
    // National rules see the place, so equal parameters need not give equal results.
    if (this.nationalRules.length > 0) return this.readAnew(place, content, context);
    let byContext = this.seen.get(content.block);
    if (!byContext) this.seen.set(content.block, (byContext = new Map()));
    if (!byContext.has(context)) byContext.set(context, this.readAnew(place, content, context));
    return byContext.get(context)!;
  }

  private readAnew(place: Place, { block, tunnels }: TrackContent, context: string): Reading {
    const row = new Uint32Array(TRACK_RULES.length);
    const signature = this.memo.signatureOf(block.entries);
    EUROPEAN_RULES.forEach((rule, index) => {
      row[index] = this.memo.resultOf(index, signature, context, (track) =>
        this.table.numberOf(index, factsOf(rule, { track, tunnels }, place.isLink)),
      );
    });
    const track = trackOf(signature);
    for (const rule of this.nationalRules) {
      const index = TRACK_RULES.indexOf(rule);
      row[index] = this.table.numberOf(index, rule.read({ track, tunnels, place }));
    }

    const key = Buffer.from(row.buffer).toString('latin1');
    let profile = this.profileNumbers.get(key);
    if (profile === undefined) this.profileNumbers.set(key, (profile = this.rows.push(row) - 1));
    return { profile, hasLocalRules: track.anyTrue('localRulesOrRestrictions', '') === true };
  }

  finish(): Pick<SourceGraph, 'profiles' | 'facts' | 'factKeys'> {
    const profiles = this.table.newArray(this.rows.length * TRACK_RULES.length);
    this.rows.forEach((row, profile) => profiles.set(row, profile * TRACK_RULES.length));
    return { profiles, facts: this.table.facts, factKeys: this.table.keys };
  }
}
