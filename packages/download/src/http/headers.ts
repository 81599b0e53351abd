import { HttpHeaders, HttpRequest } from '@crawlee-poet/core';
import { getDomain } from 'tldts';
import { onHosts } from './domains.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadStep } from './step.ts';

export function defaultHeadersOf({ userAgent, headers }: HttpSettings): HttpHeaders {
  return new HttpHeaders({
    'user-agent': userAgent || undefined,
    accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
    'accept-encoding': 'gzip, deflate, br',
  }).with(headers);
}

/** Takes the crawl's login and cookies out of its headers, for a request that is not to a site that the user named. */
export type HeaderFilter = (headers: HttpHeaders, request: HttpRequest, root: string) => HttpHeaders;

export function credentialsFor(startUrls: readonly string[], { sitemaps, allowedDomains }: HttpSettings): HeaderFilter {
  const isAllowed = onHosts(allowedDomains);
  let named: Set<string | null> | undefined;
  return (headers, request, root) => {
    if (!headers.has('authorization') && !headers.has('cookie')) return headers;
    named ??= new Set([...startUrls, ...sitemaps].map((url) => siteOf(URL.parse(url))));
    const url = URL.parse(request.url);
    const isNamed =
      url && (named.has(siteOf(url)) || siteOf(url) === siteOf(URL.parse(`http://${root}`)) || isAllowed(url));
    return isNamed ? headers : headers.without('authorization', 'cookie');
  };
}

/** Adds the headers that a request does not set. It comes before redirects, which leave credentials behind. */
export function defaultHeaders(settings: HttpSettings, filter: HeaderFilter): DownloadStep {
  const defaults = defaultHeadersOf(settings);
  return (request, context, next) => {
    const headers = filter(defaults, request, context.root).with(request.headers);
    return next(new HttpRequest({ ...request, headers }), context);
  };
}

/** With the private suffixes, so that two tenants of one hosting domain are two sites. */
function siteOf(url: URL | null): string | null {
  return url && `${getDomain(url.hostname, { allowPrivateDomains: true }) ?? url.hostname}:${url.port}`;
}
