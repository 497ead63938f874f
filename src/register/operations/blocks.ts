import { z } from 'zod';
import type { ParameterEntry } from '../../catalogue';
import type { Operation } from '../source-port';

/** Blocks share most of their entries, so each entry is sent once and blocks hold indexes into them. */
export interface BlocksRow {
  readonly entries: readonly ParameterEntry[];
  readonly blocks: readonly { readonly hash: string; readonly entries: readonly number[] }[];
}

const text = z.string().optional();
const entry = z.object({
  xmlId: z.string(),
  isApplicable: text,
  value: text,
  optionalValue: text,
  set: text,
  locationPoints: z
    .array(z.object({ kilometre: text, latitude: text, longitude: text, value: text }))
    .optional(),
});

/** One row, with the parameter blocks whose hashes are the keys. */
export const BLOCKS: Operation<null, BlocksRow> = {
  name: 'blocks',
  query: z.null(),
  row: z
    .object({
      entries: z.array(entry),
      blocks: z.array(z.object({ hash: z.guid(), entries: z.array(z.int().nonnegative()) })),
    })
    .refine((row) => row.blocks.every((block) => block.entries.every((index) => index < row.entries.length))),
};
