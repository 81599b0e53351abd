import { hash } from 'node:crypto';
import {
  askOf,
  type Dependency,
  HttpClient,
  type HttpHeaders,
  HttpRequest,
  itemBehind,
  nameOf,
  PageParams,
  RequestUrl,
  Stats,
  stableJson,
} from '@crawlee-poet/core';

/** Asking for these changes nothing about what a request is. */
const INCIDENTAL: ReadonlySet<unknown> = new Set([HttpClient, HttpRequest, PageParams, RequestUrl, Stats, AbortSignal]);

/** What is asked of a page, by name. `ProductPage` is `Product`, since they are one extraction. */
export function dependencyNames(dependencies: readonly Dependency[]): string[] {
  const choices = dependencies.flatMap((dependency) => askOf(dependency).choices);
  const telling = choices.filter(({ type, annotation }) => annotation !== undefined || !INCIDENTAL.has(type));
  return [
    ...new Set(telling.map(({ type, annotation }) => nameOf({ type: itemBehind(type) ?? type, annotation }))),
  ].sort();
}

/** A URL without what cannot change the page: the order of its parameters, the case of its escapes, its fragment. */
export function comparableUrl(url: URL, keepFragment: boolean): string {
  const name = (parameter: string) => parameter.split('=', 1)[0] as string;
  const parameters = url.search.slice(1).split('&').filter(Boolean);
  // The sort is stable, so the values of a repeated name keep their order, which may matter.
  const query = parameters.sort((a, b) => Number(name(a) > name(b)) - Number(name(a) < name(b))).join('&');
  const user = url.username && `${url.username}@`;
  const text = `${url.protocol}//${user}${url.host}${url.pathname}${query && `?${query}`}${keepFragment ? url.hash : ''}`;
  return text.replace(/%[\da-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase();
  });
}

/** Headers that say who asks or how to transfer the answer, and not which page is wanted. */
const TRANSPORT_HEADERS =
  /^(referer|origin|user-agent|(proxy-)?authorization|accept-encoding|content-(type|length)|connection|cache-control|pragma|priority|date|dnt|te|upgrade-insecure-requests|sec-.*|x-forwarded-.*|x-real-ip|baggage)$/;
/** Headers that are new for each request or each login. With them in the fingerprint, no page would ever be a repeat. */
const ONE_TIME_HEADERS =
  /token|[cx]srf|nonce|signature|timestamp|(request|correlation|session)-?id|trace|idempotency|api-?key|auth|referr?er/;

/** The headers of a request that may change its page. One that only repeats the crawl's own does not. */
export function tellingHeaders(headers: HttpHeaders, defaults: HttpHeaders): [string, string][] {
  const isTelling = ([name]: [string, string]) =>
    !TRANSPORT_HEADERS.test(name) && !ONE_TIME_HEADERS.test(name) && headers.get(name) !== defaults.get(name);
  return [...headers].filter(isTelling).sort();
}

export interface FingerprintParts {
  method: string;
  url: string;
  body: string | undefined;
  dependencies: readonly string[];
  pageParams: Record<string, unknown> | undefined;
  /** The pool of sessions, if the request uses one. */
  pool?: string;
  /** Empty in a job of the first release, in which no header counts. */
  headers?: readonly [string, string][];
  /** The option `key` of `follow()`. */
  key?: string;
}

/** Stored in jobs, so it may not change for a request that an earlier version could make. */
export function fingerprint({
  method,
  url,
  body = '',
  dependencies,
  pageParams,
  pool,
  headers,
  key,
}: FingerprintParts): string {
  const parts = JSON.stringify([
    method,
    url,
    body,
    dependencies,
    pageParams ? stableJson(pageParams) : '{}',
    ...(pool ? [pool] : []),
    ...(headers?.length ? [{ headers }] : []),
    ...(key === undefined ? [] : [{ key }]),
  ]);
  return hash('sha256', parts, 'base64url').slice(0, 22);
}
