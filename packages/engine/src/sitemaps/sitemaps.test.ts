import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { HttpResponse, handler, PageParams, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, serve } from '#kit';
import { serveClub, textsOf, visitorOf } from '../../../../test/kit/sessions.ts';
import { links, named, toLoopback, Walker, walk } from '../../../../test/kit/walker.ts';

const list =
  (root: string, entry: string) =>
  (...urls: string[]) =>
    `<?xml version="1.0"?><${root}>${urls.map((url) => `<${entry}><loc>${url}</loc></${entry}>`).join('')}</${root}>`;
const [urlset, index] = [list('urlset', 'url'), list('sitemapindex', 'sitemap')];

test('a site’s robots.txt leads through indexes and loops to sitemaps of every format', async () => {
  const site = await serve({
    '/robots.txt': () => `Sitemap: ${site.url}/index\nUser-agent: *\nDisallow: /no\nsitemap: /text`,
    '/index': index('/index', '/inner', '/zipped', '/coded', '/prefixed', '/rss', '/atom', '/utf16'),
    '/inner': index('/index', '/sloppy'),
    '/zipped': { body: gzipSync(urlset('/1', '/no')) },
    '/coded': { headers: { 'content-encoding': 'gzip' }, body: gzipSync(gzipSync(urlset('/2', '/1'))) },
    '/text': () => `\ufeff${site.url}/3\r\n\r\n  ${site.url}/4 \n`,
    '/sloppy': `\n ${urlset('\n/5?a=1&b=2&amp;c=3\n', '<![CDATA[/6]]>', 'file:///no/such/file')}`,
    '/prefixed':
      '<s:urlset><s:url><s:loc>/7</s:loc><image:image><image:loc>/img</image:loc></image:image></s:url></s:urlset>',
    '/rss': '<rss><channel><link>/home</link><item><link>/8</link></item></channel></rss>',
    '/atom': '<feed><entry><link rel="edit" href="/edit"/><link href="/9"/></entry></feed>',
    '/utf16': { body: Buffer.from(`\ufeff${urlset('/0')}`, 'utf16le') },
    '*': '',
  });
  const { paths, causes, stats } = await walk([], { sitemaps: site.url });
  expect([paths.join(''), causes]).toEqual(['/0/1/2/3/4/5/6/7/8/9', []]);
  expect(site.paths()).toContain('/5?a=1&b=2&c=3');
  expect(new Set(site.paths()).size).toBe(site.hits.length);
  expect(stats).toMatchObject({ 'sitemaps/read': 10, 'requests/skipped/robots.txt': 1, 'links/skipped/scheme': 1 });
});

test('followSitemap falls back to /sitemap.xml, and sends the pages that match to a handler, with options', async () => {
  const site = await serve({ '/sitemap.xml': urlset('/p/1', '/p/1.pdf', '/about'), '*': '' });
  class Shop extends Spider {
    start() {
      const options = {
        include: `${site.host}/p/`,
        exclude: '*.pdf|',
        pageParams: { from: 'map' },
        headers: { a: 'b' },
      };
      return [this.followSitemap(`${site.url}/robots.txt`, 'product', options)];
    }
    @handler product({ url }: HttpResponse, params: PageParams) {
      return { url, from: params.get('from') };
    }
  }
  const { items, stats } = await crawled(Shop);
  expect([items, stats['links/skipped/sitemap pattern']]).toEqual([[{ url: `${site.url}/p/1`, from: 'map' }], 2]);
  expect(site.hits.map(({ headers }) => headers.a)).toEqual(['b', 'b']);
  expect(() => new Shop().followSitemap(site.url, 'product', { include: '/p/' })).toThrow('needs a host');
});

test('pages count as start requests for maxDepth, and only they must be on an allowed domain', async () => {
  const site = await serve({
    '/index': () => index(`${named(site, 'cdn.test')}/map`),
    '/map': () => urlset(`${named(site, 'shop.test')}/page`, '/off-site'),
    '*': links('/deeper'),
  });
  const sitemaps = `${named(site, 'shop.test')}/index`;
  const { paths } = await walk([], { sitemaps, maxDepth: 0, allowedDomains: 'shop.test', resolveHost: toLoopback });
  expect(paths).toEqual(['/page']);
});

test('a bad sitemap fails by itself and by name, and one that is cut is tried again', async () => {
  const site = await serve({
    '/index': index('/gone', '/html', '/words', '/nested', '/large', '/bomb', '/cut', '/cut.gz', '/endless'),
    '/gone': { status: 404 },
    '/html': '<!doctype html><html><a href="/x">Not found</a></html>',
    '/words': 'Not found',
    '/nested': `<urlset>${'<a>'.repeat(200)}`,
    '/large': urlset('/x'.repeat(1000)),
    '/bomb': { body: gzipSync(urlset('/x'.repeat(100_000))) },
    '/cut': ({ count }) => (count > 1 ? urlset('/1', '/2') : urlset('/1', '/2').slice(0, -30)),
    '/cut.gz': ({ count }) => ({ body: gzipSync(urlset('/3')).subarray(0, count > 1 ? undefined : 30) }),
    '/endless': ({ path }) => index(`${path}${path.includes('?') ? 'x' : '?x'}`),
    '*': '',
  });
  const { paths, causes, stats } = await walk([], { sitemaps: `${site.url}/index`, maxSitemapSize: 1000 });
  expect([paths, stats['links/skipped/sitemap nesting']]).toEqual([['/1', '/2', '/3'], 1]);
  expect(causes).toEqual([
    'HTTP 404 × 1',
    ...Array(3).fill('not a sitemap × 1'),
    ...Array(2).fill('over maxSitemapSize × 1'),
  ]);
});

test('pages come before further sitemaps, and a resume reads no sitemap twice', async () => {
  const site = await serve({ '/index': index('/a', '/b'), '/a': urlset('/1'), '/b': urlset('/2'), '*': '' });
  const [job, settings] = [join(folder(), 'job'), { sitemaps: `${site.url}/index`, concurrency: 1 }];
  await crawled(Walker, { job, settings: { ...settings, maxRequests: 3 } });
  await crawled(Walker, { job, settings });
  expect(site.paths()).toEqual(['/index', '/a', '/1', '/b', '/2']);
});

test('whole sitemaps are cached, so the crawl runs again offline', async () => {
  const site = await serve({ '/sitemap.xml': ({ count }) => (count > 1 ? urlset('/1') : '<urlset>'), '*': '' });
  const settings = { sitemaps: site.url, cache: join(folder(), 'cache') };
  await walk([], settings);
  expect((await walk([], { ...settings, offline: true })).paths).toEqual(['/1']);
  expect(site.paths()).toEqual(['/sitemap.xml', '/sitemap.xml', '/1']);
});

test('one sitemap serves two sessions, which only its pages use', async () => {
  const site = await serveClub(Infinity, { '/map.xml': index('/pages.xml'), '/pages.xml': urlset('/1', '/2') });
  class Members extends Spider {
    override start() {
      return ['ann', 'bob'].map((who) =>
        this.followSitemap(`${site.url}/map.xml`, 'parse', { session: { params: { url: `/login?who=${who}` } } }),
      );
    }
    @handler parse({ text }: HttpResponse) {
      return { text };
    }
  }
  expect(textsOf(await crawled(Members))).toEqual(['ann', 'ann', 'bob', 'bob']);
  expect(new Set(site.hits.filter(({ path }) => path.endsWith('.xml')).map(visitorOf))).toEqual(new Set([undefined]));
});
