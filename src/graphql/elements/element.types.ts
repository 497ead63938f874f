import { Field, InterfaceType, ObjectType } from 'type-graphql';
import type { ViewedElement } from '../../register/view';
import { declareObjectType } from '../schema/declare';
import { DateScalar } from '../schema/scalars';
import { forEachKind, KINDS } from './kinds';

/** A field added to it appears on all seven element types. The root of each is a ViewedElement. */
@InterfaceType('Element', {
  description: 'Anything that the register describes, as one version of one source states it.',
  resolveType: ({ record }: ViewedElement) => KINDS[record.kind].type,
})
export abstract class ElementInterface {}

export const ELEMENT_TYPES = forEachKind((_, { type, description }) =>
  declareObjectType(type, description, [ElementInterface]),
);

@ObjectType('Validity', {
  description: 'The period for which the publisher vouches for an element. Only `validOn` filters by it.',
})
export class ValidityType {
  @Field(() => DateScalar, { nullable: true, description: 'Its first day; null if missing or unreadable.' })
  start!: string | null;

  @Field(() => DateScalar, { nullable: true, description: 'Its last day; null if open or unreadable.' })
  end!: string | null;
}

@ObjectType('TagAttribute', { description: 'An XML attribute, exactly as the file has it.' })
class TagAttributeType {
  @Field(() => String, { description: 'Its name, such as Value.' })
  name!: string;

  @Field(() => String, { description: 'Its text, untouched.' })
  value!: string;
}

@ObjectType('Tag', { description: 'One of the fixed XML tags of an element, such as its name or length.' })
export class TagType {
  @Field(() => String, { description: 'Its name, such as SOLLength.' })
  name!: string;

  @Field(() => [TagAttributeType], { description: 'What it states.' })
  attributes!: TagAttributeType[];
}
