import { DEFINITIONS, readEntry, readParameters, type ParameterEntry } from '../../catalogue';
import type { ParameterBlock } from '../../register/view';
import { NO_PARAMETERS, Published } from '../published';

// The members of a Set are read together, so they share a topic.
const TOPICS = new Map<string, number>();
for (const { name, family } of DEFINITIONS) {
  const topic = TOPICS.get(family?.name ?? name) ?? TOPICS.size;
  TOPICS.set(family?.name ?? name, topic).set(name, topic);
}

/** A sequence of entries on one topic. Equal sequences are one object, and are read once. */
class Entries {
  private longer?: Map<ParameterEntry, Entries>;
  private read?: ParameterBlock;

  constructor(
    readonly topic: number,
    private readonly last: ParameterEntry,
    private readonly before?: Entries,
  ) {}

  followedBy(entry: ParameterEntry): Entries {
    let next = (this.longer ??= new Map()).get(entry);
    if (!next) this.longer.set(entry, (next = new Entries(this.topic, entry, this)));
    return next;
  }

  get block(): ParameterBlock {
    if (this.read) return this.read;
    const entries = [this.last];
    for (let each = this.before; each; each = each.before) entries.push(each.last);
    entries.reverse();
    return (this.read = { entries, reading: readParameters('SECTION_TRACK', entries) });
  }
}

/** A track's entries, by topic. */
export type Signature = readonly (Entries | undefined)[];

/** A node of a trie: it stands for the sequence of keys that leads to it. */
interface Node {
  next?: Map<unknown, Node>;
  result?: number;
}

function step(node: Node, key: unknown): Node {
  let next = (node.next ??= new Map()).get(key);
  if (!next) node.next.set(key, (next = {}));
  return next;
}

/** The track's parameters, each read only when it is asked for. `consult` hears of its topic. */
export function trackOf(signature: Signature, consult?: (topic: number) => void): Published {
  return Published.byParameter('SECTION_TRACK', (name) => {
    const topic = TOPICS.get(name);
    if (topic === undefined) return NO_PARAMETERS;
    consult?.(topic);
    return signature[topic]?.block ?? NO_PARAMETERS;
  });
}

/**
 * Gradients make nearly every track's parameters unique, although few rules look at them. This remembers which
 * parameters each rule has consulted, and runs it again only for a track that differs in one of those.
 */
export class ReadingMemo {
  private readonly singles = new Map<ParameterEntry, Entries | null>();
  private readonly rules: { topics: number[]; results: Node }[] = [];

  signatureOf(entries: readonly ParameterEntry[]): Signature {
    const signature = new Array<Entries | undefined>(TOPICS.size);
    for (const entry of entries) {
      let single = this.singles.get(entry);
      if (single === undefined) {
        const { definition } = readEntry(entry);
        single = definition ? new Entries(TOPICS.get(definition.name)!, entry) : null;
        this.singles.set(entry, single);
      }
      if (single) signature[single.topic] = signature[single.topic]?.followedBy(entry) ?? single;
    }
    return signature;
  }

  /** `context` stands for all else that `read` may depend on. */
  resultOf(rule: number, signature: Signature, context: string, read: (track: Published) => number): number {
    const memory = (this.rules[rule] ??= { topics: [], results: {} });
    const { topics } = memory;
    let node = step(memory.results, context);
    for (const topic of topics) node = step(node, signature[topic]);
    if (node.result !== undefined) return node.result;

    const known = topics.length;
    node.result = read(trackOf(signature, (topic) => topics.includes(topic) || topics.push(topic)));
    // Results that were filed under fewer topics cannot be found again.
    if (topics.length > known) memory.results = {};
    return node.result;
  }
}
