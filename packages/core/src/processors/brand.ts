import type { AnyNode } from 'domhandler';
import { Brand } from '../items/components.ts';
import { selectionOf } from '../selector/selector.ts';
import { collapseSpaces, detached } from '../selector/tree.ts';
import { firstAttribute, labelOf, plainTextOf, type Selection, selectorsIn, tagOf } from './nodes.ts';

/** Text of this many characters is a title or a slogan. */
const TOO_LONG = 50;
/** An image further down than in a link in a heading in a wrapper is unlikely to be the logo. */
const LOGO_DEPTH = 3;

function isName(text: string): boolean {
  return text !== '' && text.length < 2 * TOO_LONG && [...text].length < TOO_LONG;
}

function logoNames(node: AnyNode, depth: number): string[] {
  if (tagOf(node) === 'img') return [firstAttribute(node, 'alt'), firstAttribute(node, 'title')];
  return depth && 'children' in node ? node.children.flatMap((child) => logoNames(child, depth - 1)) : [];
}

/** The name of a brand: an element's text or, if it has none, the `alt` or `title` of its logo. */
export function extractBrand(selection: Selection): string | null {
  const [selector] = selectorsIn(selection, 'extractBrand');
  if (!selector) return null;
  const { node } = selector;
  const text = collapseSpaces(plainTextOf(selector) ?? labelOf(node as AnyNode));
  const name = (text || !node ? [text] : logoNames(node, LOGO_DEPTH)).find(isName);
  return name ? detached(name) : null;
}

/** A selection or a string becomes a `Brand`. */
export function brandProcessor(value: unknown, _page?: unknown): unknown {
  const selection = selectionOf(value);
  if (!selection && typeof value !== 'string') return value;
  const name = selection ? extractBrand(selection) : String(value).trim();
  return name ? new Brand({ name }) : null;
}
