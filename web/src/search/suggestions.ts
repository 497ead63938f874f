import type { SearchQuery } from '../api/generated/graphql';
import { capitalised, readable } from '../ui/format';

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
      const { uopid, name, type } = element;
      return {
        id,
        uopid,
        title: readable(name) || uopid,
        note: note(capitalised(type?.label ?? 'point'), uopid),
      };
    }
    case 'SectionOfLine': {
      const ends = [element.start?.name || element.startUopid, element.end?.name || element.endUopid];
      return { id, title: ends.map(readable).join(' – '), note: note(`Line ${readable(element.line)}`) };
    }
    case 'Tunnel':
      return { id, title: readable(element.name), note: note('Tunnel') };
    default:
      return { id, title: id, note: note() };
  }
}
