import { z } from 'zod';
import type { Operation } from '../source-port';

const row = z.object({
  points: z.array(
    z.object({
      id: z.string(),
      uopid: z.string(),
      name: z.string(),
      type: z.string().nullable(),
      tafTapCodes: z.array(z.string()),
      position: z.object({ latitude: z.number(), longitude: z.number() }).nullable(),
    }),
  ),
  sections: z.array(
    z.object({
      id: z.string(),
      line: z.string(),
      startUopid: z.string(),
      endUopid: z.string(),
      lengthKm: z.number().nullable(),
    }),
  ),
  tunnels: z.array(z.object({ id: z.string(), name: z.string(), leadId: z.string() })),
});

export type OutlineRow = z.infer<typeof row>;

/** One row, from which an Outline is built. */
export const OUTLINE: Operation<null, OutlineRow> = { name: 'outline', query: z.null(), row };
