// A field may be sync or async, and may throw. These functions keep a sync field sync, and remember its value or its
// error for the next read.

import { UsageError } from '../errors.ts';

export type Result = { value: unknown } | { error: unknown };

export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function attempt(run: () => unknown): Result {
  try {
    return { value: run() };
  } catch (error) {
    return { error };
  }
}

export function unwrap(result: Result): unknown {
  if ('error' in result) throw result.error;
  return result.value;
}

/** Keeps a rejection from counting as unhandled. If another field fails first, nothing awaits this one. */
export function quiet<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** Stands for a result that is still being computed. */
export const RUNNING: Result = { value: undefined };

/** The field that first threw each error, as in `ShopPage.price`. */
const origins = new WeakMap<object, string>();

export function fieldThatThrew(error: unknown): string | undefined {
  return error instanceof Object ? origins.get(error) : undefined;
}

/** Computes the field `name` of a page unless `results` has it under `key`, and notes the field on any error. */
export function computeOnce<Key>(
  results: Map<Key, Result>,
  key: Key,
  page: object,
  name: string,
  compute: () => unknown,
): unknown {
  const known = results.get(key);
  if (known === RUNNING)
    throw new UsageError(`The field ${page.constructor.name}.${name} reads itself, directly or through others.`);
  if (known) return unwrap(known);
  results.set(key, RUNNING);
  const result = attempt(compute);
  results.set(key, result);
  if ('error' in result) noteOrigin(result.error, page, name);
  else if (result.value instanceof Promise) result.value.catch((error) => noteOrigin(error, page, name));
  return unwrap(result);
}

function noteOrigin(error: unknown, page: object, name: string): void {
  if (error instanceof Object && !origins.has(error)) origins.set(error, `${page.constructor.name}.${name}`);
}
