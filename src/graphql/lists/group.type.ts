import { Field, Float, Int, ObjectType } from 'type-graphql';
import type { Code } from '../../catalogue';
import { CodeType } from '../elements/value.types';

@ObjectType('Group', { description: 'The matches of a list that share a value in each dimension.' })
export class GroupType {
  @Field(() => [CodeType], {
    nullable: 'items',
    description: 'The values, in the order of `by`. Null stands for having no value.',
  })
  key!: readonly (Code | null)[];

  @Field(() => Int, { description: 'How many matches are in the group.' })
  count!: number;

  @Field(() => Float, {
    nullable: true,
    description:
      'Line kilometres in a list of sections, track kilometres in one of section tracks, else null.',
  })
  lengthKm!: number | null;
}
