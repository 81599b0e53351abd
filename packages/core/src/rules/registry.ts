import { isDeepStrictEqual } from 'node:util';
import type { Type } from '../dependencies/dependency.ts';
import { UsageError, warn } from '../errors.ts';
import { bySpecificity, type RankedMatch, UrlMatcher } from '../matcher/url-matcher.ts';
import { Rule, type RuleInit, type RuleOptions } from './rule.ts';
import { isWithin } from './source.ts';

export type RuleQuery = Partial<Pick<Rule, 'use' | 'insteadOf' | 'toReturn' | 'priority' | 'meta' | 'source'>> & {
  include?: string | readonly string[];
  exclude?: string | readonly string[];
};

/** A rule that matches a URL, with the pattern that does. */
export interface RuleMatch extends RankedMatch<number> {
  rule: Rule;
}

const named = new Map<string, RulesRegistry>();

/**
 * A set of rules. Most programs need only the default one, which `handleUrls` adds to.
 *
 * @example
 * const staging = new RulesRegistry({ name: 'staging' });
 * staging.addRule({ use: ShopPage, include: 'shop.example' });
 */
export class RulesRegistry implements Iterable<Rule> {
  /** Off in the commands that show ties themselves. @internal */
  static warnsOfTies = true;
  readonly name: string | null;
  /** By id. A removed rule leaves a gap. */
  readonly #rules: (Rule | undefined)[] = [];
  readonly #idsByPatterns = new Map<string, Set<number>>();
  readonly #matcher = new UrlMatcher<number>();
  readonly #reportedTies = new Set<string>();
  #version = 0;

  /** A registry with a name can be chosen by it in settings and on the command line. */
  constructor({ name, rules = [] }: { name?: string; rules?: Iterable<Rule | RuleInit> } = {}) {
    if (name !== undefined && named.has(name)) throw new UsageError(`A registry named "${name}" exists already.`);
    this.name = name ?? null;
    if (name !== undefined) named.set(name, this);
    this.addRules(rules);
  }

  /** Every registry that has a name. */
  static get all(): ReadonlyMap<string, RulesRegistry> {
    return named;
  }

  /** A class decorator that registers a rule here. Without decorators: `handleUrls('shop.example')(ShopPage)`. */
  readonly handleUrls = (include: string | readonly string[], options: RuleOptions = {}) => {
    if (typeof include !== 'string' && !Array.isArray(include)) {
      throw new UsageError(`handleUrls needs a pattern or a list of them, as in @handleUrls('shop.example').`);
    }
    return <T extends Type>(use: T, _context?: unknown): T => {
      this.addRule({ ...options, include, use });
      return use;
    };
  };

  /** Adds a rule, unless an equal one is here already. */
  addRule(init: Rule | RuleInit): Rule {
    const rule = init instanceof Rule ? init : new Rule(init);
    const id = this.#idOf(rule);
    if (id !== undefined) return this.#rules[id] as Rule;
    this.#put(this.#rules.length, rule);
    return rule;
  }

  /** Copies rules, or all of another registry, leaving out those that are here already. */
  addRules(rules: Iterable<Rule | RuleInit>): void {
    for (const rule of [...rules]) this.addRule(rule);
  }

  /** Replaces a rule. The new one keeps the old one's position in the registration order, which breaks ties. */
  replaceRule(old: Rule, replacement: Rule | RuleInit): Rule {
    const id = this.#idOf(old);
    if (id === undefined) throw new UsageError(`Cannot replace the rule ${old}: it is not in this registry.`);
    const rule = replacement instanceof Rule ? replacement : new Rule(replacement);
    this.#put(id, rule);
    return rule;
  }

  /** Returns whether the rule was here. */
  removeRule(rule: Rule): boolean {
    const id = this.#idOf(rule);
    if (id === undefined) return false;
    this.#matcher.remove(id);
    this.#rules[id] = undefined;
    this.#idsByPatterns.get(patternsKey(rule))?.delete(id);
    this.#version++;
    return true;
  }

  /** In registration order. `from` keeps the rules written in some files or folders. */
  getRules({ from }: { from?: string | readonly string[] } = {}): Rule[] {
    if (from === undefined) return [...this];
    return [...this].filter(({ source }) => source && [from].flat().some((place) => isWithin(source, place)));
  }

  /** The rules whose given attributes are all equal to these. `null` finds rules that lack one. */
  search(query: RuleQuery): Rule[] {
    const wanted = Object.entries(query).map(([key, value]) => {
      if (!(key in Rule.prototype) && !ATTRIBUTES.includes(key as keyof Rule) && key !== 'source') {
        throw new UsageError(`Rules have no attribute "${key}". They have ${ATTRIBUTES.join(', ')} and source.`);
      }
      return [key as keyof Rule, key === 'include' || key === 'exclude' ? [value].flat() : value] as const;
    });
    return [...this].filter((rule) => wanted.every(([key, value]) => isDeepStrictEqual(rule[key], value)));
  }

