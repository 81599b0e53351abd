import type { AnyNode } from 'domhandler';
import { Selector, selectionOf } from '../selector/selector.ts';
import { detached } from '../selector/tree.ts';
import { safeCopy } from './html/copy.ts';
import { type Box, box } from './html/parts.ts';
import { renderHtml, renderText } from './html/render.ts';
import { tidy } from './html/tidy.ts';
import type { BaseUrlOptions, LinkBase } from './links.ts';
import { plainTextOf, type Selection, selectorsIn } from './nodes.ts';

function articleOfText(text: string): Box {
  const lines = text.split(/[\n\r\u2028\u2029]/).map((line) => line.trim());
  return box(
    'article',
    lines.filter(Boolean).map((line) => box('p', [line])),
  );
}

function htmlOf(selector: Selector | undefined, page: LinkBase | undefined): string | null {
  if (!selector) return null;
  const text = plainTextOf(selector);
  const article = text === null ? tidy(safeCopy(selector.node as AnyNode, page)) : articleOfText(text);
  return article.children.length ? detached(renderHtml(article)) : null;
}

/**
 * An element as a normalised `<article>`, with absolute links, and with no script, event handler or `javascript:` link.
 * Selected text stays text: it is escaped, and each line becomes a paragraph.
 */
export function cleanHtml(selection: Selection, options: BaseUrlOptions = {}): string | null {
  return htmlOf(selectorsIn(selection, 'cleanHtml')[0], options);
}

/** An element as plain text, with blank lines between paragraphs and a line for each list item. */
export function extractText(selection: Selection): string | null {
  const [selector] = selectorsIn(selection, 'extractText');
  if (!selector) return null;
  const plain = plainTextOf(selector);
  const article = plain === null ? tidy(safeCopy(selector.node as AnyNode, undefined)) : box('pre', [plain]);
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

/** A selection becomes plain text in paragraphs. A string is left as it is. */
export function descriptionProcessor(value: unknown, _page?: unknown): unknown {
  const selection = selectionOf(value);
  return selection ? extractText(selection) : value;
}

/** A selection becomes clean HTML. A string is left as it is, and so is not made safe. */
export function descriptionHtmlProcessor(value: unknown, page?: LinkBase): unknown {
  const selection = selectionOf(value);
  return selection ? htmlOf(selection[0], page) : value;
}
