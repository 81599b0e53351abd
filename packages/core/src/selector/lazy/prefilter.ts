import { AttributeAction, isTraversal, SelectorType, type Selector as Token } from 'css-what';
import { HIGH, hashOf, highBits, KIND, LOW, lowBits, NEXT, WIDTH } from './outline.ts';
import type { LazyTree } from './tree.ts';

/** What an element must at least have to match one compound selector, such as `a.next[href]`. */
interface Needs {
  tag: string | undefined;
  low: number;
  high: number;
}

/** The requirements on the ancestors that a selector names, outermost first, and then those on the matched element. */
export type Prefilter = readonly Needs[];

export function sieveFor(tokens: readonly Token[]): Prefilter {
  const sieve: Needs[] = [];
  let needs: Needs = { tag: undefined, low: 0, high: 0 };
  for (const token of tokens) {
    if (isTraversal(token)) {
      // Siblings have the same ancestors. Any other combinator says nothing about the ancestors of the match.
      if (token.type === SelectorType.Descendant || token.type === SelectorType.Child) sieve.push(needs);
      else if (token.type !== SelectorType.Adjacent && token.type !== SelectorType.Sibling) sieve.length = 0;
      needs = { tag: undefined, low: 0, high: 0 };
    } else if (token.type === SelectorType.Tag) needs.tag = token.name.toLowerCase();
    else {
      for (const hash of wordsOf(token).map(hashOf).filter(Boolean)) {
        needs.low |= lowBits(hash);
        needs.high |= highBits(hash);
      }
    }
  }
  return [...sieve, needs];
}

function wordsOf(token: Token): string[] {
  if (token.type !== SelectorType.Attribute || token.action === AttributeAction.Not) return [];
  const name = token.name.toLowerCase();
  const isWord = token.action === AttributeAction.Equals || token.action === AttributeAction.Element;
  return (name === 'class' || name === 'id') && isWord ? [name, token.value] : [name];
}

/** Adds the rows at or below `root` that may match. Every element that does match is among them. */
export function sift({ outline }: LazyTree, root: number, prefilter: Prefilter, found: number[]): void {
  const { rows, names, displaced } = outline;
  // A displaced element also matches under an element that is not its ancestor.
  const sieve = displaced.size ? prefilter.slice(-1) : prefilter;
  const kinds = sieve.map(({ tag }) => (tag === undefined ? -1 : names.byName.get(tag)?.id));
  if (kinds.includes(undefined)) return;

  // Inside an element that can be one ancestor, another such element adds nothing, so each row is seen once per level.
  const search = (level: number, from: number, to: number): void => {
    const { low, high } = sieve[level] as Needs;
    const kind = kinds[level] as number;
    for (let row = from; row < to; ) {
      row = kind < 0 ? nextWithWords(rows, row, to, low, high) : nextOfKind(rows, row, to, kind);
      if (row === to) return;
      if (!hasWords(rows, row * WIDTH, low, high) || (rows[row * WIDTH + KIND] as number) < 0) row++;
      else if (level === sieve.length - 1) found.push(row++);
      else {
        const next = rows[row * WIDTH + NEXT] as number;
        search(level + 1, row + 1, next);
        row = next;
      }
    }
  };
  search(0, root, rows[root * WIDTH + NEXT] as number);
}

function hasWords(rows: Int32Array, at: number, low: number, high: number): boolean {
  return ((~(rows[at + LOW] as number) & low) | (~(rows[at + HIGH] as number) & high)) === 0;
}

// These two loops see nearly every row. Each has one test that seldom passes, which a processor predicts well.

function nextOfKind(rows: Int32Array, from: number, to: number, kind: number): number {
  for (let at = from * WIDTH, end = to * WIDTH; at < end; at += WIDTH) if (rows[at + KIND] === kind) return at / WIDTH;
  return to;
}

function nextWithWords(rows: Int32Array, from: number, to: number, low: number, high: number): number {
  for (let at = from * WIDTH, end = to * WIDTH; at < end; at += WIDTH)
    if (hasWords(rows, at, low, high)) return at / WIDTH;
  return to;
}
