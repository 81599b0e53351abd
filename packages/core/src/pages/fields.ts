import { UseFallback } from '../actions.ts';
import type { Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { buildItem, Item } from '../items/item.ts';
import { notesIn, noteViolations } from '../items/violations.ts';
import { closest } from '../text/suggest.ts';
import type { Processor } from './field.ts';
import { buildTable, type Field, type FieldDefinition, type FieldTable, type Members } from './field-table.ts';
import { andThen, attempt, quiet, type Result, unwrap } from './results.ts';
import { settle } from './settle.ts';

export const state: unique symbol = Symbol('state');

export interface ToItemOptions {
  /** Compute only these fields. The others are null, and make no request. */
  fields?: readonly string[];
}

interface Page {
  readonly [state]: PageState;
  validateInput?(): unknown;
  toItem(options?: ToItemOptions): Promise<unknown>;
}

/** A field that a page's author wrote, as opposed to a default. */
export interface Written {
  /** The page or layout that has it. */
  page: object;
  /** What its body returned. */
  source: unknown;
  /** What the processors made of that. */
  value: unknown;
}

const RUNNING: Result = { value: undefined };

const tables = new WeakMap<Type, FieldTable>();
/** Where each error first came out of a field, as in `ShopPage.price`. */
const origins = new WeakMap<object, string>();

export function tableOf(page: Type): FieldTable {
  if (!tables.has(page)) tables.set(page, buildTable(page, members));
  return tables.get(page) as FieldTable;
}

export function fieldThatThrew(error: unknown): string | undefined {
  return error instanceof Object ? origins.get(error) : undefined;
}

/** The fields of one page. A read means: validation, the body, the processors, and from then on the kept result. */
export class PageState {
  readonly table: FieldTable;
  /** What `toItem()` computes when it is not told. */
  onlyFields: readonly string[] | undefined;
  /** Gives the item in place of this page, should that throw `UseFallback`. */
  fallback: ((error: UseFallback, options?: ToItemOptions) => Promise<unknown>) | undefined;
  /** The page from whose field this one was returned. */
  owner: object | undefined;
  readonly #page: Page;
  readonly #sources = new Map<string, unknown>();
  readonly #results = new Map<string, Result>();
  /** Of the fields that an override read through `super`. */
  #inherited: Map<FieldDefinition, Result> | undefined;
  #validation: Result | undefined;
  #layout: Result | undefined;
  #inToItem = 0;

  constructor(page: Page, type: Type) {
    this.#page = page;
    this.table = tableOf(type);
  }

  /** Runs `validateInput` once, and returns the item that it gave, if any. What it threw is thrown every time. */
  validate(): object | undefined {
    if (!this.#validation) {
      this.#validation = RUNNING;
      this.#validation = attempt(() => this.#runValidation());
    }
    return unwrap(this.#validation) as object | undefined;
  }

  read(name: string): unknown {
    const given = this.validate();
    if (given) return Reflect.get(given, name) ?? null;
    const field = this.table.fields.get(name);
    return field ? this.#once(this.#results, name, name, () => this.#compute(field)) : null;
  }

  /** A read through the member that a class defined: the field itself, or `super.field` from an override. */
  readMember(definition: FieldDefinition): unknown {
    const { name } = definition;
    const field = this.table.fields.get(name) as Field;
    if (field.definition === definition || !definition.body) {
      if (!definition.isMethod) return this.read(name);
      const result = attempt(() => this.read(name));
      return 'error' in result && isAsync(definition)
        ? Promise.reject(result.error)
        : promised(unwrap(result), definition);
    }
    // The override's processors are still to come, so any that it shares with its parent are left to it.
    const processors = (definition.out ?? this.table.defaults[name] ?? []).filter(
      (one) => !field.processors.includes(one),
    );
    this.#inherited ??= new Map();
    return this.#once(this.#inherited, definition, name, () =>
      andThen(this.#body(definition), (value) => this.#process(value, processors)),
    );
  }

  /** Reads a field for another that derives from it. `next` gets undefined while the field is still a default. */
  withWritten(name: string, next: (written: Written | undefined) => unknown): unknown {
    return andThen(this.#pickLayout(), (layout) => {
      const writes = (one?: Page) => one?.[state].table.fields.get(name)?.definition.isDefault === false;
      const page = [layout as Page | undefined, this.#page].find(writes);
      if (!page) return next(undefined);
      return andThen(page[state].read(name), (value) => next({ page, source: page[state].#sources.get(name), value }));
    });
  }

  /** The results of the fields that were read, by name. A value may be a promise. */
  get results(): ReadonlyMap<string, Result> {
    return this.#results;
  }

  /** Validates, builds, and hands over to the fallback if need be. Nested calls, as to `super.toItem()`, only build. */
  async guard(build: () => unknown, options?: ToItemOptions): Promise<unknown> {
    try {
      const given = this.validate();
      if (given) return given;
      this.#inToItem++;
      try {
        const built = build();
        return built instanceof Promise ? await built : built;
      } finally {
        this.#inToItem--;
      }
    } catch (error) {
      if (error instanceof UseFallback && this.fallback && !(this.#inToItem && this.#isCustom)) {
        return this.fallback(error, options);
      }
      throw error;
    }
  }

  /** Reads the fields, the async ones side by side, and makes the item. */
  collect({ fields = this.onlyFields }: ToItemOptions = {}): unknown {
    const values: Record<string, unknown> = {};
    const waits: Promise<unknown>[] = [];
    for (const name of this.#namesToRead(fields)) {
      const value = this.read(name);
      values[name] = value;
      if (value instanceof Promise) waits.push(quiet(value.then((result) => Reflect.set(values, name, result))));
    }
    return andThen(waits.length && Promise.all(waits), () => this.#itemOf(values, !!fields));
  }

  #itemOf(values: Record<string, unknown>, isPartial: boolean): unknown {
    if (!this.table.item) return values;
    const item = buildItem(this.table.item, values, 'code', isPartial);
    if (item instanceof Item && !isPartial && notesIn(item)) noteViolations(item);
    return item;
  }

  get #isCustom(): boolean {
    return customToItems.has(this.#page.toItem);
  }

  #namesToRead(wanted: readonly string[] | undefined): readonly string[] {
    if (!wanted) return this.table.inItem;
    const known = fieldNamesOf(this.table);
    const unknown = wanted.find((name) => !known.includes(name));
    if (unknown === undefined) return this.table.inItem.filter((name) => wanted.includes(name));
    const owner = (this.table.item ?? this.#page.constructor).name;
    throw new UsageError(`${owner} has no field "${unknown}". The closest is "${closest(unknown, known)}".`);
  }

  #runValidation(): unknown {
    const result = this.#page.validateInput?.();
    if (result instanceof Promise) {
      quiet(result);
      throw new UsageError(
        `${this.#name}.validateInput cannot be async. Throw Retry or UseFallback from a field instead.`,
      );
    }
    // Returned in place of thrown, `Retry` would become the item.
    if (result instanceof Error) throw result;
    if (result == null || typeof result === 'object') return result ?? undefined;
    throw new UsageError(`${this.#name}.validateInput returned ${result}. Return nothing or an item, or throw.`);
  }

  #once<Key>(results: Map<Key, Result>, key: Key, name: string, compute: () => unknown): unknown {
    const known = results.get(key);
    if (known === RUNNING)
      throw new UsageError(`The field ${this.#name}.${name} reads itself, directly or through others.`);
    if (known) return unwrap(known);
    results.set(key, RUNNING);
    const result = attempt(compute);
    results.set(key, result);
    if ('error' in result) this.#blame(result.error, name);
    else if (result.value instanceof Promise) result.value.catch((error) => this.#blame(error, name));
    return unwrap(result);
  }

  #blame(error: unknown, name: string): void {
    if (error instanceof Object && !origins.has(error)) origins.set(error, `${this.#name}.${name}`);
  }

  #compute(field: Field): unknown {
    if (!this.table.layoutMethod) return this.#computeOwn(field);
    const { name, isDefault } = field.definition;
    return andThen(this.#pickLayout(), (layout) => {
      const theirs = (layout as Page | undefined)?.[state].table.fields.get(name)?.definition;
      if (!theirs || (theirs.isDefault && !isDefault)) return this.#computeOwn(field);
      // The layout's default cannot derive from a field that only this page has.
      const orOwn = (value: unknown) => value ?? (theirs.isDefault ? this.#computeOwn(field) : null);
      return andThen((layout as Page)[state].read(name), orOwn);
    });
  }

  #computeOwn({ definition, processors, shape }: Field): unknown {
    return andThen(this.#body(definition), (source) => {
      this.#sources.set(definition.name, source);
      return settle(this.#process(source, processors), definition.name, shape);
    });
  }

  #body({ body }: FieldDefinition): unknown {
    const value = body?.call(this.#page);
    return typeof value === 'object' ? andThen(value, (settled) => gather(settled, this.#page)) : value;
  }

  #process(value: unknown, processors: readonly Processor[]): unknown {
    let result = value;
    for (const processor of processors) {
      result = processor(result ?? null, this.#page);
      if (result instanceof Promise)
        throw new UsageError('A processor cannot be async. Do that work in an async field.');
    }
    return result;
  }

  /** While the page is choosing, its own fields answer. */
  #pickLayout(): unknown {
    if (!this.#layout) {
      this.#layout = RUNNING;
      const method = this.table.layoutMethod;
      if (method) this.#layout = attempt(() => this.#askForLayout(method));
    }
    return unwrap(this.#layout);
  }

  #askForLayout(method: string): unknown {
    const pick: unknown = Reflect.get(this.#page, method);
    if (typeof pick !== 'function') throw new UsageError(`${this.#name} has @layoutSwitch but no ${method}() method.`);
    return andThen(pick.call(this.#page), (layout) => {
      if (isPage(layout)) return layout;
      throw new UsageError(`${this.#name}.${method}() must return one of the page's layouts, not ${layout}.`);
    });
  }

  get #name(): string {
    return this.#page.constructor.name;
  }
}

const customToItems = new WeakSet<object>();

const members: Members = {
  read: (page, definition) => (page as Page)[state].readMember(definition),
  wrapToItem(toItem) {
    function guarded(this: Page, ...args: unknown[]): unknown {
      return this[state].guard(() => toItem.apply(this, args), args[0] as ToItemOptions | undefined);
    }
    customToItems.add(guarded);
    return guarded;
  },
};

/** The names that a page's item can have. */
export function fieldNamesOf({ item, fields }: FieldTable): string[] {
  return item ? Object.keys(Reflect.get(item, 'shape')) : [...fields.keys()];
}

function isPage(value: unknown): value is Page {
  return typeof value === 'object' && value !== null && state in value;
}

/** Nested extractors stand for their items, and a list of promises for a promise of the list. */
function gather(value: unknown, owner: Page): unknown {
  if (isPage(value)) {
    value[state].owner ??= owner;
    return value.toItem();
  }
  if (!Array.isArray(value) || !value.some((one) => one instanceof Promise || isPage(one))) return value;
  return Promise.all(value.map((one) => andThen(one, (settled) => gather(settled, owner))));
}

function isAsync({ body }: FieldDefinition): boolean {
  return body?.constructor.name === 'AsyncFunction';
}

function promised(value: unknown, definition: FieldDefinition): unknown {
  return isAsync(definition) ? Promise.resolve(value) : value;
}
