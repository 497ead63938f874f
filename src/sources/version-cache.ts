import { LRUCache } from 'lru-cache';
import type { ElementKind, ParameterEntry } from '../catalogue';
import { RegisterError } from '../register/errors';
import type { ElementRecord, VersionRecord } from '../register/model';
import type { ParameterBlock } from '../register/view';

/** The ways from an element to one other of its version. */
export type Link = 'parent' | 'start' | 'end';

/**
 * A record also remembers what it has led to on its shelf. On a large page, following these is several times
 * faster than finding each again by its id.
 */
export interface ShelvedRecord extends ElementRecord, Partial<Record<Link, ElementRecord>> {
  block?: ParameterBlock;
  children?: Partial<Record<ElementKind, readonly ElementRecord[]>>;
}

/** The rows of one version that have been read so far. */
export class Shelf {
  readonly elements = new Map<string, ShelvedRecord>();
  readonly blocks = new Map<string, ParameterBlock>();
  /** By their JSON, so that blocks share equal entries and the catalogue reads each once. */
  readonly entries = new Map<string, ParameterEntry>();
  bytes = 0;
  lastUsed = 0;
}

interface Derivation {
  readonly revision: number;
  readonly key: string;
}

/**
 * What is kept in memory between requests. Versions never change, so nothing is ever invalidated. What is
 * derived from rows, such as totals and route graphs, costs most to make again and may take three quarters of
 * the room. Rows get the rest, and leave a version at a time.
 */
export class VersionCache {
  private readonly shelves = new Map<number, Shelf>();
  /** By revision and key. A request looks up several for each source, and joining the two would cost more than that. */
  private readonly derivations = new Map<number, Map<string, Derivation>>();
  private readonly recency: LRUCache<Derivation, object> | null;
  private readonly builds = new Map<string, Promise<object>>();
  private rowBytes = 0;
  private clock = 0;

  /** 0 turns the cache off. */
  constructor(readonly bytes: number) {
    const maxSize = Math.floor(bytes * 0.75);
    this.recency = maxSize > 0 ? new LRUCache({ maxSize, dispose: (_, gone) => this.forget(gone) }) : null;
  }

  get estimatedBytes(): number {
    return this.rowBytes + (this.recency?.calculatedSize ?? 0);
  }

  peek(version: VersionRecord): Shelf | undefined {
    const shelf = this.shelves.get(version.revision);
    if (shelf) shelf.lastUsed = ++this.clock;
    return shelf;
  }

  /** Lets `fill` add to a version's shelf, and to its `bytes`, then makes room. */
  stock<T>(version: VersionRecord, fill: (shelf: Shelf) => T): T {
    const shelf = this.shelves.get(version.revision) ?? new Shelf();
    this.shelves.set(version.revision, shelf);
    shelf.lastUsed = ++this.clock;
    const before = shelf.bytes;
    const result = fill(shelf);
    this.rowBytes += shelf.bytes - before;
    this.evict();
    return result;
  }

  derived<T extends object>(version: VersionRecord, key: string): T | undefined {
    const derivation = this.derivations.get(version.revision)?.get(key);
    return derivation && (this.recency?.get(derivation) as T | undefined);
  }

  /** Builds and keeps a value. Requests that need it at the same time wait for one build. */
  derive<T extends object>(
    version: VersionRecord,
    key: string,
    build: () => Promise<T>,
    weigh: (value: T) => number,
  ): Promise<T> {
    const name = `${version.revision} ${key}`;
    const running = this.builds.get(name) as Promise<T> | undefined;
    if (running) {
      // A build runs on the loaders of the request that began it, and ends when that client goes away.
      return running.catch((error: unknown) => {
        if (error instanceof RegisterError) throw error;
        return this.derive(version, key, build, weigh);
      });
    }
    const started = build()
      .then((value) => {
        this.keepDerived(version, key, value, weigh(value));
        return value;
      })
      .finally(() => this.builds.delete(name));
    this.builds.set(name, started);
    return started;
  }

  keepDerived({ revision }: VersionRecord, key: string, value: object, bytes: number): void {
    const earlier = this.derivations.get(revision)?.get(key);
    if (earlier) this.recency?.delete(earlier);
    const derivation = { revision, key };
    this.recency?.set(derivation, value, { size: Math.ceil(bytes) + 2 * key.length + 200 });
    // What is larger than the whole cache is not taken.
    if (!this.recency?.has(derivation)) return;
    this.derivations.set(revision, (this.derivations.get(revision) ?? new Map()).set(key, derivation));
    this.evict();
  }

  /** For when revision numbers may have been given out again. */
  clear(): void {
    this.shelves.clear();
    this.rowBytes = 0;
    this.recency?.clear();
  }

  private forget({ revision, key }: Derivation): void {
    const ofVersion = this.derivations.get(revision);
    ofVersion?.delete(key);
    if (ofVersion?.size === 0) this.derivations.delete(revision);
  }

  private evict(): void {
    if (this.estimatedBytes < this.bytes) return;
    for (const [revision, shelf] of [...this.shelves].sort(([, a], [, b]) => a.lastUsed - b.lastUsed)) {
      if (this.estimatedBytes < this.bytes) return;
      this.shelves.delete(revision);
      this.rowBytes -= shelf.bytes;
    }
  }
}
