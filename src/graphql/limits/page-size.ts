import { RegisterError } from '../../register/errors';
import { formatCount, LIMITS } from './limits';

export const DEFAULT_PAGE_SIZE = 100;

/** The number of items that a `first` argument asks for. */
export function pageSize(first: number | null | undefined, byDefault = DEFAULT_PAGE_SIZE): number {
  if (first == null) return byDefault;
  if (first >= 0 && first <= LIMITS.pageSize) return first;
  throw new RegisterError(
    'BAD_USER_INPUT',
    `\`first\` must be from 0 to ${formatCount(LIMITS.pageSize)}, not ${formatCount(first)}. To read more, continue with \`after: pageInfo.endCursor\`.`,
    { limit: 'pageSize', maximum: LIMITS.pageSize },
  );
}
