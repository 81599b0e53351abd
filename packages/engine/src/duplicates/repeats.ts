import { hash } from 'node:crypto';
import { BrowserResponse, type HttpResponse, stableJson } from '@crawlee-poet/core';
import type { NewItem, QueuedRequest } from '@crawlee-poet/job';
import { sessionPart } from '../sessions/policy.ts';

/** Fields that say when a page was read. Part of the job's format, as is all that goes into a key here. */
const CLOCK_FIELDS =
  /"(?:date_?downloaded|(?:scraped|crawled|fetched|downloaded)_?(?:at|on|date|time))":(?:"[^"\\]*"|[\d.]+)/gi;

/**
 * Requests with different fingerprints can end at one page, as after redirects. This gives each item that has no key
 * one for its page and its content, so the job keeps it once. Items that differ are all kept, and so are equal ones
 * from one reading.
 */
export function keyedByPage(
  items: readonly NewItem[],
  request: QueuedRequest,
  response: HttpResponse | BrowserResponse | undefined,
): NewItem[] {
  if (!items.length) return [];
  const { handler, method, headers, body, pageParams, inject, session, canonicalize, ownKey } = request;
  const reached = response?.url ?? request.url;
  // Only a browser's scripts make another page of a fragment.
  const url = !response || response instanceof BrowserResponse ? reached : reached.replace(/#.*/s, '');
  const params = pageParams && stableJson(pageParams);
  const page = JSON.stringify([
    url,
    handler,
    method,
    headers,
    body,
    params,
    inject,
    sessionPart(session),
    canonicalize,
    ...(ownKey === undefined ? [] : [ownKey]),
  ]);
  const seen = new Map<string, number>();
  return items.map((item) => {
    if (item.key !== undefined) return item;
    const json = url === reached ? item.json : item.json.replaceAll(reached, () => url);
    const digest = hash('sha256', page + item.type + json.replace(CLOCK_FIELDS, ''), 'base64url').slice(0, 20);
    const earlier = seen.get(digest) ?? 0;
    seen.set(digest, earlier + 1);
    return { ...item, key: earlier ? `${digest}.${earlier}` : digest };
  });
}
