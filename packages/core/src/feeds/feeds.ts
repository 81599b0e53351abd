import { createRequire } from 'node:module';
import { decodeHTML } from 'entities';
import { joinUrl } from '../inputs/urls.ts';
import { collapseSpaces } from '../selector/dom/tree.ts';
import { wellFormed } from './well-formed.ts';

/** What a feed lists. Its URLs are absolute if they can be made so. */
export interface FeedContents {
  title: string | null;
  entries: { url: string; title: string | null }[];
  /** The feed's next page. */
  next: string | null;
}

interface Link {
  href?: string;
  rel?: string;
  type?: string;
}

/** The fields that are read of a feed or an entry, in all the formats that feedsmith gives. */
interface Part {
  title?: string | { value?: string; type?: string };
  xml?: { base?: string };
  link?: string;
  links?: Link[];
  url?: string;
  external_url?: string;
  next_url?: string;
  guid?: { value?: string; isPermaLink?: boolean };
  id?: string;
  rdf?: { about?: string };
  atom?: { links?: Link[] };
  dc?: { identifiers?: string[] };
  items?: Part[];
  entries?: Part[];
}

const PARSERS = { rss: 'parseRssFeed', feed: 'parseAtomFeed', rdf: 'parseRdfFeed', json: 'parseJsonFeed' } as const;
type Format = keyof typeof PARSERS;

/** Comments and declarations, and then a name such as `rss` or `rdf:RDF`. */
const TAGS = /<!--.*?-->|<(?:[\w.-]+:)?(?<name>[a-z][\w.-]*)/gis;
/** How far into a text its format must show. */
const START_LENGTH = 8192;
/** Marks FeedBurner's link to the article itself. feedsmith drops that element, so it is read as an identifier. */
const ORIGINAL = 'feedburner-original:';

/** `</rss>`, `</rdf:RDF>`, or a root that closes itself. */
const FEED_END = /<\/(?:[\w.-]+:)?(?:rss|feed|rdf)\s*>|<(?:rss|feed)\b[^<>]*\/>/i;
const ENTRY_END = /<\/(?:[\w.-]+:)?(?:item|entry)\s*>/gi;

/** Whether a text is RSS, Atom, RDF or a JSON feed. This loads no library. */
export function isFeed(text: string): boolean {
  return !!formatOf(text);
}

export function isWholeFeed(text: string): boolean {
  return formatOf(text) === 'json' ? text.trimEnd().endsWith('}') : FEED_END.test(text);
}

/**
 * Reads a feed that came from `url`. Of XML that ends early, it reads the whole entries. Null if the text is no feed, or
 * is too damaged to read.
 */
export function parseFeed(text: string, url: string): FeedContents | null {
  const format = formatOf(text);
  const feed = format && parse(format, text);
  if (!feed) return null;
  const base = joinUrl(url, feed.xml?.base ?? '');
  const entries = (feed.items ?? feed.entries ?? []).flatMap((entry) => {
    const link = linkOf(entry);
    return link ? { url: joinUrl(joinUrl(base, entry.xml?.base ?? ''), link), title: titleOf(entry) } : [];
  });
  const next = feed.next_url ?? (feed.links ?? feed.atom?.links)?.find(({ rel }) => rel === 'next')?.href;
  return { title: titleOf(feed), entries, next: next ? joinUrl(base, next) : null };
}

function formatOf(text: string): Format | undefined {
  const start = text.slice(0, START_LENGTH);
  if (/^\s*\{/.test(start)) return /jsonfeed\.org\\?\/version/.test(start + text.slice(-200)) ? 'json' : undefined;
  if (/<html|<!doctype html/i.test(start.split(/<(?:\w+:)?(?:rss|feed|rdf)[\s>]/i, 1)[0] as string)) return undefined;
  // A server's warning, such as PHP's, may stand before the feed.
  for (const { groups } of start.matchAll(TAGS)) {
    const name = groups?.name?.toLowerCase();
    if (name === 'rss' || name === 'feed' || name === 'rdf') return name;
    if (name && name !== 'b' && name !== 'br') return undefined;
  }
  return undefined;
}

function parse(format: Format, text: string): Part | undefined {
  const feedsmith: typeof import('feedsmith') = createRequire(import.meta.url)('feedsmith');
  try {
    return feedsmith[PARSERS[format]](format === 'json' ? text : prepared(text)) as Part;
  } catch (error) {
    // It takes a feed with nothing in it for a mistake.
    return error instanceof feedsmith.ParseError && text.search(ENTRY_END) < 0 ? {} : undefined;
  }
}

function withoutCutEntry(xml: string): string {
  const last = FEED_END.test(xml) ? undefined : [...xml.matchAll(ENTRY_END)].at(-1);
  return last ? xml.slice(0, last.index + last[0].length) : xml;
}

function prepared(xml: string): string {
  return wellFormed(withoutCutEntry(xml))
    .replaceAll('<feedburner:origlink>', `<dc:identifier>${ORIGINAL}`)
    .replaceAll('</feedburner:origlink>', '</dc:identifier>');
}

/** An entry's page. An id is taken for it only when there is no link, since it need not be a page at all. */
function linkOf({ link, links, atom, dc, url, external_url, guid, id, rdf }: Part): string | undefined {
  const original = dc?.identifiers?.find((text) => text.startsWith(ORIGINAL))?.slice(ORIGINAL.length);
  const alternates = (links ?? atom?.links ?? []).filter(({ href, rel = 'alternate' }) => href && rel === 'alternate');
  const alternate = alternates.find(({ type = 'html' }) => type.includes('html')) ?? alternates[0];
  const ids = [guid?.isPermaLink === false ? undefined : guid?.value, rdf?.about, id];
  const permalink = ids.find((text) => /^https?:\/\/\S+$/i.test(text ?? ''));
  return (original || link || url || alternate?.href || external_url || permalink)?.trim();
}

function titleOf({ title }: Part): string | null {
  const { value = '', type = '' } = typeof title === 'object' ? title : { value: title };
  return collapseSpaces(type.includes('html') ? decodeHTML(value.replace(/<[^<>]*>/g, '')) : value) || null;
}
