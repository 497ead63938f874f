import { Field, ObjectType } from 'type-graphql';
import type { ElementKind } from '../../catalogue';
import { ElementKindEnum } from '../elements/kinds';
import { declareEnum } from '../schema/declare';

export const ApplicabilityEnum = declareEnum(
  'Applicability',
  'What a file says of a parameter besides its value.',
  {
    APPLICABLE: 'It applies to the element (Y).',
    NOT_APPLICABLE: 'It has no meaning for the element (N).',
    NOT_YET_AVAILABLE: 'It applies, but the publisher has no value yet (NYA).',
  },
);

const ValueTypeEnum = declareEnum('ValueType', 'What a typed field holds, and so which filter it takes.', {
  TEXT: { value: 'text', description: 'A String, with a StringFilter.' },
  INTEGER: { value: 'integer', description: 'An Int, with an IntFilter.' },
  DECIMAL: { value: 'decimal', description: 'A Float, with a FloatFilter.' },
  BOOLEAN: { value: 'boolean', description: 'A Boolean, with a BooleanFilter.' },
  CODE: { value: 'code', description: 'A Code, with a CodeFilter.' },
  OBJECT: { value: 'object', description: 'An object of several `parts`, with a filter of the same shape.' },
});

@ObjectType('LocationPoint', {
  description: 'A place that a parameter entry refers to, as the file spells it.',
})
export class LocationPointType {
  @Field(() => String, { nullable: true, description: 'The kilometre along the line.' })
  kilometre?: string;

  @Field(() => String, { nullable: true, description: 'Degrees north.' })
  latitude?: string;

  @Field(() => String, { nullable: true, description: 'Degrees east.' })
  longitude?: string;

  @Field(() => String, { nullable: true, description: "The parameter's value at that place." })
  value?: string;
}

/** Its root is a ParameterEntry. */
@ObjectType('Parameter', {
  description: 'One parameter tag of an element, with its text exactly as published.',
})
export class ParameterType {
  @Field(() => String, { description: 'Its ID attribute, such as IPP_MaxSpeed, with any misspelling.' })
  xmlId!: string;

  @Field(() => String, { nullable: true, description: 'Its IsApplicable attribute, such as Y.' })
  isApplicable?: string;

  @Field(() => String, { nullable: true, description: 'Its Value attribute.' })
  value?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Its OptionalValue attribute: free wording beside a code, which may disagree with it.',
  })
  optionalValue?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Its Set attribute. Entries with the same one go together.',
  })
  set?: string;
}

/** Its root is a FieldDefinition. */
@ObjectType('ValuePart', { description: 'One member of a value that has several, such as a latitude.' })
export class ValuePartType {
  @Field(() => String, { description: 'The name of its field.' })
  name!: string;

  @Field(() => String, { description: 'What it is, in a few words.' })
  title!: string;

  @Field(() => ValueTypeEnum, { description: 'What its field holds.' })
  type!: string;

  @Field(() => String, { nullable: true, description: 'Its unit of measurement, if it has one.' })
  unit?: string;
}

/** Its root is a ParameterDefinition. */
@ObjectType('ParameterDefinition', {
  description: 'An entry of the catalogue: one thing that a file can state.',
})
export class ParameterDefinitionType {
  @Field(() => String, { description: 'The ID attribute that files use for it, or the name of its own tag.' })
  xmlId!: string;

  @Field(() => String, { description: 'The name of its field and filter in this schema.' })
  name!: string;

  @Field(() => String, { description: 'What it is, in a few words.' })
  title!: string;

  @Field(() => String, { nullable: true, description: 'What the title leaves unsaid.' })
  note?: string;

  @Field(() => String, { description: 'The heading that it stands under in the legal table.' })
  subject!: string;

  @Field(() => [String], { description: 'Its current legal numbers, one for each place where it can stand.' })
  numbers!: string[];

  @Field(() => [String], {
    description: 'Its numbers in the decision of 2014; none if that did not have it.',
  })
  numbers2014!: string[];

  @Field(() => [String], {
    description:
      'Its numbers in the decision of 2011; none if that did not have it. The mapping is model-labelled.',
  })
  numbers2011!: string[];

  @Field(() => String, { nullable: true, description: 'Its unit of measurement, if it has one.' })
  unit?: string;

  @Field(() => [ElementKindEnum], { description: 'The kinds of element that can have it.' })
  kinds!: ElementKind[];

  @Field(() => ValueTypeEnum, { description: 'What its field holds.' })
  type!: string;

  @Field(() => Boolean, { description: 'Whether its field is a list.' })
  list!: boolean;
}

@ObjectType('FieldPath', { description: 'Where a parameter is found on one kind of element.' })
export class FieldPathType {
  @Field(() => ElementKindEnum, { description: 'The kind of element.' })
  kind!: ElementKind;

  @Field(() => [String], {
    description:
      'The fields to follow in a query or filter, such as contactLineSystems, then energySupplySystem.',
  })
  path!: string[];
}
