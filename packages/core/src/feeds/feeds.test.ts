import { expect, test } from 'vitest';
import { parseFeed } from './feeds.ts';

const URL = 'http://news.test/feeds/all';
const ATOM = 'xmlns="http://www.w3.org/2005/Atom"';
const rss = (item: string, attributes = '') =>
  `<rss ${attributes}><channel><link>/home</link><item>${item}</item></channel></rss>`;
const json = (item: object) => JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', items: [item] });

test.each([
  ['RSS 2.0', rss('<link>\n/a </link>', 'version="2.0"')],
  ['RSS 0.91', `<?xml version="1.0"?><!DOCTYPE rss PUBLIC "-//N//DTD RSS 0.91//EN" "x.dtd">${rss('<link>/a</link>')}`],
  ['RSS in capitals', '<RSS><CHANNEL><ITEM><LINK>/a</LINK></ITEM></CHANNEL></RSS>'],
  ['RSS with CDATA', rss('<description><![CDATA[<html><link>/no</link>]]></description><link><![CDATA[/a]]></link>')],
  ['RSS with only a guid', rss('<guid>http://news.test/a</guid>')],
  ['RSS with only an Atom link', rss('<atom:link href="/a"/>', 'xmlns:atom="http://www.w3.org/2005/Atom"')],
  ['RSS from FeedBurner', rss('<link>/proxy</link><feedburner:origLink>/a</feedburner:origLink>')],
  ['RSS with items beside the channel', '<rss><channel><title>N</title></channel><item><link>/a</link></item></rss>'],
  ['RSS after a warning and a comment', `<br /><b>Warning</b>: x<!-- <p> -->${rss('<link>/a</link>')}`],
  ['RSS with sloppy text', rss('<title>A & B&nbsp;<br></title><link>/a</link>')],
  [
    'RSS 1.0',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"><channel><link>/home</link></channel><item rdf:about="http://news.test/a"><title>A</title></item></rdf:RDF>',
  ],
  [
    'Atom with several links',
    `<feed ${ATOM}><entry><link rel="edit" href="/e"/><link type="application/pdf" href="/p"/><link href="/a"/></entry></feed>`,
  ],
  ['Atom with xml:base', `<feed ${ATOM} xml:base="/x/"><entry xml:base="y/"><link href="../../a"/></entry></feed>`],
  [
    'Atom with a prefix',
    '<a:feed xmlns:a="http://www.w3.org/2005/Atom"><a:entry><a:link href="/a"/></a:entry></a:feed>',
  ],
  [
    'Atom 0.3',
    '<feed version="0.3" xmlns="http://purl.org/atom/ns#"><entry><link rel="alternate" type="text/html" href="/a"/></entry></feed>',
  ],
  ['JSON Feed', json({ id: '1', url: '/a' })],
  ['JSON Feed from PHP', json({ id: 'http://news.test/a' }).replaceAll('/', '\\/')],
])('%s gives its entry', (_, text) => {
  expect(parseFeed(text, URL)?.entries.map(({ url }) => url)).toEqual(['http://news.test/a']);
});

test.each(['/a?b=1&copy=2&amp;reg=3', '<![CDATA[/a?b=1&copy=2&reg=3]]>', '/a?b=1&#38;copy=2&#x26;reg=3'])(
  'the query of %s is not taken for entities',
  (link) => {
    expect(parseFeed(rss(`<link>${link}</link>`), URL)?.entries[0]?.url).toBe('http://news.test/a?b=1&copy=2&reg=3');
  },
);

test('titles are text, and the next page is named', () => {
  const entry = '<entry><title type="html">A &amp;amp; &lt;b>B&lt;/b></title><link href="a"/></entry>';
  expect(parseFeed(`<feed ${ATOM}><title>N</title><link rel="next" href="?p=2"/>${entry}</feed>`, URL)).toEqual({
    title: 'N',
    entries: [{ url: 'http://news.test/feeds/a', title: 'A & B' }],
    next: `${URL}?p=2`,
  });
});

test('an empty feed is a feed, and an id that is no link gives no entry', () => {
  for (const text of [
    '<rss version="2.0"><channel/></rss>',
    rss('<guid isPermaLink="false">http://news.test/1</guid>'),
  ])
    expect(parseFeed(text, URL)?.entries).toEqual([]);
});

test.each([
  '<x><br></x>',
  '<x>a < b</x><p>',
  '<description><p>a</item-like></description>',
  '<title>"a" <3</title>',
  '</p>',
])('the mistake %s costs no entry', (mistake) => {
  const text = rss(`<link>/a</link>${mistake}</item><item><link>/b</link>`);
  expect(parseFeed(text, URL)?.entries.map(({ url }) => url)).toEqual(['http://news.test/a', 'http://news.test/b']);
});

test('a feed that ends early gives the entries before the cut', () => {
  const text = '<rss><channel><item><link>/a</link></item><item><title>B</title><description><![CDATA[cut';
  expect(parseFeed(text, URL)?.entries.map(({ url }) => url)).toEqual(['http://news.test/a']);
});

test.each(['<!doctype html><rss><item><link>/a</link></item></rss>', '<div><feed></feed></div>', '{"items":[]}', ''])(
  '%s is no feed',
  (text) => expect(parseFeed(text, URL)).toBeNull(),
);
