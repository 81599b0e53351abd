import { ArticlePage, ArticleSpider, field, RulesRegistry } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, type Json, serve } from '#kit';

const headlines = (items: Json[]) => items.map(({ headline }) => headline).sort();
const stories = (ids: string) => [...ids].map((id) => `Story ${id}`);
const TEXT = '<p>The ferry came back to the river this week, and the people on both banks came out to see it.</p>';
const teaser = (id: string, href = `/s/${id}`) =>
  `<article><h2><a href="${href}">Story ${id}</a></h2>${TEXT}</article>`;
const frame = (
  main: string,
  head = '',
) => `<html><head><link rel="alternate" type="application/rss+xml" href="/feed">${head}</head>
  <body><nav><a href="/world">World</a><a href="/login">Log in</a><a href="/privacy">Privacy</a></nav><main>${main}</main></body></html>`;
const story = (id: string, more = '') =>
  frame(
    `<article><h1>Story ${id}</h1><time>2024-03-05</time><div>${TEXT.repeat(6)}</div></article>${more}`,
    `<link rel="canonical" href="/s/${id}">`,
  );
const feed = (...links: string[]) => ({
  headers: { 'content-type': 'application/rss+xml' },
  body: `<rss><channel>${links.map((link) => `<item><link>${link}</link></item>`).join('')}</channel></rss>`,
});

function paper(more: Parameters<typeof serve>[0] = {}) {
  return serve({
    '/': frame(teaser('a') + teaser('b') + teaser('series', '/series')),
    '/feed': feed('/s/a?utm_source=feed', '/s/c', '/s/b?from=feed'),
    '/world': frame(`<h1>World</h1>${teaser('a')}${teaser('d')}<a href="?page=2">Older posts</a>`),
    '/world?page=2': frame(`<h1>World</h1>${teaser('e')}`),
    '/series': frame(`<h1>A series</h1>${teaser('f')}${teaser('a')}`),
    '/s/e': story('e', `<aside>${teaser('g')}</aside>`),
    '*': ({ path }) => (path.startsWith('/s/') ? story(path.slice(3, 4)) : { status: 404 }),
    ...more,
  });
}

test('finds each article once, through feeds, sections, pages and other articles', async () => {
  const site = await paper();
  const { items, failures } = await crawled(ArticleSpider, { urls: [site.url] });
  expect([headlines(items), failures]).toEqual([stories('abcdefg'), []]);
  expect(site.hits.filter(({ count }) => count > 1)).toEqual([]);
  expect(items[0]?.articleBody).toContain('The ferry came back');
});

test('stays on the site, whatever its pages and feeds link to', async () => {
  const other = await paper();
  const site = await paper({
    '/': frame(teaser('a') + teaser('x', `${other.url}/s/x`)),
    '/world': frame(''),
    '/feed': feed(`${other.url}/s/y`),
  });
  const { items } = await crawled(ArticleSpider, { urls: [site.url] });
  expect([headlines(items), other.hits]).toEqual([stories('a'), []]);
});

test('takes just the entries of a feed that it starts from, wherever they are', async () => {
  const site = await paper();
  const feeds = await serve({ '/paper': feed(`${site.url}/s/a`, `${site.url}/s/e`) });
  expect(headlines((await crawled(ArticleSpider, { urls: [`${feeds.url}/paper`] })).items)).toEqual(stories('ae'));
});

test('takes the start URLs for articles with directItem, and drops those that are none', async () => {
  const site = await paper();
  const urls = [`${site.url}/s/e`, `${site.url}/world`];
  const { items } = await crawled(ArticleSpider, {
    urls,
    args: { crawlStrategy: 'directItem' },
    settings: { fields: ['headline'] },
  });
  expect([items, site.hits.length]).toEqual([[{ headline: 'Story e' }], 2]);
});

test("uses the user's page object where its rule matches", async () => {
  const site = await paper();
  const registry = new RulesRegistry();
  @registry.handleUrls(`${site.host}/s/c`)
  class _Own extends ArticlePage {
    @field get headline() {
      return 'Mine';
    }
  }
  const { items } = await crawled(ArticleSpider, { urls: [site.url], settings: { registry } });
  expect(headlines(items)).toEqual(['Mine', ...stories('abdefg')]);
});

test('names the strategy that a mistyped one is near', async () => {
  const site = await serve({});
  await expect(crawled(ArticleSpider, { urls: [site.url], args: { crawlStrategy: 'direct' } })).rejects.toThrow(
    'Did you mean "directItem"?',
  );
});
