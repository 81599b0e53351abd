export type StatValue = number | string | boolean;

/** Changes to a crawl's stats: values to set, then amounts to add. */
export interface StatChanges {
  set: Record<string, StatValue>;
  inc: Record<string, number>;
}

/**
 * Collects changes to the stats of a crawl. A request's changes are stored together with its outcome.
 *
 * @example
 * \@handler parse(stats: Stats) { stats.inc('sold_out'); }
 */
export class Stats {
  readonly #changes: StatChanges;
  readonly #prefix: string;

  constructor(changes: StatChanges = { set: Object.create(null), inc: Object.create(null) }, prefix = '') {
    this.#changes = changes;
    this.#prefix = prefix;
  }

  set(key: string, value: StatValue): void {
    this.#changes.set[this.#prefix + key] = value;
    delete this.#changes.inc[this.#prefix + key];
  }

  inc(key: string, by = 1): void {
    if (!Number.isFinite(by)) throw new TypeError(`Cannot add ${by} to the stat "${key}": it is not a finite number.`);
    const name = this.#prefix + key;
    this.#changes.inc[name] = (this.#changes.inc[name] ?? 0) + by;
  }

  /** A view that puts a prefix before its keys. @internal */
  under(prefix: string): Stats {
    return new Stats(this.#changes, this.#prefix + prefix);
  }

  /** @internal */
  get changes(): StatChanges {
    return this.#changes;
  }

  /** What was collected here, by key. */
  toJSON(): Record<string, StatValue> {
    const values = { ...this.#changes.set };
    for (const [key, by] of Object.entries(this.#changes.inc)) values[key] = Number(values[key] ?? 0) + by;
    return values;
  }
}
