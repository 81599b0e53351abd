import { CheerioCrawler, type CheerioCrawlerOptions, Configuration, Log, LogLevel } from 'crawlee';
import {
  CloseCrawl,
  callbackFor,
  EcommerceSpider,
  type ForCrawleeOptions,
  forCrawlee,
  HttpResponse,
  handler,
  PageParams,
  Product,
  RequestFailure,
  Spider,
} from 'crawlee-poet';
import { expect, onTestFinished, test } from 'vitest';
import { barrier, crawled, folder, type Json, serve } from '#kit';
import { startDemoWeb } from '../../../examples/demo-web/server.mjs';
import { links, redirect, Walker } from '../../../test/kit/walker.ts';

async function hosted(
  spider: Parameters<typeof forCrawlee>[0],
  options: ForCrawleeOptions,
  own: CheerioCrawlerOptions = {},
  more: Parameters<CheerioCrawler['addRequests']>[0] & unknown[] = [],
) {
  const log: string[] = [];
  const { startRequests, ...handlers } = await forCrawlee(spider, { log: (line) => log.push(line), ...options });
  const crawler = new CheerioCrawler(
    // The pool would wait half a second before it notices that the queue has ended.
    {
      ...handlers,
      log: new Log({ level: LogLevel.OFF }),
      autoscaledPoolOptions: { maybeRunIntervalSecs: 0.02 },
      ...own,
    },
    new Configuration({ persistStorage: false, storageClientOptions: { localDataDirectory: folder() } }),
  );
  const { requestsFailed } = await crawler.run([...startRequests, ...more]);
  return { items: (await crawler.getData()).items as Json[], log, requestsFailed };
}

const sorted = (items: Json[]) => items.map((item) => JSON.stringify(item)).sort();

test('follows keep their handler, params, method and body, and our fingerprints decide what is a repeat', async () => {
  const site = await serve({ '*': ({ method, body }) => `${method} ${body}` });
  class Shop extends Spider {
    @handler *parse() {
      const url = `${site.url}/p`;
      yield this.follow(`${url}?a=1&b=2`, 'detail');
      yield this.follow(`${url}?b=2&a=1`, 'detail');
      yield this.follow(url, 'detail', { pageParams: { shelf: 1 } });
      yield this.follow(url, 'detail', { pageParams: { shelf: 2 } });
      yield this.follow(url, 'detail', { method: 'POST', json: { page: 1 } });
      yield this.follow(url, 'detail', { method: 'POST', json: { page: 2 } });
      yield this.follow(url, 'detail', { method: 'DELETE', body: 'all' });
    }
    @handler *detail({ text }: HttpResponse, params: PageParams) {
      yield { text, shelf: params.get('shelf') ?? null };
      yield { text, same: true };
      yield { text, same: true };
    }
  }
  const ours = await crawled(Shop, { urls: [site.url] });
  expect(ours.items).toHaveLength(18);
  expect(sorted((await hosted(Shop, { urls: [site.url] })).items)).toEqual(sorted(ours.items));
});

test('items pass the pipelines, and an attempt that throws stores neither items nor requests', async () => {
  const site = await serve({ '*': ({ count }) => `${count}` });
  const events: string[] = [];
  class Shop extends Spider {
    pipelines = [
      {
        setUp: () => void events.push('up'),
        process: (item: Json) => (item.drop ? null : { ...item, seen: true }),
        tearDown: () => void events.push('down'),
      },
    ];
    @handler *parse({ text }: HttpResponse) {
      yield { attempt: text };
      yield { drop: true };
      yield this.follow(`/after-${text}`, 'next');
      if (text === '1') throw new Error('not yet');
    }
    @handler next(_: HttpResponse) {}
  }
  const { items } = await hosted(Shop, { urls: [site.url] });
  expect([items, site.paths(), events]).toEqual([
    [{ attempt: '2', seen: true }],
    ['/', '/', '/after-2'],
    ['up', 'down'],
  ]);
});

test('a handler that Crawlee has timed out stores nothing when it ends after all', async () => {
  const site = await serve({ '/': ({ count }) => `${count}` });
  const bothAttempts = barrier(2);
  class Slow extends Spider {
    @handler async parse({ text }: HttpResponse) {
      if (Number(text) <= 2) await bothAttempts();
      return { text };
    }
  }
  const { items } = await hosted(Slow, { urls: [site.url] }, { requestHandlerTimeoutSecs: 0.5, maxRequestRetries: 20 });
  expect(items).toHaveLength(1);
  expect(items[0]?.text).not.toBe('1');
});

