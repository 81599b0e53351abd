import { counted, registrableDomain } from '@crawlee-poet/core';
import type { Health, JobReader } from '@crawlee-poet/job';
import { pageOf } from './items.ts';
import { readPageKinds, type SkippedRequest, skippedRequests } from './notes.ts';
import type { Pairs } from './pairs.ts';

/** Why a missing item may still be on its site. */
export interface Doubts {
  /** Whether the crawl may have missed the item with this URL, although no request for that URL failed. */
  covers(url: unknown): boolean;
  /** To follow "because". */
  reason: string;
}

/** A request that gave nothing. It is a dead end if the site said that there is no such page, or it was not to be crawled. */
interface Unread extends SkippedRequest {
  isDeadEnd: boolean;
}

async function* unreadRequests(job: JobReader): AsyncIterable<Unread> {
  for await (const { request, cause } of job.failures()) yield { ...request, isDeadEnd: /^HTTP 4(04|10)$/.test(cause) };
  for await (const request of skippedRequests(job)) yield { ...request, isDeadEnd: true };
}

/**
 * A failed detail page hides only its own item, and is marked in `pairs`. Any other failed page may be a listing, and
 * any item of its site may have moved to it.
 */
export async function findDoubts(job: JobReader, baseline: JobReader, health: Health, pairs: Pairs): Promise<Doubts> {
  if (!health.isWhole) return { covers: () => true, reason: 'the crawl is not finished' };
  const kinds = await readPageKinds([job, baseline]);
  for await (const { url, isDeadEnd } of unreadRequests(baseline)) if (isDeadEnd) pairs.mark('dead_ends', pageOf(url));
  const sites = new Set<string>();
  let [count, example] = [0, ''];
  for await (const { url, handler, root, isDeadEnd } of unreadRequests(job)) {
    const page = pageOf(url);
    pairs.mark('unread', page);
    const seen = kinds.get(handler);
    const hidesNoOther = pairs.hadItemAt(page)
      ? !!seen && !seen.has('listing')
      : (seen?.size === 1 && seen.has('detail')) || (isDeadEnd && pairs.isDeadEnd(page));
    if (hidesNoOther) continue;
    if (!count++) example = url;
    sites.add(siteOf(url)).add(siteOf(`http://${root}`));
  }
  if (!count) return { covers: () => false, reason: 'their requests failed or were skipped' };
  // An item's URL tells where it was found only if that site was crawled.
  const crawled = new Set(health.rows.map(({ site }) => siteOf(`http://${site}`)));
  return {
    covers: (url) => sites.has(siteOf(url)) || !crawled.has(siteOf(url)),
    reason: `${counted(count, 'request')} that could lead to them failed or ${count === 1 ? 'was' : 'were'} skipped, such as ${example}`,
  };
}

function siteOf(url: unknown): string {
  const host = (typeof url === 'string' && URL.parse(url)?.hostname) || '';
  return registrableDomain(host) || host;
}
