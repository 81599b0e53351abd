import { HttpHeaders, HttpRequest } from '@crawlee-poet/core';
import { withLoginAsHeader } from '../http/logins.ts';

/** The browser writes these itself, from its connection, its cookies and the options of the page. */
const MANAGED = ['host', 'connection', 'content-length', 'accept-encoding', 'cookie', 'referer', 'user-agent'];
const OF_THE_BODY = ['content-type', 'content-encoding', 'content-language', 'content-location'];
const CREDENTIALS = ['authorization', 'proxy-authorization'];

/** The request with the crawl's headers under its own, and with its URL's user name and password in a header. */
export function withCrawlHeaders(request: HttpRequest, crawls: HttpHeaders): HttpRequest {
  const own = withLoginAsHeader(request);
  return new HttpRequest({ ...own, headers: crawls.with(own.headers) });
}

/**
 * Which of a page's headers one of its requests gets. They may hold keys, so other origins get none, except along
 * the page's own redirects, which keep what those of a plain download keep.
 */
export function headersFor(sent: HttpRequest, page: HttpRequest, isPageItself: boolean): HttpHeaders {
  const isHome = new URL(sent.url).origin === new URL(page.url).origin;
  const own = page.headers.without(...MANAGED, ...(isHome ? [] : CREDENTIALS));
  if (isPageItself) return sent.headers.with(sent.method === page.method ? own : own.without(...OF_THE_BODY));
  if (!isHome) return sent.headers;
  // What a script sets goes before the page's, but the language is the browser's default and not a choice.
  return own
    .without(...OF_THE_BODY)
    .with(sent.headers.without(...(own.has('accept-language') ? ['accept-language'] : [])));
}
