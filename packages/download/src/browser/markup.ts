import type { Locator, Page } from 'playwright-core';
import { ELEMENTS_IN, inPage } from './in-page.ts';

/** The markup of all the rows that a list has shown, to stand in for those that it shows now. */
export interface CollectedRows {
  rows: Locator;
  html: string;
}

const REPLACED = "Symbol.for('collected rows')";
const DOCTYPE = "(document.doctype ? new XMLSerializer().serializeToString(document.doctype) : '')";

/**
 * Defines `markupOf(element, replaced)` in a page, which gives null where `outerHTML` is right as it is. A shadow root's
 * content follows its host's own children, which so keep their places for selectors. Its styles, and what a filled slot
 * would show if it were empty, are left out.
 */
export const MARKUP_OF = `${ELEMENTS_IN}
  const markupOf = (root, replaced = new Map()) => {
    const hosts = [root, ...elementsIn(root)].filter((element) => element.shadowRoot);
    const opened = new Set();
    for (let node of [...hosts, ...replaced.keys()]) for (; node && !opened.has(node); node = node.parentNode) opened.add(node);
    if (!opened.size) return null;
    // A copy in a document with no window runs no constructor and loads nothing.
    const inert = document.implementation.createHTMLDocument('');
    const write = (node, isInShadow) => {
      if (replaced.has(node)) return replaced.get(node);
      if (node.nodeType !== Node.ELEMENT_NODE) {
        const holder = inert.createElement('div');
        holder.append(inert.importNode(node));
        return holder.innerHTML;
      }
      if (isInShadow && node.localName === 'style') return '';
      const isFilledSlot = node.assignedNodes?.().length > 0;
      if (!isFilledSlot && !opened.has(node) && !(isInShadow && node.querySelector('slot, style'))) return node.outerHTML;
      const tags = inert.importNode(node).outerHTML;
      const end = tags.lastIndexOf('</');
      const own = isFilledSlot ? [] : [...node.childNodes].map((child) => write(child, isInShadow));
      const shadow = [...(node.shadowRoot?.childNodes ?? [])].map((child) => write(child, true));
      return tags.slice(0, end) + own.join('') + shadow.join('') + tags.slice(end);
    };
    return write(root, false);
  };`;

const replaceRows = inPage<void>(
  'rows, html',
  `const replaced = (window[${REPLACED}] ??= new Map());
  if (!rows.length) rows = [document.body.appendChild(document.createTextNode(''))];
  for (const row of rows) replaced.set(row, (replaced.get(row) ?? '') + (row === rows[0] ? html : ''));`,
);

const wholeMarkup = inPage<string | null>(
  '',
  `${MARKUP_OF}
  const replaced = window[${REPLACED}];
  delete window[${REPLACED}];
  const markup = document.documentElement && markupOf(document.documentElement, replaced);
  return markup && ${DOCTYPE} + markup;`,
);

/** Gives the value of an expression, in a world that shares a page's DOM and nothing of its scripts. */
export type EvaluateApart = (expression: string) => Promise<unknown>;

const WHOLE_DOCUMENT = `(() => {${MARKUP_OF}
  const root = document.documentElement;
  return ${DOCTYPE} + (root ? (markupOf(root) ?? root.outerHTML) : '');
})()`;

/** A page's markup, with its open shadow roots and the rows that were collected from it. */
export async function markupOf(
  page: Page,
  collected: readonly CollectedRows[],
  apart?: EvaluateApart,
): Promise<string> {
  // Playwright's `content()` first sends each page a script of 350 KB.
  const quick = collected.length ? undefined : await apart?.(WHOLE_DOCUMENT).catch(() => undefined);
  if (typeof quick === 'string') return quick;
  for (const { rows, html } of collected) await rows.evaluateAll(replaceRows, html);
  const whole = page.evaluate(wholeMarkup);
  // `content()` runs apart from the page's scripts, so it also reads a page that has changed the built-in objects.
  return (await (collected.length ? whole : whole.catch(() => null))) ?? page.content();
}
