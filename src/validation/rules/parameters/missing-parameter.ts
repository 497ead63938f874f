import { DEFINITIONS, isMandatory, itemsOf, type Value } from '../../../catalogue';
import { quote } from '../../../rinf-xml/quote';
import { demandsOn, demandTest } from '../../obligations';
import type { Block, Complain, Rule } from '../../rule';

const FAMILIES = new Set(DEFINITIONS.flatMap(({ family }) => family?.name ?? []));

export const missingParameter: Rule = {
  name: 'missing-parameter',
  description:
    'A parameter that the law\'s table demands here is absent. Where the value is not known yet, give it with IsApplicable="NYA".',
  block(block, complain) {
    const { kind, within, onLink, reading } = block;
    const applies = demandTest({ values: reading.values, within, onLink });
    for (const demand of demandsOn(kind)) {
      if (reading.statuses[demand.definition.name] === undefined && applies(demand)) complain(demand.absence);
    }
    if (kind !== 'SECTION_TRACK' || onLink) return;
    for (const family of FAMILIES)
      if (itemsOf(reading.values[family]).length > 1) checkEachSet(block, family, complain);
  },
};

/** A track with two supply or detection systems may give a parameter for one and forget the other. */
function checkEachSet({ statements, reading, kind }: Block, family: string, complain: Complain): void {
  const sets = new Map<string, Map<string, Value | undefined>>();
  for (const { definition, entry, value } of statements) {
    if (definition?.family?.name !== family) continue;
    const set = entry.set?.trim() ?? '';
    const stated = sets.get(set) ?? sets.set(set, new Map()).get(set)!;
    stated.set(definition.name, stated.get(definition.name) ?? value);
  }
  // What stands in no Set holds for all of them.
  const loose = sets.get('') ?? new Map<string, undefined>();
  sets.delete('');
  for (const { definition, absence } of demandsOn(kind)) {
    const { name } = definition;
    if (definition.family?.name !== family || reading.statuses[name] === undefined || loose.has(name))
      continue;
    for (const [set, stated] of sets) {
      if (stated.has(name)) continue;
      const inSet = { family, values: Object.fromEntries([...loose, ...stated]) };
      if (!isMandatory(definition, kind, { values: reading.values, set: inSet })) continue;
      complain({ ...absence, says: `is absent from the Set ${quote(set)}` });
    }
  }
}
