import { type BrowserResponse, HttpRequest, HttpResponse } from '@crawlee-poet/core';
import { metaContents } from './meta-tags.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadStep, Referrer } from './step.ts';

/** Browsers send only the origin of a longer URL. */
const MAX_LENGTH = 4096;

type Share = 'url' | 'origin' | 'nothing';
type Shares = readonly [sameOrigin: Share, otherOrigin: Share, fromHttpsToHttp: Share];

/** `strict-origin-when-cross-origin`, which browsers apply to a page that names no policy. */
const DEFAULT_SHARES: Shares = ['url', 'origin', 'nothing'];

/** How much of a page's URL each policy of the Referrer Policy standard gives away. */
const POLICIES = new Map<string | undefined, Shares>([
  ['strict-origin-when-cross-origin', DEFAULT_SHARES],
  ['no-referrer', ['nothing', 'nothing', 'nothing']],
  ['no-referrer-when-downgrade', ['url', 'url', 'nothing']],
  ['same-origin', ['url', 'nothing', 'nothing']],
  ['origin', ['origin', 'origin', 'origin']],
  ['strict-origin', ['origin', 'origin', 'nothing']],
  ['origin-when-cross-origin', ['url', 'origin', 'origin']],
  ['unsafe-url', ['url', 'url', 'url']],
]);

/** Names that only `<meta name=referrer>` may use. */
const OLD_NAMES = new Map([
  ['never', 'no-referrer'],
  ['none', 'no-referrer'],
  ['always', 'unsafe-url'],
  ['default', 'strict-origin-when-cross-origin'],
  ['origin-when-crossorigin', 'origin-when-cross-origin'],
]);

/** Adds a `Referer` to each hop that has none of its own. Nothing, if the setting `referer` is off. */
export function referer(settings: HttpSettings): DownloadStep | undefined {
  if (!settings.referer) return undefined;
  return (request, context, next) => {
    const value = context.referrer && !request.headers.has('referer') && refererFor(context.referrer, request.url);
    if (!value) return next(request, context);
    return next(new HttpRequest({ ...request, headers: request.headers.with({ referer: value }) }), context);
  };
}

/** A page as the referrer of its links and extra requests. Its `<meta>` overrides its header. */
export function referrerOf(page: HttpResponse | BrowserResponse): Referrer {
  const inMeta = metaContents(page, 'referrer').map((content) => content.trim().toLowerCase());
  const inHeader = page instanceof HttpResponse ? policiesIn(page) : [];
  const policy = [...inHeader, ...inMeta.map((name) => OLD_NAMES.get(name) ?? name)].findLast(isPolicy);
  return policy ? { url: page.url, policy } : { url: page.url };
}

/** The referrer for the hop after one to `url`. What one hop was not told, the later ones are not told either. */
export function referrerAfter(referrer: Referrer, url: string, redirect?: HttpResponse): Referrer {
  const sent = refererFor(referrer, url);
  if (!sent) return { url: referrer.url, policy: 'no-referrer' };
  return { url: sent, policy: (redirect && policiesIn(redirect).findLast(isPolicy)) ?? referrer.policy };
}

/** The value of the header for a request to `url`, if the policy allows one. */
export function refererFor(referrer: Referrer, url: string): string | undefined {
  const from = URL.parse(referrer.url);
  if (!from?.protocol.startsWith('http')) return undefined;
  const origin = `${from.origin}/`;
  const [sameOrigin, otherOrigin, toHttp] = POLICIES.get(referrer.policy) ?? DEFAULT_SHARES;
  const isDowngrade = from.protocol === 'https:' && /^http:/i.test(url);
  const isSameOrigin = url.startsWith(origin) || URL.parse(url)?.origin === from.origin;
  const share = isDowngrade ? toHttp : isSameOrigin ? sameOrigin : otherOrigin;
  if (share === 'nothing') return undefined;
  const whole = from.origin + from.pathname + from.search;
  return share === 'url' && whole.length <= MAX_LENGTH ? whole : origin;
}

function policiesIn({ headers }: HttpResponse): string[] {
  return headers.getAll('referrer-policy').flatMap((value) => value.toLowerCase().split(/\s*,\s*/));
}

function isPolicy(name: string): boolean {
  return POLICIES.has(name);
}
