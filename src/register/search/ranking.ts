import { compareText } from '../text';
import type { Candidate } from './search-index';

interface Match {
  readonly candidate: Candidate;
  readonly score: number;
}

/** The best few of any number of matches. */
export class Ranking {
  private matches: Match[] = [];
  /** What is worse than this one cannot make the page. */
  private last: Match | undefined;

  constructor(private readonly size: number) {}

  get isFull(): boolean {
    return this.matches.length >= this.size;
  }

  get candidates(): Candidate[] {
    return this.matches.map(({ candidate }) => candidate);
  }

  offer(candidate: Candidate, score: number | null): void {
    if (score === null) return;
    const match = { candidate, score };
    if (this.last && compareMatches(match, this.last) > 0) return;
    if (this.matches.push(match) === 2 * this.size) this.trim();
  }

  ids(): string[] {
    this.trim();
    return this.matches.map(({ candidate }) => candidate.id);
  }

  private trim(): void {
    this.matches = this.matches.sort(compareMatches).slice(0, this.size);
    this.last = this.matches[this.size - 1];
  }
}

function compareMatches({ candidate: a, score }: Match, { candidate: b, score: other }: Match): number {
  return (
    score - other || a.prominence - b.prominence || a.name.length - b.name.length || compareText(a.id, b.id)
  );
}
