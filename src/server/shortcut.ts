import { LRUCache } from 'lru-cache';
import type { Engine, OperationRequest } from '../graphql/execution/engine';

export interface Repeat {
  readonly request: OperationRequest;
  readonly mediaType: string;
}

/**
 * Apollo's pipeline takes a third of a quick look-up's time. A request needs none of it when the engine knows its
 * query, Apollo has answered its Accept header before, and its body leaves nothing to check.
 */
export class Shortcut {
  private readonly mediaTypes = new LRUCache<string, string>({ max: 100 });

  constructor(private readonly engine: Engine) {}

  /** Notes what Apollo chose for a flawless answer. */
  learn(accept: string, mediaType: string): void {
    this.mediaTypes.set(accept, mediaType);
  }

  recognise(accept: string, body: unknown): Repeat | undefined {
    const mediaType = this.mediaTypes.get(accept);
    if (!mediaType || !isRecord(body)) return undefined;
    const { query, operationName = null, variables = null, extensions = null } = body;
    const isPlain =
      typeof query === 'string' &&
      (operationName === null || typeof operationName === 'string') &&
      (variables === null || isRecord(variables)) &&
      (extensions === null || (isRecord(extensions) && !extensions.persistedQuery));
    if (!isPlain || !this.engine.knownDocument(query)) return undefined;
    return { request: { query, operationName, variables }, mediaType };
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
