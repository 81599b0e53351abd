import type { Page } from 'playwright-core';

/**
 * A function for Playwright to run in a page. Its body is text, because this project compiles without the DOM's types,
 * and a compiler may add calls to helpers that a page does not have.
 */
export function inPage<Result>(parameters: string, body: string): (first: unknown, second?: unknown) => Result {
  return new Function(parameters, body) as () => Result;
}

/** Defines `elementsIn(root)` in a page: the elements under a node, with those in open shadow roots. */
export const ELEMENTS_IN = `
  const elementsIn = (root, found = []) => {
    if (root.shadowRoot) elementsIn(root.shadowRoot, found);
    for (const element of root.querySelectorAll('*')) {
      found.push(element);
      if (element.shadowRoot) elementsIn(element.shadowRoot, found);
    }
    return found;
  };`;

/** Gives a `page.on` whose listeners end with the signal, since a tab outlives each of its pages. */
export function listenerFor(page: Page, signal?: AbortSignal): Page['on'] {
  const on = (event: 'close', listener: () => void) => {
    signal?.addEventListener('abort', () => page.off(event, listener));
    return page.on(event, listener);
  };
  return on as Page['on'];
}
