import { HttpRequest, type HttpResponse } from '@crawlee-poet/core';
import { withoutCookiesSetBy } from './cookies.ts';
import { OFF_SITE, type RedirectFilter } from './domains.ts';
import { withLoginAsHeader } from './logins.ts';
import { referrerAfter, referrerOf } from './referer.ts';
import { refreshTarget, withBytesEscaped } from './refresh.ts';
import type { HttpSettings } from './settings.ts';
import { type DownloadContext, type DownloadStep, LimitError, RequestDeclined } from './step.ts';

const REDIRECTS: ReadonlySet<number | null> = new Set([301, 302, 303, 307, 308]);
const BODY_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language', 'content-location'];
const CREDENTIALS = ['authorization', 'cookie', 'proxy-authorization', 'host'];

type Hop = [request: HttpRequest, context: DownloadContext];

/**
 * Follows redirects as the Fetch standard does, except for HEAD, and a page's prompt refresh as one more. Every hop
 * passes all the later steps.
 */
export function redirects(
  { maxRedirects, followRefresh, cookies }: Pick<HttpSettings, 'maxRedirects' | 'followRefresh' | 'cookies'>,
  mayFollow?: RedirectFilter,
): DownloadStep {
  return async (first, firstContext, next) => {
    // An extra request is like a script's fetch(), whose answer no browser acts on.
    const isPage = followRefresh && first.method !== 'HEAD' && (!firstContext.isExtra || firstContext.isSessionInit);
    for (let request = first, context = firstContext, hops = 0; ; hops++) {
      const response = await next(request, context);
      const hop: Hop | undefined =
        redirected(request, context, response) ?? (isPage ? refreshed(request, context, response) : undefined);
      if (!hop) return response;
      if (hops === maxRedirects)
        throw new LimitError(first, 'maxRedirects', `was redirected more than ${maxRedirects} times`);
      context.stats.inc('download/redirects');
      if (mayFollow && !context.isExtra && !mayFollow(new URL(request.url), new URL(hop[0].url)))
        throw new RequestDeclined(hop[0], OFF_SITE);
      [request, context] = [withLoginAsHeader(hop[0]), hop[1]];
      if (cookies || context.session) request = withoutCookiesSetBy(response, request);
    }
  };
}

/** Null unless the response is a redirect that is followed. */
export function locationOf({ method }: HttpRequest, { status, headers }: HttpResponse): string | null {
  return REDIRECTS.has(status) && method !== 'HEAD' ? headers.get('location') : null;
}

function redirected(request: HttpRequest, context: DownloadContext, response: HttpResponse): Hop | undefined {
  const location = locationOf(request, response);
  if (location === null) return undefined;
  const from = new URL(request.url);
  const to = URL.parse(withBytesEscaped(location), from.href);
  if (!to || !/^https?:$/.test(to.protocol)) throw new RequestDeclined(request, 'redirect to a URL that is not HTTP');
  to.hash ||= from.hash;
  const { status } = response;
  const becomesGet = status === 303 || (request.method === 'POST' && (status === 301 || status === 302));
  const referrer = context.referrer && referrerAfter(context.referrer, request.url, response);
  return [sentOn(request, to, becomesGet), { ...context, referrer }];
}

function refreshed(request: HttpRequest, context: DownloadContext, response: HttpResponse): Hop | undefined {
  const to = refreshTarget(response);
  if (to) context.onRefresh?.(response);
  return to && [sentOn(request, to, true), { ...context, referrer: referrerOf(response) }];
}

function sentOn(request: HttpRequest, to: URL, becomesGet: boolean): HttpRequest {
  const headers = to.origin === new URL(request.url).origin ? request.headers : request.headers.without(...CREDENTIALS);
  const ofForm = request.method === 'GET' ? [] : ['origin'];
  if (becomesGet) return new HttpRequest({ url: to, headers: headers.without(...BODY_HEADERS, ...ofForm) });
  return new HttpRequest({ ...request, url: to, headers });
}
