import { collapseSpaces, detached, Selector } from '@crawlee-poet/core';
import type { Element } from 'domhandler';

export type EntityValue = string | number | boolean | Entity;
/** Text inside an element is read only when asked for. */
type Stored = EntityValue | (() => string);

/** Many entities can refer to one, so each reading of a property is kept. */
interface Property {
  name: string;
  stored: Stored[];
  values?: EntityValue[];
  entities?: Entity[];
  text?: string;
}

const NONE: readonly never[] = Object.freeze([]);

/** `https://schema.org/Product`, `schema:Product` and `Product` are one name. */
export function shortName(name: string): string {
  const whole = name.trim().replace(/\/$/, '');
  return whole.slice(Math.max(whole.lastIndexOf('/'), whole.lastIndexOf('#'), whole.lastIndexOf(':')) + 1);
}

/**
 * One thing that a page describes, the same in JSON-LD, microdata and RDFa. Names of types and properties have no
 * vocabulary prefix and match in any case. A path such as `'offers.price'` reaches into nested entities.
 *
 * @example new StructuredData(response).ofType('Product')[0]?.text('offers.price');
 */
export class Entity {
  readonly types: string[] = [];
  /** @internal */
  readonly node: Element | null;
  readonly #properties = new Map<string, Property>();

  /** @internal */
  constructor(
    readonly syntax: 'json-ld' | 'microdata' | 'rdfa',
    readonly id: string | null,
    node: Element | null = null,
  ) {
    this.node = node;
  }

  /** The element that holds it; null for JSON-LD. */
  get selector(): Selector | null {
    return this.node && Selector.fromNode(this.node);
  }

  is(...types: string[]): boolean {
    const isSame = (own: string, type: string) =>
      own.length === type.length && own.toLowerCase() === type.toLowerCase();
    return this.types.some((own) => types.some((type) => isSame(own, type)));
  }

  /** Every value at a path, in the page's order. */
  all(path: string): readonly EntityValue[] {
    const [owners, key] = this.#split(path);
    return owners.length === 1 ? (owners[0] as Entity).#values(key) : owners.flatMap((owner) => owner.#values(key));
  }

  /** The values as text, with spaces collapsed and empty ones left out. An entity stands for its `name`. */
  texts(path: string): string[] {
    return this.all(path)
      .map((value) => this.#textOf(value))
      .filter(Boolean);
  }

  /** The first text at the first of these paths that has one. */
  text(...paths: string[]): string | null {
    for (const path of paths) {
      const [owners, key] = this.#split(path);
      for (const owner of owners) {
        const text = owner.#firstText(key);
        if (text) return text;
      }
    }
    return null;
  }

  entities(path: string): readonly Entity[] {
    const [owners, key] = this.#split(path);
    if (owners.length === 1) return (owners[0] as Entity).#entities(key);
    return [...new Set(owners.flatMap((owner) => owner.#entities(key)))];
  }

  entity(path: string): Entity | null {
    return this.entities(path)[0] ?? null;
  }

  /** As JSON-LD. An entity that is written already, or lies too deep, appears as a bare reference. */
  toJSON(): Record<string, unknown> {
    return this.#plain(new Set(), 0);
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.#properties.size === 0;
  }

  /** @internal */
  add(property: string, value: Stored): void {
    const name = shortName(property);
    const known = this.#properties.get(name.toLowerCase());
    if (known) known.stored.push(value);
    else this.#properties.set(name.toLowerCase(), { name, stored: [value] });
  }

  /** @internal */
  addTypes(types: readonly string[]): void {
    for (const type of types.map(shortName)) {
      if (type && this.types.length < MAX_TYPES && !this.types.includes(type)) this.types.push(detached(type));
    }
  }

  /** The entities that a path's last step is a property of, and that step. */
  #split(path: string): [owners: readonly Entity[], key: string] {
    const dot = path.lastIndexOf('.');
    return [dot < 0 ? [this] : this.entities(path.slice(0, dot)), path.slice(dot + 1).toLowerCase()];
  }

  #values(key: string): readonly EntityValue[] {
    const property = this.#properties.get(key);
    if (!property) return NONE;
    property.values ??= property.stored.map((value) => (typeof value === 'function' ? detached(value()) : value));
    return property.values;
  }

  #entities(key: string): readonly Entity[] {
    const property = this.#properties.get(key);
    if (!property) return NONE;
    property.entities ??= [...new Set(property.stored.filter(isEntity))];
    return property.entities;
  }

  #firstText(key: string): string {
    const property = this.#properties.get(key);
    if (!property) return '';
    if (property.text === undefined) {
      property.text = '';
      for (const value of this.#values(key))
        property.text ||= key === 'name' && isEntity(value) ? '' : this.#textOf(value);
    }
    return property.text;
  }

  #textOf(value: EntityValue): string {
    return isEntity(value) ? value.#firstText('name') : detached(collapseSpaces(String(value)));
  }

  #plain(written: Set<Entity>, depth: number): Record<string, unknown> {
    const entries: [string, unknown][] = this.types.length ? [['@type', single(this.types)]] : [];
    if (this.id) entries.push(['@id', this.id]);
    if (written.has(this) || depth > MAX_DEPTH) return Object.fromEntries(entries);
    written.add(this);
    for (const [key, { name }] of this.#properties) {
      const values = this.#values(key).map((value) => (isEntity(value) ? value.#plain(written, depth + 1) : value));
      entries.push([name, single(values)]);
    }
    return Object.fromEntries(entries);
  }
}

/** Real data nests about ten levels. The limit keeps recursion and rereading of nested text in bounds. */
export const MAX_DEPTH = 64;
const MAX_TYPES = 16;

function isEntity(value: unknown): value is Entity {
  return value instanceof Entity;
}

function single(values: readonly unknown[]): unknown {
  return values.length === 1 ? values[0] : [...values];
}
