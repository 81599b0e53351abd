import {
  ArticleNavigation,
  HttpResponse,
  JobPostingNavigation,
  ProductNavigation,
  type Stats,
} from '@crawlee-poet/core';
import type { Resolution } from '@crawlee-poet/injector';
import { INCIDENTS, noteIncident, type QueuedRequest } from '@crawlee-poet/job';
import type { Follow } from '../spider/follow.ts';
import { endsInsideTag, errorTitleOf, stopsEarly, type WholeDocuments } from './documents.ts';
import type { HandlerScope } from './scope.ts';
import { emptyBody, isAllowed, isBlank, UnusableResponse } from './unusable.ts';

/** What a handler was called with, and what it gave before the pipelines. */
export interface Handled {
  args: readonly unknown[];
  follows: readonly Follow[];
  itemCount: number;
}

const NAVIGATIONS = [ProductNavigation, ArticleNavigation, JobPostingNavigation];

function navigationIn(args: readonly unknown[]) {
  return args.find((arg) => NAVIGATIONS.some((type) => arg instanceof type)) as ProductNavigation | undefined;
}

/** The link to a listing's next page: the one that its navigation names, or else its only link to its own handler. */
export function nextPageIn({ args, follows }: Handled, { handler }: QueuedRequest): Follow | undefined {
  if (!follows.length) return undefined;
  const alike = follows.filter((follow) => follow.handler === handler && follow.request);
  const navigation = navigationIn(args);
  if (navigation) return alike.find(({ request }) => request?.url === navigation.nextPage?.url);
  return alike.length === 1 ? alike[0] : undefined;
}

/** Whether the page names this link. If not, the spider counted up to it, and the listing may have ended. */
export function isLinkedFrom(page: Resolution['response'], { request }: Follow): boolean {
  const url = page && request && URL.parse(request.url, page.url);
  if (!url) return false;
  // A link's end is spelt alike whether it is relative or absolute, in HTML or in JSON.
  const steps = url.pathname.split(/(?<=\/)/);
  const ends = url.search ? url.search.split(/[?&]/).slice(-1) : [steps.slice(-2).join(''), `href="${steps.at(-1)}`];
  return ends.some((end) => [...`"'&#<>`].some((after) => page.text.includes(end + after)));
}

/**
 * Throws if the document was empty, cut or an error page. This is checked after the handler, which gave `handled` unless
 * it threw, since a request that is sent only for its cookies may well have an empty answer.
 */
export async function refuseBrokenDocument(
  resolution: Resolution,
  request: QueuedRequest,
  scope: HandlerScope,
  wholes: WholeDocuments,
  handled?: Handled,
): Promise<void> {
  const { response, pages } = resolution;
  if (response?.status !== 200 || request.method === 'HEAD' || isAllowed(response, request)) return;
  const refuse = (cause: string, what: string) => scope.reject(new UnusableResponse(scope.request, [cause, what]));
  const gaveLinks = !!handled?.follows.some((follow) => follow.request);
  if (isBlank(response)) {
    const isPromised = request.isNextPage === true || wholes.areUsual(request);
    // An item that a handler made of it is kept, with a finding.
    const gaveNothing = !gaveLinks && !handled?.itemCount;
    if (pages.size || (isPromised && gaveNothing && !request.method)) await scope.reject(emptyBody(scope.request));
    return;
  }
  // A handler that threw has dealt with such a page in its own way.
  const title = handled && (pages.size || !(gaveLinks || handled.itemCount)) && errorTitleOf(response);
  if (title) await refuse('error page', `answered HTTP 200 with the error page "${title}"`);
  if (!(response instanceof HttpResponse)) return;
  if (endsInsideTag(response)) await refuse('cut body', 'ends inside a tag');
  if (wholes.areUsual(request) && stopsEarly(response))
    await refuse('cut body', "ends before </html>, unlike the site's other pages");
  wholes.note(request, response);
}

/** Counts a page that gave nothing. A listing's last page often does, so only an empty response is a finding. */
export function noteIfEmpty(handled: Handled, { response }: Resolution, request: QueuedRequest, stats: Stats): void {
  if (!response) return;
  const { args, follows, itemCount } = handled;
  const links = follows.filter((follow) => follow.request);
  const isEnd = request.isNextPage === 'guessed' && !itemCount;
  const hasNoContent = [204, 205, 304].includes(response.status ?? 0);
  const mayBeBlank = links.length > 0 || !!request.method || isEnd || hasNoContent || isAllowed(response, request);
  if (!mayBeBlank && (response.status ?? 0) < 400 && isBlank(response))
    noteIncident(stats, INCIDENTS.emptyResponse, request.url);
  else if (itemCount) return;
  else if (request.isNextPage && links.every(({ handler }) => handler === request.handler)) {
    if (!navigationIn(args)?.items?.length) stats.inc('pages/no_items/next_page');
  } else if (!links.length) stats.inc(`pages/no_items/handler/${request.handler}`);
}
