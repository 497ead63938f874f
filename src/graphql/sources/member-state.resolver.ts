import { Arg, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { SourceRecord } from '../../register/model';
import type { Context } from '../context';
import { Cost } from '../limits/field-cost';
import { memberStateOf, MemberStateType, SourceType } from './source.types';

@Resolver(() => MemberStateType)
export class MemberStateResolver {
  @Query(() => [MemberStateType], { description: 'The states that have data here, by code.' })
  @Cost({ items: 20 })
  memberStates(@Ctx() { reader }: Context): MemberStateType[] {
    const codes = new Set(reader.ledger.sources.flatMap((source) => source.memberState ?? []));
    return [...codes].sort().map((code) => memberStateOf(code));
  }

  @Query(() => MemberStateType, { nullable: true, description: 'One state; null if it has no data here.' })
  memberState(
    @Arg('code', () => String, { description: 'Its two letters, in either case.' }) code: string,
    @Ctx() context: Context,
  ): MemberStateType | undefined {
    return this.memberStates(context).find((state) => state.code === code.trim().toUpperCase());
  }

  @FieldResolver(() => [SourceType], {
    description: 'Who publishes for it. A state may have several managers.',
  })
  @Cost({ items: 2 })
  sources(@Root() { code }: MemberStateType, @Ctx() { reader }: Context): SourceRecord[] {
    return reader.ledger.sources.filter((source) => source.memberState === code);
  }
}
