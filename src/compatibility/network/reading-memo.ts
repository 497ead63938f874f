import { DEFINITIONS, readEntry, type ParameterEntry } from '../../catalogue';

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

// The members of a Set are read together, so they share a topic.
const TOPICS = new Map(DEFINITIONS.map(({ name, family }) => [name, family?.name ?? name]));

/** By topic: one and the same object for tracks that have the same entries on it. */
export type Signature = ReadonlyMap<string, object>;

/**
 * Gradients make nearly every track's parameters unique, although few rules look at them. This remembers which
 * parameters each rule has consulted, and runs it again only for a track that differs in one of those.
 */
export class ReadingMemo {
  private readonly entries: Node = {};
  private readonly rules: { topics: Set<string>; results: Node }[] = [];

  signatureOf(entries: readonly ParameterEntry[]): Signature {
    const signature = new Map<string, Node>();
    for (const entry of entries) {
      const { definition } = readEntry(entry);
      if (!definition) continue;
      const topic = definition.family?.name ?? definition.name;
      signature.set(topic, step(signature.get(topic) ?? this.entries, entry));
    }
    return signature;
  }

  /** `context` stands for all else that `read` may depend on. `read` reports each parameter that it consults. */
  resultOf(
    rule: number,
    signature: Signature,
    context: string,
    read: (consult: (name: string) => void) => number,
  ): number {
    const memory = (this.rules[rule] ??= { topics: new Set(), results: {} });
    let node = step(memory.results, context);
    for (const topic of memory.topics) node = step(node, signature.get(topic));
    if (node.result !== undefined) return node.result;

    const known = memory.topics.size;
    node.result = read((name) => memory.topics.add(TOPICS.get(name) ?? name));
    // Results that were filed under fewer topics cannot be found again.
    if (memory.topics.size > known) memory.results = {};
    return node.result;
  }
}
