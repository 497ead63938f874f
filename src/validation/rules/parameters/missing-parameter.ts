import { isMandatory, type FieldValues, type Value } from '../../../catalogue';
import { quote } from '../../../rinf-xml/quote';
import { demandsOn } from '../../obligations';
import type { Block, Complain, Rule } from '../../rule';

export const missingParameter: Rule = {
  name: 'missing-parameter',
  description:
    'A parameter that the law\'s table demands here is absent. Where the value is not known yet, give it with IsApplicable="NYA".',
  block(block, complain) {
    const { kind, within, onLink, reading } = block;
    const circumstances = { values: reading.values, within, onLink };
    for (const demand of demandsOn(kind)) {
      const { definition } = demand;
      if (reading.statuses[definition.name] !== undefined) continue;
      if (isMandatory(definition, kind, circumstances)) complain(demand.absence);
    }
    if (kind === 'SECTION_TRACK' && !onLink) checkEachSet(block, complain);
  },
};

type StatedInSet = Record<string, Value | undefined>;

/** A track with two supply or detection systems may give a parameter for one and forget the other. */
function checkEachSet({ statements, reading, kind }: Block, complain: Complain): void {
  const families = new Map<string, Map<string, StatedInSet>>();
  for (const { definition, entry, value } of statements) {
    const family = definition?.family?.name;
    if (!family || ((reading.values[family] as readonly FieldValues[] | undefined)?.length ?? 0) < 2)
      continue;
    const sets = families.get(family) ?? new Map<string, StatedInSet>();
    const set = entry.set?.trim() ?? '';
    const stated = sets.get(set) ?? {};
    stated[definition.name] ??= value;
    families.set(family, sets.set(set, stated));
  }
  if (families.size === 0) return;
  for (const demand of demandsOn(kind)) {
    const { name, family } = demand.definition;
    const sets = family && families.get(family.name);
    // What stands in no Set holds for all of them.
    const loose = sets?.get('') ?? {};
    if (!sets || reading.statuses[name] === undefined || name in loose) continue;
    for (const [set, stated] of sets) {
      if (set === '' || name in stated) continue;
      const inSet = { family: family.name, values: { ...loose, ...stated } };
      if (!isMandatory(demand.definition, kind, { values: reading.values, set: inSet })) continue;
      complain({ ...demand.absence, says: `is absent from the Set ${quote(set)}` });
    }
  }
}
