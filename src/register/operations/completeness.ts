import { z } from 'zod';
import { ELEMENT_KINDS } from '../../catalogue';
import type { Operation } from '../source-port';

const count = z.int().nonnegative();
const row = z.object({
  kind: z.enum(ELEMENT_KINDS),
  name: z.string(),
  PROVIDED: count,
  NOT_APPLICABLE: count,
  NOT_YET_AVAILABLE: count,
  UNREADABLE: count,
});

export type StatusCounts = z.infer<typeof row>;

/** For each parameter that a version states on a kind of element: how many of them have it in each status. */
export const COMPLETENESS: Operation<null, StatusCounts> = {
  name: 'completeness',
  query: z.null(),
  row,
  summarises: true,
};
