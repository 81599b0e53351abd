import { genericRegistry, type Rule, type Type } from '@crawlee-poet/core';
import { Candidates } from './candidates.ts';
import type { Step, Target } from './plan.ts';
import { enter, type Place, Planner } from './planner.ts';
import type { ProviderSet } from './provider-set.ts';

/**
 * Finds the errors that do not depend on the URL, before the crawl starts: an item that nothing offers, and a page that
 * cannot be built. Only the pages of the `near` rules are checked, so that a fault in one site's page does not stop the
 * crawl of another site.
 */
export class Preflight extends Planner {
  readonly #near: Candidates;
  readonly #seen = new Set<Type>();

  constructor(providers: ProviderSet, all: readonly Rule[], near: readonly Rule[]) {
    super(providers, new Candidates([], []));
    this.#all = new Candidates(all, [...genericRegistry]);
    this.#near = new Candidates(near, []);
  }

  readonly #all: Candidates;

  check(target: Target): void {
    this.parameters(target.dependencies, { chain: [{ of: target, name: target.name }], overrides: true });
  }

  protected override offerItem(item: Type, asked: Type, place: Place): (() => Step) | undefined {
    const pagesIn = (rules: Candidates) => [...rules.forItem(item, true), ...rules.forSubclasses(item, true)];
    const isOffered = pagesIn(this.#all).length || this.#all.genericFor(item, false).length;
    if (!isOffered) return super.offerItem(item, asked, place);
    return () => {
      if (!this.#seen.has(item)) {
        this.#seen.add(item);
        // Which pages meet at one URL is unknown, so each is checked apart from those above it.
        const apart = { ...place, chain: place.chain.map(({ name }) => ({ name, of: { name, dependencies: [] } })) };
        for (const page of pagesIn(this.#near)) this.build(page, enter(apart, item, asked.name));
      }
      return { kind: 'absent' };
    };
  }

  protected override noRule(item: Type): string {
    return `no page returns ${item.name}. Put @handleUrls on a page that does, and import its file in the spider.`;
  }
}
