import { UsageError } from '../errors.ts';
import type { Type } from './dependency.ts';

/**
 * The dependencies that one request named in its `inject` option, by class.
 *
 * @example
 * \@handler any(items: DynamicDeps) { return items.has(Product) ? items.get(Product) : null; }
 */
export class DynamicDeps implements Iterable<[Type, unknown]> {
  readonly #values: Map<Type, unknown>;

  constructor(values: Iterable<readonly [Type, unknown]> = []) {
    this.#values = new Map(values);
  }

  get size(): number {
    return this.#values.size;
  }

  has(type: Type): boolean {
    return this.#values.has(type);
  }

  get<T>(type: Type<T>): T {
    if (!this.has(type))
      throw new UsageError(`This request did not ask for ${type.name}. Add it to its inject option.`);
    return this.#values.get(type) as T;
  }

  [Symbol.iterator](): Iterator<[Type, unknown]> {
    return this.#values.entries();
  }
}
