import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { SourceRecord, VersionRecord } from '../../register/model';
import type { Context } from '../context';
import { DatasetVersionType, SourceType } from './source.types';

@Resolver(() => DatasetVersionType)
export class VersionResolver {
  @FieldResolver(() => SourceType, { description: 'Whose version it is.' })
  source(@Root() version: VersionRecord, @Ctx() { reader }: Context): SourceRecord | undefined {
    return reader.ledger.source(version.source);
  }

  @FieldResolver(() => Date, {
    nullable: true,
    description: 'When the next replaced it; null while it is current.',
  })
  withdrawnAt(@Root() version: VersionRecord, @Ctx() { reader }: Context): Date | null {
    return reader.ledger.withdrawnAt(version);
  }

  @FieldResolver(() => String, { description: 'Where to get the original file, unaltered.' })
  downloadUrl(@Root() { source, number }: VersionRecord, @Ctx() { caller }: Context): string {
    return `${caller.baseUrl}/datasets/${encodeURIComponent(source)}/${number}`;
  }
}
