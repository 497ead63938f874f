import { Arg, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import {
  DEFINITIONS,
  definitionsNumbered,
  type Code,
  type FieldDefinition,
  type ParameterDefinition,
} from '../../catalogue';
import { fieldPathTo } from '../../catalogue/field-path';
import { CodeType, NO_ITEMS } from '../elements/value.types';
import { Cost } from '../limits/field-cost';
import { addField } from '../schema/declare';
import { FieldPathType, ParameterDefinitionType, ValuePartType } from './parameter.types';

@Resolver(() => ParameterDefinitionType)
export class DefinitionResolver {
  @Query(() => [ParameterDefinitionType], {
    description: 'The catalogue of everything that a file can state.',
  })
  @Cost({ items: DEFINITIONS.length })
  parameterDefinitions(
    @Arg('number', () => String, {
      nullable: true,
      description:
        'Only those with this legal number, such as 1.1.1.1.2.5: today, then in 2014, then in 2011.',
    })
    number?: string | null,
  ): readonly ParameterDefinition[] {
    return number == null ? DEFINITIONS : definitionsNumbered(number);
  }

  @FieldResolver(() => [FieldPathType], {
    description: 'How to reach its typed value, on each of its `kinds`.',
  })
  @Cost({ weight: 20 })
  fields(@Root() definition: ParameterDefinition): FieldPathType[] {
    return definition.kinds.map((kind) => ({
      kind,
      path: fieldPathTo(definition.name, kind).map(({ name }) => name),
    }));
  }

  @FieldResolver(() => [ValuePartType], { description: 'The members of its value, where that is an object.' })
  @Cost({ weight: 20 })
  parts(@Root() definition: ParameterDefinition): readonly FieldDefinition[] {
    return fieldPathTo(definition.name, definition.kinds[0]!).at(-1)?.members ?? NO_ITEMS;
  }

  @FieldResolver(() => [String], {
    description: 'Those of its codes that say there is none, such as no ETCS.',
  })
  absenceCodes(@Root() { codeList }: ParameterDefinition): readonly string[] {
    return codeList?.codes.map(({ code }) => code).filter((code) => codeList.meansAbsence(code)) ?? NO_ITEMS;
  }

  @FieldResolver(() => Boolean, {
    description: 'Only the 2014 parameter set has it, so a file in the 2019 set rightly leaves it out.',
  })
  withdrawn(@Root() { sets }: ParameterDefinition): boolean {
    return !sets.includes(2019);
  }
}

for (const type of [ParameterDefinitionType, ValuePartType]) {
  addField(type, 'codes', {
    type: () => [CodeType],
    description: 'Its code list; empty if it has none.',
    cost: { items: 10 },
    resolve: ({ codeList }: FieldDefinition): readonly Code[] => codeList?.codes ?? NO_ITEMS,
  });
}
