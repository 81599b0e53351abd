import { Extractor, HttpRequest, isPlainObject, Request, selectionOf, UsageError } from '@crawlee-poet/core';
import { Follow } from '../spider/follow.ts';
import { withReturned } from '../spider/generators.ts';

/** Takes apart what a handler returns or yields, and passes on each request and item as it comes. */
export async function readOutput(
  output: unknown,
  handler: string,
  signal: AbortSignal,
  take: (part: Follow | object) => void,
): Promise<void> {
  const read = async (value: unknown): Promise<void> => {
    signal.throwIfAborted();
    if (value == null) return;
    if (typeof value !== 'object' || selectionOf(value)) {
      const what = typeof value === 'object' ? 'a selector' : `the ${typeof value} ${String(value).slice(0, 80)}`;
      throw new UsageError(
        `${handler} gave ${what}. A handler gives items, plain objects, and requests from follow().`,
      );
    }
    if (value instanceof Error) throw value;
    if (value instanceof Request || value instanceof HttpRequest) {
      throw new UsageError(
        `${handler} gave a ${value.constructor.name}, which names no handler. To crawl it, give ` +
          "this.follow(request, 'parse') or this.followAll(…). To store it, give { ...request }.",
      );
    }
    if (value instanceof Promise) return read(await value);
    if (value instanceof Extractor) return read(await value.toItem());
    if (Symbol.asyncIterator in value)
      for await (const part of withReturned(value as AsyncIterable<unknown>)) await read(part);
    else if (Symbol.iterator in value && !(value instanceof Map)) {
      for (const part of withReturned(value as Iterable<unknown>))
        part instanceof Follow ? take(part) : await read(part);
    } else {
      if (isPlainObject(value)) refuseFollowsIn(value, handler);
      take(value instanceof Map ? Object.fromEntries(value) : value);
    }
  };
  return read(output);
}

/** As in `return { items, next: this.follow(…) }`, where the request would be stored as data and never made. */
function refuseFollowsIn(item: object, handler: string): void {
  for (const name in item) {
    const part: unknown = Reflect.get(item, name);
    if ((Array.isArray(part) ? part[0] : part) instanceof Follow)
      throw new UsageError(`${handler} gave an item with a request in "${name}". Yield or return it beside the item.`);
  }
}
