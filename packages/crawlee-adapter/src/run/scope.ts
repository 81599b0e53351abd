import {
  type BrowserResponse,
  type HttpRequest,
  type HttpResponse,
  HttpResponseError,
  isAllowedStatus,
  type RenderOptions,
  type Stats,
  UsageError,
} from '@crawlee-poet/core';
import type { RequestScope } from '@crawlee-poet/injector';
import type { Lease } from '@crawlee-poet/job';
import type { DownloadContext } from '../download/step.ts';
import type { CrawlParts } from './parts.ts';
import { toHttpRequest } from './requests.ts';

/** How one try at a request reaches the network. */
export class CrawlScope implements RequestScope {
  readonly request: HttpRequest;
  readonly pageParams: Record<string, unknown>;
  /** Whether the request itself was downloaded or rendered. */
  isFetched = false;
  /** What that threw, if it did. */
  ownError: unknown;

  constructor(
    private readonly parts: CrawlParts,
    private readonly lease: Lease,
    readonly stats: Stats,
    readonly signal: AbortSignal,
  ) {
    this.request = toHttpRequest(lease.request);
    this.pageParams = lease.request.pageParams ?? {};
  }

  async download(): Promise<HttpResponse> {
    this.isFetched = true;
    try {
      const response = await this.parts.downloader.download(this.request, this.#context(false));
      if (isAllowedStatus(response.status, this.lease.request.allowStatus)) return response;
      throw new HttpResponseError(this.request, response);
    } catch (error) {
      this.ownError = error;
      throw error;
    }
  }

  async render(_options: RenderOptions): Promise<BrowserResponse> {
    throw new UsageError('This crawl has no browser, so it cannot give a BrowserResponse. Add a provider for it.');
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    this.stats.inc('download/extra');
    return this.parts.downloader.download(request, this.#context(true));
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
