import {
  type BrowserResponse,
  type HttpRequest,
  HttpResponse,
  HttpResponseError,
  isAllowedStatus,
  type RenderOptions,
  type Stats,
  stableJson,
} from '@crawlee-poet/core';
import type { Outcome, RequestCache, RequestScope } from '@crawlee-poet/injector';
import type { Lease } from '@crawlee-poet/job';
import type { DownloadContext } from '../download/step.ts';
import { cacheKey } from './cache.ts';
import type { Network } from './network.ts';
import { toHttpRequest } from './requests.ts';

/** How one try at a request reaches the network. */
export class CrawlScope implements RequestScope {
  readonly request: HttpRequest;
  readonly pageParams: Record<string, unknown>;
  readonly store: RequestCache | undefined;
  /** Whether the request itself was downloaded or rendered. */
  isFetched = false;
  /** What that threw, if it did. */
  ownError: unknown;
  readonly #rendered = new Map<string, Promise<BrowserResponse>>();

  constructor(
    private readonly parts: Network,
    private readonly lease: Lease,
    readonly stats: Stats,
    readonly signal: AbortSignal,
  ) {
    this.request = toHttpRequest(lease.request);
    this.pageParams = lease.request.pageParams ?? {};
    this.store = parts.cache?.forRequest(cacheKey(this.request), this);
  }

  download(): Promise<HttpResponse> {
    return this.#fetch(() => this.parts.downloader.download(this.request, this.#context(false)));
  }

  render(options: RenderOptions): Promise<BrowserResponse> {
    const key = stableJson(options);
    const page =
      this.#rendered.get(key) ??
      this.#fetch(() => this.parts.renderer.render(this.request, options, this.#context(false)));
    this.#rendered.set(key, page);
    return page;
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    this.stats.inc('download/extra');
    const send = (extra: HttpRequest) => this.parts.downloader.download(extra, this.#context(true));
    return this.store ? this.store.send(request, send) : send(request);
  }

  onReplay(outcome: Outcome, request: HttpRequest): void {
    if ('error' in outcome && request === this.request) this.ownError = outcome.error;
    if (!('value' in outcome && outcome.value instanceof HttpResponse)) return;
    outcome.value.limitDepth(this.parts.settings.maxHtmlDepth);
    // A cached page still sets its cookies, which the pages that are not cached may need.
    const { url, headers } = outcome.value;
    for (const line of headers.getAll('set-cookie')) this.parts.cookies.setCookieSync(line, url, { ignoreError: true });
  }

  async #fetch<R extends HttpResponse | BrowserResponse>(fetch: () => Promise<R>): Promise<R> {
    this.isFetched = true;
    try {
      const response = await fetch();
      if (isAllowedStatus(response.status, this.lease.request.allowStatus)) return response;
      const { url, status } = response;
      throw new HttpResponseError(
        this.request,
        response instanceof HttpResponse ? response : new HttpResponse({ url, status, body: response.text }),
      );
    } catch (error) {
      this.ownError = error;
      throw error;
    }
  }

  #context(isExtra: boolean): DownloadContext {
    return {
      signal: this.signal,
      stats: this.stats,
      cookies: this.parts.cookies,
      root: this.lease.request.root,
      isExtra,
    };
  }
}
