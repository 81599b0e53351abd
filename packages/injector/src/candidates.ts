import { isSubclass, itemBehind, type Rule, type Type } from '@crawlee-poet/core';

/** The rules that match one URL, best first, and the pages that they put forward. */
export class Candidates {
  constructor(
    readonly rules: readonly Rule[],
    readonly generic: readonly Rule[],
  ) {}

  /** Pages for exactly this item, or declared to stand in for its built-in base page. */
  forItem(item: Type, overrides: boolean): Type[] {
    const serves = ({ toReturn, insteadOf }: Rule) =>
      toReturn === item || (!!insteadOf && itemBehind(insteadOf) === item);
    return this.#pages(this.rules.filter(serves), overrides);
  }

  /** Pages whose item extends this one, and so can stand for it. */
  forSubclasses(item: Type, overrides: boolean): Type[] {
    const serves = ({ toReturn }: Rule) => !!toReturn && toReturn !== item && isSubclass(toReturn, item);
    return this.#pages(this.rules.filter(serves), overrides);
  }

  genericFor(item: Type, overrides: boolean): Type[] {
    return this.#pages(
      this.generic.filter(({ toReturn }) => toReturn === item),
      overrides,
    );
  }

  /** Every page for an item that a handler asks for, in the order in which they are tried. */
  allFor(item: Type): Type[] {
    return [...this.forItem(item, true), ...this.forSubclasses(item, true), ...this.genericFor(item, true)];
  }

  /** The pages that replace this one, and then itself. */
  forPage(page: Type, overrides: boolean): Type[] {
    const replacements = overrides ? this.rules.filter(({ insteadOf }) => insteadOf === page) : [];
    return [...new Set([...replacements.map(({ use }) => use), page])];
  }

  isReplacement(page: Type): boolean {
    return this.rules.some(({ use, insteadOf }) => use === page && insteadOf);
  }

  #pages(rules: readonly Rule[], overrides: boolean): Type[] {
    return [...new Set(rules.flatMap(({ use }) => this.forPage(use, overrides)))];
  }
}