  /** For each page that is replaced at this URL, its replacement. One hop only. */
  overridesFor(url: string | URL): Map<Type, Type> {
    const overrides = new Map<Type, Type>();
    for (const { rule } of this.matches(url)) {
      if (rule.insteadOf && !overrides.has(rule.insteadOf)) overrides.set(rule.insteadOf, rule.use);
    }
    return overrides;
  }

  /** The page of the winning rule for exactly this item class. */
  pageForItem(url: string | URL, item: Type): Type | null {
    return this.topRulesForItem(url, item)[0]?.use ?? null;
  }

  /** The rules for this item, best first, up to the first with a lower priority than the winner's. */
  topRulesForItem(url: string | URL, item: Type): Rule[] {
    const rules = this.matches(url).flatMap(({ rule }) => (rule.toReturn === item ? [rule] : []));
    const end = rules.findIndex(({ priority }) => priority < (rules[0]?.priority ?? 0));
    return end < 0 ? rules : rules.slice(0, end);
  }

  /** Every rule that matches, best first. Warns once about each pair that only registration order tells apart. @internal */
  matches(url: string | URL): RuleMatch[] {
    const matches = this.#matcher.rank(url) as RuleMatch[];
    for (let first = 0; first < matches.length - 1; first++) this.#reportTies(matches, first);
    return matches;
  }

  /** Changes whenever the rules do. @internal */
  get version(): number {
    return this.#version;
  }

  [Symbol.iterator](): Iterator<Rule> {
    return this.#rules.filter((rule) => rule !== undefined).values();
  }

  #put(id: number, rule: Rule): void {
    this.#matcher.addOrUpdate(id, rule);
    const old = this.#rules[id];
    if (old) this.#idsByPatterns.get(patternsKey(old))?.delete(id);
    this.#rules[id] = rule;
    const twins = this.#idsByPatterns.get(patternsKey(rule)) ?? new Set();
    for (const twin of twins) this.#reportTie(Math.max(id, twin), Math.min(id, twin));
    this.#idsByPatterns.set(patternsKey(rule), twins.add(id));
    this.#version++;
  }

  #idOf(rule: Rule): number | undefined {
    for (const id of this.#idsByPatterns.get(patternsKey(rule)) ?? []) {
      const other = this.#rules[id] as Rule;
      if (ATTRIBUTES.every((key) => isDeepStrictEqual(other[key], rule[key]))) return id;
    }
    return undefined;
  }

  #reportTies(matches: RuleMatch[], first: number): void {
    const winner = matches[first] as RuleMatch;
    for (const loser of matches.slice(first + 1)) {
      if (!ranksEqually(winner, loser)) return;
      this.#reportTie(winner.id, loser.id);
    }
  }

  #reportTie(winnerId: number, loserId: number): void {
    const [winner, loser] = [this.#rules[winnerId] as Rule, this.#rules[loserId] as Rule];
    if (!RulesRegistry.warnsOfTies || !compete(winner, loser)) return;
    const pair = `${winnerId},${loserId}`;
    if (this.#reportedTies.has(pair)) return;
    this.#reportedTies.add(pair);
    warn(
      `Two rules tie: ${winner} and ${loser}. ${winner.use.name} wins because it was registered last. ` +
        'Give one a higher priority or a narrower pattern.',
    );
  }
}

/** Rules with one key match the same URLs with the same rank. */
function patternsKey({ include, exclude, priority }: Rule): string {
  return JSON.stringify([include, exclude, priority]);
}

const ATTRIBUTES: readonly (keyof Rule)[] = ['use', 'include', 'exclude', 'priority', 'insteadOf', 'toReturn', 'meta'];

function ranksEqually(a: RuleMatch, b: RuleMatch): boolean {
  return a.priority === b.priority && !a.pattern === !b.pattern && bySpecificity(a, b) === 0;
}

/** Whether two rules offer different pages for one purpose, with neither declared to replace the other. */
export function compete(a: Rule, b: Rule): boolean {
  if (a.use === b.use || a.insteadOf === b.use || b.insteadOf === a.use) return false;
  return (!!a.toReturn && a.toReturn === b.toReturn) || (!!a.insteadOf && a.insteadOf === b.insteadOf);
}

/**
 * The registry that `handleUrls` adds to, and that crawls use unless told otherwise.
 *
 * @example defaultRegistry.pageForItem('https://shop.example/p/1', Product);
 */
export const defaultRegistry: RulesRegistry = new RulesRegistry({ name: 'default' });

/** The generic pages. They are tried after every rule of the registry in use, whichever that is. */
export const genericRegistry: RulesRegistry = new RulesRegistry();

/**
 * Says which URLs a page object serves. `''` is every URL.
 *
 * @example
 * \@handleUrls('shop.example', { exclude: '/blog/' })
 * class ShopProductPage extends ProductPage {}
 */
export const handleUrls: RulesRegistry['handleUrls'] = defaultRegistry.handleUrls;
