import type { Rule } from '../../rule';

export const missingValue: Rule = {
  name: 'missing-value',
  description: 'A parameter is marked as applicable and has no value.',
  statement({ entry, definition, applicability, text }) {
    if (!definition || applicability !== 'APPLICABLE' || text !== '' || entry.locationPoints)
      return undefined;
    // A fixed tag without the attribute is a missing-attribute, unless it may say IsApplicable="N" instead.
    if (definition.origin === 'tag' && !definition.list && entry.value === undefined) return undefined;
    return {
      xmlId: definition.xmlId,
      says: 'applies but has no value',
      found: entry.value ?? null,
      expected: definition.origin === 'tag' ? 'a Value' : 'a Value, or IsApplicable="NYA"',
    };
  },
};
