import { parseFeed } from '@crawlee-poet/core';
import type { Links, ScoredLink } from '../content/links.ts';

export interface Feed {
  title: string | null;
  entries: ScoredLink[];
  next: URL | null;
}

const FEED_TYPE = /(?:rss|atom|rdf)\+xml|feed\+json/i;
const FEED_PATH = /(?:\/(?:feed|rss|atom|index)\.(?:xml|rss)|\.(?:rss|atom)|\/(?:feed|rss)\/?)$/i;
const ENTRY = 0.99;

/** The feeds that a page names, without those of comments. */
export function findFeeds(links: Links): ScoredLink[] {
  const declared = links
    .related('alternate')
    .filter(({ box }) => FEED_TYPE.test(box.attr('type')))
    .map(({ url, box }) => ({ url, name: box.attr('title') || null, probability: 1 }));
  const linked = links.all
    .filter(({ url }) => FEED_PATH.test(url.pathname))
    .map(({ url, text }) => ({ url, name: text || null, probability: 0.9 }));
  const isOfComments = ({ url, name }: ScoredLink) =>
    /\bcomments\b|kommentar[e-]|commentaires|comentarios/i.test(`${url.pathname}${url.search} ${name}`);
  return [...declared, ...linked].filter((feed) => !isOfComments(feed));
}

/** The page as an RSS, Atom or JSON feed, whatever type it was served as; null if it is none. */
export function readFeed(links: Links): Feed | null {
  const feed = parseFeed(links.response.text, links.response.url);
  if (!feed) return null;
  const entries = feed.entries.flatMap((entry) => {
    const url = links.resolve(entry.url);
    return url ? [{ url, name: entry.title, probability: ENTRY }] : [];
  });
  return { title: feed.title, entries, next: links.resolve(feed.next) };
}
