import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { HttpClient, HttpResponse, handler, PageParams, provider, RequestUrl, Retry, Spider } from 'crawlee-poet';
import { expect, test, vi } from 'vitest';
import { crawled, folder, serve } from '#kit';
import { Standalone } from '../visits/standalone.ts';

class Stock {
  constructor(readonly data: any) {}
  get isStock() {
    return true;
  }
}

class Reader extends Spider {
  @handler *parse(response: HttpResponse) {
    if (response.text === 'captcha') throw new Retry();
    yield { text: response.text };
    yield* this.followAll(response.css('a'), 'parse');
  }
}

test('a crawl runs again offline: pages, extra requests in their order, and own inputs', async () => {
  const site = await serve({
    '/': { headers: { 'content-type': 'text/html; charset=windows-1251' }, body: Buffer.from([0xe9]) },
    '/poll': ({ count }) => String(count),
  });
  const data = {
    when: new Date(5),
    big: 1n,
    tags: new Set(['a']),
    map: new Map([[1, Buffer.from('x')]]),
    $: [Number.NaN, undefined],
  };
  const make = vi.fn(() => new Stock(data));
  const seen: Stock[] = [];
  class Full extends Spider {
    providers = [provider(Stock, [RequestUrl], make)];
    @handler async parse(response: HttpResponse, http: HttpClient, stock: Stock) {
      seen.push(stock);
      const poll = async () => (await http.get(`${site.url}/poll`)).text;
      const gone = await http.get(`${site.url}/gone`, { allowStatus: 404 });
      return { text: response.text, polls: [await poll(), await poll()], gone: gone.status, isStock: stock.isStock };
    }
  }
  const cache = join(folder(), 'cache');
  const online = await crawled(Full, { urls: [site.url], settings: { cache } });
  const offline = await crawled(Full, { urls: [site.url], settings: { cache, offline: true } });
  expect(online.items).toEqual([{ text: 'й', polls: ['1', '2'], gone: 404, isStock: true }]);
  expect([offline.items, seen[1]]).toEqual([online.items, new Stock(data)]);
  expect([site.hits.length, make.mock.calls.length]).toEqual([4, 1]);
  expect([online.stats['poet/cache/miss'], offline.stats['poet/cache/hit']]).toEqual([5, 5]);
});

test('an offline miss fails its request by name, and touches no network', async () => {
  const site = await serve({ '/': '<a href="/new"></a>', '/new': '' });
  const cache = folder();
  await crawled(Reader, { urls: [site.url], settings: { cache, maxRequests: 1 } });
  const { failures, items } = await crawled(Reader, { urls: [site.url], settings: { cache, offline: true } });
  expect(failures).toMatchObject([
    {
      cause: 'CacheMissError',
      message: `The crawl is offline, and the cache has no HttpResponse for GET ${site.url}/new.`,
    },
  ]);
  expect([items.length, site.paths()]).toEqual([1, ['/']]);
});

test('Retry goes past the cache, and the good page is what stays', async () => {
  const site = await serve({ '/': ({ count }) => (count === 1 ? 'captcha' : 'good') });
  const options = { urls: [site.url], settings: { cache: folder() } };
  expect([(await crawled(Reader, options)).items, (await crawled(Reader, options)).items]).toEqual([
    [{ text: 'good' }],
    [{ text: 'good' }],
  ]);
  expect(site.hits).toHaveLength(2);
});

test('an entry that is too old, or damaged, is made anew', async () => {
  const site = await serve({ '/': ({ count }) => `version ${count}` });
  const cache = folder();
  const text = async (settings = {}) =>
    (await crawled(Reader, { urls: [site.url], settings: { cache, ...settings } })).items[0]!.text;
  expect([await text(), await text({ cacheLifetime: 3600 }), await text({ cacheLifetime: 0 })]).toEqual([
    'version 1',
    'version 1',
    'version 2',
  ]);
  const entry = readdirSync(cache, { recursive: true, withFileTypes: true }).find(
    (file) => file.isFile() && !file.name.endsWith('.json'),
  )!;
  truncateSync(join(entry.parentPath, entry.name), 200);
  expect(await text()).toBe('version 3');
});

