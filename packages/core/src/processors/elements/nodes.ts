import { type AnyNode, isTag } from 'domhandler';
import { UsageError } from '../../errors.ts';
import { attributeOf, collapseSpaces, detached } from '../../selector/dom/tree.ts';
import { type Selector, type SelectorList, selectionOf } from '../../selector/selector.ts';
import { ExactInteger } from '../../text/exact-integer.ts';

/** What the parsers take. A list stands for its first entry, unless the parser gives a list of its own. */
export type Selection = Selector | SelectorList | readonly Selector[] | null | undefined;

export function selectorsIn(selection: Selection, parser: string): readonly Selector[] {
  if (selection == null || (Array.isArray(selection) && !selection.length)) return [];
  const selectors = selectionOf(selection);
  if (selectors) return selectors;
  throw new UsageError(
    `${parser}() takes what css() or xpath() found, not a value of type ${typeof selection}. ` +
      'For markup in a string, pass Selector.fromHtml(html).',
  );
}

/** The entry that a list stands for. `::text` also selects the white space between elements, which is skipped. */
export function firstOf(selectors: readonly Selector[]): Selector | undefined {
  return selectors.find((one) => one.node || one.text());
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Elements whose content is code, or is not shown. */
export const UNSEEN: ReadonlySet<string> = wordSet('script style template head title frame frameset noframes noembed');

/** Elements that a browser sets apart from the text around them. */
export const BLOCKS: ReadonlySet<string> = wordSet(`address article aside blockquote body caption center dd details
  dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav
  ol option p pre section summary table tbody td tfoot th thead tr ul`);

/** An element's name in lower case, which in XML it need not be; '' for other nodes. */
export function tagOf(node: AnyNode): string {
  return isTag(node) ? node.name.toLowerCase() : '';
}

/** The first of these attributes that is not blank, with its white space collapsed. */
export function firstAttribute(node: AnyNode, ...names: string[]): string {
  for (const name of names) {
    const value = collapseSpaces(attributeOf(node, name) ?? '');
    if (value) return value;
  }
  return '';
}

/** As `walk`, and calls `leave` after the children of each node for which `enter` did not return false. */
export function traverse(root: AnyNode, enter: (node: AnyNode) => unknown, leave: (node: AnyNode) => void): void {
  let node = root;
  for (;;) {
    if (enter(node) !== false) {
      const child: AnyNode | undefined = 'children' in node ? node.children[0] : undefined;
      if (child) {
        node = child;
        continue;
      }
      leave(node);
    }
    while (node !== root && !node.next) {
      node = node.parent as AnyNode;
      leave(node);
    }
    if (node === root) return;
    node = node.next as AnyNode;
  }
}

/** The text that a reader sees, on one line: no scripts or styles, and a space wherever a line would break. */
export function labelOf(root: AnyNode, { partsElements = true } = {}): string {
  let text = '';
  const separate = (node: AnyNode) => {
    const tag = tagOf(node);
    if (tag === 'br' || tag === 'img' || BLOCKS.has(tag)) text += ' ';
  };
  const enter = (node: AnyNode) => {
    if (node.type === 'text') text += node.data;
    // Two elements that touch are nearly always set apart by their styles.
    if (partsElements && isTag(node) && node.prev && isTag(node.prev)) text += ' ';
    separate(node);
    // The content of an <iframe> is markup kept as text, which no browser shows.
    if (tagOf(node) === 'iframe') return false;
    // The <title> of an inline SVG is the name of that picture.
    return (
      node === root || !UNSEEN.has(tagOf(node)) || (tagOf(node) === 'title' && tagOf(node.parent ?? node) === 'svg')
    );
  };
  traverse(root, enter, separate);
  return collapseSpaces(text);
}

/** The text that a selector stands for if it has no markup to read: selected text, or the content of a `<meta>`. */
export function plainTextOf(selector: Selector): string | null {
  const { node } = selector;
  if (node) return tagOf(node) === 'meta' ? (attributeOf(node, 'content') ?? '') : null;
  return typeof selector.value === 'object' && !(selector.value instanceof ExactInteger) ? '' : selector.get();
}

/** What a field makes of a selected element or text: what a reader sees of it, or else its `content`. */
export function shownTextOf(selector: Selector): string | null {
  const { node } = selector;
  const text = node && !selector.isXml ? detached(labelOf(node, { partsElements: false })) : selector.text();
  return text || selector.attr('content')?.trim() || null;
}
