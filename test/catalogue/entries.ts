import type { ParameterEntry } from '../../src/catalogue';

/** An entry that applies and has this value. */
export function given(xmlId: string, value: string, set?: string): ParameterEntry {
  return { xmlId, isApplicable: 'Y', value, set };
}
