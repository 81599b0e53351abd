import type { BrowserResponse, HttpRequest, HttpResponse } from '@crawlee-poet/core';
import type { QueuedRequest } from '@crawlee-poet/job';
import { challenge, isAllowed, UnusableResponse } from './unusable.ts';

/**
 * Runs a download that follows a page's refresh. A challenge may refresh to a check that leads back to the page, and is
 * then passed. If it leads anywhere else, round in a circle or to an error, the request fails as that challenge.
 */
export async function pastChallenges<R extends HttpResponse | BrowserResponse>(
  request: HttpRequest,
  queued: QueuedRequest,
  download: (onRefresh: (page: HttpResponse) => void) => Promise<R>,
): Promise<R> {
  let first: { url: string; error: UnusableResponse } | undefined;
  const response = await download((page) => {
    const problem = !first && !isAllowed(page, queued) && challenge(page);
    if (problem) first = { url: page.url, error: new UnusableResponse(request, problem) };
  }).catch((error: unknown) => Promise.reject(first?.error ?? error));
  if (first && !isBackAt(request.url, response.url) && !isBackAt(first.url, response.url)) throw first.error;
  return response;
}

/** A check may add a token to the query. */
function isBackAt(wanted: string, reached: string): boolean {
  const [from, to] = [new URL(wanted), new URL(reached)];
  const keepsQuery = [...from.searchParams].every(([name, value]) => to.searchParams.has(name, value));
  return from.host === to.host && from.pathname === to.pathname && keepsQuery;
}
