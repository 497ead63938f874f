import { DEFINITIONS, findDefinition, type ParameterDefinition } from '../../catalogue';

const BY_NAME = new Map(DEFINITIONS.toReversed().map((definition) => [definition.name, definition]));

/** The parameter that a change's field stands for. Dates, Sets and unknown parameters have none. */
export function definitionOfField(name: string): ParameterDefinition | undefined {
  return BY_NAME.get(name) ?? findDefinition(name);
}

/** The names that a change may show when someone asks for this field, Set or XML ID. */
export function fieldNamesFor(asked: string): string[] {
  const members = DEFINITIONS.filter(({ family }) => family?.name === asked).map(({ name }) => name);
  return [asked, findDefinition(asked)?.name ?? asked, ...members];
}

/** The values of a changed field for people: a listed code is replaced by its label. */
export function labelsOf(name: string, values: readonly string[]): string[] {
  const definition = definitionOfField(name);
  const codes = definition?.type === 'code' ? definition.codeList : undefined;
  return values.map((value) => codes?.find(value)?.label ?? value);
}
