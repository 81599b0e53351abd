import {
  type BrowserResponse,
  HttpRequest,
  type HttpResponse,
  type RenderOptions,
  type RequestFailure,
  type Stats,
} from '@crawlee-poet/core';
import { RequestDeclined, redirectsWithin, withAllowedStatus } from '@crawlee-poet/download';
import type { RequestScope } from '@crawlee-poet/injector';
import { type QueuedRequest, toHttpRequest } from '@crawlee-poet/job';
import { isSitemap } from '../requests/sitemap-request.ts';
import type { Settings } from '../settings/settings.ts';
import type { JobContext } from '../setup/job-context.ts';
import { unusable } from '../visits/unusable.ts';

/** What another crawler lends to one attempt. Its responses come whatever their status. */
export interface Host extends Pick<RequestScope, 'download' | 'render' | 'send'> {
  /** Values that last as long as the crawler's queue. */
  getState(key: string): Promise<unknown>;
  setState(key: string, value: unknown): Promise<void>;
}

/** One attempt at a request in another crawler. Its responses are judged as those of our own downloads are. */
export class HostedScope implements RequestScope {
  readonly request: HttpRequest;
  readonly pageParams: Record<string, unknown>;
  readonly store: undefined = undefined;
  failure: RequestFailure | undefined;
  /** What the request's own download threw, if it did. */
  ownError: unknown;
  jobContext: JobContext | undefined;

  constructor(
    readonly queued: QueuedRequest,
    readonly host: Host,
    private readonly settings: Settings,
    private readonly withHeaders: (request: HttpRequest) => HttpRequest,
    readonly stats: Stats,
    readonly signal: AbortSignal,
  ) {
    this.request = toHttpRequest(queued);
    this.pageParams = queued.pageParams ?? {};
  }

  download(): Promise<HttpResponse> {
    return this.#judged(this.host.download());
  }

  render(options: RenderOptions): Promise<BrowserResponse> {
    return this.#judged(this.host.render(options));
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    this.stats.inc('download/extra');
    return this.host.send(this.withHeaders(request));
  }

  async reject(error: unknown): Promise<never> {
    this.ownError = error;
    throw error;
  }

  async #judged<R extends HttpResponse | BrowserResponse>(loading: Promise<R>): Promise<R> {
    const { request, queued, settings } = this;
    try {
      const response = await loading;
      // The crawler has followed the redirects, so a page is judged by where it ended.
      const mayFollow = isSitemap(queued) ? undefined : redirectsWithin(settings.allowedDomains);
      if (mayFollow?.(new URL(request.url), new URL(response.url)) === false)
        throw new RequestDeclined(request, 'off-site redirect');
      const error = unusable(request, response, queued, settings);
      if (error) throw error;
      return withAllowedStatus(request, response, queued.allowStatus);
    } catch (error) {
      return this.reject(error);
    }
  }
}
