import { BrowserResponse, entry, type HttpRequest, HttpResponse, type Stats, warn } from '@crawlee-poet/core';
import { keepCookies } from '@crawlee-poet/download';
import type { CookieCheck, CookieRecord, InputResult } from '@crawlee-poet/injector';
import { INCIDENTS, noteIncident } from '@crawlee-poet/job';
import type { Cookie, CookieJar } from 'tough-cookie';

type Values = Map<string, string>;

/** What a crawl knows of its jar: the cookies that came from the network in this run, and those that it has warned of. */
const crawls = new WeakMap<CookieJar, { fresh: Set<string>; warned: Set<string> }>();

/**
 * Keeps a cache from serving a page that was fetched with other cookies, such as another currency. Cookies are not in
 * the cache's key, since a session id changes with every visit and would make every entry useless.
 */
export class CachedCookies implements CookieCheck {
  readonly #crawl: { fresh: Set<string>; warned: Set<string> };

  constructor(
    private readonly jar: CookieJar,
    private readonly stats: Stats,
    private readonly isOffline: boolean,
  ) {
    this.#crawl = entry(crawls, jar, () => ({ fresh: new Set<string>(), warned: new Set<string>() }));
  }

  watch({ url }: HttpRequest): (outcome: InputResult) => CookieRecord {
    const sent = valuesOf(this.#cookiesFor(url));
    return (outcome) => {
      const changed = this.#cookiesFor(url).filter(({ key, value }) => sent.get(key) !== value);
      for (const { key, value } of changed) this.#crawl.fresh.add(`${key}=${value}`);
      const set = hidesCookies(outcome, url) ? changed.map(setCookieLine) : [];
      return { sent: [...sent], changed: [...valuesOf(changed)], set };
    };
  }

  admit(record: CookieRecord, { url }: HttpRequest): boolean {
    const [sent, changed, now] = [new Map(record.sent), new Map(record.changed), valuesOf(this.#cookiesFor(url))];
    for (const name of new Set([...sent.keys(), ...now.keys()])) {
      const [old, value] = [sent.get(name) ?? changed.get(name), now.get(name)];
      // A cookie that the page itself replaced, such as a counter, is its result and not its cause.
      if (value === old || value === sent.get(name) || (sent.has(name) && changed.has(name))) continue;
      if (isToken(old) || isToken(value)) this.#warnOfToken(name, old, value);
      else if (!this.isOffline) {
        this.stats.inc('poet/cache/refetched');
        return false;
      } else if (old !== undefined && value !== undefined) noteIncident(this.stats, INCIDENTS.otherCookie + name, url);
      else
        this.#warn(
          name,
          `The cache has pages that were fetched ${old === undefined ? 'without' : 'with'} the cookie "${name}", unlike this crawl's. They may show other prices or another language.`,
        );
    }
    for (const line of record.set) this.jar.setCookieSync(line, url, { ignoreError: true });
    return true;
  }

  /** Sets those of a cached response's cookies that the crawl does not have. */
  restore({ url, headers }: HttpResponse): void {
    const known = valuesOf(this.#cookiesFor(url));
    const lines = headers.getAll('set-cookie').filter((line) => !known.has(line.split('=', 1)[0]?.trim() ?? ''));
    keepCookies(
      this.jar,
      new HttpResponse({ url, headers: lines.map((line): [string, string] => ['set-cookie', line]) }),
    );
  }

  #warnOfToken(name: string, old: string | undefined, value: string | undefined): void {
    if (old === undefined || !this.#crawl.fresh.has(`${name}=${value}`)) return;
    this.#warn(
      name,
      `The cache has pages that were fetched with another value of the cookie "${name}". If the site keeps a login, ` +
        'a currency or a location behind that cookie, give this crawl a cache of its own.',
    );
  }

  #warn(name: string, message: string): void {
    if (!this.#crawl.warned.has(name)) warn(message);
    this.#crawl.warned.add(name);
  }

  #cookiesFor(url: string): Cookie[] {
    return URL.canParse(url) ? this.jar.getCookiesSync(url) : [];
  }
}

function valuesOf(cookies: readonly Cookie[]): Values {
  return new Map(cookies.map(({ key, value }) => [key, value]));
}

/** An id or a timestamp, as against a choice such as `EUR`, `de-CH`, `10001` or `{"store":12}`. */
function isToken(value = ''): boolean {
  return /\d{9}|(?=[a-z]*\d)[a-z\d]{12}|[a-z]{20}|[\da-f]{8}-[\da-f]{4}-/i.test(value);
}

/** A replayed response sets the cookies in its headers. Those of a redirect or of a browser are in no header. */
function hidesCookies(outcome: InputResult, url: string): boolean {
  if ('error' in outcome) return false;
  const { value } = outcome;
  return value instanceof HttpResponse ? value.url !== url : value instanceof BrowserResponse;
}

/** With no expiry, since the entry may serve long after it. */
function setCookieLine({ key, value, domain, hostOnly, path, secure }: Cookie): string {
  return [`${key}=${value}`, `Path=${path}`, !hostOnly && `Domain=${domain}`, secure && 'Secure']
    .filter(Boolean)
    .join('; ');
}
