import type { Place } from '../../register/dataset';
import type { ReadLimits } from '../limits';
import type { MemoBudget } from '../memo-budget';
import type { MarkupHandler } from './handler';
import { placeAfter, skipBlank } from './places';
import { StrictParser } from './strict-parser';

const LONGEST_KNOWN_BYTES = 2048;
const KNOWN_TAG_OVERHEAD = 400;
/** From here `placeAfter` gives lines as a distance, and columns as one too until a line ends. */
const ORIGIN: Place = { line: 0, column: 0 };

/** An empty tag, with the blank space before it, that saxes has accepted. */
interface KnownTag<Tag> {
  readonly bytes: string;
  readonly tag: Tag;
  readonly start: Place;
  readonly end: Place;
  /** What followed it last time. */
  next: KnownTag<Tag> | undefined;
}

/**
 * Reads UTF-8 chunks of whole characters. Nearly all of a dataset is a few empty tags, repeated. Between tags
 * such a tag leaves saxes as it found it, so one that was accepted before is recognised by its bytes and not
 * parsed again. Everything else goes to saxes.
 */
export class Scanner<Tag> {
  private readonly parser: StrictParser<Tag>;
  private readonly known = new Map<string, KnownTag<Tag>>();
  private previous: KnownTag<Tag> | undefined;

  /** Without a budget nothing is remembered, and saxes reads every tag. */
  constructor(
    private readonly handler: MarkupHandler<Tag>,
    limits: ReadLimits,
    private readonly budget?: MemoBudget,
  ) {
    this.parser = new StrictParser(handler, limits);
    budget?.onExhausted(() => {
      this.known.clear();
      this.previous = undefined;
    });
  }

  place(): Place {
    return this.parser.place();
  }

  write(chunk: Buffer): void {
    // One character per byte: cheap to make and to compare, and its offsets are the chunk's.
    const bytes = chunk.toString('latin1');
    for (let offset = 0; offset < bytes.length;) {
      if (this.parser.betweenTags) offset = this.replayKnown(bytes, offset);
      offset = this.parse(chunk, bytes, offset);
    }
  }

  end(): void {
    this.parser.end();
  }

  /** Hands over known tags for as long as they follow one another, and returns the offset after them. */
  private replayKnown(bytes: string, from: number): number {
    const { handler } = this;
    let { line, column } = this.parser.place();
    let offset = from;
    for (;;) {
      let known = this.previous?.next;
      if (known === undefined || bytes.slice(offset, offset + known.bytes.length) !== known.bytes) {
        const last = bytes.indexOf('>', offset);
        if (last <= offset || bytes[last - 1] !== '/') break;
        known = this.known.get(bytes.slice(offset, last + 1));
        if (known === undefined) break;
        if (this.previous) this.previous.next = known;
      }
      this.previous = known;
      const { start, end } = known;
      handler.open(known.tag, line + start.line, start.line === 0 ? column + start.column : start.column);
      handler.close();
      line += end.line;
      column = end.line === 0 ? column + end.column : end.column;
      offset += known.bytes.length;
    }
    if (offset > from) this.parser.skipTo(line, column);
    return offset;
  }

  /** Gives saxes the input up to the next `>`. Text is decoded anew from the chunk, so no value pins `bytes`. */
  private parse(chunk: Buffer, bytes: string, from: number): number {
    const { parser } = this;
    let start = from;
    let repeatable = false;
    if (!parser.inMarkup) {
      start = bytes.indexOf('<', from);
      if (start < 0) start = bytes.length;
      repeatable = parser.betweenTags && skipBlank(bytes, from) === start;
      if (start > from)
        parser.write(repeatable ? bytes.slice(from, start) : chunk.toString('utf8', from, start));
      if (start === bytes.length) return start;
      parser.beginMarkup();
    }
    const end = bytes.indexOf('>', start) + 1 || bytes.length;
    const markup = chunk.toString('utf8', start, end);
    parser.write(markup);
    if (repeatable && parser.emptyTag !== undefined && end - from <= LONGEST_KNOWN_BYTES) {
      this.remember(chunk.toString('latin1', from, end), start - from, markup, parser.emptyTag);
    }
    return end;
  }

  private remember(bytes: string, blankLength: number, markup: string, tag: Tag): void {
    if (!this.budget) return;
    this.budget.spend(KNOWN_TAG_OVERHEAD + 3 * bytes.length);
    const start = placeAfter(ORIGIN, bytes.slice(0, blankLength));
    const known = { bytes, tag, start, end: placeAfter(start, markup), next: undefined };
    this.known.set(bytes, known);
    if (this.previous) this.previous.next = known;
    this.previous = known;
  }
}
