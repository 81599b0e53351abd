import {
  BrowserResponse,
  browserHtml,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type RenderOptions,
} from '@crawlee-poet/core';
import type { Downloader } from '../http/downloader.ts';
import type { DownloadContext } from '../http/step.ts';
import type { ReadPage } from './actions.ts';
import { Chromium, ignoreClosedPage } from './chromium.ts';
import { abortable } from './faults.ts';
import { NotAPage } from './navigation.ts';
import { withCrawlHeaders } from './page-headers.ts';
import { PageVisit } from './page-visit.ts';
import type { BrowserSettings } from './settings.ts';
import { Tabs } from './tabs.ts';

/** A crawl's browser. It starts when a page first needs it, and again after a crash. */
export class Renderer {
  #tabs: Promise<Tabs> | undefined;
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
    const { response, extras } = await this.#read(request, options, context);
    return new BrowserResponse({
      url: response.url,
      status: response.status,
      html: browserHtml(response.text, extras),
    });
  }

  /**
   * The rendered page in the place of a plain download, with the headers that its document came with. A browser wraps
   * JSON, feeds and files in a page of its own, so those are downloaded after all.
   */
  async download(request: HttpRequest, context: DownloadContext): Promise<HttpResponse> {
    const page = await this.#read(request, {}, context).catch((error: unknown) => {
      if (!(error instanceof NotAPage)) throw error;
    });
    if (!page || !isHtml(page.response)) return this.downloader.download(request, context);
    page.response.limitDepth(this.settings.maxHtmlDepth);
    return page.response;
  }

  async #read(request: HttpRequest, options: RenderOptions, context: DownloadContext): Promise<ReadPage> {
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
      let extras: ReadPage['extras'] = {};
      const response = await downloader.navigate(opened, context, async (request, context) => {
        const tabs = await this.#running(context);
        context.stats.inc('browser/pages');
        const referrer = settings.referer && !request.headers.has('referer') ? context.referrer : undefined;
        const rendering = { request, options, context, vet, tls: downloader.tls, referrer };
        const page = await new PageVisit(tabs, rendering, settings).run();
        extras = page.extras;
        return page.response;
      });
      return { response, extras };
    } finally {
      void place.then(() => this.#leavePlace());
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const tabs = await this.#tabs?.catch(ignoreClosedPage);
    await tabs?.chromium.browser.close();
  }

  #running({ signal, stats }: DownloadContext): Promise<Tabs> {
    signal.throwIfAborted();
    if (this.#isClosed) throw new Error('The crawl has ended, and its browser is closed.');
    const forget = () => {
      this.#tabs = undefined;
    };
    if (!this.#tabs) {
      stats.inc('browser/starts');
      this.#tabs = Chromium.start(this.settings).then((chromium) => new Tabs(chromium, this.settings));
      this.#tabs.then(
        ({ chromium: { browser } }) => (browser.isConnected() ? browser.on('disconnected', forget) : forget()),
        forget,
      );
    }
    return abortable(this.#tabs, signal);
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

/** JSON is often sent as `text/html`, and a browser then shows it as the text of a page. */
function isHtml({ headers, text }: HttpResponse): boolean {
  return /html/i.test(headers.get('content-type') ?? 'html') && !/^<html><head><\/head><body>[[{]/.test(text);
}
