import { type AnyNode, type Element, isComment, isTag, isText } from 'domhandler';
import { walk } from '../../selector/dom/tree.ts';

const NEVER_SHOWN = new Set(['script', 'style', 'template', 'noscript']);

/** Keeps two numbers apart, where a space would group them. */
export const BREAK = ' | ';

export function isHidden({ attribs }: Element): boolean {
  return 'hidden' in attribs || /display: ?none|visibility: ?hidden/i.test(attribs.style ?? '');
}

/** The pieces of text in a node, but for code and the elements to skip. The node itself is never skipped. */
export function textPieces(root: AnyNode, skip?: (element: Element) => boolean): string[] {
  const pieces: string[] = [];
  walk(root, (node) => {
    if (isText(node)) {
      // React splits the text of one element with comments.
      const goesOn = node.prev && isComment(node.prev) && node.prev.prev && isText(node.prev.prev) && node !== root;
      pieces.push(goesOn ? pieces.pop() + node.data : node.data);
    } else if (node !== root && isTag(node)) {
      if (node.name === 'br') pieces.push(BREAK);
      if (NEVER_SHOWN.has(node.name) || skip?.(node)) return false;
    }
    return true;
  });
  return pieces;
}

/** What an element states for machines: the `content` of a `<meta>`, or the `value` of an `<input>` or `<data>`. */
export function statedValue(node: AnyNode): string | null {
  return (isTag(node) && (node.attribs.content ?? node.attribs.value)?.trim()) || null;
}

/** The first element that passes a test: the node itself, or one inside it. */
export function firstElement(root: AnyNode, test: (element: Element) => boolean): Element | undefined {
  let found: Element | undefined;
  walk(root, (node) => {
    if (!found && isTag(node) && test(node)) found = node;
    return !found;
  });
  return found;
}

export function hasItemprop(element: Element, name: string): boolean {
  return element.attribs.itemprop?.split(/\s+/).includes(name) ?? false;
}

/** The value of the first microdata property of that name in a node. */
export function itempropIn(root: AnyNode, name: string): string | null {
  const element = firstElement(root, (one) => hasItemprop(one, name));
  return element ? (statedValue(element) ?? textPieces(element).join('')) : null;
}
