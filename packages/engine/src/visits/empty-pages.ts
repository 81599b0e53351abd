import { ArticleNavigation, JobPostingNavigation, ProductNavigation } from '@crawlee-poet/core';
import type { Resolution } from '@crawlee-poet/injector';
import { INCIDENTS, noteIncident, type QueuedRequest } from '@crawlee-poet/job';
import type { Follow } from '../spider/follow.ts';
import type { HandlerScope } from './scope.ts';
import { emptyOrCut, isBlank } from './unusable.ts';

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

/**
 * Throws if a page object was built from an empty or cut document. This is checked after the handler, since a request
 * that is sent only for its cookies may well have an empty answer.
 */
export async function refuseEmptyDocument(
  { response, pages }: Resolution,
  request: QueuedRequest,
  scope: HandlerScope,
): Promise<void> {
  const error = response && pages.size > 0 && !request.allowStatus && emptyOrCut(scope.request, response);
  if (error) await scope.reject(error);
}

/** Counts a page that gave nothing. A listing's last page often does, so only an empty response is a finding. */
export function noteIfEmpty(
  handled: Handled,
  { response }: Resolution,
  request: QueuedRequest,
  { stats }: HandlerScope,
): void {
  if (!response) return;
  const { args, follows, itemCount } = handled;
  const links = follows.filter((follow) => follow.request);
  const mayBeBlank = links.length > 0 || !!request.method || !!request.allowStatus || response.status === 304;
  if (!mayBeBlank && isBlank(response)) noteIncident(stats, INCIDENTS.emptyResponse, request.url);
  else if (itemCount) return;
  else if (request.isNextPage && links.every(({ handler }) => handler === request.handler)) {
    if (!navigationIn(args)?.items?.length) stats.inc('pages/no_items/next_page');
  } else if (!links.length) stats.inc(`pages/no_items/handler/${request.handler}`);
}
