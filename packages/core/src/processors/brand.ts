import type { AnyNode } from 'domhandler';
import { Brand } from '../items/components.ts';
import { collapseSpaces, detached } from '../selector/dom/tree.ts';
import { type Selector, selectionOf } from '../selector/selector.ts';
import { anyOf } from '../text/words.ts';
import { firstAttribute, firstOf, labelOf, plainTextOf, type Selection, selectorsIn, tagOf } from './elements/nodes.ts';
import { itempropIn } from './elements/shown-text.ts';

const LABEL = new RegExp(
  `^${anyOf(`brand manufacturer maker vendor marke hersteller marque fabricant marca fabricante produttore merk märke
  varumärke mærke marka producent značka výrobce бренд производитель ブランド メーカー 品牌 브랜드`)} ?[:：] ?(?=.)`,
  'iu',
);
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

/** JSON-LD gives a brand as a text, or as an object with a name. */
function nameInValue(selector: Selector): string {
  const { name } = Object(selector.value);
  return typeof name === 'string' ? name : (plainTextOf(selector) ?? '');
}

/**
 * The name of a brand: an element's text or, if it has none, the `alt` or `title` of its logo, or its microdata.
 *
 * @example extractBrand(response.css('.maker')); // 'Acme'
 */
export function extractBrand(selection: Selection): string | null {
  const selector = firstOf(selectorsIn(selection, 'extractBrand'));
  if (!selector) return null;
  const { node } = selector;
  const text = collapseSpaces(node ? (plainTextOf(selector) ?? labelOf(node)) : nameInValue(selector));
  const name = (text || !node ? [text] : [...logoNames(node, LOGO_DEPTH), itempropIn(node, 'name') ?? '']).find(isName);
  return name ? detached(name) : null;
}

/**
 * A selection or a string becomes a `Brand`. A selection loses a label such as "Brand:".
 *
 * @example
 * \@field({ out: [brandProcessor] }) get maker() { return this.css('.maker'); }
 */
export function brandProcessor(value: unknown, _page?: unknown): unknown {
  const selection = selectionOf(value);
  if (!selection && typeof value !== 'string') return value;
  const name = selection ? extractBrand(selection)?.replace(LABEL, '') : String(value).trim();
  return name ? new Brand({ name }) : null;
}
