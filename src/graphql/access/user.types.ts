import { Field, ID, ObjectType } from 'type-graphql';
import type { Role } from '../../access/user';
import { declareEnum } from '../schema/declare';

export const RoleEnum = declareEnum('Role', 'What a user may do.', {
  ADMIN: 'Publishes any source, manages users and sources, and reads the audit log.',
  PUBLISHER: 'Reads, and publishes the sources named for them.',
  READER: 'Reads, also where the gateway is private, and free of the rate limit.',
});

export const UserStatusEnum = declareEnum('UserStatus', "Whether a user's token is accepted.", {
  ACTIVE: 'It is.',
  EXPIRED: 'Its time is over. Rotating gives a new one.',
  REVOKED: 'An admin has withdrawn it.',
});

/** Its root is a User. */
@ObjectType('User', { description: 'A person or program that holds a token.' })
export class UserType {
  @Field(() => String, { description: 'Unique, whatever its letter case.' })
  name!: string;

  @Field(() => RoleEnum, { description: 'What they may do.' })
  role!: Role;

  @Field(() => [ID], { description: 'The sources that a PUBLISHER may publish. Empty for the other roles.' })
  sources!: string[];

  @Field(() => Date, { description: 'When their token was made.' })
  issuedAt!: Date;

  @Field(() => Date, { nullable: true, description: 'When their token stops working; null for never.' })
  expiresAt!: Date | null;

  @Field(() => Date, { nullable: true, description: 'When they were revoked, if they were.' })
  revokedAt!: Date | null;
}

@ObjectType('IssuedToken', { description: 'A new token, with its holder.' })
export class IssuedTokenType {
  @Field(() => UserType, { description: 'Whose it is.' })
  user!: UserType;

  @Field(() => String, { description: 'Shown this once: the gateway keeps only its hash.' })
  token!: string;
}
