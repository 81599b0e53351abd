import * as core from '@crawlee-poet/core';
import { definitionOf, entry, isItemClass, type Type } from '@crawlee-poet/core';
import type { Job, JobReader, NewItem } from '@crawlee-poet/job';
import type { FieldTypes } from '../output.ts';

type Field = ReturnType<typeof definitionOf>['fields'] extends ReadonlyMap<string, infer Shape> ? Shape : never;

/** With a class name after it, the state that holds that class's `FieldTypes`. */
const STATE = 'field-types/1/';
const MAX_NESTING = 3;

const kept = new WeakMap<Job, Set<unknown>>();
const classes = new Map<string, Type>();

/** Remembers an item's class by its name, which is all that a stored item has of it. */
export function noteItemClass(type: Type): void {
  classes.set(type.name, type);
}

/** Stores the definitions of these items' classes, once, since `poet export` does not load the spider. */
export function keepFieldTypes(job: Job, items: readonly NewItem[], only?: readonly string[]): void {
  for (const { type: name } of items) {
    const type = classes.get(name);
    const known = entry(kept, job, () => new Set());
    if (!type || known.has(type)) continue;
    known.add(type);
    if (!only && Reflect.get(core, name) === type) continue;
    // A job that cannot be written is reported by the item's own commit.
    job.setState(STATE + name, fieldTypesOf(type, only)).catch(() => {});
  }
}

/** The standard items' definitions are not stored. A job of the first release has no others. */
export async function readFieldTypes(job: JobReader, className: string): Promise<FieldTypes> {
  if (!className) return {};
  const standard: unknown = Reflect.get(core, className);
  return (await job.getState<FieldTypes>(STATE + className)) ?? (isItemClass(standard) ? fieldTypesOf(standard) : {});
}

function fieldTypesOf(type: Type, only?: readonly string[]): FieldTypes {
  const types = new Map<string, FieldTypes[string]>();
  const add = (path: string, field: Field, nesting: number): void => {
    types.set(path, typeOf(field));
    if (field.element) add(`${path}[]`, field.element, nesting);
    if (!field.nested || nesting === MAX_NESTING) return;
    for (const [name, part] of definitionOf(field.nested.type).fields) add(`${path}.${name}`, part, nesting + 1);
  };
  const { fields } = definitionOf(type);
  for (const name of only ?? fields.keys()) {
    const field = fields.get(name);
    if (field) add(name, field, 0);
  }
  return Object.fromEntries(types);
}

/** zod has many ways to say "an integer" or "a date", so a schema is known by what it accepts. */
function typeOf({ type, schema }: Field): FieldTypes[string] {
  const accepts = (value: unknown) => {
    try {
      return schema.safeParse(value).success;
    } catch {
      // A user's check may be asynchronous, or throw.
      return false;
    }
  };
  if (type === 'boolean') return 'boolean';
  if (['array', 'object', 'record', 'tuple'].includes(type)) return 'json';
  if (type === 'date') return 'timestamp';
  if (type === 'number') {
    const isWhole = (sample: number) => accepts(sample) && !accepts(sample + 0.5) && !accepts(sample - 0.5);
    return [0.5, 1.5, 2000.5].some(accepts) ? 'float' : [1, 100, 2000].some(isWhole) ? 'integer' : 'any';
  }
  if (type !== 'string') return 'any';
  if (accepts('1050.99') && !accepts('1.50.99')) return 'decimal';
  const [hasDays, hasTimes] = ['2026-01-31', '2026-01-31T23:59:00Z'].map(
    (sample) => accepts(sample) && !accepts(sample.replaceAll('-', 'x')),
  );
  return hasDays && hasTimes ? 'any' : hasDays ? 'date' : hasTimes ? 'timestamp' : 'text';
}
