import type { Country } from '../network';
import { BELGIUM } from './belgium';
import { DENMARK } from './denmark';
import { FINLAND } from './finland';
import { FRANCE } from './france';
import { GERMANY } from './germany';
import { NETHERLANDS } from './netherlands';
import { SPAIN } from './spain';
import { SWEDEN } from './sweden';

/** The names and places are real, as recalled by a language model. Every other value is invented. */
export const COUNTRIES: readonly Country[] = [
  BELGIUM,
  GERMANY,
  DENMARK,
  SPAIN,
  FINLAND,
  FRANCE,
  NETHERLANDS,
  SWEDEN,
];
