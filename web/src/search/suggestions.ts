import type { SearchQuery } from '../api/generated/graphql';
import { pointName, readable, sectionName } from '../catalogue/names';
import { capitalised } from '../ui/format';

export interface Suggestion {
  readonly id: string;
  readonly title: string;
  readonly note: string;
  readonly uopid?: string;
}

export function suggestionOf(element: SearchQuery['search'][number]): Suggestion {
  const { id, memberState } = element;
  const note = (...parts: string[]): string => [...parts, memberState.name].join(' · ');
  switch (element.__typename) {
    case 'OperationalPoint': {
      const { uopid, type } = element;
      return {
        id,
        uopid,
        title: pointName(element),
        note: note(capitalised(type?.label ?? 'point'), uopid),
      };
    }
    case 'SectionOfLine':
      return { id, title: sectionName(element), note: note(`Line ${readable(element.line)}`) };
    case 'Tunnel':
      return { id, title: readable(element.name), note: note('Tunnel') };
    default:
      return { id, title: id, note: note() };
  }
}
