import { HttpRequest, type HttpResponse } from '@crawlee-poet/core';
import { OFF_SITE, type RedirectFilter } from './domains.ts';
import { withLoginAsHeader } from './logins.ts';
import type { HttpSettings } from './settings.ts';
import { type DownloadStep, LimitError, RequestDeclined } from './step.ts';

const REDIRECTS: ReadonlySet<number | null> = new Set([301, 302, 303, 307, 308]);
const BODY_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language', 'content-location'];
const CREDENTIALS = ['authorization', 'cookie', 'proxy-authorization', 'host'];

/** Follows redirects as the Fetch standard does, except for HEAD. Every hop passes all the later steps. */
export function redirects(
  { maxRedirects }: Pick<HttpSettings, 'maxRedirects'>,
  mayFollow?: RedirectFilter,
): DownloadStep {
  return async (first, context, next) => {
    for (let request = first, hops = 0; ; hops++) {
      const response = await next(request, context);
      const location = locationOf(request, response);
      if (location === null) return response;
      if (hops === maxRedirects)
        throw new LimitError(first, 'maxRedirects', `was redirected more than ${maxRedirects} times`);
      context.stats.inc('download/redirects');
      const hop = nextHop(request, response, location);
      if (mayFollow && !context.isExtra && !mayFollow(new URL(request.url), new URL(hop.url)))
        throw new RequestDeclined(hop, OFF_SITE);
      request = withLoginAsHeader(hop);
    }
  };
}

/** Null unless the response is a redirect that is followed. */
export function locationOf({ method }: HttpRequest, { status, headers }: HttpResponse): string | null {
  return REDIRECTS.has(status) && method !== 'HEAD' ? headers.get('location') : null;
}

function nextHop(request: HttpRequest, { status }: HttpResponse, location: string): HttpRequest {
  const from = new URL(request.url);
  // Header values arrive as one character per byte. Browsers escape those bytes, whatever encoding they are in.
  const to = URL.parse(
    location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`),
    from.href,
  );
  if (!to || !/^https?:$/.test(to.protocol)) throw new RequestDeclined(request, 'redirect to a URL that is not HTTP');
  to.hash ||= from.hash;
  const headers = to.origin === from.origin ? request.headers : request.headers.without(...CREDENTIALS);
  const becomesGet = status === 303 || (request.method === 'POST' && (status === 301 || status === 302));
  if (becomesGet) return new HttpRequest({ url: to, headers: headers.without(...BODY_HEADERS) });
  return new HttpRequest({ ...request, url: to, headers });
}
