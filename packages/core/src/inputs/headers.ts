type HeaderValue = string | number | readonly string[] | undefined;

/** An object, `[name, value]` pairs (so also the standard `Headers`), or `{ name, value }` entries. */
export type HeadersInit =
  | Readonly<Record<string, HeaderValue>>
  | Iterable<readonly [string, string] | { readonly name: string; readonly value: string }>;

/**
 * HTTP headers. Names ignore case and may repeat. Immutable.
 *
 * @example new HttpHeaders({ Accept: 'text/html' }).get('accept'); // 'text/html'
 */
export class HttpHeaders implements Iterable<[string, string]> {
  readonly #pairs: [string, string][] = [];

  constructor(init: HeadersInit = []) {
    const entries = Symbol.iterator in init ? init : Object.entries(init);
    for (const entry of entries) {
      const [name, value] = 'name' in entry ? [entry.name, entry.value] : entry;
      if (Array.isArray(value)) for (const one of value) this.#pairs.push([name.toLowerCase(), String(one)]);
      else if (value != null) this.#pairs.push([name.toLowerCase(), String(value)]);
    }
  }

  /** The first value. */
  get(name: string): string | null {
    const wanted = name.toLowerCase();
    return this.#pairs.find(([key]) => key === wanted)?.[1] ?? null;
  }

  getAll(name: string): string[] {
    const wanted = name.toLowerCase();
    return this.#pairs.filter(([key]) => key === wanted).map(([, value]) => value);
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  /** A copy in which these headers replace those of the same names. */
  with(init: HeadersInit): HttpHeaders {
    const added = new HttpHeaders(init);
    return new HttpHeaders([...this.#pairs.filter(([name]) => !added.has(name)), ...added]);
  }

  /** A copy without these headers. */
  without(...names: string[]): HttpHeaders {
    const unwanted = names.map((name) => name.toLowerCase());
    return new HttpHeaders(this.#pairs.filter(([name]) => !unwanted.includes(name)));
  }

  /** Names in lower case; a repeated header is a list. */
  toJSON(): Record<string, string | string[]> {
    const grouped = new Map<string, string | string[]>();
    for (const [name, value] of this.#pairs) {
      const earlier = grouped.get(name);
      grouped.set(name, earlier === undefined ? value : [earlier, value].flat());
    }
    return Object.fromEntries(grouped);
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    return this.#pairs.values();
  }
}
