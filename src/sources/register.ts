import type { Ledger } from '../register/ledger';
import { whenReady, type MaybePromise } from '../register/model';
import type { RegisterSource } from '../register/source-port';
import type { RegisterReader } from '../register/view';
import type { Database } from '../store/database';
import { rederiveIfStale } from '../store/rederive';
import type { SourceDirectory } from './fan-out';
import { LedgerWatch } from './ledger-watch';
import { LocalSource } from './local-source';
import { RequestReader } from './request-reader';
import { VersionCache } from './version-cache';

export const DEFAULT_CACHE_BYTES = 512 * 2 ** 20;

export interface RegisterOptions {
  /** 0 turns the cache off. */
  readonly cacheBytes?: number;
}

/** The whole register, as one process sees it: the ledger, the cache, and a way to each source. */
export class Register implements SourceDirectory {
  static async open(database: Database, options: RegisterOptions = {}): Promise<Register> {
    await rederiveIfStale(database);
    const cache = new VersionCache(options.cacheBytes ?? DEFAULT_CACHE_BYTES);
    return new Register(await LedgerWatch.start(database), cache, new LocalSource(database));
  }

  private constructor(
    readonly watch: LedgerWatch,
    readonly cache: VersionCache,
    private readonly local: LocalSource,
  ) {}

  /** Fresh loaders, on the newest ledger unless one is given. */
  reader({ signal, ledger }: { signal?: AbortSignal; ledger?: Ledger } = {}): MaybePromise<RegisterReader> {
    return whenReady(
      ledger ?? this.watch.latest(),
      (pinned) => new RequestReader(pinned, this, this.cache, signal),
    );
  }

  refresh(): Promise<Ledger> {
    return this.watch.refresh();
  }

  portOf(): RegisterSource {
    return this.local;
  }

  isAvailable(source: string): boolean {
    return this.watch.ledger.source(source) !== undefined;
  }

  close(): Promise<void> {
    return this.watch.stop();
  }
}
