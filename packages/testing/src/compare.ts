import { isDeepStrictEqual } from 'node:util';
import { isPlainObject, stringifyJson } from '@crawlee-poet/core';
import type { Result } from './fixture.ts';

/** One place where two results differ. A side that lacks the value has `undefined`. */
export interface Difference {
  /** A field, or a place in one: `images[2].url`. */
  path: string;
  expected: string | undefined;
  actual: string | undefined;
}

/** The fields of a result. A custom `toItem()` may give something that has none, which then counts as one field. */
export function fieldsIn(result: Result): Map<string, unknown> {
  if (!('item' in result)) return new Map();
  return new Map(isPlainObject(result.item) ? Object.entries(result.item) : [['(item)', result.item]]);
}

/** `Retry`, `UseFallback` or `an item`. The message of an action is there to be read, and is not compared. */
export function kindOf(result: Result): string {
  return 'item' in result ? 'an item' : result.throws;
}

export function described(result: Result): string {
  return 'item' in result || !result.message ? kindOf(result) : `${result.throws} (${result.message})`;
}

export function differences(expected: Result, actual: Result): Difference[] {
  if (kindOf(expected) === kindOf(actual)) return between(fieldsIn(expected), fieldsIn(actual), (name) => name);
  return [{ path: '(result)', expected: described(expected), actual: described(actual) }];
}

function between<K>(expected: Map<K, unknown>, actual: Map<K, unknown>, pathOf: (key: K) => string): Difference[] {
  const keys = new Set([...expected.keys(), ...actual.keys()]);
  return [...keys].flatMap((key) => within(pathOf(key), expected.get(key), actual.get(key)));
}

function within(path: string, expected: unknown, actual: unknown): Difference[] {
  if (isDeepStrictEqual(expected, actual)) return [];
  if (Array.isArray(expected) && Array.isArray(actual)) {
    return between(new Map(expected.entries()), new Map(actual.entries()), (index) => `${path}[${index}]`);
  }
  if (isPlainObject(expected) && isPlainObject(actual)) {
    return between(new Map(Object.entries(expected)), new Map(Object.entries(actual)), (key) => `${path}.${key}`);
  }
  return [{ path, expected: stringifyJson(expected), actual: stringifyJson(actual) }];
}
