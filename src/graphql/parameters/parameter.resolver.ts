import { findDefinition, readApplicability, type ParameterEntry } from '../../catalogue';
import { refuseMistakenField } from '../../register/changes/field-names';
import { whenReady } from '../../register/model';
import type { ViewedElement } from '../../register/view';
import { ElementInterface } from '../elements/element.types';
import { NO_ITEMS } from '../elements/value.types';
import { addField } from '../schema/declare';
import {
  ApplicabilityEnum,
  LocationPointType,
  ParameterDefinitionType,
  ParameterType,
} from './parameter.types';

function isNamed({ xmlId }: ParameterEntry, names: ReadonlySet<string | undefined>): boolean {
  if (names.has(xmlId)) return true;
  const definition = findDefinition(xmlId);
  if (!definition) return false;
  return names.has(definition.name) || names.has(definition.xmlId) || names.has(definition.family?.name);
}

addField<ViewedElement, { names?: string[] | null }>(ElementInterface, 'parameters', {
  type: () => [ParameterType],
  description:
    'Its parameter tags as published, unknown and repeated ones included. They tell why a typed field is empty: it does not apply, is not yet available, or cannot be read.',
  args: {
    names: {
      type: () => [String],
      description: 'Only these, by field name or XML ID, such as maximumPermittedSpeed or IPP_MaxSpeed.',
    },
  },
  cost: { items: 40 },
  resolve: (element, { names }, context, { fieldNodes }) =>
    whenReady(element.view.block(element), ({ entries }) => {
      if (!names) return entries;
      const wanted = context.once(fieldNodes[0], () => {
        names.forEach(refuseMistakenField);
        return new Set(names);
      });
      return entries.filter((entry) => isNamed(entry, wanted));
    }),
});

addField(ParameterType, 'definition', {
  type: () => ParameterDefinitionType,
  nullable: true,
  description: 'The catalogue entry that its ID means, seen through obvious typos; null for an unknown ID.',
  resolve: ({ xmlId }: ParameterEntry) => findDefinition(xmlId),
});

addField(ParameterType, 'applicability', {
  type: () => ApplicabilityEnum,
  nullable: true,
  description: 'What `isApplicable` means; null if that is missing or unreadable.',
  resolve: ({ isApplicable }: ParameterEntry) => readApplicability(isApplicable),
});

addField(ParameterType, 'locationPoints', {
  type: () => [LocationPointType],
  description: 'The places that it is given for. Most entries have none.',
  cost: { items: 1 },
  resolve: ({ locationPoints }: ParameterEntry) => locationPoints ?? NO_ITEMS,
});
