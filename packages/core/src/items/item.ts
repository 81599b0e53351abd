import { inspect } from 'node:util';
import { z } from 'zod';
import type { Type } from '../dependencies/dependency.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { closest } from '../text/suggest.ts';
import { transforms } from './conversions.ts';
import { withOrderChecks } from './order.ts';
import { castFrom, type FieldShape, ItemShapeError, nestedItems, type Origin, shapeOf, wrongShape } from './shape.ts';

export type Shape = Record<string, z.ZodType>;

type Flat<T> = { [K in keyof T]: T[K] } & {};
/** The fields of an item. One that was not given is null. */
export type ItemValues<S extends Shape> = {
  -readonly [K in keyof S]: undefined extends z.output<S[K]>
    ? Exclude<z.output<S[K]>, undefined> | null
    : z.output<S[K]>;
};
/** What an item's constructor takes. */
export type ItemInit<S extends Shape> = Flat<
  { [K in keyof S as undefined extends z.input<S[K]> ? never : K]: z.input<S[K]> } & {
    [K in keyof S as undefined extends z.input<S[K]> ? K : never]?: z.input<S[K]> | null;
  }
>;
// biome-ignore lint/suspicious/noExplicitAny: stands for the values of any item
type InitOf<C> = C extends abstract new (values: infer V, ...rest: any[]) => unknown ? NonNullable<V> : never;
type Instance<C> = C extends Type<infer T> ? T : never;

/** A class made by `defineItem`. `Base` holds the methods that it inherits. */
export interface ItemClass<S extends Shape = Shape, Base = Item> {
  new (
    ...values: Record<never, never> extends ItemInit<S> ? [values?: ItemInit<S>] : [values: ItemInit<S>]
  ): Base & ItemValues<S>;
  readonly shape: S;
  /** Builds nested parts, and keeps unknown fields aside so that they come out again. Null gives null. */
  fromJSON<T>(this: Type<T>, json: null | undefined): null;
  fromJSON<T>(this: Type<T>, json: unknown): T;
  /** As `fromJSON` for each entry. Null gives an empty list. */
  fromList<T>(this: Type<T>, json: unknown): T[];
  /** A subclass with more fields, or other schemas for some. */
  extend<More extends Shape, T>(
    this: Type<T>,
    shape: More,
  ): ItemClass<Flat<Omit<S, keyof More> & More>, keyof More & keyof S extends never ? T : Base>;
  /** The schema by which this item is a field of another: `images: z.array(Image.schema())`. */
  schema<C extends Type>(this: C): z.ZodType<Instance<C>, Instance<C> | InitOf<C>>;
  jsonSchema(): Record<string, unknown>;
}

export interface OutputOptions {
  /** Keep nulls, empty lists and empty objects. Default false. */
  keepEmpty?: boolean;
}

interface Definition {
  fields: ReadonlyMap<string, FieldShape>;
  schema: z.ZodObject;
  /** The field `metadata`, if it holds one of the metadata classes. */
  metadata: FieldShape | undefined;
}

const definitions = new WeakMap<object, Definition>();
/** The items whose JSON keeps empty values unless told otherwise. */
export const keepingEmpty: WeakSet<Item> = new WeakSet();
const NO_FIELDS: Readonly<Record<string, unknown>> = Object.freeze({});
/**
 * Whether the item being constructed comes from code or from JSON. It is not a parameter, because a subclass's
 * constructor would not pass it on.
 */
let pending: { origin: Origin; partial: boolean } | undefined;

/** Where an item keeps its metadata. A private field could not be read through a proxy of the item. */
const storedMetadata = Symbol('metadata');

/** An own property, so that it is copied and listed as the other fields are. All items share its two functions. */
const METADATA: PropertyDescriptor & ThisType<{ [storedMetadata]: unknown }> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[storedMetadata];
  },
  set(value) {
    this[storedMetadata] = castIfItFits(definitionOf(this.constructor as Type).metadata, value);
  },
};

