import { Kind, visit, type DocumentNode } from 'graphql';
import { limitError, LIMITS } from './limits';

/** Counts the conditions and values of arguments, and refuses them as soon as they pass a limit. */
export class InputSize {
  conditions = 0;
  private values = 0;

  add(value: unknown, depth = 0): void {
    if (++this.values > LIMITS.inputValues) throw limitError('inputValues');
    if (typeof value !== 'object' || value === null || value instanceof Date) return;
    if (Array.isArray(value)) {
      if (depth > LIMITS.inputDepth) throw limitError('inputDepth');
      // A list is no level of its own, unless it holds lists.
      for (const item of value) this.add(item, Array.isArray(item) ? depth + 1 : depth);
      return;
    }
    if (depth >= LIMITS.inputDepth) throw limitError('inputDepth');
    const members = Object.values(value);
    // An Apollo gateway's reference to an entity is one value, and no condition.
    if ('__typename' in value && members.every((member) => typeof member !== 'object')) return;
    if (members.every(isPlainValue) && ++this.conditions > LIMITS.conditions) throw limitError('conditions');
    for (const member of members) this.add(member, depth + 1);
  }
}

function isPlainValue(value: unknown): boolean {
  return typeof (Array.isArray(value) ? value[0] : value) !== 'object' || value === null;
}

/** Validation recurses into literals, so their nesting is checked before it. */
export function checkLiteralDepth(document: DocumentNode): void {
  let depth = 0;
  const level = {
    enter: () => {
      if (++depth > LIMITS.inputDepth * 2) throw limitError('inputDepth');
    },
    leave: () => void depth--,
  };
  visit(document, { [Kind.OBJECT]: level, [Kind.LIST]: level, [Kind.LIST_TYPE]: level });
}
