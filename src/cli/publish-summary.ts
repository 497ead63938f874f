import type { PublishResult } from '../publishing/publisher';
import type { Counts } from '../register/model';
import { counted } from './terminal';

/** One line on what became of the file at `path`. */
export function summarize(path: string, { outcome, source, version, error }: PublishResult): string {
  switch (outcome) {
    case 'PUBLISHED':
      return `${path}: published as ${source} version ${version!.number}, revision ${version!.revision} (${contents(version!.counts)})`;
    case 'UNCHANGED':
      return `${path}: unchanged, already published${version ? ` as ${source} version ${version.number}` : ''}`;
    case 'CHECKED':
      return `${path}: checked, nothing stored`;
    case 'EMPTY':
      return `${path}: empty, nothing to publish`;
    case 'REJECTED':
      return `${path}${error?.line ? `:${error.line}:${error.column}` : ''}: refused: ${error?.message}`;
  }
}

function contents(counts: Counts): string {
  return [
    counted(counts.operationalPoints, 'point'),
    counted(counts.sectionsOfLine, 'section'),
    counted(counts.sectionTracks + counts.pointTracks, 'track'),
  ].join(', ');
}
