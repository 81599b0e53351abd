import { bitOf } from '../dom/implied.ts';
import { COMMENT, DIRECTIVE, hashOf, highBits, lowBits, MORE_TEXT, TEXT } from '../lazy/outline.ts';
import { attributeNode, type Evaluation, isAttribute } from './evaluation.ts';
import { mayHaveAttribute } from './node-index.ts';
import type { Axis, NodeTest } from './syntax.ts';

/** Gets each node that passes the test, in the axis's order. Returning true ends the walk. */
type Visit = (node: number) => unknown;

const NO_KIND = -100;

/** Walks one axis with one node test, in one document. */
export class AxisWalker {
  readonly #matches: (row: number) => boolean;
  /** The kind of the implied elements that the test names. */
  readonly #named: number;
  readonly #attributeName: string | undefined;
  readonly #hash: number;
  readonly #includesSelf: boolean;

  constructor(
    private readonly run: Evaluation,
    private readonly axis: Axis,
    private readonly test: NodeTest,
  ) {
    if (axis === 'namespace') throw new Error('the namespace axis is not supported. Use namespace-uri()');
    const name = test.type !== 'name' ? '' : run.isXml ? test.name : test.name.toLowerCase();
    this.#named = (run.reading === 'named' && bitOf(name) ? run.index.kindOf(name) : undefined) ?? NO_KIND;
    this.#includesSelf = axis.endsWith('self');
    this.#matches = matcherFor(run, test, name);
    const isPlain = name !== '' && !name.includes('*') && !(run.isXml && name.includes(':'));
    this.#attributeName = isPlain ? name : undefined;
    this.#hash = isPlain ? hashOf(name) : 0;
  }

