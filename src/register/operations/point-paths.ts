import { z } from 'zod';
import type { Operation } from '../source-port';

/** One row: the ids of a version's points, less their source. A remote is not asked, since an older one lacks it. */
export const POINT_PATHS: Operation<null, readonly string[]> = {
  name: 'pointPaths',
  query: z.null(),
  row: z.array(z.string()),
};
