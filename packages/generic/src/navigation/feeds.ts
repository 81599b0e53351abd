import { collapseSpaces, Selector, textOf } from '@crawlee-poet/core';
import { type Element, isTag } from 'domhandler';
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
  const start = links.response.text.slice(0, 2000);
  if (/^\s*\{/.test(start)) return start.includes('jsonfeed.org') ? jsonFeed(links) : null;
  return /<(?:rss|feed|rdf:RDF)[\s>]/.test(start) && !/<html|<!doctype html/i.test(start) ? xmlFeed(links) : null;
}

function jsonFeed(links: Links): Feed {
  const text = (value: unknown) => (typeof value === 'string' ? value : null);
  const read = (path: string) => links.response.jmespath(path).map(({ value }) => value);
  const entries = read('items[].{url: url, title: title}').flatMap((entry) => {
    const { url, title } = Object(entry);
    return leadTo(links.resolve(text(url)), text(title));
  });
  return { title: text(read('title')[0]), entries, next: links.resolve(text(read('next_url')[0])) };
}

function xmlFeed(links: Links): Feed {
  const { selector, text } = links.response;
  const document = selector.isXml ? selector : Selector.fromXml(text);
  const elements = (query: string) => document.css(query).map(({ node }) => node as Element);
  const entries = elements('item, entry').flatMap((entry) => {
    const [link] = children(entry, 'link').filter(({ attribs }) => (attribs.rel ?? 'alternate') === 'alternate');
    const [guid] = children(entry, 'guid').filter(({ attribs }) => attribs.isPermaLink !== 'false');
    const permalink = /^https?:\S+/.exec(contentOf(guid) ?? '')?.[0];
    const href =
      contentOf(children(entry, 'feedburner:origLink')[0]) ?? link?.attribs.href ?? contentOf(link) ?? permalink;
    return leadTo(links.resolve(href), contentOf(children(entry, 'title')[0]));
  });
  const [head] = elements('channel, feed');
  const next =
    head && [...children(head, 'link'), ...children(head, 'atom:link')].find(({ attribs }) => attribs.rel === 'next');
  return { title: contentOf(head && children(head, 'title')[0]), entries, next: links.resolve(next?.attribs.href) };
}

function children(parent: Element, name: string): Element[] {
  return parent.children.filter(isTag).filter((child) => child.name === name);
}

/** Only an element with nothing but text in it is read, so that entries left open are not read again and again. */
function contentOf(element: Element | undefined): string | null {
  return element && !element.children.some(isTag) ? collapseSpaces(textOf(element)) || null : null;
}

function leadTo(url: URL | null, name: string | null): ScoredLink[] {
  return url ? [{ url, name, probability: ENTRY }] : [];
}
