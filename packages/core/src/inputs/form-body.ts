import { inspect } from 'node:util';
import { UsageError } from '../errors.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { isPlainObject } from '../text/stable-json.ts';

export type FormText = string | number | bigint | boolean | ExactInteger;

/** A list repeats its name. Null and undefined are left out. */
export type FormBody = Readonly<Record<string, FormText | readonly FormText[] | null | undefined>> | URLSearchParams;

export function toSearchParams(form: FormBody): URLSearchParams {
  const pairs = [...valuesByName(form, 'The option "form"')].flatMap(([name, values]) =>
    values.map((value): [string, string] => [name, fieldText(name, value)]),
  );
  return new URLSearchParams(pairs);
}

/** Each name's values, as a list that is empty for null. `subject` begins the error's message. */
export function valuesByName(fields: unknown, subject: string): Map<string, unknown[]> {
  if (fields instanceof URLSearchParams) return new Map([...fields.keys()].map((name) => [name, fields.getAll(name)]));
  if (!isPlainObject(fields))
    throw new UsageError(
      `${subject} must be an object of names and values, or URLSearchParams, not ${kindOf(fields)}.`,
    );
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return new Map(given.map(([name, value]) => [name, [value].flat().filter((one) => one != null)]));
}

/** Refuses what would be sent as "[object Object]". */
export function fieldText(name: string, value: unknown): string {
  if (/string|number|bigint|boolean/.test(typeof value) || value instanceof ExactInteger) return String(value);
  throw new UsageError(`The form field "${name}" takes text, a number or a list of them, not ${kindOf(value)}.`);
}

/** Never the value itself, which may hold a password. */
function kindOf(value: unknown): string {
  return typeof value === 'object' ? inspect(value, { depth: -1, customInspect: false }) : `a ${typeof value}`;
}

/** Adds to the query of a URL, which may be relative. */
export function withQuery(url: string, query: URLSearchParams): string {
  if (!query.size) return url;
  return url.replace(
    /^[^#]*/,
    (start) => `${start}${!start.includes('?') ? '?' : /[?&]$/.test(start) ? '' : '&'}${query}`,
  );
}
