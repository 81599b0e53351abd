import type { z } from 'zod';
import type { Type } from '../dependencies/dependency.ts';
import { isUrlObject } from '../inputs/urls.ts';
import { parseJson, stringifyJson } from '../text/json.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { conversionOf } from './conversions.ts';

/** Thrown for a value of the wrong shape, a missing field or an unknown one. */
export class ItemShapeError extends TypeError {
  override name = 'ItemShapeError';
  /** Where in the item the fault is, as in `variants[0].images[1]`. */
  trail = '';

  constructor(readonly problem: string) {
    super(problem);
  }

  /** Adds one step to the error's path, as it propagates out of nested items. @internal */
  within(step: string | number, item?: string): this {
    const rest = !this.trail || this.trail.startsWith('[') ? this.trail : `.${this.trail}`;
    this.trail = typeof step === 'number' ? `[${step}]${rest}` : `${step}${rest}`;
    this.message = `${item ? `${item}.` : ''}${this.trail} ${this.problem}`;
    return this;
  }
}

/** `json` keeps unknown fields aside; `code` refuses them, since there they are typing mistakes. */
export type Origin = 'json' | 'code';
export type Build = (value: unknown, origin: Origin) => unknown;

/** What an item knows about one of its fields, read once from its schema. */
export interface FieldShape {
  readonly schema: z.ZodType;
  /** zod's name for the type inside any optional, nullable and default wrappers. */
  readonly type: string;
  readonly element?: FieldShape;
  readonly nested?: NestedItem;
  readonly required: boolean;
  /** The value when none is given. */
  readonly absent: () => unknown;
  /** Builds nested items and turns URL objects into strings, and converts as the schema says. Other values are left as they are. */
  readonly build: Build;
}

export interface NestedItem {
  readonly type: Type;
  readonly build: (values: object, origin: Origin) => unknown;
}

/**
 * The key of a static function that converts other values to an item class. If it returns undefined, the usual
 * conversion applies.
 */
export const castFrom: unique symbol = Symbol('castFrom');
export type Cast = (value: unknown, type: Type, origin: Origin) => object | undefined;

/** By schema definition, which survives `.describe()` and `.meta()`. */
export const nestedItems: WeakMap<object, NestedItem> = new WeakMap();

export function shapeOf(schema: z.ZodType): FieldShape {
  let inner = schema;
  while ('innerType' in inner.def) inner = inner.def.innerType as z.ZodType;
  const element = 'element' in inner.def ? shapeOf(inner.def.element as z.ZodType) : undefined;
  const nested = nestedItems.get(inner.def);
  const { success, data = null } = schema.safeParse(undefined);
  const isConstant = data === null || !('defaultValue' in schema.def);
  return {
    schema,
    type: inner.def.type,
    element,
    nested,
    required: !success,
    absent: isConstant ? () => data : () => schema.parse(undefined),
    build: element ? listBuilder(element) : nested ? itemBuilder(nested) : scalarBuilder(inner),
  };
}

function scalarBuilder(schema: z.ZodType): Build {
  const convert = conversionOf(schema);
  if (!convert) return buildScalar;
  return (value, origin) => (value == null ? value : convert(buildScalar(value), origin === 'json'));
}

function buildScalar(value: unknown): unknown {
  return typeof value === 'object' && isUrlObject(value) ? String(value) : value;
}

function itemBuilder({ type, build }: NestedItem): Build {
  return (value, origin) => {
    if (value == null || value instanceof type) return value ?? null;
    const cast = (type as { [castFrom]?: Cast })[castFrom]?.(value, type, origin);
    if (cast) return cast;
    if (isPlainObject(value)) return build(value, origin);
    // Another item class with like fields, such as a Request where a ProbabilityRequest goes.
    if (typeof value === 'object' && 'unknownFields' in value) return build(parseJson(stringifyJson(value)), 'json');
    throw wrongShape(`an object (${type.name})`, value);
  };
}

function listBuilder(element: FieldShape): Build {
  return (value, origin) => {
    if (value == null) return null;
    if (!Array.isArray(value))
      throw wrongShape(`a list${element.nested ? ` of ${element.nested.type.name}` : ''}`, value);
    return value.map((one, index) => {
      try {
        if (one == null && element.nested && element.required)
          throw wrongShape(`an object (${element.nested.type.name})`, one);
        return element.build(one, origin);
      } catch (error) {
        throw error instanceof ItemShapeError ? error.within(index) : error;
      }
    });
  };
}

export function wrongShape(expected: string, value: unknown): ItemShapeError {
  const shown = typeof value === 'object' || typeof value === 'string' ? stringifyJson(value) : String(value);
  return new ItemShapeError(`must be ${expected}, not ${shown.length > 80 ? `${shown.slice(0, 80)}…` : shown}`);
}