/**
 * What all items share. An item holds data and cleans nothing.
 *
 * @example Product.fromJSON({ url: 'https://shop.example/p', price: '10.20' }).toJSON();
 */
export class Item {
  #unknown = NO_FIELDS;

  constructor(values: object = {}) {
    const { origin = 'code', partial = false } = pending ?? {};
    pending = undefined;
    if (typeof values !== 'object' || values === null || Array.isArray(values)) {
      throw wrongShape('an object', values).within(new.target.name);
    }
    const { fields, metadata } = definitionOf(new.target);
    const given = values as Record<string, unknown>;
    for (const [key, field] of fields) {
      try {
        const value = fieldValue(field, given[key], origin, partial);
        if (field !== metadata) (this as Record<string, unknown>)[key] = value;
        else {
          Object.defineProperty(this, storedMetadata, { value, writable: true });
          Object.defineProperty(this, key, METADATA);
        }
      } catch (error) {
        throw error instanceof ItemShapeError ? error.within(key, new.target.name) : error;
      }
    }
    const unknown = Object.keys(given).filter((key) => !fields.has(key));
    if (unknown[0] !== undefined && origin === 'code') {
      const problem = `is not a field. The closest is "${closest(unknown[0], fields.keys())}"`;
      throw new ItemShapeError(problem).within(unknown[0], new.target.name);
    }
    if (unknown.length) this.#unknown = Object.fromEntries(unknown.map((key) => [key, given[key]]));
    else if (values instanceof Item) this.#unknown = values.#unknown;
  }

  /** The fields that `fromJSON` met and this class does not define. */
  get unknownFields(): Readonly<Record<string, unknown>> {
    return this.#unknown;
  }

  /** `metadata.probability`, or null where the item has none. */
  getProbability(): number | null {
    return probabilityOf(this);
  }

  /** Plain data, without nulls and empty lists. `""`, 0 and false stay. */
  toJSON(options?: OutputOptions | string): Record<string, unknown> {
    const keepEmpty = (typeof options === 'object' ? options.keepEmpty : undefined) ?? keepingEmpty.has(this);
    const json: Record<string, unknown> = {};
    for (const key of Object.keys(this)) {
      const value = toPlain((this as Record<string, unknown>)[key], keepEmpty);
      if (keepEmpty || !isEmpty(value)) json[key] = value ?? null;
    }
    if (this.#unknown === NO_FIELDS) return json;
    const unknown = Object.entries(this.#unknown).filter(([, value]) => keepEmpty || !isEmpty(value));
    return { ...json, ...Object.fromEntries(unknown) };
  }
}

/** Node would show the metadata as `[Getter/Setter]`. It is given a copy that has the value. */
Object.defineProperty(Item.prototype, inspect.custom, {
  configurable: true,
  writable: true,
  value(this: Item) {
    if (!Object.getOwnPropertyDescriptor(this, 'metadata')?.get) return this;
    return Object.setPrototypeOf({ ...this }, Object.getPrototypeOf(this));
  },
});

/** Assigning to a field never throws, so what the class cannot take is kept as it is. */
function castIfItFits(field: FieldShape | undefined, value: unknown): unknown {
  try {
    return field && value != null ? field.build(value, 'code') : value;
  } catch (error) {
    if (error instanceof ItemShapeError) return value;
    throw error;
  }
}

export function probabilityOf(item: object): number | null {
  const probability = (item as { metadata?: { probability?: unknown } | null }).metadata?.probability;
  return typeof probability === 'number' ? probability : null;
}

function fieldValue(field: FieldShape, value: unknown, origin: Origin, partial: boolean): unknown {
  if (value !== undefined) return field.build(value, origin);
  if (field.required && !partial) throw new ItemShapeError('is required');
  return origin === 'json' && field.element?.nested ? (field.absent() ?? []) : field.absent();
}

function toPlain(value: unknown, keepEmpty: boolean): unknown {
  if (value instanceof Item) return value.toJSON({ keepEmpty });
  return Array.isArray(value) ? value.map((one) => toPlain(one, keepEmpty)) : value;
}

export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value == null;
  return Array.isArray(value) ? value.length === 0 : isPlainObject(value) && Object.keys(value).length === 0;
}

/** Builds an item. A `partial` one may lack required fields, as when only some fields were asked for. */
export function buildItem<T>(type: Type<T>, values: unknown, origin: Origin, partial = false): T {
  pending = { origin, partial };
  try {
    return new (type as new (values: unknown) => T)(values);
  } finally {
    pending = undefined;
  }
}

export function isItemClass(type: unknown): type is Type<Item> {
  return typeof type === 'function' && type.prototype instanceof Item;
}

export function definitionOf(type: Type): Definition {
  let definition = definitions.get(type);
  if (definition) return definition;
  const { shape = {} } = type as { shape?: Shape };
  const fields = new Map(Object.entries(shape).map(([key, schema]) => [key, shapeOf(schema)]));
  // An absent optional field is held as null, which must not count against it.
  const checks = [...fields].map(([key, { schema, required }]) => [key, required ? schema : orNull(schema)]);
  const metadata = fields.get('metadata');
  definition = {
    fields,
    schema: withOrderChecks(z.object(Object.fromEntries(checks)), shape),
    metadata: metadata?.nested && castFrom in metadata.nested.type ? metadata : undefined,
  };
  nestedItems.set(definition.schema.def, { type, build: (values, origin) => buildItem(type, values, origin) });
  definitions.set(type, definition);
  return definition;
}

function orNull(schema: z.ZodType): z.ZodType {
  if (schema.safeParse(null).success) return schema;
  return schema.description ? schema.nullable().describe(schema.description) : schema.nullable();
}

// biome-ignore-start lint/complexity/noThisInStatic: each of these acts on the subclass that it is called on
class DefinedItem extends Item {
  static readonly shape: Shape = {};

