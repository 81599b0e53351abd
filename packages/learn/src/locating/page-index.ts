import { entry, type HttpResponse, type SelectableResponse, Selector, shownTextOf, WebPage } from '@crawlee-poet/core';
import { type AnyNode, type Element, isTag, isText, type Text } from 'domhandler';
import { keyOf } from './text.ts';

const NOT_SHOWN = new Set(['script', 'style', 'template']);

/** A node, and the part of its page's `key` that its text fills. */
export interface Span<T extends AnyNode> {
  node: T;
  start: number;
  end: number;
}

/** A page's elements and text, laid out so that a value can be looked up in one pass. */
export class PageIndex {
  /** All the text that a reader sees, as `keyOf` gives it. */
  readonly key: string;
  /** In document order. */
  readonly elements: Span<Element>[] = [];
  readonly texts: Span<Text>[] = [];
  /** What processors get as their page. */
  readonly reader: WebPage;
  readonly #spans = new Map<AnyNode, Span<Element>>();
  readonly #shown = new Map<AnyNode, string>();

  constructor(readonly response: SelectableResponse) {
    this.reader = new WebPage(response as HttpResponse);
    let key = '';
    const pending: (AnyNode | Span<Element>)[] = [response.selector.node as AnyNode];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ('node' in next) next.end = key.length;
      else if (isText(next)) {
        const start = key.length;
        key += keyOf(next.data);
        if (key.length > start) this.texts.push({ node: next, start, end: key.length });
      } else if ('children' in next) {
        if (isTag(next)) {
          const span = { node: next, start: key.length, end: key.length };
          this.elements.push(span);
          this.#spans.set(next, span);
          pending.push(span);
          if (NOT_SHOWN.has(next.name)) continue;
        }
        for (const child of next.children.toReversed()) pending.push(child);
      }
    }
    this.key = key;
  }

  spanOf(element: Element): Span<Element> {
    return this.#spans.get(element) ?? { node: element, start: 0, end: 0 };
  }

  /** The number of characters in an element, white space aside. */
  sizeOf(element: Element): number {
    const { start, end } = this.spanOf(element);
    return end - start;
  }

  /** What a field gives when it returns this element. */
  textOf(node: AnyNode): string {
    return entry(this.#shown, node, () => shownTextOf(Selector.fromNode(node)) ?? '');
  }
}

/** Where a query starts: a whole page, or the root of one record. */
export interface Scope {
  page: PageIndex;
  root?: Element;
  /** The elements after the root that belong to its record. */
  siblings?: Element[];
}

export function parentOf(node: AnyNode): Element | undefined {
  return node.parent && isTag(node.parent) ? node.parent : undefined;
}

/** An element and those around it, from the inside out. */
export function lineageOf(element: Element): Element[] {
  const lineage = [];
  for (let one: Element | undefined = element; one; one = parentOf(one)) lineage.push(one);
  return lineage;
}

export function contains(outer: Element, inner: Element): boolean {
  let one: Element | undefined = inner;
  while (one && one !== outer) one = parentOf(one);
  return !!one;
}

export function isInScope({ root, siblings = [] }: Scope, element: Element): boolean {
  return !root || [root, ...siblings].some((part) => contains(part, element));
}

export function siblingOf(node: AnyNode, side: 'prev' | 'next'): Element | undefined {
  let one = node[side];
  while (one && !isTag(one)) one = one[side];
  return one ?? undefined;
}

/** The tags from the top of the page down to an element. The entries of one list usually share them. */
export function tagPathOf(element: Element): string {
  return lineageOf(element)
    .map(({ name }) => name)
    .join(' ');
}
