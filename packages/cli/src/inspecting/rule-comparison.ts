import {
  genericRegistry,
  isItemClass,
  isSubclass,
  itemBehind,
  matchesPattern,
  type Rule,
  type RuleMatch,
  type RulesRegistry,
  type Type,
} from '@crawlee-poet/core';
import { Candidates } from '@crawlee-poet/injector';
import { difference, type Part, refusedParts } from './patterns.ts';

/** Why a rule lost. Part of `poet explain --json`: reasons may be added, and none may change. */
export interface Loss {
  reason:
    | Part
    | 'excluded'
    | 'other-item'
    | 'replaced'
    | 'subclass'
    | 'universal'
    | 'priority'
    | 'specificity'
    | 'order';
  /** The include that matched or came closest, or the exclude that matched. */
  pattern: string;
  message: string;
}

const SPECIFICS = ['a longer host', 'a more literal path', 'a more literal query', 'a more literal fragment'];

/** A registry's rules at one URL, as they compete to give one item or page. */
export class RuleComparison {
  /** The pages in the order in which they are tried. */
  readonly pages: Type[];
  readonly #matches: RuleMatch[];
  readonly #item: Type | undefined;

  constructor(
    registry: RulesRegistry,
    private readonly url: URL,
    private readonly asked: Type,
  ) {
    this.#matches = registry.matches(url);
    this.#item = isItemClass(asked) ? asked : itemBehind(asked);
    const candidates = new Candidates(
      this.#matches.map(({ rule }) => rule),
      [...genericRegistry],
    );
    this.pages = this.#item ? candidates.allFor(this.#item) : candidates.forPage(asked, true);
  }

  /** The rule that puts the first page forward. A generic page has none, nor need a page that is asked for by name. */
  get winner(): RuleMatch | undefined {
    const own = this.#matches.filter(({ rule }) => rule.use === this.pages[0]);
    return own.find(({ rule }) => this.#serves(rule)) ?? own[0];
  }

  lossOf(rule: Rule): Loss {
    const match = this.#matches.find((one) => one.rule === rule);
    return match ? { ...this.#beaten(match), pattern: match.pattern } : this.#unmatched(rule);
  }

  #unmatched({ include, exclude }: Rule): Loss {
    const { url } = this;
    if (!include.length || include.some((pattern) => matchesPattern(pattern, url))) {
      const pattern = exclude.find((one) => matchesPattern(one, url)) ?? '';
      return { reason: 'excluded', pattern, message: `the exclude "${pattern}" matches` };
    }
    const misses = include.map((pattern) => ({ pattern, parts: refusedParts(pattern, url) }));
    const distance = (parts: Part[]) => (parts.includes('host') ? 100 : 0) + parts.length;
    const [{ pattern, parts }] = misses.sort((a, b) => distance(a.parts) - distance(b.parts)) as [(typeof misses)[0]];
    const [reason = 'path'] = parts;
    const told = reason === 'host' ? [reason] : parts;
    return { reason, pattern, message: told.map((part) => difference(pattern, url, part)).join('; ') };
  }

  #beaten(loser: RuleMatch): Omit<Loss, 'pattern'> {
    const { use, toReturn, insteadOf } = loser.rule;
    const { winner, pages } = this;
    if (!pages.includes(use) || !winner) {
      const gives = toReturn ? `returns ${toReturn.name}` : 'has no item class';
      const message = `it matches, but ${gives}; see --item ${(toReturn ?? use).name}`;
      return { reason: 'other-item', message };
    }
    const replacement = this.#matches.find(({ rule }) => rule.insteadOf === use && rule.use !== use)?.rule.use;
    if (replacement && pages.includes(replacement) && pages.indexOf(replacement) < pages.indexOf(use))
      return { reason: 'replaced', message: `replaced by ${replacement.name}` };
    if (insteadOf && insteadOf === winner.rule.insteadOf && !itemBehind(insteadOf)) return outranked(loser, winner);
    // A replacement takes the rank of the rule for the page that it replaces.
    const exact = this.#matches.find(({ rule }) => this.#serves(rule));
    if (exact && this.#item && toReturn && !this.#serves(loser.rule) && isSubclass(toReturn, this.#item)) {
      const message = `it returns the subclass ${toReturn.name}, and a rule for ${this.#item.name} itself goes first`;
      return { reason: 'subclass', message };
    }
    const lead = exact ?? this.#matches.find(({ rule }) => pages.includes(rule.use)) ?? winner;
    return outranked(loser, lead === loser ? winner : lead);
  }

  #serves({ toReturn, insteadOf }: Rule): boolean {
    if (!this.#item) return insteadOf === this.asked;
    return toReturn === this.#item || (!!insteadOf && itemBehind(insteadOf) === this.#item);
  }
}

/** The first of the matcher's criteria in which two matches differ. */
function outranked(loser: RuleMatch, winner: RuleMatch): Omit<Loss, 'pattern'> {
  const { name } = winner.rule.use;
  if (winner.pattern && !loser.pattern)
    return { reason: 'universal', message: `it is for every URL, and ${name} names this host` };
  if (loser.priority !== winner.priority)
    return { reason: 'priority', message: `its priority is ${loser.priority}, and ${name} has ${winner.priority}` };
  const edge = SPECIFICS[winner.specificity.findIndex((value, index) => value !== loser.specificity[index])];
  if (edge)
    return { reason: 'specificity', message: `"${winner.pattern}" is more specific than "${loser.pattern}": ${edge}` };
  return { reason: 'order', message: `a tie, which ${name} wins because it was registered later` };
}
