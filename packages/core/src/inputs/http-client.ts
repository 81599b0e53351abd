import { PageObjectAction } from '../actions.ts';
import { messageOf, UsageError } from '../errors.ts';
import { withoutPasswords } from '../text/printable.ts';
import { HttpRequest, type HttpRequestInit } from './http-request.ts';
import type { HttpResponse } from './http-response.ts';
import type { UrlLike } from './urls.ts';

/** A request that gave no usable response. This class itself is thrown when the crawler declined to send it. */
export class HttpError extends Error {
  override name = 'HttpError';

  constructor(
    message: string,
    readonly request: HttpRequest,
    options?: ErrorOptions,
  ) {
    super(withoutPasswords(message), options);
  }
}

/** No usable answer came: the connection failed, timed out or was cut short. */
export class HttpRequestError extends HttpError {
  override name = 'HttpRequestError';
}

/** The answer had a status of 400 or more that was not allowed. */
export class HttpResponseError extends HttpError {
  override name = 'HttpResponseError';

  constructor(
    request: HttpRequest,
    readonly response: HttpResponse,
  ) {
    const end = response.url === request.url ? '' : `, which led to ${withoutPasswords(response.url)}`;
    super(`HTTP ${response.status} for ${request.method} ${request.url}${end}`, request);
  }
}

/** Error statuses to accept: one, a list, or `'*'` for all. */
export type AllowStatus = number | string | readonly (number | string)[];

export interface RequestOptions extends Omit<HttpRequestInit, 'url'> {
  allowStatus?: AllowStatus;
}

export interface BatchOptions {
  allowStatus?: AllowStatus;
  /** Put each error in its request's place, instead of rejecting the batch. Default false. */
  returnExceptions?: boolean;
}

export function isAllowedStatus(status: number | null, allowed: AllowStatus = []): boolean {
  return status === null || status < 400 || [allowed].flat().some((one) => one === '*' || Number(one) === status);
}

/**
 * Sends a page's extra requests, with the cookies, proxy, limits and abort signal of the page's own request.
 * They pass neither the queue nor the duplicate filter.
 *
 * @example const stock = (await http.get('https://shop.example/api/stock/7')).json<{ left: number }>();
 */
export class HttpClient {
  readonly #send: (request: HttpRequest) => Promise<HttpResponse>;

  /** In a test, pass a function that answers the requests. */
  constructor(send: (request: HttpRequest) => HttpResponse | Promise<HttpResponse>) {
    if (typeof send !== 'function') throw new UsageError('An HttpClient needs a function that sends its requests.');
    this.#send = async (request) => send(request);
  }

  get(url: UrlLike, options?: Omit<RequestOptions, 'method' | 'body' | 'json'>): Promise<HttpResponse> {
    return this.request(url, { ...options, method: 'GET' });
  }

  post(url: UrlLike, options?: Omit<RequestOptions, 'method'>): Promise<HttpResponse> {
    return this.request(url, { ...options, method: 'POST' });
  }

  async request(url: UrlLike, options: RequestOptions = {}): Promise<HttpResponse> {
    return this.execute(new HttpRequest({ ...options, url }), options);
  }

  async execute(request: HttpRequest, { allowStatus }: { allowStatus?: AllowStatus } = {}): Promise<HttpResponse> {
    if (!URL.canParse(request.url)) {
      throw new UsageError(`Cannot request "${request.url}": it is not an absolute URL. Pass it through urljoin().`);
    }
    const response = await this.#send(request).catch((cause: unknown) => {
      if (cause instanceof HttpError || cause instanceof UsageError || cause instanceof PageObjectAction) throw cause;
      throw new HttpRequestError(`${request.method} ${request.url} failed: ${messageOf(cause)}`, request, { cause });
    });
    if (!isAllowedStatus(response.status, allowStatus)) throw new HttpResponseError(request, response);
    return response;
  }

  /** Sends requests concurrently. The answers come in the order of the requests. */
  batchExecute(
    requests: readonly HttpRequest[],
    options?: BatchOptions & { returnExceptions?: false },
  ): Promise<HttpResponse[]>;
  batchExecute(requests: readonly HttpRequest[], options: BatchOptions): Promise<(HttpResponse | HttpError)[]>;
  async batchExecute(requests: readonly HttpRequest[], options: BatchOptions = {}): Promise<unknown[]> {
    if (!Array.isArray(requests)) throw new UsageError('batchExecute takes an array: batchExecute([first, second]).');
    const keep = (error: unknown) =>
      options.returnExceptions && error instanceof HttpError ? error : Promise.reject(error);
    return Promise.all(requests.map((request) => this.execute(request, options).catch(keep)));
  }
}
