import type { Session } from '@crawlee/basic';
import {
  HttpError,
  type HttpRequest,
  HttpRequestError,
  type HttpResponse,
  type Stats,
  withoutPasswords,
} from '@crawlee-poet/core';
import type { CookieJar } from 'tough-cookie';

/** The page that led to a request, with its referrer policy if it names one. */
export interface Referrer {
  readonly url: string;
  readonly policy?: string;
}

/** What travels down the chain beside a request. A step may pass on a changed copy. */
export interface DownloadContext {
  readonly signal: AbortSignal;
  readonly stats: Stats;
  readonly cookies: CookieJar;
  readonly proxyUrl?: string;
  /** The host of the start request that led here. */
  readonly root: string;
  /** True for a request that a page or provider made through `HttpClient`. */
  readonly isExtra: boolean;
  /** The request's session, if it has one. `cookies` is then that session's jar. */
  readonly session?: Session;
  /** True for a request that initialises its session. */
  readonly isSessionInit?: boolean;
  /** The page whose link or code made the request. The `Referer` header is made from it. */
  readonly referrer?: Referrer;
  /** Hears of each page whose refresh is followed. */
  readonly onRefresh?: (page: HttpResponse) => void;
}

export type Download = (request: HttpRequest, context: DownloadContext) => Promise<HttpResponse>;

/** One link of the download chain. It may change the request or the response, answer by itself, or throw. */
export type DownloadStep = (request: HttpRequest, context: DownloadContext, next: Download) => Promise<HttpResponse>;

/** Thrown by a step that will not send a request. The request is skipped and counted under `reason`, not failed. */
export class RequestDeclined extends HttpError {
  override name = 'RequestDeclined';

  constructor(
    request: HttpRequest,
    readonly reason: string,
  ) {
    super(`${request.method} ${request.url} was not sent: ${reason}`, request);
  }
}

/** A request went past the limit that a setting gives. Trying again would not help. */
export class LimitError extends HttpRequestError {
  override name = 'LimitError';

  constructor(
    request: HttpRequest,
    readonly setting: string,
    problem: string,
  ) {
    const url = withoutPasswords(request.url);
    const shown = url.length > 300 ? `${url.slice(0, 200)}…` : url;
    super(`${request.method} ${shown} ${problem}. The setting "${setting}" gives that limit.`, request);
  }
}
