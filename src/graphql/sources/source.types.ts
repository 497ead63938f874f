import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { ELEMENT_KINDS, memberStateName } from '../../catalogue';
import { COUNT_OF_KIND, type SourceKind } from '../../register/model';
import type { At } from '../../register/view';
import { KINDS } from '../elements/kinds';
import { addField, declareEnum, declareObjectType } from '../schema/declare';

@ObjectType('MemberState', { description: 'A country for which at least one source has published.' })
export class MemberStateType {
  @Field(() => String, { description: 'Its two letters, such as NL.' })
  code!: string;

  @Field(() => String, { description: 'Its name in English.' })
  name!: string;

  /** The moment that it was reached in, which its lists keep. */
  at?: At;
}

export function memberStateOf(code: string, at?: At): MemberStateType {
  return { code, name: memberStateName(code), at };
}

export const SourceKindEnum = declareEnum('SourceKind', "How a source's data reaches this gateway.", {
  UPLOAD: 'Its files are imported or uploaded here.',
  FEED: 'This gateway fetches its file from a URL at intervals.',
  REMOTE: 'It stays on another gateway, which is asked as queries need it.',
});

/** Its root is a SourceRecord. */
@ObjectType('Source', {
  description: "A series of datasets that replace one another, usually one infrastructure manager's.",
})
export class SourceType {
  @Field(() => ID, {
    description: 'Unless chosen at import: the state and its main manager, such as NL-0084.',
  })
  id!: string;

  @Field(() => SourceKindEnum, { description: 'How its data gets here.' })
  kind!: SourceKind;
}

const CountsType = declareObjectType('Counts', 'How many tags of each kind a file has, counting repeats.');
for (const kind of ELEMENT_KINDS) {
  const description = `Its entries for ${KINDS[kind].plural}.`;
  addField(CountsType, COUNT_OF_KIND[kind], { type: () => Int, description });
}
addField(CountsType, 'parameters', {
  type: () => Int,
  description: 'Its parameter entries, on all elements.',
});

/** Its root is a VersionRecord. */
@ObjectType('DatasetVersion', { description: 'One published file of a source. It never changes.' })
export class DatasetVersionType {
  @Field(() => Int, { description: "Its place among its source's versions, from 1." })
  number!: number;

  @Field(() => Int, { description: 'The revision that publishing it made. Use it in `at`.' })
  revision!: number;

  @Field(() => Date, { description: 'When it became the current version.' })
  publishedAt!: Date;

  @Field(() => String, { description: 'The SHA-256 digest of the original file, in hexadecimal.' })
  sha256!: string;

  @Field(() => String, { description: 'What the original file was called.' })
  fileName!: string;

  @Field(() => Float, { description: 'The size of the original file, in bytes.' })
  fileSize!: number;

  @Field(() => Boolean, { description: 'Its retention period is over and its content has been removed.' })
  pruned!: boolean;

  @Field(() => CountsType, { description: 'How much it holds.' })
  counts!: object;
}
