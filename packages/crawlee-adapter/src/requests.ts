import { isUtf8 } from 'node:buffer';
import { HttpRequest, isPlainObject, parseJson, stringifyJson } from '@crawlee-poet/core';
import { refererFor } from '@crawlee-poet/download';
import type { HostedSpider, QueuedRequest } from '@crawlee-poet/engine';
import type { CrawleeContext } from './context.ts';
import { storable } from './storable.ts';

/** A request in the form that `crawler.run()` and `addRequests()` take. Described by shape, as the context is. */
export interface CrawleeRequest {
  url: string;
  /** The request's fingerprint. */
  uniqueKey: string;
  /** The name of its handler. */
  label: string;
  method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'DELETE' | 'TRACE' | 'OPTIONS' | 'CONNECT' | 'PATCH';
  headers: Record<string, string>;
  payload?: string;
  maxRetries?: number;
  skipNavigation?: boolean;
  /** `pageParams`, and under `poet` the whole request as JSON. */
  userData: Record<string, unknown>;
}

/** Crawlee's HTTP crawlers refuse the content types of these, and a browser may save them in place of showing them. */
const FEED_OR_FILE = /(?:\/(?:feeds?|rss2?|atom)(?:\.xml|\.php)?\/?|\.(?:rss|atom|rdf|gz|txt|csv|pdf))$/i;

/** Crawlee fails a request with one of these statuses before its handler is called. */
const isRefusedByCrawlee = (status: number | string) =>
  status === '*' || Number(status) >= 500 || [401, 403, 429].includes(Number(status));

/** A browser would send a request's `Referer` for each of the page's own requests too, so it gets none. */
export function toCrawlee(spider: HostedSpider, queued: QueuedRequest, isForBrowser: boolean): CrawleeRequest {
  const { url, method, headers, body } = spider.toSend(queued);
  const { key, handler, referrer, pageParams, onFailure } = queued;
  const { settings, given } = spider;
  const referer = settings.referer && !isForBrowser && referrer && refererFor(referrer, url);
  // Crawlee stores a body as text, and sends one only with these methods.
  const canSend = !body.length || (isUtf8(body) && ['POST', 'PUT', 'PATCH'].includes(method));
  const needs = spider.needs(queued);
  const isPage = canSend && !queued.allowStatus?.some(isRefusedByCrawlee) && !FEED_OR_FILE.test(new URL(url).pathname);
  return {
    url,
    uniqueKey: key,
    label: handler,
    method: method as CrawleeRequest['method'],
    headers: {
      ...(referer && { referer }),
      ...Object.fromEntries([...headers].map(([name]) => [name, headers.getAll(name).join(', ')])),
    },
    payload: canSend && body.length ? body.toString() : undefined,
    // The crawler's own limit cannot be read, and an `onFailure` handler must know which attempt is the last.
    maxRetries: queued.maxRetries ?? (given.has('maxRetries') || onFailure ? settings.maxRetries : undefined),
    // What the crawler would not load as it is meant is loaded when the handler asks for it, with the crawler's client.
    skipNavigation: needs && isPage ? undefined : true,
    userData: { pageParams: storable(stringifyJson(pageParams ?? {})), poet: stringifyJson(queued) },
  };
}

/** A request that the user's own code has queued goes to the handler that its label names, or to `parse`. */
export function fromCrawlee(spider: HostedSpider, request: CrawleeContext['request']): QueuedRequest {
  const { url, method, headers, payload, userData } = request;
  const { poet, label = 'parse', ...rest } = userData;
  const queued = typeof poet === 'string' ? parseJson<QueuedRequest>(poet) : undefined;
  // Users pass a request's `userData` on to others, which are then no longer that request.
  if (queued && queued.key === Reflect.get(request, 'uniqueKey')) return queued;
  const params = isPlainObject(rest.pageParams) ? rest.pageParams : rest;
  const own = new HttpRequest({ url, method, headers, body: payload });
  return spider.adopt(own, String(label), Object.keys(params).length ? params : undefined);
}
