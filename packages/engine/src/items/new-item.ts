import {
  Article,
  BusinessPlace,
  buildItem,
  closest,
  definitionOf,
  fieldOfPath,
  holdsSecret,
  Item,
  identityOfItem,
  isEmpty,
  isPlainObject,
  isTextOrNumber,
  JobPosting,
  messageOf,
  noteViolations,
  Product,
  RealEstate,
  type Stats,
  stringifyJson,
  type Type,
  UsageError,
  warn,
  withIdentity,
} from '@crawlee-poet/core';
import { INCIDENTS, type NewItem, noteIncident } from '@crawlee-poet/job';
import { noteItemClass } from '@crawlee-poet/outputs';
import { distance } from 'fastest-levenshtein';
import { toJsonValues } from './json-values.ts';
import { itemKey, type UniqueItems } from './unique-items.ts';

interface ItemSettings {
  fields?: readonly string[];
  uniqueItems: UniqueItems;
}

/** An item as it is now, since a generator may go on to change the object that it yielded. */
export function snapshot(item: object): object {
  if (!(item instanceof Item)) return copyOfData(item);
  const type = item.constructor as new (values: object) => Item;
  const added = addedKeys(item);
  if (!added.length) return withIdentity(new type(item), identityOfItem(item));
  // A constructor refuses unknown keys, so those that were assigned later are assigned to the copy too.
  const entries = Object.entries(item);
  const fields = Object.fromEntries(entries.filter(([key]) => !added.includes(key)));
  const copy = buildItem(type, { ...item.unknownFields, ...fields }, 'json');
  return withIdentity(Object.assign(copy, Object.fromEntries(entries)), identityOfItem(item));
}

/** Copies plain objects and lists at any depth. `copies` ends a circle, which is refused later by its field's name. */
function copyOfData<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyOfData(copy[key], copies);
  return copy as T;
}

/** An item as the job stores it. `url` is that of the request that gave it. */
export function toNewItem(item: object, settings: ItemSettings, stats: Stats, url: string): NewItem {
  const { fields } = settings;
  const type = isPlainObject(item) ? '' : item.constructor.name;
  if (item instanceof Item) {
    noteItemClass(item.constructor as Type);
    countViolations(item, fields, stats);
    noteMisspeltFields(item, stats, url);
  }
  const data = item instanceof Item ? item.toJSON() : (item as Record<string, unknown>);
  if (!fields && isEmptyDetail(item, data)) noteIncident(stats, INCIDENTS.emptyItem, url);
  const onLoss = (path: string, value: string) =>
    noteIncident(stats, INCIDENTS.lostValue + fieldOfPath(path), url, value);
  try {
    const shown = fields ? Object.fromEntries(fields.map((name) => [name, data[name]])) : data;
    const json = stringifyJson(toJsonValues(shown, onLoss));
    if (!json.startsWith('{')) throw new Error(`its JSON is ${json.slice(0, 40)}, not an object`);
    return { type, json, key: itemKey(item, settings) };
  } catch (cause) {
    if (cause instanceof UsageError) throw cause;
    throw new UsageError(`An item cannot be stored as JSON: ${messageOf(cause)}`, { cause });
  }
}

const DETAIL_TYPES = [Product, Article, JobPosting, RealEstate, BusinessPlace];

/** An item with nothing of the page in it, as of an error page that has the status 200. */
function isEmptyDetail(item: object, data: Record<string, unknown>): boolean {
  for (const name in data) if (name !== 'url' && name !== 'metadata' && !isEmpty(data[name])) return false;
  if (!(item instanceof Item)) {
    // Empty fields may well be the answer: a page has no title, or no phone number and no address.
    const names = Object.keys(data).filter((name) => name !== 'url');
    return names.length > 1 && names.some((name) => /^(?:name|title|headline)$/.test(name));
  }
  const { dateDownloaded, probability } = Object(data.metadata);
  // With `noItemFound()`, the page object has said so itself.
  return !!dateDownloaded && probability !== 0 && DETAIL_TYPES.some((type) => item instanceof type);
}

function countViolations(item: Item, fields: readonly string[] | undefined, stats: Stats): void {
  const counted = new Set<string>();
  for (const [path, [expected]] of Object.entries(noteViolations(item))) {
    const name = fieldOfPath(path);
    if (counted.has(name) || fields?.includes(name) === false) continue;
    counted.add(name);
    stats.inc(`items/invalid/${item.constructor.name}.${name}`);
    stats.set(`items/expected/${item.constructor.name}.${name}`, `${expected}${valueFound(item, path)}`);
  }
  if (counted.size) stats.inc('items/invalid');
}

/** `; found "1,50 €"` */
function valueFound(item: Item, path: string): string {
  const value = path.split(/[.[\]]+/).reduce<unknown>((part, step) => (step ? Object(part)[step] : part), item);
  if ((Object(value) === value && !isTextOrNumber(value)) || holdsSecret(path, value)) return '';
  return `; found ${typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value)}`;
}

function addedKeys(item: Item): string[] {
  const { fields } = definitionOf(item.constructor as Type);
  const keys = Object.keys(item);
  return keys.length > fields.size ? keys.filter((key) => !fields.has(key)) : [];
}

const warned = new Set<string>();

/** A property that is added to an item is stored with it. One whose name is nearly a field's is most likely a slip. */
function noteMisspeltFields(item: Item, stats: Stats, url: string): void {
  for (const key of addedKeys(item)) {
    const meant = closest(key, definitionOf(item.constructor as Type).fields.keys());
    if (!meant || !isTypoOf(key, meant)) continue;
    const name = `${item.constructor.name}.${key}`;
    noteIncident(stats, INCIDENTS.misspeltField + name, url, meant);
    if (!warned.has(name)) warn(`${name} was set, and is not a field. Did you mean "${meant}"?`);
    warned.add(name);
  }
}

/**
 * One wrong letter, two swapped ones, or another case. `rank` is no typo for `brand`, nor `priceUsd` for `price`. Nor
 * are `sizes` and `price2`, or `site` for `size`: among short words, one other letter makes another word.
 */
function isTypoOf(key: string, field: string): boolean {
  const [a, b] = [key, field].map((name) => name.toLowerCase().replaceAll('_', '')) as [string, string];
  const isSwap = () => distance(a, b) === 2 && [...a].sort().join() === [...b].sort().join();
  const isOtherWord = a.replace(/(s|\d)$/, '') === b || (a.length <= 4 && a.length === b.length);
  return a === b || (distance(a, b) === 1 && !isOtherWord) || isSwap();
}
