import { type CrawlOptions, HttpClient, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, type Hit, poet, serve } from '#kit';

const MODIFIED = 'Mon, 02 Mar 2026 06:00:00 GMT';

/** Answers as a server that knows its validators does. */
function page(body: string | Buffer, headers: Record<string, string>) {
  return ({ headers: sent }: Hit) => {
    const isSame = sent['if-none-match'] ? sent['if-none-match'] === headers.etag : !!sent['if-modified-since'];
    return isSame ? { status: 304, headers: { 'x-fresh': 'yes' } } : { body, headers };
  };
}

class Reader extends Spider {
  @handler([HttpResponse, HttpClient])
  async parse(response: HttpResponse, http: HttpClient) {
    const { text, status, headers } =
      response.text === 'see extra' ? await http.get(response.urljoin('/extra')) : response;
    return { text, status, fresh: headers.has('x-fresh') };
  }
}

function crawler(url: string) {
  const cache = folder();
  return (settings: CrawlOptions['settings'] = {}, urls = [url]) =>
    crawled(Reader, { urls, settings: { cache, cacheLifetime: 0, concurrency: 1, ...settings } });
}

test.each([{ etag: '"1"' }, { 'last-modified': MODIFIED }])(
  'an expired entry with %o is reused after a 304',
  async (headers) => {
    const latin = { 'content-type': 'text/html; charset=latin1', ...headers } as Record<string, string>;
    const site = await serve({ '/': page(Buffer.from('Thé', 'latin1'), latin) });
    const crawl = crawler(`${site.url}/`);
    await crawl();
    for (const { items, stats } of [await crawl(), await crawl()]) {
      expect(items).toEqual([{ text: 'Thé', status: 200, fresh: true }]);
      expect(stats).toMatchObject({ 'poet/cache/revalidated': 1, 'poet/cache/bytes_saved': 3 });
    }
    expect((await crawl({ cacheLifetime: 3600 })).items).toEqual([{ text: 'Thé', status: 200, fresh: true }]);
    expect(site.hits).toHaveLength(3);
  },
);

test('a changed page replaces its entry, and extra requests are revalidated too', async () => {
  const site = await serve({
    '/': 'see extra',
    '/extra': (hit) => page(hit.count > 1 ? 'new' : 'old', { etag: hit.count > 1 ? '"2"' : '"1"' })(hit),
  });
  const crawl = crawler(`${site.url}/`);
  const days = [await crawl(), await crawl(), await crawl()];
  expect(days.map(({ items, stats }) => [items[0]?.text, stats['poet/cache/revalidated']])).toEqual([
    ['old', undefined],
    ['new', undefined],
    ['new', 1],
  ]);
});

test('a 304 from another page, to which a redirect now leads, reuses nothing', async () => {
  const site = await serve({
    '/': ({ count }) => ({ status: 302, headers: { location: count > 1 ? '/b' : '/a' } }),
    '/a': page('a', { 'last-modified': MODIFIED }),
    '/b': page('b', { 'last-modified': MODIFIED }),
  });
  const crawl = crawler(`${site.url}/`);
  expect([await crawl(), await crawl(), await crawl()].map(({ items }) => items)).toMatchObject([
    [{ text: 'a' }],
    [{ text: 'b', fresh: false }],
    [{ text: 'b', fresh: true }],
  ]);
});

test('a page that was fetched with another cookie is downloaded whole', async () => {
  const site = await serve({
    '/choose': ({ count }) => ({ body: 'ok', headers: { 'set-cookie': `currency=${count > 1 ? 'USD' : 'EUR'}` } }),
    '/': (hit) => page(String(hit.headers.cookie), { etag: '"1"' })(hit),
  });
  const crawl = () => crawlBoth({}, [`${site.url}/choose`, `${site.url}/`]);
  const crawlBoth = crawler('');
  expect([await crawl(), await crawl()].map(({ items }) => items[1]?.text)).toEqual(['currency=EUR', 'currency=USD']);
});

test('a page that is not modified still sets its cookies', async () => {
  const site = await serve({
    '/': page('ok', { etag: '"1"', 'set-cookie': 'store=12' }),
    '/next': ({ headers }) => String(headers.cookie),
  });
  const crawl = crawler(`${site.url}/`);
  await crawl();
  expect((await crawl({}, [`${site.url}/`, `${site.url}/next`])).items).toMatchObject([
    { fresh: true },
    { text: 'store=12' },
  ]);
});

test('the summary says how much was saved', async () => {
  const site = await serve({ '/': page('x'.repeat(2500), { etag: '"1"' }) });
  const cwd = folder({
    'shop.ts': `import { handler, HttpResponse, Spider } from 'crawlee-poet';
      export default class Shop extends Spider { @handler parse({ url }: HttpResponse) { return { url }; } }`,
  });
  const crawl = () =>
    poet(['crawl', 'shop.ts', '--url', `${site.url}/`, '--cache', 'cache', '-s', 'cacheLifetime=0'], cwd);
  await crawl();
  expect((await crawl()).stderr).toContain('0 hits, 1 miss, 1 of them not modified (2.5 kB saved)');
});
