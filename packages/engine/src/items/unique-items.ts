import {
  definitionOf,
  didYouMean,
  ExactInteger,
  identityOfItem,
  isEmpty,
  isItemClass,
  isPlainObject,
  type Type,
  UsageError,
  warn,
} from '@crawlee-poet/core';
import { digest } from '../digest.ts';

/** Item classes, or their names, each with the attributes that tell its items apart. `Object` is plain objects. */
export type UniqueItems = readonly (readonly [type: Type | string, attributes: readonly string[]])[];

interface KeySettings {
  uniqueItems: UniqueItems;
}

const sources = new WeakMap<object, object>();

/** Notes that a pipeline turned an item into another, which is then a repeat if the first one is. */
export function noteSource(item: object, source: object): void {
  if (item !== source) sources.set(item, source);
}

/** What a job tells a repeated item by. Stored in jobs, so it may not change. */
export function itemKey(item: object, settings: KeySettings): string | undefined {
  const source = sources.get(item) ?? item;
  const identity =
    chosenIdentity(item, settings) ??
    chosenIdentity(source, settings) ??
    identityOfItem(item) ??
    identityOfItem(source);
  if (identity === undefined || identity === UNKNOWN) return undefined;
  return digest(identity);
}

/** For an item whose chosen attributes cannot tell it from others. It is kept. */
const UNKNOWN = Symbol();

function chosenIdentity(item: object, { uniqueItems }: KeySettings): unknown {
  if (!uniqueItems.length) return undefined;
  const type = (isPlainObject(item) ? Object : item.constructor) as Type;
  const [, attributes] = uniqueItems.find(([listed]) => listed === type || listed === type.name) ?? [];
  if (!attributes) return undefined;
  const mistake = unknownAttribute(type, attributes);
  if (mistake) throw new UsageError(`Bad value for the setting "uniqueItems". ${mistake}.`);
  const values = attributes.map((path) => valueAt(item, path));
  if (values.every((value) => value === null)) return UNKNOWN;
  return [type.name, attributes, values];
}

/** Says what is wrong, if a class lacks one of the attributes. */
export function unknownAttribute(type: Type | string, attributes: readonly string[]): string | undefined {
  if (!isItemClass(type)) return undefined;
  const { fields } = definitionOf(type);
  const wrong = attributes.map(rootOf).find((name) => !fields.has(name) && !(name in type.prototype));
  return wrong && `${type.name} has no field "${wrong}".${didYouMean(wrong, fields.keys())}`.replace(/\.$/, '');
}

/** A class that is given by name can be checked only against those of the items that came. */
export function warnOfMistypedClasses({ uniqueItems }: KeySettings, stats: object): void {
  const stored = Object.keys(stats).flatMap((key) => /^items\/stored\/(.+)/.exec(key)?.[1] ?? []);
  for (const [name] of uniqueItems) {
    if (typeof name !== 'string' || name === 'Object' || stored.includes(name)) continue;
    // `ProductList` is not a typo for `Product`.
    const advice = didYouMean(
      name,
      stored.filter((one) => Math.abs(one.length - name.length) < 2),
    );
    if (advice) warn(`The setting "uniqueItems" names ${name}, and no item was of that class.${advice}`);
  }
}

export function rootOf(path: string): string {
  return path.split('.', 1)[0] as string;
}

function valueAt(item: object, path: string): unknown {
  const value =
    path in item ? Reflect.get(item, path) : path.split('.').reduce((part, name) => Object(part)[name], item);
  if (isEmpty(value) || value === '') return null;
  return typeof value === 'object' && !(value instanceof ExactInteger) ? value : String(value);
}