  static fromJSON(json: unknown): Item | null {
    return json == null ? null : buildItem(this, json, 'json');
  }

  static fromList(json: unknown): unknown {
    if (json != null && !Array.isArray(json)) throw wrongShape('a list', json).within(`The input for ${this.name}`);
    return shapeOf(z.array(this.schema())).build(json, 'json') ?? [];
  }

  static extend(more: Shape): unknown {
    const shape = { ...this.shape, ...checkedShape(more) };
    return class extends this {
      static override readonly shape = shape;
    };
  }

  static schema(): z.ZodType {
    return definitionOf(this).schema;
  }

  static jsonSchema(): Record<string, unknown> {
    return { title: this.name, ...z.toJSONSchema(this.schema(), { io: 'input', unrepresentable: 'any' }) };
  }
}
// biome-ignore-end lint/complexity/noThisInStatic: see above

function checkedShape(shape: Shape): Shape {
  for (const [key, schema] of Object.entries(shape)) {
    if (key in Item.prototype) throw new TypeError(`An item cannot have a field named "${key}": items use that name.`);
    if (typeof schema?.safeParse !== 'function') {
      const advice = isItemClass(schema) ? `${(schema as Type).name}.schema()` : 'z.string()';
      throw new TypeError(`The item field "${key}" needs a zod schema, such as ${advice}.`);
    }
    if (transforms(schema)) {
      throw new TypeError(
        `The item field "${key}" has a transform, but an item only holds data. Give the field the type of the result, ` +
          'and make the function a processor: @field({ out: [convert] }).',
      );
    }
  }
  return shape;
}

/**
 * Makes an item class. The one definition gives the static type, the checks and the JSON Schema.
 *
 * @example class Book extends defineItem({ title: z.string(), pages: z.number().optional() }) {}
 */
export function defineItem<S extends Shape>(shape: S): ItemClass<S> {
  return DefinedItem.extend(shape) as ItemClass<S>;
}