test.each([
  [false, 4],
  [true, 2],
])('with cacheErrors %s, two crawls of a failing page make %d requests', async (cacheErrors, hits) => {
  const site = await serve({ '/': { status: 500 } });
  const options = { urls: [site.url], settings: { cache: folder(), cacheErrors, maxRetries: 1 } };
  await crawled(Reader, options);
  expect([(await crawled(Reader, options)).failures[0]!.cause, site.hits.length]).toEqual(['HTTP 500', hits]);
});

test('a cached page still sets its cookies', async () => {
  const site = await serve({
    '/': { headers: { 'set-cookie': 'id=7' }, body: '<a href="/next"></a>' },
    '/next': ({ headers }) => headers.cookie ?? 'none',
  });
  const cache = folder();
  await crawled(Reader, { urls: [site.url], settings: { cache, maxRequests: 1 } });
  expect((await crawled(Reader, { urls: [site.url], settings: { cache } })).items[1]).toEqual({ text: 'id=7' });
});

test('an own input is kept per page params, and one that cannot be stored says what to do', async () => {
  class Secret {
    #value = 1;
    read() {
      return this.#value;
    }
  }
  class Params extends Spider {
    providers = [
      provider(Stock, [PageParams], (params) => new Stock(params.get('n'))),
      provider(Secret, [], () => new Secret()),
    ];
    start() {
      return [
        ...[1, 2].map((n) => this.follow('https://a.test/', 'parse', { pageParams: { n } })),
        this.follow('https://a.test/', 'secret'),
      ];
    }
    @handler parse(stock: Stock) {
      return stock;
    }
    @handler secret(_secret: Secret) {}
  }
  const { items, failures } = await crawled(Params, { settings: { cache: folder(), concurrency: 1 } });
  expect(items).toEqual([{ data: 1 }, { data: 2 }]);
  expect(failures[0]!.message).toMatch(/Cannot store the input Secret.*toJSON\(\) and static fromJSON\(\)/);
});

test('a cache of the first format opens, and one that cannot be used is refused', async () => {
  const entry =
    '{"value":{"url":"https://a.test/","status":200,"headers":[],"encoding":"utf-8"},"savedAt":1,"size":4}\nkept';
  const cache = folder({
    'poet-cache.json': '{"format":1}',
    '70/f723737333ab2e8714b7508dfe9188/097b749f54bde649f8c816f009b58782': entry,
  });
  const crawl = (settings: object) =>
    crawled(Reader, { urls: ['https://a.test/'], settings: { offline: true, ...settings } });
  expect((await crawl({ cache })).items).toEqual([{ text: 'kept' }]);
  await expect(crawl({})).rejects.toThrow('needs a cache');
  await expect(crawl({ cache: folder() })).rejects.toThrow('There is no cache in');
  await expect(crawl({ cache: folder({ 'poet-cache.json': '{"format":9}' }) })).rejects.toThrow('the format 9');
});

test('the headers setting is part of what a request is known by', async () => {
  const site = await serve({ '/': ({ headers }) => `${headers['accept-language']}` });
  const cache = join(folder(), 'cache');
  const texts: string[] = [];
  for (const language of ['en', 'de', 'en']) {
    const settings = { cache, headers: { 'accept-language': language } };
    texts.push((await crawled(Reader, { urls: [site.url], settings })).items[0]?.text);
  }
  expect([texts, site.hits.length]).toEqual([['en', 'de', 'en'], 2]);
});

test('an input of a subclass is refused, since it would come back without its methods', async () => {
  class Special extends Stock {}
  class Shop extends Spider {
    providers = [provider(Stock, [], () => new Special(1))];
    @handler parse(_stock: Stock) {}
  }
  const { failures } = await crawled(Shop, { urls: ['https://a.test/'], settings: { cache: join(folder(), 'cache') } });
  expect(failures[0]?.message).toContain('it is a Special, and would come back as a plain Stock');
});

test('a cache that is only for responses has providers run every time', async () => {
  const site = await serve({ '/': '' });
  let runs = 0;
  const providers = [provider(Stock, [HttpResponse], () => new Stock(++runs))];
  const target = { name: 'the test', dependencies: [Stock] };
  await Standalone.use(
    { settings: { cache: join(folder(), 'cache'), providers }, cachesOwnInputs: false },
    async (bench) => {
      const { injector } = bench.network;
      for (const _ of [1, 2])
        await injector
          .resolve(injector.plan(target, site.url), bench.scope(bench.request(target, site.url)))
          .call(() => {});
    },
  );
  expect([runs, site.hits.length]).toEqual([2, 1]);
});
