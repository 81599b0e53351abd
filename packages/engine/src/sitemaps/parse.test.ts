import { HttpRequest, HttpResponse } from '@crawlee-poet/core';
import { expect, test } from 'vitest';
import { parseSitemap } from './parse.ts';

const url = 'http://news.test/feed';
const read = (body: string) => parseSitemap(new HttpRequest({ url }), new HttpResponse({ url, body }), 1e6);

test.each([
  '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><channel><link>/home</link></channel><item><link>/a</link></item></rdf:RDF>',
  '<rss><channel><item><guid>http://news.test/a</guid></item></channel></rss><!-- cached -->',
  '{"version":"https://jsonfeed.org/version/1","items":[{"url":"/a"}]}',
])('the feed %s is a sitemap, unless it is cut', async (body) => {
  expect(await read(body)).toEqual({ pages: ['http://news.test/a'], sitemaps: [] });
  await expect(read(body.slice(0, -24))).rejects.toThrow('ends early');
});

test('a feed’s next page is a further sitemap', async () => {
  const { sitemaps } = await read('<feed><link rel="next" href="?p=2"/><entry><link href="/a"/></entry></feed>');
  expect(sitemaps).toEqual([`${url}?p=2`]);
});

test('an unclosed tag hides no entry, and entries with no URL are counted', async () => {
  const entry = (path: string) => `<url><loc>/${path}</loc></url>`;
  const unclosed = `<urlset>${entry('a')}<br><b>Warning</b>${entry('b')}<url><loc>/c</loc>${entry('d')}</urlset>`;
  expect(await read(unclosed)).toEqual({ pages: ['/a', '/b', '/c', '/d'], sitemaps: [] });
  const gaps = `<urlset>${entry('a')}<url><loc/></url><url><link>/c</link></url></urlset>`;
  expect(await read(gaps)).toEqual({ pages: ['/a'], sitemaps: [], unread: 2 });
  expect(await read(`# Pages\n${url}\n\n/b`)).toEqual({ pages: [url], sitemaps: [], unread: 1 });
});

test('a sitemap never gives fewer URLs than it has without an error', async () => {
  const loc = '<loc>http://news.test/a</loc>';
  for (const body of [`<urlset><sitemap>${loc}</sitemap></urlset>`, `<sitemapindex><url>${loc}</url></sitemapindex>`])
    expect(await read(body)).toEqual({ pages: [], sitemaps: ['http://news.test/a'] });
  await expect(read(`<urlset>${loc}</urlset>`)).rejects.toThrow('its URLs are in urlset/loc');
  await expect(read(`<urlset><url>${loc}</url></urlset><urlset><url>`)).rejects.toThrow('ends early');
});
