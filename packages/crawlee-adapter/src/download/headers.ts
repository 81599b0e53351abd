import { HttpHeaders, HttpRequest } from '@crawlee-poet/core';
import { getDomain } from 'tldts';
import type { Settings } from '../settings/settings.ts';
import type { DownloadStep } from './step.ts';

export function defaultHeadersOf({ userAgent, headers }: Settings): HttpHeaders {
  return new HttpHeaders({
    'user-agent': userAgent || undefined,
    accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
    'accept-encoding': 'gzip, deflate, br',
  }).with(headers);
}

/** Adds the headers that a request does not set. It comes before redirects, which leave credentials behind. */
export function defaultHeaders(settings: Settings): DownloadStep {
  const defaults = defaultHeadersOf(settings);
  return (request, context, next) => {
    const headers = fitFor(request, context.root, defaults).with(request.headers);
    return next(new HttpRequest({ ...request, headers }), context);
  };
}

/** The crawl's headers for one request. Its login and cookies are only for the site that the request started from. */
export function fitFor({ url }: HttpRequest, root: string, headers: HttpHeaders): HttpHeaders {
  if (!headers.has('authorization') && !headers.has('cookie')) return headers;
  const [here, start] = [URL.parse(url), URL.parse(`http://${root}`)].map(siteOf);
  return here === start ? headers : headers.without('authorization', 'cookie');
}

/** With the private suffixes, so that two tenants of one hosting domain are two sites. */
function siteOf(url: URL | null): string | null {
  return url && `${getDomain(url.hostname, { allowPrivateDomains: true }) ?? url.hostname}:${url.port}`;
}
