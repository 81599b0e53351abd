import type { Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import type { Stats } from '../inputs/stats.ts';
import { Item, isItemClass, probabilityOf } from '../items/item.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { checkOptionNames } from '../text/suggest.ts';

export interface LowProbabilityOptions {
  /** An item whose probability is below this is dropped. Default 0.1. */
  threshold?: number;
  /** Other thresholds for some item classes: `[[Product, 0.5]]`. One does not apply to its class's subclasses. */
  perClass?: Iterable<readonly [Type<Item>, number]>;
}

const OPTIONS = ['threshold', 'perClass'];

/**
 * Drops the items whose `metadata.probability` is below a threshold. Those with none pass.
 *
 * @example pipelines = [new DropLowProbabilityItemPipeline({ threshold: 0.5 })];
 */
export class DropLowProbabilityItemPipeline {
  readonly #threshold: number;
  readonly #perClass = new Map<unknown, number>();

  constructor(options: LowProbabilityOptions = {}) {
    const { name } = new.target;
    if (!isPlainObject(options as unknown)) throw new UsageError(`${name} takes options, such as { threshold: 0.5 }.`);
    checkOptionNames(name, options, OPTIONS);
    this.#threshold = checked(options.threshold ?? 0.1);
    const { perClass = [] } = options;
    for (const entry of Symbol.iterator in Object(perClass) ? perClass : [null]) {
      if (!isItemClass(entry?.[0]))
        throw new UsageError('"perClass" takes pairs of an item class and a threshold, such as [[Product, 0.5]].');
      this.#perClass.set(entry[0], checked(entry[1]));
    }
  }

  /** A plain object that holds items loses the unlikely ones, and is dropped if nothing else is left. */
  process(item: object, { stats }: { stats: Stats }): object | null {
    const holdsItems = isPlainObject(item) && Object.values(item).some((value) => value instanceof Item);
    if (!holdsItems) return this.#keeps(item, stats) ? item : null;
    const entries = Object.entries(item);
    const kept = entries.filter(([, value]) => !(value instanceof Item) || this.#keeps(value, stats));
    // The crawl counts what a pipeline drops whole, but cannot see into the object.
    const unseen = entries.length - (kept.length || 1);
    if (unseen) stats.inc(`items/dropped/${this.constructor.name}`, unseen);
    return kept.length ? Object.fromEntries(kept) : null;
  }

  #keeps(item: object, stats: Stats): boolean {
    const probability = item instanceof Item ? item.getProbability() : probabilityOf(item);
    const keeps = probability === null || probability >= (this.#perClass.get(item.constructor) ?? this.#threshold);
    for (const event of ['processed', keeps ? 'kept' : 'dropped']) {
      stats.inc(`drop_low_probability_item/${event}`);
      if (!isPlainObject(item)) stats.inc(`drop_low_probability_item/${event}/${item.constructor.name}`);
    }
    return keeps;
  }
}

function checked(threshold: unknown): number {
  if (typeof threshold === 'number' && threshold >= 0 && threshold <= 1) return threshold;
  throw new UsageError(`A probability threshold must be a number from 0 to 1, not ${JSON.stringify(threshold)}.`);
}
