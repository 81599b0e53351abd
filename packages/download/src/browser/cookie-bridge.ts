import type { BrowserContext, Cookie as BrowserCookie } from 'playwright-core';
import { Cookie, type CookieJar } from 'tough-cookie';
import { pairsIn, toBytes, toText } from '../http/cookie-text.ts';
import { cookiesThatFit } from '../http/cookies.ts';

type NewCookie = Parameters<BrowserContext['addCookies']>[0][number];

const SAME_SITE: Record<string, BrowserCookie['sameSite']> = { strict: 'Strict', lax: 'Lax', none: 'None' };

/** In a browser, a dot before the domain marks a cookie that subdomains get too. */
const keyOf = ({ domain, path, name }: NewCookie) => JSON.stringify([domain, path, name]);
/** Older jobs and copied headers have the bytes of UTF-8 where a browser takes text. */
const asText = (text: string) => toText(toBytes(text));
const bare = (domain: string) => domain.replace(/^\.|[[\]]/g, '');

/**
 * Copies a jar's cookies into one browser page, for each site when the page first contacts it, and copies back only
 * what the page changed. So other sites' cookies cost nothing, and changes by concurrent requests are not undone.
 */
export class CookieBridge {
  readonly #copied = new Map<string, BrowserCookie | undefined>();
  readonly #hosts = new Set<string>();
  #copying: Promise<void> = Promise.resolve();

  /** Without a jar, the page's cookies end with it. */
  constructor(
    private readonly jar: CookieJar | undefined,
    private readonly browser: BrowserContext,
  ) {}

  /** Resolves when the browser has the jar's cookies for this host. */
  copyInFor(hostname: string): Promise<void> {
    if (this.jar && !this.#hosts.has(hostname)) {
      this.#hosts.add(hostname);
      const { store } = this.jar;
      this.#copying = this.#copying.then(async () => {
        const kept = await store.findCookies(bare(hostname), null, true);
        const wanted = kept.filter((cookie) => cookie.TTL() > 0).map(toBrowser);
        await this.#copyIn(wanted.filter((cookie) => !this.#copied.has(keyOf(cookie))));
      });
    }
    return this.#copying;
  }

  /**
   * A browser writes the `Cookie` header itself, so a request's own are given to it as cookies of that host. The jar's
   * cookies of the same names are kept from it.
   */
  async prepareFor(url: URL, headers: readonly string[]): Promise<void> {
    const pairs = pairsIn(headers).flatMap((pair) => Cookie.parse(asText(pair), { loose: true }) ?? []);
    if (this.jar) {
      const replaced = cookiesThatFit(this.jar, url).filter(({ key }) => pairs.some((pair) => pair.key === key));
      for (const cookie of replaced) this.#copied.set(keyOf(toBrowser(cookie)), undefined);
    }
    await this.#copyIn(pairs.map(({ key, value }) => ({ name: key, value, domain: url.hostname, path: '/' })));
  }

  async copyOut(): Promise<void> {
    if (!this.jar) return;
    await this.#copying;
    const now = new Map((await this.browser.cookies()).map((cookie) => [keyOf(cookie), cookie]));
    for (const [key, lent] of this.#copied) {
      if (lent && !now.has(key)) await this.jar.store.removeCookie(bare(lent.domain), lent.path, lent.name);
    }
    for (const [key, cookie] of now) {
      if (JSON.stringify(cookie) === JSON.stringify(this.#copied.get(key))) continue;
      // Not setCookie(): a session's jar is from tough-cookie's CommonJS build, and refuses this build's cookies.
      await this.jar.store.putCookie(fromBrowser(cookie));
    }
  }

  /**
   * Records each cookie as the browser stored it, so that one which it rejects is not later taken for a deleted one.
   */
  async #copyIn(cookies: NewCookie[]): Promise<void> {
    if (!cookies.length) return;
    const oneByOne = () => Promise.allSettled(cookies.map((cookie) => this.browser.addCookies([cookie])));
    await this.browser.addCookies(cookies).catch(oneByOne);
    const held = new Map((await this.browser.cookies()).map((cookie) => [keyOf(cookie), cookie]));
    for (const key of cookies.map(keyOf)) this.#copied.set(key, held.get(key));
  }
}

function toBrowser(cookie: Cookie): NewCookie {
  const expiry = cookie.expiryTime() ?? Infinity;
  const domain = cookie.domain?.includes(':') ? `[${cookie.domain}]` : cookie.domain;
  return {
    name: asText(cookie.key),
    value: asText(cookie.value),
    domain: `${cookie.hostOnly ? '' : '.'}${domain}`,
    path: cookie.path ?? '/',
    expires: Number.isFinite(expiry) ? Math.min(expiry, Date.UTC(9999, 0)) / 1000 : -1,
    httpOnly: cookie.httpOnly,
    secure: cookie.secure,
    // Chromium drops a cookie that is SameSite=None without being Secure.
    sameSite: cookie.sameSite === 'none' && !cookie.secure ? undefined : SAME_SITE[cookie.sameSite ?? ''],
  };
}

function fromBrowser({ name, value, domain, path, expires, httpOnly, secure, sameSite }: BrowserCookie): Cookie {
  return new Cookie({
    key: name,
    value,
    domain: bare(domain),
    hostOnly: !domain.startsWith('.'),
    path,
    expires: expires < 0 ? 'Infinity' : new Date(expires * 1000),
    httpOnly,
    secure,
    sameSite: sameSite?.toLowerCase(),
  });
}
