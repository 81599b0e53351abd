import {
  BrowserHtml,
  BrowserResponse,
  HttpRequest,
  HttpResponse,
  type RenderOptions,
  RequestFailure,
  type Stats,
  stableJson,
} from '@crawlee-poet/core';
import {
  checkLength,
  keepCookies,
  type Referrer,
  referrerOf,
  type SinkContext,
  withAllowedStatus,
} from '@crawlee-poet/download';
import type { InputResult, RequestCache, RequestScope } from '@crawlee-poet/injector';
import type { Lease } from '@crawlee-poet/job';
import { INCIDENTS, noteIncident, toHttpRequest } from '@crawlee-poet/job';
import type { SwitchableScope } from '../rendering/auto-render.ts';
import { shellOf } from '../rendering/shell.ts';
import { isSitemap } from '../requests/sitemap-request.ts';
import { type Exchange, SessionUse } from '../sessions/use.ts';
import { cacheKey } from '../setup/cache.ts';
import type { Network } from '../setup/network.ts';
import { CachedCookies } from './cached-cookies.ts';
import { pastChallenges } from './refreshing-challenges.ts';
import { unusable } from './unusable.ts';

/** What handlers and sitemaps need of an attempt, also of one that another crawler makes. */
export type HandlerScope = Pick<CrawlScope, 'request' | 'signal' | 'stats' | 'store' | 'download' | 'reject'>;
const OWN_RESPONSE = { type: HttpResponse };

/** How one attempt at a request reaches the network. */
export class CrawlScope implements RequestScope, SwitchableScope {
  readonly request: HttpRequest;
  readonly pageParams: Record<string, unknown>;
  store: RequestCache | undefined;
  plainPage: HttpResponse | undefined;
  /** Whether the request itself was downloaded or rendered. */
  isFetched = false;
  /** What that threw, if it did. */
  ownError: unknown;
  failure: RequestFailure | undefined;
  /** Absent without a cache, and in a session, whose pool is part of the cache's key. */
  readonly cookies: CachedCookies | undefined;
  readonly #rendered = new Map<string, Promise<BrowserResponse>>();
  readonly #session: SessionUse | undefined;
  #page: HttpResponse | BrowserResponse | undefined;
  #downloadedAhead: Promise<HttpResponse> | undefined;
  #usesBrowser = false;
  #isRendered = false;
  #isCutShort = false;

