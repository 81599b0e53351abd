import type { AnyNode } from 'domhandler';
import { detached } from '../selector/dom/tree.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import type { BaseUrlOptions, LinkBase } from './elements/links.ts';
import { firstOf, plainTextOf, type Selection, selectorsIn, tagOf, wordSet } from './elements/nodes.ts';
import { safeCopy } from './html/copy.ts';
import { type CleanElement, cleanElement } from './html/parts.ts';
import { renderHtml, renderText } from './html/render.ts';
import { tidy } from './html/tidy.ts';

function articleOfText(text: string): CleanElement {
  const lines = text.split(/[\n\r\u2028\u2029]/).map((line) => line.trim());
  return cleanElement(
    'article',
    lines.filter(Boolean).map((line) => cleanElement('p', [line])),
  );
}

const PASSAGES = wordSet('p h1 h2 h3 h4 h5 h6 ul ol blockquote pre');

/**
 * The passage that a selection means: its first match, or all its matches that are paragraphs with the same parent as
 * the first.
 */
function passageIn(selectors: readonly Selector[]): string | AnyNode[] {
  const first = firstOf(selectors);
  const text = first ? plainTextOf(first) : '';
  const start = first?.node;
  if (text !== null || !start) return text ?? '';
  if (!PASSAGES.has(tagOf(start))) return [start];
  return selectors.flatMap(({ node }) => (node?.parent === start.parent && PASSAGES.has(tagOf(node)) ? [node] : []));
}

function htmlOf(selectors: readonly Selector[], page: LinkBase | undefined): string | null {
  const passage = passageIn(selectors);
  const article = typeof passage === 'string' ? articleOfText(passage) : tidy(safeCopy(passage, page));
  return article.children.length ? detached(renderHtml(article)) : null;
}

/**
 * An element as a normalised `<article>`, with absolute links, and with no script, event handler or `javascript:` link.
 * Selected text stays text: it is escaped, and each line becomes a paragraph.
 *
 * @example cleanHtml(response.css('#details'), { baseUrl: response.baseUrl });
 */
export function cleanHtml(selection: Selection, options: BaseUrlOptions = {}): string | null {
  return htmlOf(selectorsIn(selection, 'cleanHtml'), options);
}

/**
 * An element as plain text, with blank lines between paragraphs and a line for each list item.
 *
 * @example extractText(response.css('#details'));
 */
export function extractText(selection: Selection): string | null {
  const passage = passageIn(selectorsIn(selection, 'extractText'));
  const article = typeof passage === 'string' ? cleanElement('pre', [passage]) : tidy(safeCopy(passage, undefined));
  return detached(renderText(article)) || null;
}

/** An `<article>` with one escaped `<p>` for each line that is not blank. */
export function textToHtml(text: string): string {
  return renderHtml(articleOfText(text));
}

/** As `extractText`, for markup in a string; '' if it has no text. */
export function htmlToText(html: string): string {
  return extractText(Selector.fromHtml(html)) ?? '';
}

/**
 * A selection becomes plain text in paragraphs. A string is left as it is.
 *
 * @example
 * \@field({ out: [descriptionProcessor] }) get notes() { return this.css('#notes'); }
 */
export function descriptionProcessor(value: unknown, _page?: unknown): unknown {
  const selection = selectionOf(value);
  return selection ? extractText(selection) : value;
}

/**
 * A selection becomes clean HTML. A string is left as it is, and so is not made safe.
 *
 * @example
 * \@field({ out: [descriptionHtmlProcessor] }) get notesHtml() { return this.css('#notes'); }
 */
export function descriptionHtmlProcessor(value: unknown, page?: LinkBase): unknown {
  const selection = selectionOf(value);
  return selection ? htmlOf(selection, page) : value;
}
