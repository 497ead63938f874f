import type { Finding } from '../register/finding';
import { FINDINGS_PER_PAGE, packPage, type FindingPage } from '../register/finding-pages';
import type { IdentifiedElement } from '../register/identified';
import type { DatasetError, StructureDeparture } from '../rinf-xml';
import { DatasetValidator } from './dataset-validator';
import { refusalFinding } from './problem';
import { FindingTally, type FindingSummary } from './summary';

/** A file's findings: in brief for people, and in full for the store. It can be sent between threads. */
export interface ValidationResult {
  readonly summary: FindingSummary;
  readonly pages: readonly FindingPage[];
}

/** Validates one reading of a file and keeps the findings, at a few bytes each. */
export class Validation {
  private readonly validator = new DatasetValidator((finding) => this.add(finding));
  private readonly tally = new FindingTally();
  private readonly pages: FindingPage[] = [];
  private unpacked: Finding[] = [];

  element(root: IdentifiedElement): void {
    this.validator.element(root);
  }

  departure(departure: StructureDeparture): void {
    this.validator.departure(departure);
  }

  finish(memberState: string): ValidationResult {
    this.validator.finish(memberState);
    if (this.unpacked.length > 0) this.pack();
    return { summary: this.tally.summary(), pages: this.pages };
  }

  private add(finding: Finding): void {
    this.tally.add(finding);
    if (this.unpacked.push(finding) === FINDINGS_PER_PAGE) this.pack();
  }

  private pack(): void {
    this.pages.push(packPage(this.unpacked));
    this.unpacked = [];
  }
}

/** The result for a file that the reader refused. */
export function refusedResult(error: DatasetError): ValidationResult {
  const finding = refusalFinding(error);
  const tally = new FindingTally();
  tally.add(finding);
  return { summary: tally.summary(), pages: [packPage([finding])] };
}
