import type { Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { type Patterns, type PatternsInit, toPatterns } from '../matcher/url-matcher.ts';
import { itemClassOf } from '../pages/returns.ts';
import { didYouMean } from '../text/suggest.ts';
import { callerFile } from './source.ts';

export interface RuleOptions {
  exclude?: string | readonly string[];
  /** Higher wins. Default 500. */
  priority?: number;
  /** The page that this one stands in for, wherever that is asked for. */
  insteadOf?: Type;
  /** The item that this page serves. Default: the page's own item class. */
  toReturn?: Type;
  /** Your own notes. */
  meta?: Record<string, unknown>;
}

export interface RuleInit extends RuleOptions, PatternsInit {
  use: Type;
  /** The file that the rule is written in. Default: the calling file. */
  source?: string;
}

const KEYS = ['use', 'include', 'exclude', 'priority', 'insteadOf', 'toReturn', 'meta', 'source'];

/**
 * Says which page object serves which URLs. Immutable.
 *
 * @example new Rule({ use: ShopPage, include: 'shop.example', priority: 600 });
 */
export class Rule implements Patterns {
  readonly use: Type;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly priority: number;
  readonly insteadOf: Type | null;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly source: string | null;
  readonly #toReturn: Type | undefined;

  constructor(init: RuleInit) {
    check(init);
    ({ include: this.include, exclude: this.exclude, priority: this.priority } = toPatterns(init));
    this.use = init.use;
    this.insteadOf = init.insteadOf ?? null;
    this.#toReturn = init.toReturn;
    this.meta = Object.freeze({ ...init.meta });
    this.source = init.source ?? callerFile();
    Object.freeze(this);
  }

  /** Read late, because `@returns` may run after `@handleUrls`. */
  get toReturn(): Type | null {
    return this.#toReturn ?? itemClassOf(this.use) ?? null;
  }

  toString(): string {
    return `${this.use.name} for ${JSON.stringify(this.include)}${this.source ? ` (${this.source})` : ''}`;
  }
}

function check(init: RuleInit): void {
  if (typeof init.use !== 'function') throw new UsageError('A rule needs a page class in "use".');
  for (const key of Object.keys(init)) {
    if (KEYS.includes(key)) continue;
    const advice = didYouMean(key, KEYS) || ' Put your own notes under "meta".';
    throw new UsageError(`The rule for ${init.use.name} has the unknown option "${key}".${advice}`);
  }
  for (const key of ['insteadOf', 'toReturn'] as const) {
    if (init[key] != null && typeof init[key] !== 'function') {
      throw new UsageError(`The rule for ${init.use.name} needs a class in "${key}", not a ${typeof init[key]}.`);
    }
  }
}
