import type { NationalPack } from '../rule';
import { finland } from './fi';

export const NATIONAL_PACKS: readonly NationalPack[] = [finland];
