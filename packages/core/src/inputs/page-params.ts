/**
 * Values that the spider passed along with a request, in `follow(…, { pageParams })`. Plain JSON.
 *
 * @example
 * \@handler product(params: PageParams) { return { category: params.get('category', 'none') }; }
 */
export class PageParams implements Iterable<[string, unknown]> {
  readonly #values: Readonly<Record<string, unknown>>;

  constructor(values: Readonly<Record<string, unknown>> = {}) {
    this.#values = values;
  }

  get<T = unknown>(name: string): T | undefined;
  get<T>(name: string, fallback: T): T;
  get(name: string, fallback?: unknown): unknown {
    return this.has(name) ? this.#values[name] : fallback;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#values, name);
  }

  toJSON(): Record<string, unknown> {
    return { ...this.#values };
  }

  [Symbol.iterator](): Iterator<[string, unknown]> {
    return Object.entries(this.#values).values();
  }
}
