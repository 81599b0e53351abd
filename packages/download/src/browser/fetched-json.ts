import { type Captured, matchesPattern, withoutPasswords } from '@crawlee-poet/core';
import type { Page, Request } from 'playwright-core';
import { browserFault, reasonOf } from './faults.ts';
import { listenerFor } from './in-page.ts';

type Answer = NonNullable<Captured['json']>[number];

/** Keeps the JSON that a page's scripts fetch from URLs that match some patterns. */
export class FetchedJson {
  /** In the order in which they were sent. A request has an answer once it has ended. */
  readonly #requests = new Map<Request, Promise<Answer | undefined> | undefined>();

  constructor(page: Page, patterns: readonly string[], signal: AbortSignal) {
    const on = listenerFor(page, signal);
    on('request', (request) => {
      if (!/^(?:xhr|fetch)$/.test(request.resourceType())) return;
      if (patterns.some((one) => matchesPattern(one, firstUrlOf(request)))) this.#requests.set(request, undefined);
    });
    on('requestfinished', (request) => {
      if (!this.#requests.has(request) || request.redirectedTo()) return;
      // The browser drops a body when the page moves on, so it is read at once.
      const answer = answerTo(request);
      answer.catch(() => {});
      this.#requests.set(request, answer);
    });
  }

  async answers(): Promise<Answer[]> {
    return (await Promise.all(this.#requests.values())).filter((answer) => !!answer);
  }
}

/** Many servers send JSON under another type, so the body decides. */
async function answerTo(request: Request): Promise<Answer | undefined> {
  const response = await request.response();
  const status = response?.status() ?? 0;
  if (!response || status === 204 || (status >= 300 && status < 400) || request.method() === 'HEAD') return undefined;
  const text = await response.text().catch((error: unknown) => {
    if (!/json/i.test(response.headers()['content-type'] ?? '')) return '';
    throw browserFault('lost JSON', `the answer from ${withoutPasswords(request.url())} was lost: ${reasonOf(error)}`);
  });
  return isJson(text) ? { url: firstUrlOf(request), status, text } : undefined;
}

/** The URL that the script asked for, before any redirect. */
function firstUrlOf(request: Request): string {
  const earlier = request.redirectedFrom();
  return earlier ? firstUrlOf(earlier) : request.url();
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
