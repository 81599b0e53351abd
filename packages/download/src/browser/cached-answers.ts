import type { Response } from 'playwright-core';
import type { PausedRequest } from './chromium.ts';

const DATA = /^(?:document|xhr|fetch)$/;

/**
 * Keeps a tab's HTTP cache from giving a page the data of an earlier one. Many sites let a price be cached, and do not
 * say that it depends on a cookie. Scripts, styles and pictures are the same for everyone unless they are `private`.
 */
export class CachedAnswers {
  /** The cookies that each URL was last asked for with, during this page. */
  readonly #sent = new Map<string, string>();
  /** What the cache may hold from earlier pages, with the cookies that it was fetched with. */
  readonly #earlier = new Map<string, string | undefined>();
  readonly #added = new Set<string>();
  readonly #pages = new Set<string>();
  #isRepeat = false;

  /** A page that is opened again is a retry, and must be fetched anew. */
  startPage(url: string): void {
    for (const added of this.#added) this.#earlier.set(added, this.#sent.get(added));
    this.#added.clear();
    this.#sent.clear();
    this.#isRepeat = this.#pages.has(url);
    this.#pages.add(url);
  }

  note(response: Response): void {
    const headers = response.headers();
    const control = headers['cache-control'] ?? '';
    if (!DATA.test(response.request().resourceType()) && !/private/i.test(control)) return;
    const isPermanent = [300, 301, 308, 410].includes(response.status());
    const hasLifetime = /max-age|stale-while/i.test(control) || 'expires' in headers || 'last-modified' in headers;
    if ((isPermanent || hasLifetime) && !/no-store|no-cache/i.test(control)) this.#added.add(response.url());
  }

  /** Whether the cache must be emptied before this request. `cookies` are the jar's for it, if there is a jar. */
  isStaleFor({ request: { url, headers } }: PausedRequest, cookies: string | undefined): boolean {
    const sent = `${headers.Cookie} ${headers.Authorization ?? headers.authorization} ${cookies}`;
    this.#sent.set(url, sent);
    const isStale =
      this.#earlier.has(url) && (this.#isRepeat || cookies === undefined || this.#earlier.get(url) !== sent);
    if (isStale) this.#earlier.clear();
    return isStale;
  }
}
