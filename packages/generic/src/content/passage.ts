import { Selector } from '@crawlee-poet/core';
import { type ChildNode, Element, isTag, isText, Text } from 'domhandler';
import type { Box } from './box.ts';
import { nodesOf, type Outline } from './outline.ts';

/** The runs of a box from `start` up to `end`. */
export interface Passage {
  readonly box: Box;
  readonly start: number;
  readonly end: number;
}

/** The page's own tree is shared, so a part of an element is a copy. */
export function selectorOf({ box, start, end }: Passage, outline: Outline): Selector {
  if (start === box.start && end === box.end) return Selector.fromNode(box.element);
  const isInside = (one: Box) => one.start < end && (one.end > start || one.start === start);
  const elements = outline.within(box).flatMap((one) => (isInside(one) ? one.element : []));
  const kept = new Set<ChildNode>([...elements, ...outline.runs.slice(start, end).flatMap(nodesOf)]);
  return Selector.fromNode(copy(box.element, (node) => kept.has(node) || (isText(node) && !node.data.trim())));
}

/** A tree of its own, with those elements and texts that are wanted. */
export function copy(source: Element, isWanted: (node: ChildNode) => boolean): Element {
  // The container may be a form or a cell, which mean something else to a cleaner, or nothing without their table.
  const root = new Element(/^(?:table|ul|ol|dl|pre)$/.test(source.name) ? source.name : 'div', {});
  const pending: [Element, Element][] = [[source, root]];
  for (const [from, to] of pending) {
    for (const child of from.children.filter(isWanted)) {
      const made = isTag(child) ? new Element(tagFor(child), { ...child.attribs }) : new Text((child as Text).data);
      made.parent = to;
      made.prev = to.children.at(-1) ?? null;
      if (made.prev) made.prev.next = made;
      to.children.push(made);
      if (isTag(child)) pending.push([child, made as Element]);
    }
  }
  return root;
}

function tagFor({ name }: Element): string {
  return /^(?:form|aside|header|footer|nav)$/.test(name) ? 'div' : name;
}
