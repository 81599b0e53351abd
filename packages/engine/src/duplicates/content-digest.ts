import type { Stats } from '@crawlee-poet/core';
import { isPlainObject, parseJson } from '@crawlee-poet/core';
import type { NewItem, QueuedRequest } from '@crawlee-poet/job';
import { digest } from '../digest.ts';
import { isNamedByQuery } from './path-patterns.ts';

/** What a request gave, as digests that leave out whatever only echoes its URL or the clock. */
export interface ContentDigest {
  /** Absent if there was no item that says something. */
  items?: string;
  links: string;
}

interface Found {
  items: readonly NewItem[];
  requests: readonly QueuedRequest[];
}

/** Below this, a page says that it did not find its item. */
const LEAST_PROBABILITY = 0.1;
/** A time this close to the request's is the crawler's or the server's clock, whatever its field is called. */
const CLOCK_SKEW_MS = 60_000;

const OWN_ADDRESS = /^(?:canonical_?)?url$/i;
const ABOUT_THE_CRAWL =
  /^(?:probability|validationMessages|date_?downloaded|(?:scraped|crawled|fetched|downloaded)_?(?:at|on|date|time))$/i;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;
/** An absolute URL anywhere in a text, or a relative one that is the whole text or an attribute in it. */
const URLS = /https?:\/\/[^\s"'<>]+|(?<=^|=["'])(?:\/|\?[\w-]+=)[^\s"'<>]*(?=$|["'])/g;

export function contentDigestOf({ items, requests }: Found, page: URL, stats: Stats, startedAt: number): ContentDigest {
  const contents = hadErrorStatus(stats) ? [] : items.flatMap((item) => contentOf(item, page, startedAt));
  const links = requests.map(({ url, handler, body }) => digest([addressOf(url, page), handler, body]));
  return { items: contents.length ? digest(contents.sort()) : undefined, links: digest([...new Set(links)].sort()) };
}

/** Whether skipping one of two pages would lose something. A page with no item says nothing about one that has some. */
export function disagree(one: ContentDigest, other: ContentDigest): boolean {
  return !one.items === !other.items && (one.items !== other.items || one.links !== other.links);
}

/** An error page that `allowStatus` let through. An extra request's error does not count, if the page itself came. */
function hadErrorStatus({ changes }: Stats): boolean {
  const statuses = Object.keys(changes.inc).flatMap((key) => /^download\/status\/(\d)/.exec(key)?.[1] ?? []);
  return statuses.length > 0 && !statuses.includes('2');
}

function contentOf({ type, json }: NewItem, page: URL, startedAt: number): string[] {
  const item = parseJson(json);
  if ((item.metadata?.probability ?? item.probability ?? 1) < LEAST_PROBABILITY) return [];
  let isEmpty = true;
  const clean = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(clean);
    if (isPlainObject(value)) {
      const isTelling = (key: string) => !ABOUT_THE_CRAWL.test(key) && !(value === item && OWN_ADDRESS.test(key));
      return Object.fromEntries(Object.entries(value).flatMap(([k, part]) => (isTelling(k) ? [[k, clean(part)]] : [])));
    }
    if (isClock(value, startedAt)) return null;
    const plain = typeof value === 'string' ? value.replace(URLS, (url) => addressOf(url, page)) : value;
    if (plain !== null && plain !== '') isEmpty = false;
    return plain;
  };
  const content = clean(item);
  return isEmpty ? [] : [digest([type, content])];
}

/** A URL without the query that sites hand on from page to page. The page's own address is nothing at all. */
function addressOf(text: string, page: URL): string {
  const url = URL.parse(text, page.href);
  if (!url) return text;
  if (url.host === page.host && url.pathname === page.pathname) return '';
  if (!url.search || !isNamedByQuery(url)) return url.host + url.pathname;
  const naming = [...url.searchParams].filter(([name, value]) => !page.searchParams.has(name, value));
  return `${url.host}${url.pathname}${naming.length ? `?${new URLSearchParams(naming)}` : ''}`;
}

function isClock(value: unknown, startedAt: number): boolean {
  const isNow = (time: number) => time > startedAt - CLOCK_SKEW_MS && time < Date.now() + CLOCK_SKEW_MS;
  if (typeof value === 'number') return isNow(value) || isNow(value * 1000);
  return typeof value === 'string' && ISO_TIME.test(value) && isNow(Date.parse(value));
}