  /** `passed` has the rows that other walks of this step went through, where this one can stop. */
  walk(node: number, visit: Visit, passed?: Set<number>): void {
    const { run, axis } = this;
    if (this.#includesSelf && this.#matchesSelf(node) && visit(node)) return;
    if (node >= run.count) return void this.#inMatch(node, visit);
    const row = Math.floor(node);
    const isRow = row === node;
    switch (axis) {
      case 'child':
        return void (isRow && (this.#forward(row + 1, run.end(row), visit) || this.#displaced(row, visit)));
      case 'attribute':
        return void (run.isElement(node) && this.#attributes(row, visit));
      case 'descendant':
      case 'descendant-or-self':
        return void (isRow && (this.#range(row + 1, run.end(row), visit) || this.#displaced(row, visit)));
      case 'following':
        return void this.#range(isRow ? run.end(row) : row + 1, run.count, visit);
      case 'following-sibling':
        return void (isRow && row && this.#forward(run.end(row), run.end(this.#parentOf(row)), visit, passed));
      case 'preceding-sibling':
        return void (isRow && row && this.#backward(row, visit, passed));
      case 'preceding':
        for (let other = row - 1; other > 0; other--) {
          if (run.end(other) <= row && this.#accepts(other) && visit(other)) return;
        }
        return;
      case 'parent':
      case 'ancestor':
      case 'ancestor-or-self':
        for (let other = node; other > 0; ) {
          other = other === node && !isRow ? row : this.#parentOf(other);
          if (passed?.has(other) || (this.#matches(other) && visit(other)) || axis === 'parent') return;
          passed?.add(other);
        }
    }
  }

  #hides(row: number): boolean {
    const { run } = this;
    return run.isImplied(row) && run.kind(row) !== this.#named && run.reading !== 'browser';
  }

  #accepts(row: number): boolean {
    return this.#matches(row) && !this.#hides(row);
  }

  #parentOf(row: number): number {
    let parent = this.run.parent(row);
    while (this.#hides(parent)) parent = this.run.parent(parent);
    return parent;
  }

  #matchesSelf(node: number): boolean {
    const { run, test } = this;
    if (run.isRow(node)) return this.#matches(node);
    if (test.type === 'name') return run.isMatchElement(node) && (test.name === '*' || test.name === 'match');
    return test.type === 'node' || (test.type === 'text' && !isAttribute(node) && !run.isMatchElement(node));
  }

  #inMatch(node: number, visit: Visit): void {
    const goesDown = this.axis === 'child' || this.axis.startsWith('descendant');
    if (goesDown && this.run.isMatchElement(node) && this.#matchesSelf(node + 1)) visit(node + 1);
  }

  #range(from: number, to: number, visit: Visit): boolean {
    for (let row = from; row < to; row++) if (this.#accepts(row) && visit(row)) return true;
    return false;
  }

  /** What was written inside a head or a form counts as inside it. */
  #displaced(holder: number, visit: Visit): void {
    const { run } = this;
    if (!run.index.displaced.size || run.reading === 'browser') return;
    run.index.displaced
      .get(holder)
      ?.some((row) => this.#range(row, this.axis === 'child' ? row + 1 : run.end(row), visit));
  }

  /** Siblings, with the children of a hidden element in its place. */
  #forward(from: number, to: number, visit: Visit, passed?: Set<number>): boolean {
    for (let row = from; row < to; ) {
      if (this.#hides(row)) row++;
      else {
        if (passed?.has(row) || (this.#matches(row) && visit(row))) return true;
        passed?.add(row);
        row = this.run.end(row);
      }
    }
    return false;
  }

  #backward(from: number, visit: Visit, passed?: Set<number>): void {
    const parent = this.#parentOf(from);
    for (let row = from - 1; row > parent; row--) {
      for (let above = this.#parentOf(row); above !== parent; above = this.#parentOf(row)) row = above;
      if (passed?.has(row) || (this.#accepts(row) && visit(row))) return;
      passed?.add(row);
    }
  }

  #mayHave(row: number): boolean {
    return !this.#hash || mayHaveAttribute(this.run.index, row, lowBits(this.#hash), highBits(this.#hash));
  }

  #attributes(row: number, visit: Visit): void {
    if (!this.#mayHave(row)) return;
    const { run, test } = this;
    let place = 0;
    for (const name in run.index.attributes(row)) {
      const node = attributeNode(row, place++);
      if (run.isXml && /^xmlns(?::|$)/.test(name)) continue;
      const isMatch = this.#attributeName
        ? name === this.#attributeName
        : test.type === 'node' || (test.type === 'name' && hasName(run, node, test.name));
      if (isMatch && visit(node)) return;
    }
  }
}

function matcherFor(run: Evaluation, { type }: NodeTest, name: string): (row: number) => boolean {
  if (type === 'node') return (row) => run.kind(row) !== MORE_TEXT && run.kind(row) !== DIRECTIVE;
  if (name === '*') return (row) => run.kind(row) >= 0;
  if (type === 'name' && (run.isXml || name.includes('*'))) {
    if (run.isXml && name.includes(':')) run.resolve(name.slice(0, name.indexOf(':')));
    return (row) => run.kind(row) >= 0 && hasName(run, row, name);
  }
  const kind = type === 'text' ? TEXT : type === 'comment' ? COMMENT : (run.index.kindOf(name) ?? NO_KIND);
  return (row) => run.kind(row) === kind;
}

/** In XML a name with no prefix matches the default namespace too, and a name whose prefix is not declared. */
function hasName(run: Evaluation, node: number, wanted: string): boolean {
  const name = run.nameOf(node);
  if (wanted === '*' || (name === wanted && !name.includes(':'))) return true;
  const colon = wanted.indexOf(':');
  if (!run.isXml) return name.toLowerCase().startsWith(wanted.slice(0, colon + 1).toLowerCase());
  const local = wanted.slice(colon + 1);
  if (local !== '*' && (!name.endsWith(local) || run.localNameOf(node) !== local)) return false;
  return run.namespaceOf(node) === (colon < 0 ? '' : run.resolve(wanted.slice(0, colon)));
}
