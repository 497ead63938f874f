import type { ParameterDefinition } from '../../catalogue';
import { addField } from '../schema/declare';
import { ParameterDefinitionType } from './parameter.types';

addField(ParameterDefinitionType, 'withdrawn', {
  type: () => Boolean,
  description: 'Only the 2014 parameter set has it, so a file in the 2019 set rightly leaves it out.',
  resolve: ({ sets }: ParameterDefinition) => !sets.includes(2019),
});
