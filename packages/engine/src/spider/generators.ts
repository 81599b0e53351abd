import { types } from 'node:util';

/**
 * A loop drops what a generator returns, so `return this.follow(next, 'parse')` would end a listing without a word.
 * This yields that value last, if it is an object. Other iterables are returned as they are.
 */
export function withReturned<T extends Iterable<unknown> | AsyncIterable<unknown>>(source: T): T {
  if (!types.isGeneratorObject(source)) return source;
  function* plain(): Generator<unknown> {
    const last: unknown = yield* source as Iterable<unknown>;
    if (typeof last === 'object' && last) yield last;
  }
  async function* awaited(): AsyncGenerator<unknown> {
    const last: unknown = yield* source as AsyncIterable<unknown>;
    if (typeof last === 'object' && last) yield last;
  }
  return (Symbol.asyncIterator in source ? awaited() : plain()) as unknown as T;
}
