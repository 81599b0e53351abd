import { ExactInteger, isPlainObject } from '@crawlee-poet/core';

/** Hears of a value that JSON can only hold as null: `NaN`, `Infinity` or `Invalid Date`. */
export type OnLoss = (path: string, value: string) => void;

type Path = (string | number)[];

/**
 * An item's data in a form of which `stringifyJson` loses nothing. It would write a Set, an Error or a promise as
 * `{}`, and leave out a function. What has no such form throws an error that names its field. Plain data is returned
 * as it is, with no copy.
 */
export function toJsonValues(data: object, onLoss: OnLoss): unknown {
  return new Converter(onLoss).convert(data);
}

class Converter {
  readonly #path: Path = [];
  readonly #open: object[] = [];

  constructor(private readonly onLoss: OnLoss) {}

  convert(value: unknown): unknown {
    if (typeof value === 'number') return Number.isFinite(value) ? value : this.#lose(value);
    if (typeof value === 'function') this.#refuse('is a function. Call it');
    if (typeof value === 'symbol') this.#refuse('is a symbol');

    if (typeof value !== 'object' || value === null || value instanceof ExactInteger) return value;
    if (this.#open.includes(value)) this.#refuse('refers to an object that holds it, which is circular');
    this.#open.push(value);
    const converted = this.#fromObject(value);
    this.#open.pop();
    return converted;
  }

  #fromObject(value: object): unknown {
    if (value instanceof Date && Number.isNaN(value.getTime())) return this.#lose(value);
    if ('toJSON' in value && typeof value.toJSON === 'function') {
      const json: unknown = value.toJSON();
      return json === value ? this.#fromParts(value, false) : this.convert(json);
    }
    if (Array.isArray(value) || isPlainObject(value)) return this.#fromParts(value, true);
    if ('then' in value && typeof value.then === 'function') this.#refuse('is a promise. Await it');
    if (value instanceof Map) return this.#fromMap(value);
    if (value instanceof Error) return this.convert({ ...value, name: value.name, message: value.message });
    if (value instanceof RegExp || value instanceof URLSearchParams) return String(value);
    if (value instanceof String || value instanceof Number || value instanceof Boolean)
      return this.convert(value.valueOf());
    const hasProperties = !ArrayBuffer.isView(value) && Object.keys(value).length > 0;
    if (hasProperties) return this.#fromParts(value, false);
    if (Symbol.iterator in value) return this.convert([...(value as Iterable<unknown>)]);
    if (Symbol.asyncIterator in value) this.#refuse('is an async iterator. Collect its values with "for await"');
    const { name } = value.constructor ?? {};
    // Parsers make their dictionaries from classes with no members, and one may be empty.
    if (!name || name === 'Object') return value;
    return this.#refuse(`is a ${name} with no properties that JSON can see. Give plain data, or a toJSON() method`);
  }

  /** A class may keep its methods in properties, where in plain data a function is a call that was forgotten. */
  #fromParts(value: object, isData: boolean): object {
    const parts = value as Record<string | number, unknown>;
    let copy: Record<string | number, unknown> | undefined;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const part = parts[key];
      if (typeof part === 'string' || (!isData && typeof part === 'function')) continue;
      this.#path.push(key);
      const converted = this.convert(part);
      this.#path.pop();
      if (converted === part) continue;
      copy ??= (Array.isArray(value) ? [...value] : { ...value }) as typeof parts;
      copy[key] = converted;
    }
    return copy ?? value;
  }

  #fromMap(map: Map<unknown, unknown>): unknown {
    const entries = [...map];
    const object = entries.every(([key]) => Object(key) !== key && typeof key !== 'symbol') && Object.fromEntries(map);
    // Keys that are objects, or that are equal as text, would overwrite each other.
    return this.convert(object && Object.keys(object).length === map.size ? object : entries);
  }

  #lose(value: unknown): null {
    this.onLoss(shown(this.#path), String(value));
    return null;
  }

  #refuse(problem: string): never {
    throw new Error(`${this.#path.length ? `"${shown(this.#path)}"` : 'it'} ${problem}.`);
  }
}

/** `offers[0].price` */
function shown(path: Path): string {
  return path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at ? `.${step}` : step)).join('');
}
