// How a diff sees one item: what tells it from others, and which of its values count.
import { ExactInteger, isEmpty, isPlainObject, stringifyJson } from '@crawlee-poet/core';
import { roleOf } from '../comparison/field-roles.ts';
import { valueAt } from '../delivery/columns.ts';

export type Data = Record<string, unknown>;

/** Fields that say when a page was read, such as `dateDownloaded` and `scraped_at`. */
const DOWNLOAD_TIME = /^(?:date_?downloaded|(?:scraped|crawled|fetched|downloaded)_?(?:at|on|date|time))$/i;

/** The values of the key's fields, or nothing if the item has none of them. `7` and `"7"` are one, as in `uniqueItems`. */
export function keyValues(data: Data, fields: readonly string[]): unknown[] | undefined {
  const values = fields.map((path) => {
    const value = valueAt(data, path);
    if (isEmpty(value) || value === '') return null;
    return typeof value === 'object' && !(value instanceof ExactInteger) ? value : String(value);
  });
  return values.some((value) => value !== null) ? values : undefined;
}

/** Decides which differences between two items count. */
export class Comparer {
  readonly #ignored: Set<string>;
  readonly #names = new Map<string, { isTime: boolean; isIdentity: boolean }>();

  /** `ignore` has paths such as `aggregateRating.reviewCount`, which pass through lists. */
  constructor(
    private readonly fields: readonly string[] | undefined,
    ignore: readonly string[] = [],
  ) {
    this.#ignored = new Set(ignore);
  }

  /** Equal for items that have not changed. */
  content(data: Data): string {
    const chosen = this.fields ? Object.fromEntries(this.fields.map((path) => [path, valueAt(data, path)])) : data;
    return this.#text(chosen, '');
  }

  /** The names and identifiers, which tell apart the items of one page. Empty if there are none. */
  identity(data: Data): string {
    const names = Object.keys(data).filter((name) => this.#about(name).isIdentity);
    return this.#text(Object.fromEntries(names.map((name) => [name, data[name]])), '');
  }

  /** The old values of the fields that changed, with null for a field that is new. */
  before(old: Data, now: Data): Data {
    const paths = this.fields ?? [...new Set([...Object.keys(old), ...Object.keys(now)])];
    const textAt = (data: Data, path: string) => this.#text({ [path]: valueAt(data, path) }, '');
    const changed = paths.filter((path) => textAt(old, path) !== textAt(now, path));
    const names = changed.map((path) => (this.fields && !Object.hasOwn(old, path) ? path.split(/[.[]/)[0] : path));
    return Object.fromEntries((names as string[]).map((name) => [name, valueAt(old, name) ?? null]));
  }

  /** The order of an object's keys does not count, and null, `[]` and `{}` are the same as no value. */
  #text(value: unknown, prefix: string): string {
    if (Array.isArray(value)) return value.length ? `[${value.map((one) => this.#text(one, prefix)).join()}]` : '';
    if (!isPlainObject(value)) return value == null ? '' : stringifyJson(value);
    let members = '';
    for (const name of Object.keys(value).sort()) {
      if (this.#about(name).isTime || (this.#ignored.size && this.#ignored.has(prefix + name))) continue;
      const text = this.#text(value[name], `${prefix}${name}.`);
      if (text) members += `${name.length}:${name}${text},`;
    }
    return members && `{${members}}`;
  }

  #about(name: string): { isTime: boolean; isIdentity: boolean } {
    let about = this.#names.get(name);
    if (about) return about;
    // Some items use values as names, so there may be no end of them.
    if (this.#names.size > 10_000) this.#names.clear();
    about = { isTime: DOWNLOAD_TIME.test(name), isIdentity: roleOf(name) === 'identity' };
    this.#names.set(name, about);
    return about;
  }
}

/** An item's or a request's URL in the form in which the two are compared. */
export function pageOf(url: unknown): string {
  return typeof url === 'string' ? url.replace(/#(?![!/]).*/s, '') : '';
}
