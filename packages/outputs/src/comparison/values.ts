import { hash } from 'node:crypto';
import { holdsSecret, isEmpty, isPlainObject, stringifyJson, withoutPasswords } from '@crawlee-poet/core';

const MAX_FIELDS = 48;
const MAX_NESTING = 3;
const SHOWN_LENGTH = 60;
/** How much of a text's end is remembered, to tell an edited text from another one. */
const END_LENGTH = 40;

export type Shape = 'number' | 'URL' | 'date' | 'HTML' | 'text' | 'true or false' | 'list';

/** What a comparison needs of one value. A job keeps its baseline's, so this is part of the job's format. */
export type Value = [shape: Shape, size: number, digest: string, start: string, endDigest?: string];

/** An item's filled values by path, such as `brand.name`. `images[].url` is that of a list's first entry. */
export type Values = Record<string, Value>;

/** The first row that matches a string gives its shape. */
const SHAPES: readonly [Shape, RegExp][] = [
  ['number', /^[+-]?\d+(?:[.,]\d+)*$/],
  ['URL', /^(?:https?:)?\/\/\S+$/i],
  ['date', /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/],
  ['HTML', /<\/[a-z]\w*>|<(?:br|img)\b/i],
];

export function valuesOf(item: Record<string, unknown>): Values {
  const values = new Map<string, Value>();
  const add = (path: string, value: unknown, nesting: number): void => {
    if (isEmpty(value) || values.size >= MAX_FIELDS || nesting > MAX_NESTING) return;
    if (isPlainObject(value)) {
      for (const [name, part] of Object.entries(value)) add(`${path}.${name}`, part, nesting + 1);
    } else if (Array.isArray(value)) {
      values.set(path, summary(path, 'list', stringifyJson(value), value.length));
      add(`${path}[]`, value[0], nesting + 1);
    } else {
      const text = String(value).replace(/\s+/g, ' ').trim();
      if (text) values.set(path, summary(path, shapeOf(value, text), text, text.length));
    }
  };
  // The metadata comes from the crawl, and not from the site.
  for (const [name, value] of Object.entries(item)) if (name !== 'metadata') add(name, value, 0);
  return Object.fromEntries(values);
}

function shapeOf(value: unknown, text: string): Shape {
  if (typeof value === 'boolean') return 'true or false';
  return typeof value === 'number' ? 'number' : (SHAPES.find(([, pattern]) => pattern.test(text))?.[0] ?? 'text');
}

function summary(path: string, shape: Shape, text: string, size: number): Value {
  const digest = (part: string) => hash('sha1', part.toLowerCase(), 'base64url').slice(0, 8);
  const shown = holdsSecret(path, text) && shape !== 'URL' ? '***' : withoutPasswords(text);
  // Joining the characters makes a copy, where a slice would keep the whole text in memory.
  const start = [...shown.slice(0, 2 * SHOWN_LENGTH)].slice(0, SHOWN_LENGTH).join('');
  if (start.length === shown.length) return [shape, size, digest(text), start];
  return [shape, size, digest(text), `${start}…`, digest(text.slice(-END_LENGTH))];
}

/** The number in a price, as a decimal or as a page shows it: `1299.00`, `$1,299.00`, `1.299,00 €`. */
export function amountOf([shape, , , start]: Value): number | undefined {
  const [written, other] = shape === 'number' || shape === 'text' ? (start.match(/\d(?:[\d.,' ]*\d)?/g) ?? []) : [];
  if (!written || other) return undefined;
  if (shape === 'number' && /^\d+\.\d+$/.test(written)) return Number(written);
  const [, whole = '', decimals = '0'] = /^(.*?)(?:[.,](\d\d?))?$/.exec(written) ?? [];
  return Number(`${whole.replace(/\D/g, '')}.${decimals}`);
}
