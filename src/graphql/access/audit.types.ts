import { Field, ObjectType } from 'type-graphql';
import type { AuditFilter } from '../../store/audit-log';
import { PageInfo } from '../lists/page-info.type';

@ObjectType('AuditEntry', {
  description: 'Something that was done or refused. It is never changed or removed.',
})
class AuditEntryType {
  @Field(() => Date, { description: 'When it happened.' })
  time!: Date;

  @Field(() => String, { nullable: true, description: 'Who did it; null where no known token was used.' })
  user!: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The client's IP address; null for the command line and the gateway's own work.",
  })
  address!: string | null;

  @Field(() => String, {
    description: 'What was tried, such as PUBLISH, ADD_USER, SIGN_IN, QUERY or DOWNLOAD.',
  })
  action!: string;

  @Field(() => String, { description: "OK, a publication's outcome such as PUBLISHED, or an error's code." })
  outcome!: string;

  @Field(() => String, { nullable: true, description: 'The source, user, operation name or path concerned.' })
  subject?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'More for people to read, such as why it was refused.',
  })
  detail?: string | null;
}

@ObjectType('AuditEntryEdge', { description: 'An audit entry with its cursor.' })
class AuditEntryEdge {
  @Field(() => String, { description: 'Pass it as `after` for the older entries.' })
  cursor!: string;

  @Field(() => AuditEntryType, { description: 'The entry.' })
  node!: AuditEntryType;
}

@ObjectType('AuditEntryConnection', { description: 'A page of the audit log.' })
export class AuditEntryConnection {
  @Field(() => [AuditEntryType], { description: 'Its entries, newest first.' })
  nodes!: AuditEntryType[];

  @Field(() => [AuditEntryEdge], { description: 'The same, each with its cursor.' })
  edges!: AuditEntryEdge[];

  @Field(() => PageInfo, { description: 'How to reach the next page.' })
  pageInfo!: PageInfo;

  filter!: AuditFilter;
}
