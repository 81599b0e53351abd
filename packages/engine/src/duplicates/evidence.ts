import { type Difference, isWithin, namesOf } from './variant.ts';

/** Something that was seen about one kind of path. Facts are only ever added, and are part of the job's format. */
export type Fact =
  /** Two variants gave the same. */
  | { type: 'agreement'; items: string; difference: Difference }
  /** Two variants did not, so at least one of the parameters in which they differ matters. */
  | { type: 'conflict'; names: string[]; urls: [string, string] }
  /** Unrelated pages gave these items, as error pages do. */
  | { type: 'stock'; items: string };

type Agreement = Extract<Fact, { type: 'agreement' }>;
export type Conflict = Extract<Fact, { type: 'conflict' }>;

/** That `page=1` changes nothing says nothing about `page=2`, so each value must agree for this many items. */
const AGREEMENTS_PER_VALUE = 3;
/** Once a parameter has agreed with this many values, as a session id soon has, any value will do. */
const MANY_VALUES = 12;
/** Every worker holds the facts in memory, so these are bounded. */
const MAX_AGREEMENTS = 1000;
const MAX_STOCK = 8;

/** What follows from some facts. Their order does not matter, so workers that have the same ones decide alike. */
export class Evidence {
  /** The parameters that change nothing, sorted. */
  readonly ignorable: string[];
  readonly conflicts: Conflict[];
  readonly stock: string[];
  readonly #agreements: Agreement[];
  /** For each parameter and each of its values, the items that agreed. */
  readonly #values = new Map<string, Map<string, Set<string>>>();

  constructor(
    facts: readonly Fact[],
    /** How many different items must agree. */
    private readonly needed: number,
  ) {
    this.stock = facts.flatMap((fact) => (fact.type === 'stock' ? [fact.items] : [])).sort();
    this.conflicts = facts
      .filter((fact) => fact.type === 'conflict')
      .sort((a, b) => a.names.length - b.names.length || (String(a.names) < String(b.names) ? -1 : 1));
    this.#agreements = facts.filter((fact) => fact.type === 'agreement').filter((a) => !this.stock.includes(a.items));
    for (const agreement of this.#agreements) this.#noteValues(agreement);
    this.ignorable = this.#withoutVetoed([...this.#values.keys()].filter((name) => this.#isProven(name)).sort());
  }

  /** Whether two variants that differ like this can be taken for one. */
  canIgnore(difference: Difference): boolean {
    return difference.every(([name, ...values]) => this.ignorable.includes(name) && this.#trusts(name, values));
  }

  /** Whether a fact could change a decision. The others are not stored. */
  isNew(fact: Fact): boolean {
    if (fact.type === 'conflict') return !this.conflicts.some(({ names }) => isWithin(names, fact.names));
    if (this.stock.includes(fact.items)) return false;
    if (fact.type === 'stock') return this.stock.length < MAX_STOCK;
    const names = namesOf(fact.difference);
    if (
      this.#agreements.length >= MAX_AGREEMENTS ||
      this.conflicts.some((one) => isWithin(one.names, names) && one.names.length === 1)
    )
      return false;
    const alike = this.#itemsWhere((others) => others.length === names.length && isWithin(others, names));
    if (alike.size < this.needed && !alike.has(fact.items)) return true;
    return fact.difference.some(([name, ...values]) =>
      values.some((value) => !this.#trusts(name, [value]) && !this.#values.get(name)?.get(value)?.has(fact.items)),
    );
  }

  #noteValues({ items, difference }: Agreement): void {
    for (const [name, ...pair] of difference) {
      const values = this.#values.get(name) ?? new Map<string, Set<string>>();
      for (const value of pair) values.set(value, (values.get(value) ?? new Set<string>()).add(items));
      this.#values.set(name, values);
    }
  }

  #trusts(name: string, values: string[]): boolean {
    const known = this.#values.get(name);
    if (!known) return false;
    const least = Math.min(AGREEMENTS_PER_VALUE, this.needed);
    return known.size >= MANY_VALUES || values.every((value) => (known.get(value)?.size ?? 0) >= least);
  }

  /** With `apartFrom`, only the pairs count that did not differ in all of those parameters. */
  #isProven(name: string, apartFrom?: string[]): boolean {
    const counts = (names: string[]) => names.includes(name) && !(apartFrom && isWithin(apartFrom, names));
    return this.#itemsWhere(counts).size >= this.needed;
  }

  #itemsWhere(test: (names: string[]) => boolean): Set<string> {
    return new Set(this.#agreements.filter(({ difference }) => test(namesOf(difference))).map(({ items }) => items));
  }

  /**
   * Two pages that differ must not be merged by the ignored parameters. If they differ in several, those that are not
   * proven harmless on their own are removed, or else all of them.
   */
  #withoutVetoed(candidates: string[]): string[] {
    let left = candidates;
    for (const { names } of this.conflicts) {
      if (!isWithin(names, left)) continue;
      const suspects = names.filter((name) => !this.#isProven(name, names));
      left = left.filter((name) => !(suspects.length ? suspects : names).includes(name));
    }
    return left;
  }
}
