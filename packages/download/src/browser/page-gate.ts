import { HttpRequest, type RenderOptions, UsageError } from '@crawlee-poet/core';
import { refererFor, referrerAfter } from '../http/referer.ts';
import { type DownloadContext, LimitError, type Referrer, RequestDeclined } from '../http/step.ts';
import type { TlsPolicy } from '../http/tls.ts';
import type { PausedRequest, RequestChanges } from './chromium.ts';
import type { CookieBridge } from './cookie-bridge.ts';
import { reasonOf } from './faults.ts';
import { headersFor } from './page-headers.ts';

/** One page to render, and the crawl's rules for it. */
export interface Rendering {
  readonly request: HttpRequest;
  readonly options: RenderOptions;
  readonly context: DownloadContext;
  readonly tls: TlsPolicy;
  /** What the request's `Referer` is made from, unless the user gave that header. */
  readonly referrer: Referrer | undefined;
  /** Throws for a request that may not be sent. */
  vet(request: HttpRequest, context: DownloadContext): Promise<void>;
}

/** Applies a request's method, body, headers and cookies, and the crawl's policies, to all that its page sends. */
export class PageGate {
  /** The ids of the page's own request and of the redirects that followed it. */
  readonly #hops: string[] = [];
  /** For the next of those hops. */
  #referrer: Referrer | undefined;

  constructor(
    private readonly mainFrame: string,
    private readonly rendering: Rendering,
    private readonly cookies: CookieBridge,
    private readonly maxRedirects: number,
    private readonly fail: (error: unknown) => void,
  ) {
    this.#referrer = rendering.referrer;
  }

  async admit(paused: PausedRequest): Promise<RequestChanges | undefined> {
    const { request, context } = this.rendering;
    const isPageItself = this.#followsOn(paused);
    const isFirst = isPageItself && this.#hops.length === 1;
    // What comes before the page's own request is from the tab's last page.
    if (!this.#hops.length) return undefined;
    try {
      const sent = new HttpRequest({ ...paused.request, ...(isFirst && { method: request.method }) });
      if (!isFirst && !(await this.#allows(paused, sent, isPageItself))) {
        context.stats.inc('browser/blocked');
        return undefined;
      }
      await this.cookies.copyInFor(new URL(sent.url).hostname);
      context.stats.inc('browser/requests');
      // The browser's Cookie header is from before the jar's were copied in. Without it, the browser writes a new one.
      const headers = headersFor(sent, request, isPageItself).without('cookie');
      const referer = isPageItself ? this.#nextReferer(sent.url) : undefined;
      const changesReferer = referer !== undefined && referer !== (headers.get('referer') ?? '');
      return {
        headers: [...(changesReferer ? headers.with({ referer }) : headers)].map(([name, value]) => ({ name, value })),
        // A redirect keeps the Referer of the hop before it, unless it is given a URL and so starts anew.
        ...(changesReferer && !isFirst && { url: sent.url }),
        ...(isFirst && { method: request.method, postData: request.body.toString('base64') || undefined }),
      };
    } catch (error) {
      if (error instanceof RequestDeclined) context.stats.inc(`browser/declined/${error.reason}`);
      // A declined picture or script is left out. A declined document fails the request.
      if (this.#isMainDocument(paused)) this.fail(error);
      return undefined;
    }
  }

  onRefused({ requestId }: PausedRequest, error: unknown): void {
    const reason = reasonOf(error);
    if (requestId === this.#hops[0] && /header/i.test(reason)) {
      this.fail(new UsageError(`A browser cannot send this request to ${this.rendering.request.url}: ${reason}`));
    }
  }

  /** Throws for a request that the crawl's policies decline, and says no to one that the page's options block. */
  async #allows(paused: PausedRequest, sent: HttpRequest, isPageItself: boolean): Promise<boolean> {
    const { request, options, context, vet } = this.rendering;
    if (isBlocked(paused.resourceType, options)) return false;
    if (isPageItself) {
      if (this.#hops.length - 1 > this.maxRedirects)
        throw new LimitError(request, 'maxRedirects', `was redirected more than ${this.maxRedirects} times`);
      context.stats.inc('download/redirects');
    }
    await vet(sent, this.#isMainDocument(paused) ? context : { ...context, isExtra: true });
    return true;
  }

  /** Empty for none. Playwright's `referer` would send the whole URL to every site that a redirect leads to. */
  #nextReferer(url: string): string | undefined {
    if (!this.#referrer) return undefined;
    const referer = refererFor(this.#referrer, url) ?? '';
    this.#referrer = referrerAfter(this.#referrer, url);
    return referer;
  }

  #followsOn(paused: PausedRequest): boolean {
    const isNext = this.#isMainDocument(paused) && paused.redirectedRequestId === this.#hops.at(-1);
    if (isNext) this.#hops.push(paused.requestId);
    return isNext;
  }

  #isMainDocument({ frameId, resourceType }: PausedRequest): boolean {
    return frameId === this.mainFrame && resourceType === 'Document';
  }
}

/** Where a request is paused, Chromium calls both `fetch()` and XMLHttpRequest XHR, so either name blocks both. */
export function isBlocked(resourceType: string, { block = [] }: RenderOptions): boolean {
  const kind = (name: string) => name.toLowerCase().replace('fetch', 'xhr');
  return block.some((name) => kind(name) === kind(resourceType));
}
