import { z } from 'zod';
import { ELEMENT_KINDS, type ElementKind, type PublishedTags } from '../../catalogue';
import type { Operation } from '../source-port';

export interface ElementRow {
  readonly id: string;
  readonly tags: PublishedTags;
  readonly blockHash: string;
}

const row = z.object({
  id: z.string(),
  tags: z.record(z.string(), z.array(z.record(z.string(), z.string()))),
  blockHash: z.guid(),
});

/** The elements whose ids are the keys. */
export const ELEMENTS: Operation<null, ElementRow> = { name: 'elements', query: z.null(), row };

/** The children of one kind, in id order, of the elements whose ids are the keys. */
export const CHILDREN: Operation<{ kind: ElementKind }, ElementRow> = {
  name: 'children',
  query: z.object({ kind: z.enum(ELEMENT_KINDS) }),
  row,
};
