import { type AnyNode, hasChildren, isTag, isText } from 'domhandler';
import { LazyNode } from '../lazy/tree.ts';

/** Visits a node and all below it in document order, without recursion. Returning false skips a node's children. */
export function walk(root: AnyNode, visit: (node: AnyNode) => unknown): void {
  let node: AnyNode = root;
  for (;;) {
    const child: AnyNode | undefined = visit(node) !== false && hasChildren(node) ? node.children[0] : undefined;
    if (child) {
      node = child;
      continue;
    }
    while (node !== root && !node.next) node = node.parent as AnyNode;
    if (node === root) return;
    node = node.next as AnyNode;
  }
}

/** All the text inside a node, as written. */
export function textOf(root: AnyNode): string {
  const place = LazyNode.placeOf(root);
  if (place) return place[0].text(place[1]);
  let text = '';
  walk(root, (node) => {
    if (isText(node)) text += node.data;
  });
  return text;
}

export function rootOf(node: AnyNode): AnyNode {
  const place = LazyNode.placeOf(node);
  if (place) return place[0].node(0);
  let root = node;
  while (root.parent) root = root.parent;
  return root;
}

export function attributeOf(node: AnyNode | null, name: string): string | null {
  return node && isTag(node) && Object.hasOwn(node.attribs, name) ? (node.attribs[name] as string) : null;
}

/** As `attributeOf`, and quicker where only one attribute of an element is wanted. */
export function oneAttributeOf(node: AnyNode | null, name: string): string | null {
  const place = node && isTag(node) && LazyNode.placeOf(node);
  return place ? place[0].attribute(place[1], name) : attributeOf(node, name);
}

export function collapseSpaces(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** V8 keeps a substring as a view of its source, so a title would keep its whole page alive. This makes a copy. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
