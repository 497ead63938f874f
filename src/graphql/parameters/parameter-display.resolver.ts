import {
  formatValue,
  readEntry,
  type FieldDefinition,
  type ParameterDefinition,
  type ParameterEntry,
} from '../../catalogue';
import { fieldPathTo } from '../../catalogue/field-path';
import { addField } from '../schema/declare';
import { ParameterType } from './parameter.types';

const fields = new Map<ParameterDefinition, FieldDefinition | undefined>();

function fieldFedBy(definition: ParameterDefinition): FieldDefinition | undefined {
  if (!fields.has(definition))
    fields.set(definition, fieldPathTo(definition.name, definition.kinds[0]!).at(-1));
  return fields.get(definition);
}

addField(ParameterType, 'display', {
  type: () => String,
  nullable: true,
  description:
    'Its value for people to read, with labels and units, such as "D4, speed 100 km/h". Null unless it is known, applies and can be read. The wording may change.',
  resolve: (entry: ParameterEntry) => {
    const { definition, value } = readEntry(entry);
    const field = definition && fieldFedBy(definition);
    return (field && formatValue(field, value)) || null;
  },
});
