import { Arg, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import type { SourceRecord, VersionRecord } from '../../register/model';
import type { Context } from '../context';
import { Cost } from '../limits/field-cost';
import { DatasetVersionType, memberStateOf, MemberStateType, SourceType } from './source.types';

@Resolver(() => SourceType)
export class SourceResolver {
  @Query(() => Int, {
    description: 'Counts the publications of all sources together. The whole of this answer is read at it.',
  })
  revision(@Ctx() { reader }: Context): number {
    return reader.ledger.revision;
  }

  @Query(() => [SourceType], { description: 'Everyone who publishes through this gateway, by id.' })
  @Cost({ items: 25 })
  sources(@Ctx() { reader }: Context): readonly SourceRecord[] {
    return reader.ledger.sources;
  }

  @Query(() => SourceType, { nullable: true, description: 'One source; null if there is none with this id.' })
  source(
    @Arg('id', () => ID, { description: 'Such as NL-0084.' }) id: string,
    @Ctx() { reader }: Context,
  ): SourceRecord | undefined {
    return reader.ledger.source(id);
  }

  @FieldResolver(() => MemberStateType, {
    nullable: true,
    description: 'The state that its datasets name; null while it has published none.',
  })
  memberState(@Root() { memberState }: SourceRecord): MemberStateType | null {
    return memberState === null ? null : memberStateOf(memberState);
  }

  @FieldResolver(() => Boolean, {
    description: 'False while the gateway that holds its data is not answering.',
  })
  available(@Root() { id }: SourceRecord, @Ctx() { services }: Context): boolean {
    return services.register.isAvailable(id);
  }

  @FieldResolver(() => DatasetVersionType, {
    nullable: true,
    description: 'Its latest version, if it has any.',
  })
  currentVersion(@Root() { id }: SourceRecord, @Ctx() { reader }: Context): VersionRecord | undefined {
    return reader.ledger.versionsOf(id).at(-1);
  }

  @FieldResolver(() => [DatasetVersionType], {
    description: 'The versions that can still be read, latest first.',
  })
  @Cost({ items: 8 })
  versions(@Root() { id }: SourceRecord, @Ctx() { reader }: Context): VersionRecord[] {
    return reader.ledger
      .versionsOf(id)
      .filter((version) => !version.pruned)
      .reverse();
  }
}
