import { UsageError } from '../errors.ts';
import { Pattern } from './pattern.ts';
import { registrableDomain, UrlParts } from './url-parts.ts';

/** A URL matches when some include does and no exclude does. Without includes, every URL is included. */
export interface Patterns {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly priority: number;
}

export interface PatternsInit {
  include?: string | readonly string[];
  exclude?: string | readonly string[];
  /** Higher wins. Default 500. */
  priority?: number;
}

/** Thrown for a rule with an include that names no host, unless the rule is for every URL. */
export class IncludePatternsWithoutDomainError extends UsageError {
  override name = 'IncludePatternsWithoutDomainError';

  constructor(
    readonly id: unknown,
    readonly patterns: Patterns,
    readonly wrongPatterns: readonly string[],
  ) {
    super(
      `Every include pattern needs a host, as in "example.com/product/", but ${JSON.stringify(wrongPatterns)} has ` +
        `none. A host covers its subdomains, and "" by itself is every URL.`,
    );
  }
}

export function toPatterns({ include = [], exclude = [], priority = 500 }: PatternsInit): Patterns {
  if (!Number.isFinite(priority)) throw new UsageError(`A priority must be a number, not ${JSON.stringify(priority)}.`);
  const list = (value: string | readonly string[]) => Object.freeze([value].flat());
  return Object.freeze({ include: list(include), exclude: list(exclude), priority });
}

/**
 * With many rules, each object that a match touches costs a CPU cache miss, so entries share objects where they can.
 */
interface Entry<Id> {
  id: Id;
  /** The object that the patterns came from. A match carries it, so that the registry need not look it up. */
  rule: PatternsInit;
  patterns: Patterns;
  priority: number;
  /** The most specific include, which a universal rule lacks, and then the others in that order. */
  first: Pattern | undefined;
  others: readonly Pattern[];
  exclude: readonly Pattern[];
}

/** A rule that matches a URL, with the include that does (none for a universal rule). */
export interface RankedMatch<Id> {
  id: Id;
  rule: PatternsInit;
  priority: number;
  pattern: string;
  specificity: readonly number[];
}

const UNIVERSAL = '';
const NO_PATTERNS: readonly Pattern[] = [];

/**
 * Finds the rules that match a URL, best first: rules with a host before universal ones, then higher priority, then
 * the more specific matching pattern, then the higher id. Only the rules of the URL's domain are looked at.
 *
 * @example new UrlMatcher({ shop: { include: ['shop.example'] } }).match('https://shop.example/p/1'); // 'shop'
 */
export class UrlMatcher<Id extends string | number = string | number> {
  readonly #entries = new Map<Id, Entry<Id>>();
  readonly #byDomain = new Map<string, Entry<Id> | Entry<Id>[]>();

  constructor(rules: Iterable<readonly [Id, PatternsInit]> | Record<Id & string, PatternsInit> = []) {
    const pairs = Symbol.iterator in rules ? rules : (Object.entries(rules) as [Id, PatternsInit][]);
    for (const [id, patterns] of pairs) this.addOrUpdate(id, patterns);
  }

  /** Patterns that are refused leave the id's earlier patterns in place. */
  addOrUpdate(id: Id, init: PatternsInit): void {
    const entry = compile(id, init);
    this.remove(id);
    this.#entries.set(id, entry);
    for (const domain of domainsOf(entry)) {
      const entries = this.#byDomain.get(domain);
      if (Array.isArray(entries)) entries.push(entry);
      else this.#byDomain.set(domain, entries ? [entries, entry] : entry);
    }
  }

  /** An unknown id is ignored. */
  remove(id: Id): void {
    const entry = this.#entries.get(id);
    if (!entry) return;
    this.#entries.delete(id);
    for (const domain of domainsOf(entry)) {
      const entries = this.#entriesOf(domain);
      entries.splice(entries.indexOf(entry), 1);
      if (entries.length === 0) this.#byDomain.delete(domain);
    }
  }

  get(id: Id): Patterns | null {
    return this.#entries.get(id)?.patterns ?? null;
  }

  match(url: string | URL, options?: { includeUniversal?: boolean }): Id | null {
    return this.matchAll(url, options)[0] ?? null;
  }

  matchAll(url: string | URL, options?: { includeUniversal?: boolean }): Id[] {
    return this.rank(url, options).map(({ id }) => id);
  }

  /** The universal rules, best first, whatever they exclude. */
  matchUniversal(): Id[] {
    const entries = [...this.#entriesOf(UNIVERSAL)];
    return entries.sort((a, b) => b.priority - a.priority || byId(a, b)).map(({ id }) => id);
  }

  /** As `matchAll`, with what decided the order. @internal */
  rank(url: string | URL, { includeUniversal = true } = {}): RankedMatch<Id>[] {
    const parts = new UrlParts(url);
    const matches = parts.host ? this.#rankIn(registrableDomain(parts.host), parts) : [];
    if (includeUniversal) matches.push(...this.#rankIn(UNIVERSAL, parts));
    return matches;
  }

  #entriesOf(domain: string): Entry<Id>[] {
    const entries = this.#byDomain.get(domain) ?? [];
    return Array.isArray(entries) ? entries : [entries];
  }

  #rankIn(domain: string, url: UrlParts): RankedMatch<Id>[] {
    const matches: RankedMatch<Id>[] = [];
    for (const { id, rule, priority, first, others, exclude } of this.#entriesOf(domain)) {
      const best = first?.matches(url) ? first : others.find((pattern) => pattern.matches(url));
      if ((first && !best) || exclude.some((pattern) => pattern.matches(url))) continue;
      matches.push({
        id,
        rule,
        priority,
        pattern: best?.source ?? '',
        specificity: best?.specificity ?? [],
      });
    }
    return matches.sort((a, b) => b.priority - a.priority || bySpecificity(a, b) || byId(a, b));
  }
}

function compile<Id>(id: Id, rule: PatternsInit): Entry<Id> {
  const patterns = toPatterns(rule);
  const universal = patterns.include.every((source) => source === '');
  const include = universal ? [] : patterns.include.map((source) => new Pattern(source)).sort(bySpecificity);
  const hostless = include.filter(({ host }) => !host).map(({ source }) => source);
  if (hostless.length) throw new IncludePatternsWithoutDomainError(id, patterns, hostless);
  const exclude = patterns.exclude.length ? patterns.exclude.map((source) => new Pattern(source)) : NO_PATTERNS;
  const others = include.length > 1 ? include.slice(1) : NO_PATTERNS;
  return { id, rule, patterns, priority: patterns.priority, first: include[0], others, exclude };
}

function domainsOf({ first, others }: Entry<unknown>): Set<string> {
  return new Set(first ? [first, ...others].map(({ host }) => registrableDomain(host)) : [UNIVERSAL]);
}

export function bySpecificity(a: { specificity: readonly number[] }, b: { specificity: readonly number[] }): number {
  for (const [index, value] of a.specificity.entries()) {
    const difference = (b.specificity[index] ?? 0) - value;
    if (difference) return difference;
  }
  return 0;
}

function byId({ id: a }: { id: string | number }, { id: b }: { id: string | number }): number {
  if (typeof a === 'number' && typeof b === 'number') return b - a;
  return String(a) < String(b) ? 1 : -1;
}
