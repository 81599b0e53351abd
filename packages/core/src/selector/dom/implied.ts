// A browser adds <html>, <head>, <body>, <tbody>, <tr> and <colgroup> where the source leaves them out. The tree has
// these implied elements, and a query sees one only where it names it. So `table > tr` and `table > tbody > tr` both match.
import { type AnyNode, type ChildNode, hasChildren, type ParentNode } from 'domhandler';
import { rootOf } from './tree.ts';

/**
 * Which implied elements a query sees: those that it names, none, or all. The last two are tried in turn when the first
 * finds nothing, for queries such as `table:not(:has(tbody))` and `table > * > tr`.
 */
export type Reading = 'named' | 'source' | 'browser';

/** A set of the names that can be implied, one bit for each. */
export type ImpliedNames = number;

const NAMES = ['html', 'head', 'body', 'table', 'tbody', 'tr', 'colgroup'];
const BITS = new Map(NAMES.map((name, index) => [name, 1 << index]));
export const ALL_NAMES: ImpliedNames = 2 ** NAMES.length - 1;

export function bitOf(name: string): ImpliedNames {
  return BITS.get(name) ?? 0;
}

/** What a query sees by naming a tag. `body:nth-child(2)` counts the head, and `tbody:nth-child(2)` a colgroup. */
export function namesSeenWith(name: string): ImpliedNames {
  return bitOf(name) | bitOf(name === 'body' ? 'head' : name === 'tbody' ? 'colgroup' : '');
}

export function isImplied(node: AnyNode): boolean {
  return (node as { isImplied?: boolean }).isImplied === true;
}

/** Whether the document that a node is in has any implied element. */
export function hasImplied(node: AnyNode): boolean {
  return (rootOf(node) as { hasImplied?: boolean }).hasImplied === true;
}

export function isHidden(node: AnyNode, seen: ImpliedNames): boolean {
  return isImplied(node) && !(bitOf((node as { name: string }).name) & seen);
}

type Test = (node: AnyNode) => boolean;

export function parentPast(node: AnyNode, hides: Test): ParentNode | null {
  let { parent } = node;
  while (parent && hides(parent)) parent = parent.parent;
  return parent;
}

/** A node's children, with each hidden one replaced by its own. */
export function childrenPast(node: AnyNode, hides: Test): ChildNode[] {
  if (!hasChildren(node)) return [];
  const { children } = node;
  return children.some(hides)
    ? children.flatMap((child) => (hides(child) ? childrenPast(child, hides) : child))
    : children;
}

/** A node for the serializer, without the implied elements inside it. Only what holds one is copied. */
export function asWritten<T extends AnyNode>(node: T): T {
  return hasImplied(node) ? withoutImplied(node) : node;
}

function withoutImplied<T extends AnyNode>(node: T): T {
  if (!hasChildren(node)) return node;
  const children = childrenPast(node, isImplied).map(withoutImplied);
  if (children.length === node.children.length && children.every((child, at) => child === node.children[at]))
    return node;
  const { type, name, attribs, parent } = node as AnyNode & { name?: string; attribs?: object };
  return { type, name, attribs, parent, children } as unknown as T;
}
