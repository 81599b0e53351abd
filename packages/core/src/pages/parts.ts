import { isSubclass, type Type } from '../dependencies/dependency.ts';
import { Author } from '../items/article.ts';
import { StarRating } from '../items/business-place.ts';
import { Address, Audio, NamedLink, Url, Video } from '../items/components.ts';
import { definitionOf } from '../items/item.ts';
import { BaseSalary, HiringOrganization, JobLocation } from '../items/job-posting.ts';
import { Topic } from '../items/social.ts';
import { firstOf, shownTextOf } from '../processors/elements/nodes.ts';
import { hrefOf } from '../processors/markup-internal.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import { isPlainObject } from '../text/stable-json.ts';
import type { Processor } from './field.ts';
import type { Extractor } from './pages.ts';
import { state } from './state.ts';

type Values = Record<string, unknown>;
/** Gives an extractor class for a part of an item, with its default fields and processors. */
type ExtractorFor = (part: Type) => new () => Extractor<unknown>;

/**
 * The nested items that can be made from one element or text, with the fields that it fills. The first field is
 * required.
 */
const FROM_ONE: readonly [Type[], (one: Selector) => Values][] = [
  [[Author], author],
  [[Address], (one) => ({ addressRaw: one })],
  [[BaseSalary, JobLocation, StarRating], (one) => ({ raw: one })],
  [[HiringOrganization], (one) => ({ name: one, nameRaw: one })],
  [[Topic], (one) => ({ name: one })],
  [[NamedLink], (one) => ({ url: one, name: one.node && one })],
  [[Audio, Url, Video], (one) => ({ url: one })],
];

function author(one: Selector): Values {
  const byline = shownTextOf(one);
  const href = one.node && hrefOf(one);
  const email = href && /^mailto:([^?]+)/i.exec(href)?.[1];
  return {
    name: byline?.replace(/^by:? /i, ''),
    nameRaw: byline,
    email,
    url: email || !href ? null : Selector.fromValue(href),
  };
}

/**
 * The processor of a field that holds nested items. A plain object that has selections among its values is read as
 * an extractor with those fields would read it.
 */
export function partsProcessor(name: string, extractorFor: ExtractorFor): Processor {
  return (value: unknown, page: Extractor<unknown>) => {
    const shape = value == null ? undefined : page[state].table.fields.get(name)?.shape;
    const type = (shape?.element ?? shape)?.nested?.type;
    if (!type) return value;
    const read = (values: Values) => readPart(readerFor(type, values, extractorFor), values, page);
    const convert = (one: unknown) => toPart(one, type, read);
    const selection = selectionOf(value);
    if (!shape?.element) return convert(selection ? firstOf(selection) : value);
    if (!selection && !Array.isArray(value)) return typeof value === 'string' ? [convert(value) ?? []].flat() : value;
    return (selection ?? (value as unknown[])).flatMap((one) => (one == null ? [one] : (convert(one) ?? [])));
  };
}

function toPart(value: unknown, type: Type, read: (values: Values) => Values): unknown {
  if (isPlainObject(value)) return needsReading(value) ? read(value) : value;
  const one = typeof value === 'string' ? Selector.fromValue(value) : value;
  if (!(one instanceof Selector)) return value;
  if (!one.node && isPlainObject(one.value)) return toPart(one.value, type, read);
  const values = FROM_ONE.find(([types]) => types.some((known) => isSubclass(type, known)))?.[1](one);
  // It stays text, so that the item's constructor rejects it and names its path.
  if (!values) return one === value ? one.text() : value;
  const part = read(values);
  return part[Object.keys(values)[0] as string] ? part : null;
}

function needsReading(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (selectionOf(value)) return true;
  if (Array.isArray(value)) return value.some(needsReading);
  if (!isPlainObject(value)) return false;
  return (typeof value.url === 'string' && !URL.canParse(value.url)) || Object.values(value).some(needsReading);
}

const valuesOf = new WeakMap<object, Values>();
const readers = new WeakMap<Type, Map<string, new () => Extractor<unknown>>>();

/** One class for each set of keys, since which fields are given decides which are derived. */
function readerFor(type: Type, values: Values, extractorFor: ExtractorFor): new () => Extractor<unknown> {
  const names = [...definitionOf(type).fields.keys()].filter((name) => values[name] !== undefined);
  const known = readers.get(type) ?? new Map();
  readers.set(type, known);
  if (known.has(names.join())) return known.get(names.join());
  class Reader extends extractorFor(type) {
    static fields = names;
  }
  Object.defineProperty(Reader, 'name', { value: type.name });
  for (const name of names) {
    function get(this: object): unknown {
      return valuesOf.get(this)?.[name];
    }
    Object.defineProperty(Reader.prototype, name, { get, configurable: true });
  }
  known.set(names.join(), Reader);
  return Reader;
}

/** An unknown key is kept, so that the item's constructor reports it. */
function readPart(Reader: new () => Extractor<unknown>, values: Values, owner: object): Values {
  const reader = new Reader();
  valuesOf.set(reader, values);
  reader[state].owner = owner;
  const part = { ...values };
  for (const name of reader[state].table.fields.keys()) part[name] = reader[state].read(name);
  return part;
}
