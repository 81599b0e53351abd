import { Product, parseJson, type Stats } from '@crawlee-poet/core';
import type { Resolution } from '@crawlee-poet/injector';
import { INCIDENTS, type NewItem, noteIncident, type QueuedRequest } from '@crawlee-poet/job';

/** `/`, `/index.php`, `/de/`, `/en-gb` */
const HOME = /^\/(?:[a-z]{2}(?:[-_][a-z]{2})?\/?)?(?:(?:index|home|default)(?:\.\w+)?)?$/i;
const GATE_NAMES = ['(?:log|sign)[-_]?in', '(?:cookie[-_]?)?consent', 'age[-_]?(?:gate|check|verification)', 'captcha'];
/** A page that a visitor must pass first: `/account/login`, `/sign-in.php`, `/age-gate/` */
const GATE = new RegExp(`/(?:${GATE_NAMES.join('|')})(?:\\.\\w+|/)?$`, 'i');
const NOT_FOUND = /^\/(?:404|(?:page-)?not-?found|error|maintenance|blocked)(?:\.\w+|\/)?$/i;
/** The items that are made for one page, whatever it holds. A business may well be on its home page. */
const TYPES = new Set(['Product', 'Article', 'JobPosting', 'RealEstate']);

/**
 * Counts a request that was redirected to where a site sends those who ask for a page that is gone or private, if an
 * item was made of that page or a listing ended at a gate. Past its last page, a listing may lead to the others.
 * `given` is what went into the pipelines.
 */
export function noteDeadEnd(
  items: readonly NewItem[],
  given: readonly object[],
  { url, isNextPage }: QueuedRequest,
  response: Resolution['response'],
  stats: Stats,
): void {
  if (!response || response.url === url) return;
  const [from, to] = [new URL(url), new URL(response.url)];
  const leadsTo = (path: RegExp) => path.test(to.pathname) && !path.test(from.pathname);
  // `/?p=12` and `/index.php?id=7` are pages of their own.
  const isGone = (leadsTo(HOME) && !/=\d/.test(to.search)) || leadsTo(NOT_FOUND);
  // A product behind a gate is missing even if a pipeline dropped what was made of the gate.
  const isWanted = isNextPage || (given.length === 1 && given[0] instanceof Product);
  if (leadsTo(GATE) ? isWanted || isOneDetail(items) : isGone && isOneDetail(items))
    noteIncident(stats, INCIDENTS.deadEnd, url, to.pathname);
}

/** With `noItemFound()`, the page object has said itself that the page has none. */
function isOneDetail([item, other]: readonly NewItem[]): boolean {
  return !!item && !other && TYPES.has(item.type) && parseJson(item.json).metadata?.probability !== 0;
}
