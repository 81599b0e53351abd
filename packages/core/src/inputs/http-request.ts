import { UsageError } from '../errors.ts';
import { toBuffer } from '../text/encoding.ts';
import { stringifyJson } from '../text/json.ts';
import { type FormBody, toSearchParams, withQuery } from './form-body.ts';
import { type HeadersInit, HttpHeaders } from './headers.ts';
import { isUrlObject, joinUrl, type UrlLike } from './urls.ts';

export interface HttpRequestInit {
  url: UrlLike;
  /** Default `GET`, or `POST` with a `form`. */
  method?: string;
  headers?: HeadersInit;
  /** `URLSearchParams` are sent as a form. */
  body?: string | Uint8Array | URLSearchParams;
  /** A value to send as a JSON body. */
  json?: unknown;
  /** Fields to send as a URL-encoded body, in UTF-8. With the method `GET` they are added to the query. */
  form?: FormBody;
}

/**
 * A request. As an input it is the one that the page is built for, and needs no download.
 *
 * @example new HttpRequest({ url: 'https://shop.example/api', method: 'POST', json: { page: 2 } });
 */
export class HttpRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: HttpHeaders;
  readonly body: Buffer;

  constructor(init: HttpRequestInit);
  /** A GET request for this URL. */
  constructor(url: UrlLike);
  constructor(given: HttpRequestInit | UrlLike, ...more: unknown[]) {
    if (more.length)
      throw new UsageError('An HttpRequest takes one argument: new HttpRequest({ url, method, headers }).');
    const init: HttpRequestInit = typeof given === 'string' || isUrlObject(given) ? { url: given } : given;
    if (init?.url == null) throw new UsageError('An HttpRequest needs a url: new HttpRequest({ url }).');
    const { url, method = 'GET', headers, body = '', json } = init.form == null ? init : withForm(init, init.form);
    this.url = String(url);
    this.method = method.toUpperCase();
    this.headers = headers instanceof HttpHeaders ? headers : new HttpHeaders(headers);
    const [content, type] = encode(body, json);
    this.body = toBuffer(content);
    if (type && !this.headers.has('content-type')) this.headers = this.headers.with({ 'content-type': type });
  }

  urljoin(link: UrlLike): string {
    return joinUrl(this.url, link);
  }
}

function withForm(init: HttpRequestInit, form: FormBody): HttpRequestInit {
  const { url, method = 'POST', body, json } = init;
  if (json !== undefined || (body instanceof URLSearchParams ? body.size : body?.length))
    throw new UsageError('Give a request only one of "form", "json" and "body".');
  const fields = toSearchParams(form);
  return /^(GET|HEAD)$/i.test(method)
    ? { ...init, url: withQuery(String(url), fields) }
    : { ...init, method, body: fields };
}

function encode(body: string | Uint8Array | URLSearchParams, json: unknown): [string | Uint8Array, type?: string] {
  if (json !== undefined) return [stringifyJson(json, withoutLoss), 'application/json'];
  if (body instanceof URLSearchParams) return [String(body), 'application/x-www-form-urlencoded'];
  if (typeof body === 'string' || body instanceof Uint8Array) return [body];
  throw new TypeError('A request body must be a string, bytes or URLSearchParams. To send an object, use "json".');
}

/** JSON would write each of these as `{}`. */
function withoutLoss(key: string, value: unknown): unknown {
  if (value instanceof Promise)
    throw new UsageError(`A request's "json" has a promise${key && ` in "${key}"`}. Await it.`);
  return value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value;
}
