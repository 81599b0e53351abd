import { UseFallback } from '../actions.ts';
import { UsageError } from '../errors.ts';
import { buildItem, Item } from '../items/item.ts';
import { notesIn, noteViolations } from '../items/violations.ts';
import { closest } from '../text/suggest.ts';
import { type FieldTable, fieldNamesOf } from './field-table.ts';
import { andThen, quiet } from './results.ts';
import { type StatefulPage, state } from './state.ts';

export interface ToItemOptions {
  /** Compute only these fields. The others are null, and make no request. */
  fields?: readonly string[];
}

/** The wrappers that were put around users' own `toItem()` methods. */
const overrides = new WeakSet<object>();

/** Runs a page's `toItem()`: validates the page, builds the item, and on `UseFallback` hands over to the next page. */
export async function runToItem(page: StatefulPage, build: () => unknown, options?: ToItemOptions): Promise<unknown> {
  const pageState = page[state];
  try {
    const given = pageState.validate();
    if (given) return given;
    pageState.toItemDepth++;
    try {
      const built = build();
      return built instanceof Promise ? await built : built;
    } finally {
      pageState.toItemDepth--;
    }
  } catch (error) {
    // In `super.toItem()` the error goes up to the override, which must not get another page's item to work on.
    const isSuperCall = pageState.toItemDepth > 0 && overrides.has(page.toItem);
    if (error instanceof UseFallback && pageState.fallback && !isSuperCall) return pageState.fallback(error, options);
    throw error;
  }
}

/** Gives a user's own `toItem()` the validation and fallback of the built-in one. */
export function wrapToItem(toItem: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  function wrapped(this: StatefulPage, ...args: unknown[]): unknown {
    return runToItem(this, () => toItem.apply(this, args), args[0] as ToItemOptions | undefined);
  }
  overrides.add(wrapped);
  return wrapped;
}

/** Reads the fields, the async ones concurrently, and makes the item. */
export function itemFromFields(page: StatefulPage, { fields = page[state].onlyFields }: ToItemOptions = {}): unknown {
  const pageState = page[state];
  const values: Record<string, unknown> = {};
  const waits: Promise<unknown>[] = [];
  for (const name of namesToRead(page, fields)) {
    const value = pageState.read(name);
    values[name] = value;
    if (value instanceof Promise) waits.push(quiet(value.then((result) => Reflect.set(values, name, result))));
  }
  return andThen(waits.length && Promise.all(waits), () => itemOf(pageState.table, values, !!fields));
}

function itemOf({ item: type }: FieldTable, values: Record<string, unknown>, isPartial: boolean): unknown {
  if (!type) return values;
  const item = buildItem(type, values, 'code', isPartial);
  if (item instanceof Item && !isPartial && notesIn(item)) noteViolations(item);
  return item;
}

function namesToRead(page: StatefulPage, wanted: readonly string[] | undefined): readonly string[] {
  const { table } = page[state];
  if (!wanted) return table.inItem;
  const known = fieldNamesOf(table);
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return table.inItem.filter((name) => wanted.includes(name));
  const owner = (table.item ?? page.constructor).name;
  throw new UsageError(`${owner} has no field "${unknown}". The closest is "${closest(unknown, known)}".`);
}
