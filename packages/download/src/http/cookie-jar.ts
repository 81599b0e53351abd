import type { HttpResponse } from '@crawlee-poet/core';
import { type Cookie, type CookieJar, cookieCompare, domainMatch, pathMatch } from 'tough-cookie';
import { hostOf } from './addresses.ts';
import { evictionOrder } from './cookie-eviction.ts';
import { toBytes } from './cookie-text.ts';
import { isSecure, parseSetCookie, siteOf } from './set-cookie.ts';

// These functions use a jar's store directly. A session's jar is from tough-cookie's CommonJS build, whose setCookie()
// refuses this build's cookies. The store is in memory, and calls back before it returns.

/** When a site has more cookies than the first number, Chromium keeps the second. */
const [MAX_PER_SITE, KEPT_PER_SITE] = [180, 150];

/** Stores the cookies that a response sets, and removes those that it ends. */
export function keepCookies(jar: CookieJar, response: HttpResponse, from: string = response.url): void {
  const lines = response.headers.getAll('set-cookie');
  if (!lines.length) return;
  const url = new URL(from);
  for (const line of lines) {
    const cookie = parseSetCookie(line, url, response.headers.get('date'));
    if (cookie) put(jar, cookie, url);
  }
  const all = liveCookies(jar, hostOf(url));
  if (all.length > MAX_PER_SITE) removeCookies(jar, evictionOrder(all).slice(0, all.length - KEPT_PER_SITE));
}

/** The cookies whose domain, path and `Secure` allow a URL, in the order in which they are sent. */
export function cookiesFor(jar: CookieJar, url: URL): Cookie[] {
  const host = hostOf(url);
  const suits = ({ hostOnly, domain, path, secure }: Cookie) =>
    (!hostOnly || domain === host) && pathMatch(url.pathname, path ?? '/') && (!secure || isSecure(url));
  return liveCookies(jar, host).filter(suits).sort(cookieCompare);
}

/** Whether `SameSite` lets a cookie go with a link or form from another page. */
export function followsLink({ sameSite }: Cookie, from: string, to: URL, method: string): boolean {
  if (sameSite !== 'strict' && (sameSite !== 'lax' || method === 'GET' || method === 'HEAD')) return true;
  const page = new URL(from);
  return siteOf(hostOf(page)) === siteOf(hostOf(to));
}

export function removeCookies(jar: CookieJar, cookies: readonly Cookie[]): void {
  for (const { domain, path, key } of cookies) jar.store.removeCookie(domain, path, key, () => {});
}

/** A cookie as it stands in the `Cookie` header. */
export function pairOf({ key, value }: Cookie): string {
  return key ? `${toBytes(key)}=${toBytes(value)}` : toBytes(value);
}

function put(jar: CookieJar, cookie: Cookie, url: URL): void {
  const namesakes = liveCookies(jar, hostOf(url)).filter(({ key }) => key === cookie.key);
  const shadows = ({ secure, domain, path }: Cookie) =>
    secure &&
    pathMatch(cookie.path ?? '/', path ?? '/') &&
    (domainMatch(domain, cookie.domain) || domainMatch(cookie.domain, domain));
  if (!isSecure(url) && namesakes.some(shadows)) return;
  const old = namesakes.find(({ domain, path }) => domain === cookie.domain && path === cookie.path);
  if (isExpired(cookie)) {
    if (old) removeCookies(jar, [old]);
    return;
  }
  // Its age decides a cookie's place in the header, and it is as old as its value.
  if (old?.value === cookie.value) Object.assign(cookie, { creation: old.creation, creationIndex: old.creationIndex });
  jar.store.putCookie(cookie, () => {});
}

/** Those of a host and its parent domains, for all paths. Expired ones are removed on the way. */
function liveCookies(jar: CookieJar, host: string): Cookie[] {
  let found: Cookie[] = [];
  jar.store.findCookies(host, null, true, (_error, cookies) => {
    found = cookies ?? [];
  });
  if (!found.some(isExpired)) return found;
  removeCookies(jar, found.filter(isExpired));
  return found.filter((cookie) => !isExpired(cookie));
}

function isExpired(cookie: Cookie): boolean {
  return (cookie.expiryTime() ?? Infinity) <= Date.now();
}
