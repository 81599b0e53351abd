import {
  BrowserResponse,
  HttpHeaders,
  type HttpRequest,
  HttpRequestError,
  type HttpResponse,
  withoutPasswords,
} from '@crawlee-poet/core';
import type { QueuedRequest } from '@crawlee-poet/job';
import { isSitemap } from '../requests/sitemap-request.ts';
import type { Settings } from '../settings/settings.ts';
import { challengeIn } from './challenges.ts';

type Response = HttpResponse | BrowserResponse;
type Problem = [cause: string, what: string];

/** How much of a body's start is looked at. */
const EDGE = 512;
/** The root element of a feed or a sitemap, as in `<?xml version="1.0"?><rss …`. */
const LISTING_ROOT = /^\s*(?:<[?!][^>]*>\s*)*<(rss|feed|rdf:RDF|urlset|sitemapindex)(?:\s[^>]*)?(?<!\/)>/;

/** The server answered, but not with the page. The request is retried, and the answer is never cached. */
export class UnusableResponse extends HttpRequestError {
  override name = 'UnusableResponse';

  constructor(request: HttpRequest, [code, what]: Problem) {
    super(`${withoutPasswords(request.url)} ${what}.`, request, { cause: { code } });
  }
}

/** The error for a response that its status alone would not show to be useless. A status in `allowStatus` passes as it is. */
export function unusable(
  request: HttpRequest,
  response: Response,
  queued: QueuedRequest,
  settings: Settings,
): UnusableResponse | undefined {
  if (isAllowed(response, queued)) return undefined;
  // The reader of sitemaps tells a cut one itself.
  const problem =
    challenge(response) ??
    oddStatus(request, response, settings) ??
    (isSitemap(queued) ? undefined : cutListing(response));
  return problem && new UnusableResponse(request, problem);
}

export function isAllowed({ status }: Response, { allowStatus }: QueuedRequest): boolean {
  return !!allowStatus?.some((one) => one === '*' || Number(one) === status);
}

export function emptyBody(request: HttpRequest): UnusableResponse {
  return new UnusableResponse(request, ['empty body', 'answered with an empty body']);
}

export function isBlank(response: Response): boolean {
  if (!(response instanceof BrowserResponse)) return response.body.length <= EDGE && !startOf(response).trim();
  // A browser makes these elements for a document that has none.
  return response.text.length <= EDGE && !response.text.replace(/<\/?(html|head|body)>/g, '').trim();
}

export function challenge(response: Response): Problem | undefined {
  const sign = challengeIn(response);
  if (!sign) return undefined;
  const cause = `challenge page${(response.status ?? 0) >= 400 ? ` on HTTP ${response.status}` : ''}`;
  const advice = 'Try a delay, a session, a proxy or a browser';
  return [cause, `answered HTTP ${response.status} with a challenge page ("${sign}"). ${advice}`];
}

function oddStatus(request: HttpRequest, response: Response, settings: Settings): Problem | undefined {
  const { status } = response;
  if (!status || status === 200 || status >= 400 || request.method === 'HEAD') return undefined;
  const sent = new HttpHeaders(settings.headers).with(request.headers);
  // To a POST, an empty 202 is the usual "accepted".
  if (status === 202 && request.method === 'GET' && isBlank(response))
    return ['empty HTTP 202', 'answered 202 with no body: the page is not ready, or a bot check holds it back'];
  if (status === 206 && !sent.has('range') && !isWholeRange(response))
    return ['unasked HTTP 206', 'answered 206 with a part of the page, though no range was asked for'];
  if (status === 304 && !sent.has('if-none-match') && !sent.has('if-modified-since'))
    return ['unasked HTTP 304', 'answered 304 "Not Modified" to a request that was not conditional'];
  if ([301, 302, 303, 307, 308].includes(status))
    return [`HTTP ${status} with no Location`, `answered ${status}, a redirect, with no Location header`];
  if (status >= 300 && status !== 304) return [`HTTP ${status}`, `answered ${status}, which does not bring the page`];
  return undefined;
}

function isWholeRange(response: Response): boolean {
  const range = response instanceof BrowserResponse ? null : response.headers.get('content-range');
  const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/.exec(range ?? '') ?? [];
  return Number(last) + 1 === Number(size);
}

/** XML must close its root, so a feed that does not was cut. A lenient parser would give the entries before the cut. */
function cutListing(response: Response): Problem | undefined {
  if (response instanceof BrowserResponse || response.status !== 200) return undefined;
  const root = LISTING_ROOT.exec(startOf(response))?.[1];
  return root && response.body.lastIndexOf(`</${root}`) < 0 ? ['cut body', `ends early, before </${root}>`] : undefined;
}

function startOf({ body }: HttpResponse): string {
  return body.toString('utf8', 0, EDGE);
}
