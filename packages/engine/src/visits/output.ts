import {
  Extractor,
  fieldOfPath,
  HttpRequest,
  Item,
  identityOfItem,
  isPlainObject,
  messageOf,
  noteViolations,
  Request,
  type Stats,
  selectionOf,
  stringifyJson,
  UsageError,
  withIdentity,
} from '@crawlee-poet/core';
import type { NewItem } from '@crawlee-poet/job';
import { itemKey } from '../items/unique-items.ts';
import type { Settings } from '../settings/settings.ts';
import { Follow } from '../spider/follow.ts';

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
    if (Symbol.asyncIterator in value) for await (const part of value as AsyncIterable<unknown>) await read(part);
    else if (Symbol.iterator in value && !(value instanceof Map)) {
      for (const part of value as Iterable<unknown>) part instanceof Follow ? take(part) : await read(part);
    } else take(value instanceof Map ? Object.fromEntries(value) : value);
  };
  return read(output);
}

/** An item as it is now, since a generator may go on to change the object that it yielded. */
export function snapshot(item: object): object {
  if (!(item instanceof Item)) return isPlainObject(item) ? { ...item } : item;
  return withIdentity(new (item.constructor as new (values: object) => Item)(item), identityOfItem(item));
}

export function toNewItem(item: object, settings: Settings, stats: Stats): NewItem {
  const { fields } = settings;
  const type = isPlainObject(item) ? '' : item.constructor.name;
  if (item instanceof Item) countViolations(item, fields, stats);
  const data = item instanceof Item ? item.toJSON() : (item as Record<string, unknown>);
  try {
    const shown = fields ? Object.fromEntries(fields.map((name) => [name, data[name]])) : data;
    const json = toJson(shown);
    if (!json.startsWith('{')) throw new Error(`its JSON is ${json.slice(0, 40)}, not an object`);
    return { type, json, key: itemKey(item, settings) };
  } catch (cause) {
    if (cause instanceof UsageError) throw cause;
    throw new UsageError(`An item cannot be stored as JSON: ${messageOf(cause)}`, { cause });
  }
}

/** JSON would write any Set, Map or promise as `{}`. Looking for them is slow, so it is done only where that shows. */
function toJson(data: unknown): string {
  const json = stringifyJson(data);
  if (!json.includes('{}')) return json;
  return stringifyJson(data, (key, value: unknown) => {
    if (value instanceof Promise) throw new Error(`"${key}" is a promise. Await it.`);
    return value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value;
  });
}

function countViolations(item: Item, fields: readonly string[] | undefined, stats: Stats): void {
  const names = Object.keys(noteViolations(item)).map(fieldOfPath);
  const broken = new Set(fields ? names.filter((name) => fields.includes(name)) : names);
  if (broken.size) stats.inc('items/invalid');
  for (const name of broken) stats.inc(`items/invalid/${item.constructor.name}.${name}`);
}
