import type { Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { definitionOf } from '../items/item.ts';
import type { FieldShape } from '../items/shape.ts';
import { closest } from '../text/suggest.ts';
import { checkFieldOptions, type FieldOptions, fieldMarks, type Processor } from './field.ts';
import { layoutSwitchOf } from './layouts.ts';
import { attempt } from './results.ts';
import { itemClassOf, skipsUnknownFields } from './returns.ts';
import { type StatefulPage, state } from './state.ts';
import { wrapToItem } from './to-item.ts';

/** A field as one class wrote it. */
export interface FieldDefinition extends FieldOptions {
  readonly name: string;
  readonly body: (() => unknown) | undefined;
  readonly isMethod: boolean;
  /** Whether it is a base page's default, such as `url`. A default is ignored if the item has no such field. */
  readonly isDefault: boolean;
}

/** A field as it stands in a page class, after inheritance. */
export interface Field {
  readonly definition: FieldDefinition;
  readonly processors: readonly Processor[];
  /** Absent when the page has no item class, or its item lacks the field. */
  readonly shape: FieldShape | undefined;
}

export interface FieldTable {
  readonly item: Type | undefined;
  readonly fields: ReadonlyMap<string, Field>;
  /** The names of the fields that go into the item. */
  readonly inItem: readonly string[];
  readonly defaults: Readonly<Record<string, readonly Processor[]>>;
  /** The method that picks a layout, in a page that has several. */
  readonly layoutMethod: string | undefined;
}

/** The bodies of base pages' defaults. */
export const defaultBodies: WeakSet<object> = new WeakSet();
const definitions = new WeakMap<Type, ReadonlyMap<string, FieldDefinition>>();

const tables = new WeakMap<Type, FieldTable>();

/** The fields of a page class. The first call turns its marked getters and methods into fields. */
export function tableOf(page: Type): FieldTable {
  if (!tables.has(page)) tables.set(page, buildTable(page));
  return tables.get(page) as FieldTable;
}

/** The names that a page's item can have. */
export function fieldNamesOf({ item, fields }: FieldTable): string[] {
  return item ? Object.keys(Reflect.get(item, 'shape')) : [...fields.keys()];
}

function buildTable(page: Type): FieldTable {
  const item = itemClassOf(page);
  const shapes = item && definitionOf(item).fields;
  const defaults = defaultProcessors(page);
  const all = new Map(install(page));
  for (const name of layoutFieldNames(page) ?? []) {
    if (all.has(name)) continue;
    const definition = { name, body: undefined, isMethod: false, isDefault: true };
    all.set(name, definition);
    if (!(name in page.prototype)) defineMember(page, definition);
  }
  const fields = new Map<string, Field>();
  for (const [name, definition] of all) {
    const shape = shapes?.get(name);
    if (shapes && !shape && !definition.isDefault && !skipsUnknownFields(page)) {
      throw new UsageError(
        `${page.name} has the field "${name}", which ${item.name} lacks. The closest is ` +
          `"${closest(name, shapes.keys())}". Rename it, extend the item, or drop @field from a helper.`,
      );
    }
    fields.set(name, { definition, processors: definition.out ?? defaults[name] ?? [], shape });
  }
  const inItem = [...fields.keys()].filter((name) => !shapes || shapes.has(name));
  const layouts = layoutSwitchOf(page);
  return { item, fields, inItem, defaults, layoutMethod: layouts && (layouts.method ?? 'getLayout') };
}

/** Each class's `static processors` overrides its parent's, field by field. */
function defaultProcessors(page: Type): Record<string, readonly Processor[]> {
  const parent = Object.getPrototypeOf(page);
  const inherited = parent === Function.prototype ? Object.create(null) : defaultProcessors(parent);
  return Object.assign(inherited, Object.hasOwn(page, 'processors') ? Reflect.get(page, 'processors') : {});
}

function layoutFieldNames(page: Type): Iterable<string> | undefined {
  const layoutSwitch = layoutSwitchOf(page);
  if (!layoutSwitch) return undefined;
  if (layoutSwitch.layouts) return layoutSwitch.layouts.flatMap((layout) => [...install(layout).keys()]);
  const item = itemClassOf(page);
  if (item) return definitionOf(item).fields.keys();
  throw new UsageError(`${page.name} has no item class, so @layoutSwitch needs { layouts: […] } to know its fields.`);
}

/** Turns the marked members of a class and its parents into fields, once, and returns them all, base class first. */
function install(page: Type): ReadonlyMap<string, FieldDefinition> {
  const known = definitions.get(page);
  if (known) return known;
  const parent = Object.getPrototypeOf(page);
  if (parent === Function.prototype) return new Map();
  const fields = new Map(install(parent));
  const listed = listedFields(page);
  for (const name of new Set([...Object.getOwnPropertyNames(page.prototype), ...listed.keys()])) {
    const { get, value } = Object.getOwnPropertyDescriptor(page.prototype, name) ?? {};
    const body = get ?? (typeof value === 'function' ? value : undefined);
    if (name === 'toItem' && body) page.prototype.toItem = wrapToItem(body);
    // Overriding a field makes a field, marked or not.
    const options = listed.get(name) ?? (body && (fieldMarks.get(body) ?? (fields.has(name) ? {} : undefined)));
    if (!options) continue;
    if (!body) throw new UsageError(`${page.name}.fields lists "${name}", but the class has no such getter or method.`);
    const definition = { ...options, name, body, isMethod: !get, isDefault: defaultBodies.has(body) };
    fields.set(name, definition);
    defineMember(page, definition);
  }
  definitions.set(page, fields);
  return fields;
}

/** `static fields = ['name']` or `{ name: { out } }`: the way to mark fields without decorators. */
function listedFields(page: Type): Map<string, FieldOptions> {
  const listed: string[] | Record<string, FieldOptions> = Object.hasOwn(page, 'fields')
    ? Reflect.get(page, 'fields')
    : [];
  if (Array.isArray(listed)) return new Map(listed.map((name) => [name, {}]));
  return new Map(Object.entries(listed).map(([name, options]) => [name, checkFieldOptions(options)]));
}

function defineMember(page: Type, definition: FieldDefinition): void {
  function member(this: StatefulPage): unknown {
    return readMember(this, definition);
  }
  const access = definition.isMethod ? { value: member, writable: true } : { get: member };
  Object.defineProperty(page.prototype, definition.name, { ...access, configurable: true });
}

/** A read through the getter or method that one class defined: of the field itself, or of `super.field`. */
function readMember(page: StatefulPage, definition: FieldDefinition): unknown {
  const { name, body, isMethod } = definition;
  const field = page[state].table.fields.get(name) as Field;
  if (body && field.definition !== definition) return page[state].readInherited(definition, field);
  if (!isMethod || body?.constructor.name !== 'AsyncFunction') return page[state].read(name);
  // An async method returns a promise, even if the page's validation throws or gives the value at once.
  const result = attempt(() => page[state].read(name));
  return 'error' in result ? Promise.reject(result.error) : Promise.resolve(result.value);
}
