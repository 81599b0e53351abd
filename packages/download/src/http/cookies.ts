import { HttpRequest, type HttpResponse } from '@crawlee-poet/core';
import type { Cookie, CookieJar } from 'tough-cookie';
import { refusedCookies, spareCookies } from './cookie-eviction.ts';
import { cookiesFor, followsLink, keepCookies, pairOf, removeCookies } from './cookie-jar.ts';
import { nameIn, pairsIn, toBytes } from './cookie-text.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadContext, DownloadStep } from './step.ts';

/** nginx and Apache refuse a header of 8 KB, and Tomcat 8 KB of headers in all. */
const MAX_HEADER_BYTES = 7000;
/** A request with fewer bytes of cookies than this, or than of all else, was not refused for its cookies. */
const MIN_REFUSED_BYTES = 1000;
/** How nginx, Apache, IIS and Tomcat explain a 400. */
const TOO_LARGE = /cookie too large|request header field exceeds|request too long|header is too large/i;

/** The setting `cookies` applies to the crawl's own jar. A session always keeps its cookies. */
export function keepsCookies(settings: HttpSettings, context: DownloadContext): boolean {
  return settings.cookies || !!context.session;
}

export function cookiesIfKept(settings: HttpSettings): DownloadStep {
  return (request, context, next) =>
    keepsCookies(settings, context) ? cookies(request, context, next) : next(withCookies(request, []), context);
}

/**
 * Sends the jar's cookies after the request's own, which replace those of the same names, and keeps those that the
 * response sets. If a server refuses them for their size, the request is sent again with half as many bytes.
 */
export const cookies: DownloadStep = async (request, context, next) => {
  const jar = context.cookies;
  for (let sent = cookiesToSend(request, context); ; ) {
    const response = await next(withCookies(request, sent), context);
    keepCookies(jar, response, request.url);
    if (!refusesSize(response) || sizeOf(sent) < Math.max(MIN_REFUSED_BYTES, sizeWithoutJar(request))) return response;
    sent = evictDownTo(sizeOf(sent) / 2, jar, sent, refusedCookies(sent));
  }
};

/** A redirect that sets a cookie expects it back, so the request's own of that name does not go on to the next hop. */
export function withoutCookiesSetBy({ headers }: HttpResponse, request: HttpRequest): HttpRequest {
  if (!request.headers.has('cookie') || !headers.has('set-cookie')) return request;
  const names = new Set(headers.getAll('set-cookie').map(nameIn));
  const cookie = ownPairs(request).filter((pair) => !names.has(nameIn(pair)));
  const others = request.headers.without('cookie');
  return new HttpRequest({ ...request, headers: others.with({ cookie: cookie.join('; ') || undefined }) });
}

/** Keeps the jar's cookies for a URL within the size that servers take, and returns those that are left. */
export function cookiesThatFit(jar: CookieJar, url: URL, otherBytes = 0): Cookie[] {
  const all = cookiesFor(jar, url);
  const room = MAX_HEADER_BYTES - otherBytes;
  // Making some room beyond the limit spares the next requests this work.
  return sizeOf(all) > room ? evictDownTo(room * 0.9, jar, all, spareCookies(all)) : all;
}

function cookiesToSend(request: HttpRequest, { cookies: jar, referrer, isExtra }: DownloadContext): Cookie[] {
  const url = new URL(request.url);
  const own = ownPairs(request);
  const names = own.map(nameIn);
  return cookiesThatFit(jar, url, own.join('; ').length).filter(
    (cookie) =>
      !names.includes(toBytes(cookie.key)) &&
      (isExtra || !referrer || followsLink(cookie, referrer.url, url, request.method)),
  );
}

function evictDownTo(bytes: number, jar: CookieJar, all: readonly Cookie[], order: readonly Cookie[]): Cookie[] {
  const evicted: Cookie[] = [];
  let size = sizeOf(all);
  for (const cookie of order) {
    if (size <= bytes) break;
    size -= sizeOf([cookie]);
    evicted.push(cookie);
  }
  removeCookies(jar, evicted);
  return all.filter((cookie) => !evicted.includes(cookie));
}

function withCookies(request: HttpRequest, kept: readonly Cookie[]): HttpRequest {
  const cookie = [...ownPairs(request), ...kept.map(pairOf)].join('; ');
  return cookie ? new HttpRequest({ ...request, headers: request.headers.with({ cookie }) }) : request;
}

function ownPairs({ headers }: HttpRequest): string[] {
  return pairsIn(headers.getAll('cookie')).map(toBytes);
}

function sizeOf(list: readonly Cookie[]): number {
  return list.reduce((size, cookie) => size + pairOf(cookie).length + 2, 0);
}

function sizeWithoutJar({ url, headers }: HttpRequest): number {
  return url.length + [...headers].join().length;
}

/** 494 is how some CDNs say 431. */
function refusesSize({ status, body }: HttpResponse): boolean {
  return status === 431 || status === 494 || (status === 400 && TOO_LARGE.test(body.toString('latin1', 0, 2048)));
}
