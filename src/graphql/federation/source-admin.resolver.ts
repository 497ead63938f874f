import { Arg, Args, ArgsType, Ctx, Field, ID, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { actorOf } from '../../access/permissions';
import { RegisterError } from '../../register/errors';
import type { SourceKind } from '../../register/model';
import { addFeed, addRemote, removeSource } from '../../sources/links/link-admin';
import { checkedUrl, type LinkRequest } from '../../sources/links/link-request';
import { isTokenMeantFor } from '../../sources/links/link-token';
import type { Context } from '../context';
import { Cost, STATEMENT_WEIGHT } from '../limits/field-cost';
import { SourceKindEnum } from '../sources/source.types';

@ArgsType()
class LinkArguments {
  @Field(() => ID, { description: 'The source, such as BE-0088. For a remote, its id there.' })
  id!: string;

  @Field(() => String, { description: "A remote's GraphQL endpoint, or a feed's file." })
  url!: string;

  @Field(() => String, {
    nullable: true,
    description:
      "The server's environment variable that holds a bearer token. For BE_TOKEN, its operator must also have set BE_TOKEN_ORIGIN to the URL's origin.",
  })
  tokenEnv?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'Changes an existing link, keeping its versions.' })
  replace?: boolean | null;
}

@ObjectType('SourceState', { description: 'A source just after it was added or removed.' })
class SourceState {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => SourceKindEnum, { nullable: true, description: 'What it is now; null if it is gone.' })
  kind!: SourceKind | null;

  @Field(() => Int, { description: 'How many of its versions can be read here.' })
  versionCount!: number;
}

const COST = { weight: 20 * STATEMENT_WEIGHT };

@Resolver()
export class SourceAdminResolver {
  @Cost(COST)
  @Mutation(() => SourceState, {
    description: "Adds another gateway's source, with all the versions that it retains. For admins.",
  })
  async addRemoteSource(
    @Args(() => LinkArguments) link: LinkArguments,
    @Ctx() context: Context,
  ): Promise<SourceState> {
    await addRemote(context.services.database, actorOf(context.caller), requestOf(link));
    return stateOf(link.id, context);
  }

  @Cost(COST)
  @Mutation(() => SourceState, { description: "Publishes a URL's file whenever it changes. For admins." })
  async addFeedSource(
    @Args(() => LinkArguments) link: LinkArguments,
    @Arg('everySeconds', () => Int, { description: 'The time between two polls.' }) everySeconds: number,
    @Ctx() context: Context,
  ): Promise<SourceState> {
    await addFeed(context.services.database, actorOf(context.caller), requestOf(link), everySeconds);
    return stateOf(link.id, context);
  }

  @Cost(COST)
  @Mutation(() => SourceState, {
    description:
      'Forgets a remote source, or stops polling a feed, which keeps what it published. For admins.',
  })
  async removeSource(
    @Arg('id', () => ID, { description: 'The source.' }) id: string,
    @Ctx() context: Context,
  ): Promise<SourceState> {
    await removeSource(context.services.database, actorOf(context.caller), id);
    return stateOf(id, context);
  }
}

/** An admin of the API need not be the operator, and must not be able to have any variable sent anywhere. */
function requestOf({ id, url, tokenEnv, replace }: LinkArguments): LinkRequest {
  if (tokenEnv == null || isTokenMeantFor(tokenEnv, checkedUrl(url)))
    return { source: id, url, tokenEnv, replace };
  throw new RegisterError(
    'FORBIDDEN',
    "That variable may not go to that URL. The server's operator allows it by setting the same name with _ORIGIN appended to the URL's origin.",
  );
}

async function stateOf(id: string, { services }: Context): Promise<SourceState> {
  const ledger = await services.register.refresh();
  const versionCount = ledger.versionsOf(id).filter(({ pruned }) => !pruned).length;
  return { id, kind: ledger.source(id)?.kind ?? null, versionCount };
}
