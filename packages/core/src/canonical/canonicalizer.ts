import { messageOf, UsageError } from '../errors.ts';
import { toPatterns, UrlMatcher } from '../matcher/url-matcher.ts';
import { printable } from '../text/printable.ts';
import { stableJson } from '../text/stable-json.ts';
import { didYouMean } from '../text/suggest.ts';
import { BUILT_IN, ownRewrite, type Rewrite, type UrlProcessor } from './processors.ts';
import { checkRule, type PlacedRule, type UrlRule } from './rule.ts';
import { readRuleFile } from './rule-file.ts';

interface Compiled {
  rule: UrlRule;
  rewrite: Rewrite;
  isUniversal: boolean;
}

/**
 * Gives URLs that are the same page one spelling.
 *
 * @example new UrlCanonicalizer(['rules.json']).canonicalize('https://shop.example/p/1?ref=home')
 */
export class UrlCanonicalizer {
  readonly #matcher = new UrlMatcher<number>();
  readonly #rules = new Map<number, Compiled>();
  /** The rules for every URL, if none depends on the URL. Most crawls then match no patterns. */
  readonly #always: Compiled[] | undefined;

  /** Takes rules and the paths of rule files. A bad rule throws here, with its place. */
  constructor(
    sources: readonly (UrlRule | string)[],
    { processors = {} }: { processors?: Record<string, UrlProcessor> } = {},
  ) {
    const placed = sources.flatMap((source, index): PlacedRule[] =>
      typeof source === 'string' ? readRuleFile(source) : [{ rule: source, place: `position ${index + 1}` }],
    );
    const distinct = new Map<string, [Compiled, string]>();
    for (const { rule, place } of placed) {
      const compiled = atPlace(place, () => compile(rule, processors));
      distinct.set(identityOf(compiled.rule), [compiled, place]);
    }
    // The matcher breaks ties by the higher id. That must be the higher order, and then the rule written first.
    const ranked = [...distinct.values()].sort(([a], [b]) => (b.rule.order ?? 0) - (a.rule.order ?? 0));
    for (const [index, [compiled, place]] of ranked.entries()) {
      atPlace(place, () => this.#matcher.addOrUpdate(ranked.length - index, compiled.rule.urlPattern));
      this.#rules.set(ranked.length - index, compiled);
    }
    const isFixed = ranked.every(([{ isUniversal, rule }]) => isUniversal && !rule.urlPattern.exclude?.length);
    this.#always = isFixed ? this.#byIds(this.#matcher.matchUniversal()) : undefined;
  }

  canonicalize(url: string | URL): string {
    const parsed = URL.parse(String(url));
    if (!parsed) throw new UsageError(`Cannot canonicalize "${printable(String(url))}": it is not an absolute URL.`);
    return this.rewrite(parsed).href;
  }

  /** Returns the same object if no rule changes it. @internal */
  rewrite(url: URL): URL {
    let result = url;
    for (const { rewrite } of this.#matching(url)) result = rewrite(result);
    return result;
  }

  /** The universal rules that apply to a URL: none, if a site's rule does. @internal */
  universalRulesFor(url: URL): UrlRule[] {
    return this.#matching(url).flatMap(({ rule, isUniversal }) => (isUniversal ? [rule] : []));
  }

  #matching(url: URL): Compiled[] {
    if (this.#always) return this.#always;
    const all = this.#byIds(this.#matcher.matchAll(url));
    return all[0]?.isUniversal ? all : all.filter(({ isUniversal }) => !isUniversal);
  }

  #byIds(ids: number[]): Compiled[] {
    return ids.map((id) => this.#rules.get(id) as Compiled);
  }
}

function compile(rule: unknown, own: Record<string, UrlProcessor>): Compiled {
  checkRule(rule);
  const name = rule.processor;
  const known = [...new Set([...Object.keys(BUILT_IN), ...Object.keys(own)])];
  if (!known.includes(name)) {
    throw new UsageError(`There is no processor "${name}".${didYouMean(name, known) || ` Use ${known.join(', ')}.`}`);
  }
  const isUniversal = toPatterns(rule.urlPattern).include.every((pattern) => pattern === '');
  const args = [...(rule.args ?? [])];
  try {
    const rewrite = Object.hasOwn(own, name)
      ? ownRewrite(name, own[name] as UrlProcessor, args)
      : (BUILT_IN[name]?.(args) as Rewrite);
    return { rule, rewrite, isUniversal };
  } catch (cause) {
    throw new UsageError(`${name}: ${messageOf(cause).replace(/\.$/, '')}.`, { cause });
  }
}

/** Equal rules count once, or one file named twice would take two segments off a path. */
function identityOf({ processor, args, urlPattern, order = 0 }: UrlRule): string {
  return stableJson([processor, args ?? [], toPatterns(urlPattern), order]);
}

function atPlace<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new UsageError(`Bad URL rule at ${place}. ${messageOf(cause)}`, { cause });
  }
}