test('onFailure hears once of each failed request, and allowStatus lets an error page through', async () => {
  const site = await serve({
    '/down': { status: 503 },
    '/reset': (_, response) => void response.destroy(),
    '/closed': { status: 403, body: 'members only' },
  });
  class Prices extends Spider {
    *start() {
      for (const path of ['/gone', '/down', '/reset'])
        yield this.follow(site.url + path, 'parse', { onFailure: 'failed', maxRetries: 1 });
      yield this.follow(`${site.url}/closed`, 'parse', { allowStatus: 403 });
    }
    @handler parse({ text }: HttpResponse) {
      return { text };
    }
    @handler failed({ url, status }: RequestFailure) {
      return { path: new URL(url).pathname, status };
    }
  }
  const { items, requestsFailed } = await hosted(Prices, {});
  expect([sorted(items), requestsFailed]).toEqual([sorted((await crawled(Prices)).items), 3]);
  expect(items).toHaveLength(4);
});

test('sitemaps, the depth limit and allowed domains hold as in our runner', async () => {
  const other = await serve({ '*': 'elsewhere' });
  const away = other.url.replace('127.0.0.1', 'localhost');
  const site = await serve({
    '/sitemap.xml': ({ headers }) => ({
      headers: { 'content-type': 'application/octet-stream' },
      body: `<urlset><url><loc>http://${headers.host}/listed</loc></url></urlset>`,
    }),
    '/': links('/1', '/out', `${away}/linked`),
    '/1': links('/2'),
    '/out': redirect(`${away}/landed`),
    '*': 'page',
  });
  class Mapped extends Walker {
    *start() {
      yield this.follow(site.url, 'parse');
      yield this.followSitemap(`${site.url}/sitemap.xml`, 'parse');
    }
  }
  const { items } = await hosted(Mapped, { settings: { maxDepth: 1, allowedDomains: ['127.0.0.1'] } });
  expect(items.map(({ url }) => new URL(url).pathname).sort()).toEqual(['/', '/1', '/listed']);
});

test('a request that the user adds goes to the handler of its label, and a long integer stays whole', async () => {
  const site = await serve({
    '*': { headers: { 'content-type': 'application/json' }, body: '{"id":9007199254740993}' },
  });
  class Api extends Spider {
    @handler record(response: HttpResponse, params: PageParams) {
      return { ...response.json<object>(), shelf: params.get('shelf') };
    }
    start() {
      return [];
    }
  }
  const { items } = await hosted(Api, {}, {}, [{ url: site.url, label: 'record', userData: { shelf: 3 } }]);
  expect(items).toEqual([{ id: '9007199254740993', shelf: 3 }]);
});

test('CloseCrawl stops the crawler', async () => {
  const site = await serve({ '*': 'page' });
  class Closing extends Spider {
    @handler parse(_: HttpResponse) {
      throw new CloseCrawl('enough');
    }
  }
  const urls = Array.from({ length: 20 }, (_, index) => `${site.url}/${index}`);
  const { log } = await hosted(Closing, { urls }, { maxConcurrency: 1 });
  expect(log.at(-1)).toMatch(/closed the crawl: .*enough/);
  expect(site.hits.length).toBeLessThan(20);
});

test('what cannot carry over is named before the crawl', async () => {
  const log: string[] = [];
  const settings = { delay: 1, cacheLifetime: 5, headers: { 'x-shop': '1' } };
  await forCrawlee(Walker, { urls: ['http://127.0.0.1:1/'], settings, log: (line) => log.push(line) });
  expect(log).toEqual([
    expect.stringContaining('not stored exactly once'),
    'The setting "delay" has no effect here. Use the crawler\'s option "sameDomainDelaySecs".',
    'The setting "cacheLifetime" has no effect here.',
  ]);
  await expect(forCrawlee(Walker, { job: 'shop' } as object)).rejects.toThrow(/forCrawlee\(\).*"job"/);
});

test('a context of Crawlee 4 gets an error that asks for Crawlee 3', async () => {
  const { requestHandler } = await forCrawlee(Walker, { urls: ['http://127.0.0.1:1/'], log: () => {} });
  for (const handle of [requestHandler, callbackFor(Product)]) {
    const request = { url: 'http://127.0.0.1:1/', method: 'GET', userData: {}, noRetry: false };
    const context = { request, response: new Response(''), pushData: async () => {} };
    await expect(handle(context)).rejects.toThrow(/needs Crawlee 3.*Crawlee 4/);
    expect(request.noRetry).toBe(true);
  }
});

test('the built-in shop spider gives the same products as in our runner', async () => {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const options = { urls: [`${web.books}/category/travel/1`] };
  const timeless = (items: Json[]) => sorted(items.map((item) => ({ ...item, metadata: item.metadata.probability })));
  const ours = await crawled(EcommerceSpider, options);
  expect(ours.items.length).toBeGreaterThan(3);
  expect(timeless((await hosted(EcommerceSpider, options)).items)).toEqual(timeless(ours.items));
});
