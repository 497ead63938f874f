import { Field, Int, ObjectType } from 'type-graphql';
import { formatCount, LIMITS } from '../limits/limits';
import { DEFAULT_PAGE_SIZE } from '../limits/page-size';
import type { ArgumentDeclaration } from '../schema/declare';

@ObjectType('PageInfo', { description: 'How to go on from a page.' })
export class PageInfo {
  @Field(() => Boolean, { description: 'Whether more follows this page.' })
  hasNextPage!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'The `after` of the next page; null on an empty page.',
  })
  endCursor!: string | null;
}

export const PAGE_ARGUMENTS = {
  first: {
    type: () => Int,
    description: `The size of the page: ${DEFAULT_PAGE_SIZE} by default, ${formatCount(LIMITS.pageSize)} at most.`,
  },
  after: {
    type: () => String,
    description: 'A cursor of this same list. The page follows it, at the revision where the paging began.',
  },
} as const satisfies Record<string, ArgumentDeclaration>;