  constructor(
    private readonly parts: Network,
    private readonly lease: Lease,
    readonly stats: Stats,
    readonly signal: AbortSignal,
  ) {
    this.request = toHttpRequest(lease.request);
    this.pageParams = lease.request.pageParams ?? {};
    // A sitemap is the same for every visitor, and would pass no check that is meant for pages.
    if (lease.request.session && !isSitemap(lease.request))
      this.#session = new SessionUse(parts.sessions, lease, this.request);
    const { cache, settings } = parts;
    if (cache && settings.cookies && !this.#session)
      this.cookies = new CachedCookies(parts.cookies, stats, settings.offline);
    this.store = this.#storeFor(false);
  }

  /** Fails a request whose URL is too long before anything is planned for it. */
  checkUrl(): void {
    try {
      checkLength(this.request, this.parts.settings);
    } catch (error) {
      this.ownError = error;
      throw error;
    }
  }

  download(): Promise<HttpResponse> {
    const { renderer } = this.parts;
    if (this.#usesBrowser) return this.#fetch(renderer.download.bind(renderer));
    return this.#downloadedAhead ?? this.#fetch(this.#downloadOf(this.request));
  }

  /** What `render=auto` does outside a crawl, where no handler tells whether a page gave anything. */
  async useBrowserForShell(): Promise<void> {
    const { render, offline } = this.parts.settings;
    if (render === 'off' || this.request.method !== 'GET') return;
    if (await this.isRenderedInCache()) return this.useBrowser(true);
    if (offline) return;
    if (!(await this.store?.load(OWN_RESPONSE))) {
      this.#downloadedAhead = this.download();
      // Its error is thrown to whatever asks for the page.
      const value = await this.#downloadedAhead.catch(() => undefined);
      if (value) await this.store?.save(OWN_RESPONSE, { value });
    }
    if (this.plainPage && shellOf(this.plainPage)) this.useBrowser(true);
  }

  useBrowser(isOn: boolean): void {
    this.#usesBrowser = isOn;
    this.plainPage = undefined;
    this.store = this.#storeFor(isOn);
  }

  async isRenderedInCache(): Promise<boolean> {
    return !!(await this.#storeFor(true)?.has(OWN_RESPONSE));
  }

  async forget(): Promise<void> {
    await this.store?.forget();
  }

  render(options: RenderOptions): Promise<BrowserResponse> {
    const key = stableJson(options);
    const page =
      this.#rendered.get(key) ??
      this.#fetch((request, context) => this.parts.renderer.render(request, options, context));
    this.#rendered.set(key, page);
    return page;
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    this.stats.inc('download/extra');
    const send = (extra: HttpRequest) => this.#through(this.#downloadOf(extra), extra, true);
    return this.store ? this.store.send(request, send) : send(request);
  }

  /** A file goes past the cache, and its body to the sink. */
  sendForFile(request: HttpRequest, more: Pick<SinkContext, 'sink' | 'referrer'>): Promise<HttpResponse> {
    return this.#through(this.parts.downloader.download, request, true, more);
  }

  /** Fails the attempt for a response that has turned out to be useless, and takes that out of the cache. */
  async reject(error: unknown): Promise<never> {
    await this.forget();
    this.ownError = error;
    throw error;
  }

  /** The error for the request's own response, fresh or from the cache, if it is not the page that was asked for. */
  errorFor(value: unknown, request: HttpRequest): Error | undefined {
    if (request !== this.request) return undefined;
    const response = value instanceof BrowserHtml ? new BrowserResponse({ url: request.url, html: value }) : value;
    if (!(response instanceof HttpResponse || response instanceof BrowserResponse)) return undefined;
    return unusable(request, response, this.lease.request, this.parts.settings);
  }

  onReplay(outcome: InputResult, request: HttpRequest): void {
    if ('error' in outcome && request === this.request) this.ownError = outcome.error;
    if ('value' in outcome && request === this.request) this.#note(outcome.value);
    if (!('value' in outcome && outcome.value instanceof HttpResponse)) return;
    outcome.value.limitDepth(this.parts.settings.maxHtmlDepth);
    // The cookies of a session that is gone belong in no jar.
    if (this.#session) return;
    // A cached page still sets its cookies, which the pages that are not cached may need.
    keepCookies(this.parts.cookies, outcome.value);
  }

  /** The page's own cookies are set again as by a replay, but none takes the place of one that the crawl has. */
  onRevalidated(response: HttpResponse): void {
    response.limitDepth(this.parts.settings.maxHtmlDepth);
    this.cookies?.restore(response);
  }

  /** Below the session, so that its check sees the cached page and not a 304. */
  #downloadOf(asked: HttpRequest): Exchange<HttpResponse> {
    const { store, parts } = this;
    if (!store) return parts.downloader.download;
    return (request, context) =>
      store.download(asked, (headers) =>
        parts.downloader.download(
          headers ? new HttpRequest({ ...request, headers: request.headers.with(headers) }) : request,
          context,
        ),
      );
  }

  async #fetch<R extends HttpResponse | BrowserResponse>(exchange: Exchange<R>): Promise<R> {
    this.isFetched = true;
    try {
      const response = await pastChallenges(this.request, this.lease.request, (onRefresh) =>
        this.#through((request, context) => exchange(request, { ...context, onRefresh }), this.request, false),
      );
      const error = this.errorFor(response, this.request);
      if (error) throw error;
      this.#page = response;
      withAllowedStatus(this.request, response, this.lease.request.allowStatus);
      this.#note(response);
      return response;
    } catch (error) {
      this.ownError = error;
      throw error;
    }
  }

  /** Sees each input of the request itself, fresh or from the cache. */
  #note(input: unknown): void {
    if (input instanceof HttpResponse) {
      if (!this.#usesBrowser && !this.#isRendered) this.plainPage = input;
      return;
    }
    const html = input instanceof BrowserResponse ? input.html : input;
    if (!(html instanceof BrowserHtml)) return;
    const cutShort = html.extras?.cutShort;
    if (cutShort && !this.#isCutShort) {
      this.#isCutShort = true;
      noteIncident(this.stats, INCIDENTS.listCutShort, this.request.url, cutShort.join('. The action '));
    }
    [this.#isRendered, this.plainPage] = [true, undefined];
  }

  /**
   * A page that was rendered in place of a download has a key of its own, since what providers and extra requests make
   * of it differs too. Part of the cache's format.
   */
  #storeFor(isRendered: boolean): RequestCache | undefined {
    const { cache, settings } = this.parts;
    if (!cache) return undefined;
    const key = cacheKey(this.request, settings, this.#session?.identity, this.lease.request.ownKey);
    return cache.forRequest(isRendered ? `${key} rendered ${new URL(this.request.url).hash}` : key, this);
  }

  #asReferrer(): Referrer {
    return this.#page ? referrerOf(this.#page) : { url: this.request.url };
  }

  #through<R extends HttpResponse | BrowserResponse>(
    exchange: Exchange<R>,
    request: HttpRequest,
    isExtra: boolean,
    more?: Partial<SinkContext>,
  ): Promise<R> {
    const { signal, stats, parts } = this;
    const referrer = isExtra ? this.#asReferrer() : this.lease.request.referrer;
    const context = {
      signal,
      stats,
      cookies: parts.cookies,
      root: this.lease.request.root,
      isExtra,
      referrer,
      ...more,
    };
    if (this.#session) return this.#session.send(request, context, exchange);
    if (parts.settings.sessions) stats.inc('sessions/use/disabled');
    return exchange(request, context);
  }
}
