import { isUtf8 } from 'node:buffer';
import { HttpRequest, HttpResponse, type RenderOptions, stableJson, UsageError } from '@crawlee-poet/core';
import {
  abortable,
  ignoreClosedPage,
  isBlocked,
  isTimeout,
  Navigation,
  PageDriver,
  type PageTimeouts,
  type ReadPage,
  reasonOf,
  responseOf,
} from '@crawlee-poet/download';
import type { Page, Response, Route } from 'playwright-core';

/** Whether a context's `page` is Playwright's. Puppeteer's has no `request`. */
export function isPlaywrightPage(page: unknown): page is Page {
  return typeof (page as Page | undefined)?.request?.fetch === 'function';
}

/** The page that a PlaywrightCrawler has opened for a request. */
export class CrawlerPage {
  readonly #driver: PageDriver;
  readonly #navigation: Navigation;
  readonly #rendered = new Map<string, Promise<ReadPage>>();
  #last: Promise<unknown> | undefined;

  /** There is no `response` for a request with `skipNavigation`. */
  constructor(
    private readonly page: Page,
    private readonly response: Response | undefined,
    private readonly request: HttpRequest,
    private readonly timeouts: PageTimeouts,
    private readonly signal: AbortSignal,
  ) {
    this.#driver = new PageDriver(page, timeouts, signal);
    this.#navigation = new Navigation(page, response);
  }

  /** The rendered DOM for HTML. Other types come as they were sent, without the browser's viewer around them. */
  async download(): Promise<HttpResponse | undefined> {
    if (!this.response) return undefined;
    if (/html/i.test(this.response.headers()['content-type'] ?? 'html')) return (await this.render({})).response;
    const raw = await responseOf(this.response, this.response.url(), await this.response.body());
    // Chromium hands text over in UTF-8, and leaves the header as it was.
    return isUtf8(raw.body) ? new HttpResponse({ ...raw, encoding: 'utf-8' }) : raw;
  }

  /** There is one page, so different options take their turns on it, each going on from where the last ended. */
  render(options: RenderOptions): Promise<ReadPage> {
    const key = stableJson(options);
    const turn = this.#rendered.get(key) ?? (this.#last ?? this.#load()).then(() => this.#render(options));
    if (!this.#rendered.has(key)) this.#last = turn;
    this.#rendered.set(key, turn);
    return turn;
  }

  /** One HTTP exchange with the page's cookies, proxy and user agent. */
  async exchange({ url, method, headers, body }: HttpRequest): Promise<HttpResponse> {
    const sending = this.page.request.fetch(url, {
      method,
      headers: Object.fromEntries([...headers].map(([name]) => [name, headers.getAll(name).join(', ')])),
      data: body.length ? body : undefined,
      maxRedirects: 0,
      timeout: this.timeouts.timeout * 1000,
    });
    // Playwright's log, after the first line, lists the cookies that were sent.
    const response = await abortable(sending, this.signal).catch((error: unknown) => {
      throw this.signal.aborted ? error : new Error(reasonOf(error));
    });
    return responseOf(response, url, await response.body().finally(() => response.dispose()));
  }

  /** Requests that began before the handler did are known only to Playwright's own count. */
  async #load(): Promise<void> {
    const { timeout, settleTimeout } = this.timeouts;
    if (!this.response) {
      if (this.request.method !== 'GET')
        throw new UsageError(`With skipNavigation only a GET can be rendered, and ${this.request.url} is not one.`);
      await this.#navigation.open(this.request, timeout);
      return this.#driver.waitUntilIdle();
    }
    if (!settleTimeout) return;
    await this.page.waitForLoadState('networkidle', { timeout: settleTimeout * 1000 }).catch((error: unknown) => {
      if (!isTimeout(error)) throw error;
    });
  }

  async #render(options: RenderOptions): Promise<ReadPage> {
    const block = (route: Route) =>
      (isBlocked(route.request().resourceType(), options) ? route.abort() : route.fallback()).catch(ignoreClosedPage);
    if (options.block?.length) await this.page.route('**', block);
    try {
      const { response, extras } = await this.#driver.read(this.#navigation, options);
      return { response: await this.#withOwnStatus(response), extras };
    } finally {
      if (options.block?.length) await this.page.unroute('**', block).catch(ignoreClosedPage);
    }
  }

  /** A script may have moved on before the handler began, to a document whose response went unseen. */
  async #withOwnStatus(page: HttpResponse): Promise<HttpResponse> {
    if (!this.response || page.url === this.response.url()) return page;
    const status = await this.page.evaluate("performance.getEntriesByType('navigation')[0]?.responseStatus");
    return typeof status === 'number' && status >= 400 ? new HttpResponse({ ...page, status, body: page.text }) : page;
  }
}
