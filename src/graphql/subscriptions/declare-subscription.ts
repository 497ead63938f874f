import { Arg, Extensions, Int, Resolver, Subscription } from 'type-graphql';
import type { MaybePromise } from '../../register/model';
import type { Context } from '../context';
import type { FieldDeclaration } from '../schema/declare';
import { versionEvents, type VersionEvent, type Watcher } from './version-events';

declare module '../context' {
  interface Caller {
    /** The last revision that a reconnecting transport says it delivered. It overrides `after`. */
    readonly resumeAfter?: number;
  }
}

export interface SubscriptionDeclaration<Args, Payload> extends Omit<
  FieldDeclaration,
  'resolve' | 'nullable'
> {
  /** Called once per subscriber. What it throws refuses the subscription. */
  watch(args: Args, context: Context): MaybePromise<Watcher<Payload>>;
}

const AFTER = {
  type: () => Int,
  description:
    'The revision of the last event that you handled: all later ones follow, in order. By default, the present one.',
  required: false,
};

@Resolver()
class DeclaredSubscriptions {}

/** Adds a subscription to new versions, with the `after` argument and all that it promises. */
export function addSubscription<Args, Payload>(
  name: string,
  { type, description, args, cost, watch }: SubscriptionDeclaration<Args, Payload>,
): void {
  const target = DeclaredSubscriptions.prototype;
  Subscription(type, {
    description,
    subscribe: async ({ args, context }: { args: Args & { after?: number | null }; context: Context }) =>
      versionEvents(context.caller.resumeAfter ?? args.after, await watch(args, context), context),
  })(target, name, {});
  Object.entries({ after: AFTER, ...args }).forEach(([argument, { type, description, required }], index) =>
    Arg(argument, type, { description, nullable: !required })(target, name, index),
  );
  Extensions({ cost, resolve: ({ payload }: VersionEvent) => payload })(target, name, {});
}
