import { BrowserResponse, HttpHeaders, type HttpRequest, type RenderOptions } from '@crawlee-poet/core';
import type { Downloader } from '../http/downloader.ts';
import type { DownloadContext } from '../http/step.ts';
import { Chromium, ignoreClosedPage } from './chromium.ts';
import { abortable } from './faults.ts';
import { withCrawlHeaders } from './page-headers.ts';
import type { BrowserSettings } from './settings.ts';
import { Tab } from './tab.ts';

/** A crawl's browser. It starts when a page first needs it, and again after a crash. */
export class Renderer {
  #chromium: Promise<Chromium> | undefined;
  #isClosed = false;
  #freePages: number;
  readonly #waiting: (() => void)[] = [];

  constructor(
    readonly settings: BrowserSettings,
    readonly downloader: Downloader,
  ) {
    this.#freePages = settings.browserPages;
  }

  /** Returns the page whatever its status, and throws `HttpError` if there is none. */
  async render(request: HttpRequest, options: RenderOptions, context: DownloadContext): Promise<BrowserResponse> {
    const { settings, downloader } = this;
    const vet = downloader.vet.bind(downloader);
    // Wait for a free browser page before taking the host's slot, which plain requests can use meanwhile.
    const place = this.#takePlace();
    try {
      await abortable(place, context.signal);
      // Starting the browser here keeps the host's slot free, and a failure to start is not blamed on the request.
      await this.#running(context);
      const headers = new HttpHeaders({ 'user-agent': settings.userAgent }).with(settings.headers);
      const opened = withCrawlHeaders(request, downloader.filterHeaders(headers, request, context.root));
      const { url, status, text } = await downloader.navigate(opened, context, async (request, context) => {
        const chromium = await this.#running(context);
        context.stats.inc('browser/pages');
        const referrer = settings.referer && !request.headers.has('referer') ? context.referrer : undefined;
        return new Tab(chromium, { request, options, context, vet, tls: downloader.tls, referrer }, settings).render();
      });
      return new BrowserResponse({ url, status, html: text });
    } finally {
      void place.then(() => this.#leavePlace());
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const chromium = await this.#chromium?.catch(ignoreClosedPage);
    await chromium?.browser.close();
  }

  #running({ signal, stats }: DownloadContext): Promise<Chromium> {
    signal.throwIfAborted();
    if (this.#isClosed) throw new Error('The crawl has ended, and its browser is closed.');
    const forget = () => {
      this.#chromium = undefined;
    };
    if (!this.#chromium) {
      stats.inc('browser/starts');
      this.#chromium = Chromium.start(this.settings);
      this.#chromium.then(
        ({ browser }) => (browser.isConnected() ? browser.on('disconnected', forget) : forget()),
        forget,
      );
    }
    return abortable(this.#chromium, signal);
  }

  async #takePlace(): Promise<void> {
    if (this.#freePages > 0) this.#freePages--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  #leavePlace(): void {
    const next = this.#waiting.shift();
    if (next) next();
    else this.#freePages++;
  }
}
