import { type AnyNode, type Element, isTag } from 'domhandler';
import { isImplied } from '../../selector/dom/implied.ts';
import { attributeOf } from '../../selector/dom/tree.ts';
import type { LinkBase } from '../elements/links.ts';
import { BLOCKS, tagOf, traverse, UNSEEN, wordSet } from '../elements/nodes.ts';
import { safeAttributes } from './attributes.ts';
import { BOUNDARY, type CleanElement, cleanElement, VOID } from './parts.ts';

// The allowed elements. None has raw-text content except <iframe>, which is always emptied. As all text is escaped, a
// browser cannot find a tag or attribute in the result that was not written as one, however it nests them.
const INLINE = 'a strong em u s sup sub cite code br';
const KEPT = wordSet(`${INLINE} p h1 h2 h3 h4 h5 h6 aside blockquote pre ul ol li dl dt dd table thead tbody tfoot tr th
  td figure figcaption img video audio source iframe embed object`);
const KEPT_IN_CAPTIONS = wordSet(`${INLINE} p`);
const KEPT_IN_EMBEDS = new Set([...KEPT, ...wordSet('b i tt div span section small time hr')]);

const RENAMED = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['tt', 'code'],
]);

/** Parts that mean nothing outside one of these elements. */
const CONTAINERS = new Map<string, readonly string[]>([
  ['li', ['ul', 'ol']],
  ['dt', ['dl']],
  ['dd', ['dl']],
  ['source', ['video', 'audio']],
  ...['thead', 'tbody', 'tfoot', 'tr', 'th', 'td'].map((tag): [string, string[]] => [tag, ['table']]),
]);

const EMBED_CLASS =
  /(?:^|\s)(?:instagram-media|twitter-(?:tweet|timeline|moment)|fb-(?:post|video|comment-embed))(?:\s|$)/;

/** Elements nested deeper are unwrapped, which lets every later step recurse. */
const MAX_DEPTH = 64;

/** Copies what may be kept of a tree. */
class Copier {
  readonly root: CleanElement = cleanElement('article');
  /** The kept elements around the current node, each with the node that it was made from. */
  readonly #open: { copy: CleanElement; source: AnyNode }[] = [];
  readonly #page: LinkBase | undefined;

  constructor(page: LinkBase | undefined) {
    this.#page = page;
  }

  get #parent(): CleanElement {
    return this.#open.at(-1)?.copy ?? this.root;
  }

  enter(node: AnyNode): boolean {
    // A browser reads CR LF and a lone CR as LF, so a page saved on Windows gives the same markup.
    if (node.type === 'text') this.#parent.children.push(node.data.replace(/\r\n?/g, '\n'));
    if (!isTag(node) || isImplied(node)) return true;
    const tag = tagOf(node);
    if (UNSEEN.has(tag)) return false;
    if (tag === 'caption' && this.#parent.tag === 'table') return this.#enterCaption(node);
    const copy = this.#copyOf(node, tag);
    if (copy) this.#parent.children.push(copy);
    else if (BLOCKS.has(tag)) this.#parent.children.push(BOUNDARY);
    if (copy && !VOID.has(tag) && tag !== 'iframe') this.#open.push({ copy, source: node });
    return tag !== 'iframe';
  }

  leave(node: AnyNode): void {
    if (this.#open.at(-1)?.source === node) this.#open.pop();
    else if (BLOCKS.has(tagOf(node)) && !isImplied(node)) this.#parent.children.push(BOUNDARY);
  }

  /** A table can hold no loose text, so its caption becomes a paragraph before it. */
  #enterCaption(source: Element): true {
    const copy = cleanElement('p');
    (this.#open.at(-2)?.copy ?? this.root).children.splice(-1, 0, copy);
    this.#open.push({ copy, source });
    return true;
  }

  #copyOf(element: Element, written: string): CleanElement | null {
    if (this.#open.length >= MAX_DEPTH && !VOID.has(written)) return null;
    const isEmbed = this.#parent.isEmbed || EMBED_CLASS.test(attributeOf(element, 'class') ?? '');
    const tag = isEmbed ? written : (RENAMED.get(written) ?? written);
    if (!(isEmbed ? KEPT_IN_EMBEDS.has(tag) : this.#isKeptHere(tag))) return null;
    const attributes = safeAttributes(element, tag, isEmbed, this.#page);
    return { tag, attributes, children: [], isEmbed };
  }

  #isKeptHere(tag: string): boolean {
    const isInside = (container: string) => this.#open.some(({ copy }) => copy.tag === container);
    if (!KEPT.has(tag) || (!KEPT_IN_CAPTIONS.has(tag) && isInside('figcaption'))) return false;
    // A browser ends a link where another starts.
    if (tag === 'a') return !isInside('a');
    return CONTAINERS.get(tag)?.some(isInside) ?? true;
  }
}

/** An `<article>` with the text, and the allowed elements and attributes, of some nodes and all below them. */
export function safeCopy(nodes: readonly AnyNode[], page: LinkBase | undefined): CleanElement {
  const copier = new Copier(page);
  for (const node of nodes) {
    traverse(
      node,
      (one) => copier.enter(one),
      (one) => copier.leave(one),
    );
  }
  return copier.root;
}
