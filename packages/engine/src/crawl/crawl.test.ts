import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CloseCrawl,
  DynamicDeps,
  field,
  HttpClient,
  HttpResponse,
  handler,
  PageParams,
  Product,
  ProductNavigation,
  ProductNavigationPage,
  ProductPage,
  provider,
  RequestUrl,
  Retry,
  RulesRegistry,
  Spider,
  Stats,
} from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { barrier, crawled, folder, serve } from '#kit';

class Stock {
  constructor(readonly url: string) {}
}

/** Follows every link, and gives each page's path. */
class Walker extends Spider {
  @handler *parse(response: HttpResponse) {
    yield { path: new URL(response.url).pathname };
    yield* this.followAll(response.css('a'), 'parse');
  }
}
const links = (...hrefs: string[]) => hrefs.map((href) => `<a href="${href}">x</a>`).join('');
const paths = (items: { path?: string }[]) => items.map(({ path }) => path).sort();

test('a handler may return, yield or await items, pages and requests', async () => {
  const site = await serve({ '*': '<h1>x</h1>' });
  class Page extends ProductPage {}
  class All extends Spider {
    @handler async *parse(response: HttpResponse) {
      const reused = { n: 1 };
      yield reused;
      reused.n = 2;
      yield [reused, null, Promise.resolve({ n: 3 })];
      yield new Page(response);
      yield this.follow('/next', 'next');
    }
    @handler(HttpResponse) async next() {
      return { n: 4 };
    }
  }
  const { items, reason } = await crawled(All, { urls: [site.url] });
  expect([reason, items.map(({ n, url }) => n ?? url)]).toEqual(['finished', [1, 2, 3, `${site.url}/`, 4]]);
});

test('the crawl starts at full concurrency, within the limit of each host', async () => {
  const meet = barrier(12);
  const most = [0, 0];
  const sites = await Promise.all(
    most.map((_, index) => {
      let open = 0;
      return serve({
        '*': async () => {
          most[index] = Math.max(most[index]!, ++open);
          await meet();
          open--;
          return '';
        },
      });
    }),
  );
  const urls = sites.flatMap(({ url }) => Array.from({ length: 20 }, (_, index) => `${url}/${index}`));
  const { items } = await crawled(Walker, { urls, settings: { concurrency: 12, perHost: 6 } });
  expect([items.length, most]).toEqual([40, [6, 6]]);
});

test('relative links resolve against the page after redirects, and its <base>', async () => {
  const site = await serve({
    '/': { status: 302, headers: { location: '/a/b' } },
    '/a/b': links('c'),
    '/a/c': `<base href="/d/">${links('e')}`,
    '/d/e': '',
  });
  expect(paths((await crawled(Walker, { urls: [site.url] })).items)).toEqual(['/a/b', '/a/c', '/d/e']);
});

test('links that cannot be crawled are skipped and counted, and the rest of the page goes on', async () => {
  const site = await serve({
    '/': links('mailto:a@b.test', 'javascript:go()', 'tel:1', 'file:///etc/hostname', '', 'http://[bad', '/ok'),
    '/ok': '',
  });
  const { items, stats } = await crawled(Walker, { urls: [site.url] });
  expect(paths(items)).toEqual(['/', '/ok']);
  expect(stats).toMatchObject({ 'links/skipped/scheme': 4, 'links/skipped/empty': 1, 'links/skipped/malformed': 1 });
});

test('maxRequests counts distinct requests, and a resume goes on from there', async () => {
  const site = await serve({
    '*': links('/1', '/1', '/2#x', '/2', '/3?a=1&b=2', '/3?b=2&a=1', '/%34', '/4', '/5', '/6'),
  });
  const job = join(folder(), 'job');
  const first = await crawled(Walker, { urls: [site.url], job, settings: { maxRequests: 5 } });
  expect([first.reason, site.hits.length]).toEqual(['max_requests', 5]);
  const second = await crawled(Walker, { urls: [site.url], job });
  expect([second.reason, second.items.length, site.hits.length]).toEqual(['finished', 7, 7]);
});

test('method, body, dependencies and page params each make a request of their own', async () => {
  const site = await serve({ '*': ({ method, body, headers }) => `${method} ${body} ${headers['x-a'] ?? ''}`.trim() });
  class Many extends Spider {
    providers = [provider(Stock, [RequestUrl], (url) => new Stock(String(url)))];
    *start() {
      for (const _twice of [1, 2]) {
        yield this.follow(site.url, 'plain');
        yield this.follow(site.url, 'plain', { method: 'POST', body: 'a', headers: { 'X-A': 'h' } });
        yield this.follow(site.url, 'plain', { method: 'POST', json: ['b'] });
        yield this.follow(site.url, 'plain', { pageParams: { p: 1 } });
        yield this.follow(site.url, 'plain', { inject: [Stock] });
        yield this.follow(site.url, 'stock');
      }
    }
    @handler plain(response: HttpResponse, params: PageParams, more: DynamicDeps) {
      return {
        saw: `${response.text}|${params.get('p', '')}|${more.has(Stock) ? more.get(Stock).url.length > 0 : ''}`,
      };
    }
    @handler stock(_stock: Stock) {
      return { saw: 'stock' };
    }
  }
  const { items } = await crawled(Many);
  expect(items.map(({ saw }) => saw).sort()).toEqual([
    'GET|1|',
    'GET||',
    'GET||true',
    'POST ["b"]||',
    'POST a h||',
    'stock',
  ]);
});

test('a request’s own dependencies survive a resume', async () => {
  class Dynamic extends Spider {
    providers = [provider(Stock, [RequestUrl], (url) => new Stock(String(url)))];
    start() {
      return this.followAll(['https://a.test/1', 'https://a.test/2'], 'parse', { inject: [Stock] });
    }
    @handler parse(more: DynamicDeps) {
      return more.get(Stock);
    }
  }
  const job = join(folder(), 'job');
  await crawled(Dynamic, { job, settings: { maxRequests: 1 } });
  expect((await crawled(Dynamic, { job })).items).toEqual([{ url: 'https://a.test/1' }, { url: 'https://a.test/2' }]);
});

test('nothing is downloaded when the plan needs no response', async () => {
  const site = await serve({});
  class Offline extends Spider {
    @handler parse(url: RequestUrl, stats: Stats) {
      stats.inc('seen');
      return { url };
    }
  }
  const { items, stats } = await crawled(Offline, { urls: [`${site.url}/a`] });
  expect([items, site.hits]).toEqual([[{ url: `${site.url}/a` }], []]);
  expect(stats).toMatchObject({ 'poet/downloads_skipped': 1, 'poet/stats/seen': 1 });
});

describe('a request commits once', () => {
  test('what a failed try yielded is forgotten', async () => {
    const site = await serve({ '/': ({ count }) => String(count), '*': '' });
    class Flaky extends Spider {
      @handler *parse(response: HttpResponse) {
        yield { try: response.text };
        if (response.text === '1') yield this.follow('/never', 'parse');
        if (response.text === '1') throw new Error('once');
      }
    }
    expect([(await crawled(Flaky, { urls: [site.url] })).items, site.paths()]).toEqual([[{ try: '2' }], ['/', '/']]);
  });

  test('a handler that hangs times out, its requests are aborted, and its late output is discarded', async () => {
    const aborted = barrier(2);
    const site = await serve({ '/': '', '/hang': (_, response) => void response.on('close', aborted) });
    class Hanging extends Spider {
      @handler async *parse(http: HttpClient) {
        await http.get(`${site.url}/hang`).catch(() => {});
        yield { late: true };
      }
    }
    const { items, failures } = await crawled(Hanging, {
      urls: [site.url],
      settings: { handlerTimeout: 1, maxRetries: 0 },
    });
    await aborted();
    expect([items, failures[0]!.cause]).toEqual([[], 'HandlerTimeout']);
  });

  test('CloseCrawl ends the crawl with its reason, and its request waits for a resume', async () => {
    const site = await serve({ '*': ({ count }) => String(count) });
    class Closing extends Spider {
      @handler parse(response: HttpResponse) {
        if (response.text === '1') throw new CloseCrawl('banned');
        return { ok: true };
      }
    }
    const options = { urls: [site.url], job: join(folder(), 'job') };
    expect(await crawled(Closing, options)).toMatchObject({ reason: 'banned', progress: { waiting: 1 } });
    expect(await crawled(Closing, options)).toMatchObject({ reason: 'finished', items: [{ ok: true }] });
  });
});

test('statuses: 5xx is retried, 404 is not and gives no item, unless it is allowed', async () => {
  const site = await serve({ '/flaky': ({ count }) => ({ status: count < 3 ? 500 : 200 }), '/down': { status: 502 } });
  class Statuses extends Walker {
    start() {
      return [
        ...this.followAll(
          ['/flaky', '/down', '/gone'].map((path) => site.url + path),
          'parse',
        ),
        this.follow(`${site.url}/allowed`, 'parse', { allowStatus: 404 }),
      ];
    }
  }
  const { items, failures, log } = await crawled(Statuses, { settings: { maxRetries: 2 } });
  expect(paths(items)).toEqual(['/allowed', '/flaky']);
  expect(failures.map(({ cause, attempts }) => [cause, attempts])).toEqual([
    ['HTTP 502', 3],
    ['HTTP 404', 1],
  ]);
  expect(log).toContain(`Failed after 3 tries: HTTP 502 for GET ${site.url}/down`);
});

describe('with page objects', () => {
  const registry = new RulesRegistry();
  @registry.handleUrls('')
  class Item extends ProductPage {
    constructor(
      response: HttpResponse,
      readonly http: HttpClient,
    ) {
      super(response);
    }
    validateInput() {
      if (this.html === 'captcha') throw new Retry('captcha', { maxRetries: 1 });
    }
    @field get name() {
      return this.html;
    }
    @field async sku() {
      const parts = await Promise.all([1, 2, 3].map((part) => this.http.get(this.urljoin(`/api/${part}`))));
      return parts.map(({ text }) => text).join();
    }
  }
  @registry.handleUrls('')
  class Navigation extends ProductNavigationPage {
    @field get items() {
      return this.css('a');
    }
  }
  class Shop extends Spider {
    settings = { registry };
    @handler parse(navigation: ProductNavigation) {
      return this.followAll(navigation.items, 'product');
    }
    @handler product(item: Product) {
      return item;
    }
  }

  test('extra requests share the page’s cookies, pass the duplicate filter, and cannot deadlock on a host’s limit', async () => {
    const site = await serve({
      '/': { headers: { 'set-cookie': 'id=7' }, body: links('/1', '/2') },
      '*': ({ path, headers }) => (path.startsWith('/api') ? `${headers.cookie}` : 'Lamp'),
    });
    const { items, stats } = await crawled(Shop, { urls: [site.url], settings: { perHost: 1, concurrency: 1 } });
    expect(items.map(({ sku }) => sku)).toEqual(['id=7,id=7,id=7', 'id=7,id=7,id=7']);
    expect(stats).toMatchObject({
      'download/extra': 6,
      [`poet/injector/${Item.name}`]: 2,
      [`poet/injector/${Navigation.name}`]: 1,
      'poet/injector/Product': 2,
    });
  });

  test('Retry downloads again up to its limit, and its reason is counted', async () => {
    const site = await serve({
      '/': links('/once', '/always'),
      '/once': ({ count }) => (count > 1 ? 'Lamp' : 'captcha'),
      '/always': 'captcha',
      '*': '',
    });
    const { items, failures, stats } = await crawled(Shop, { urls: [site.url] });
    expect([items.length, failures.map(({ cause, attempts }) => [cause, attempts])]).toEqual([
      1,
      [['Retry (captcha)', 2]],
    ]);
    expect(stats).toMatchObject({ 'retry/reason_count/captcha': 2, 'retry/max_reached': 1 });
  });

  test.each([[['name']], [['url']]])(
    'the fields %j are all that is computed, and navigation still works',
    async (fields) => {
      const site = await serve({ '/': links('/1'), '/1': 'Lamp' });
      const { items } = await crawled(Shop, { urls: [site.url], settings: { fields } });
      expect([items.map(Object.keys), site.paths()]).toEqual([[fields], ['/', '/1']]);
    },
  );
});

test('pipelines change, drop and count items, and are set up and torn down', async () => {
  const site = await serve({ '/': links('/drop', '/keep'), '*': '' });
  const events: string[] = [];
  class Dropper {
    setUp() {
      events.push('up');
    }
    tearDown() {
      events.push('down');
    }
    process(item: { path: string }) {
      return item.path === '/drop' ? null : undefined;
    }
  }
  class Piped extends Walker {
    pipelines = [Dropper, (item: { path: string }) => ({ path: item.path.toUpperCase() })];
  }
  const { items, stats } = await crawled(Piped, { urls: [site.url] });
  expect([paths(items), stats['items/dropped/Dropper'], events]).toEqual([['/', '/KEEP'], 1, ['up', 'down']]);
});

test('two crawls in one process share no queue, cookies, arguments or providers', async () => {
  const site = await serve({
    '/': ({ count }) => ({ headers: { 'set-cookie': `n=${count}` }, body: `n=${count}` }),
    '/next': ({ headers }) => headers.cookie,
  });
  const meet = barrier(2);
  class Twin extends Spider {
    providers = [provider(Stock, [], () => new Stock(this.args.name!))];
    @handler async parse(response: HttpResponse) {
      await meet();
      return this.follow('/next', 'next', { pageParams: { given: response.text } });
    }
    @handler next(response: HttpResponse, params: PageParams, stock: Stock) {
      return { name: stock.url, own: response.text === params.get('given') };
    }
  }
  const results = await Promise.all(['a', 'b'].map((name) => crawled(Twin, { urls: [site.url], args: { name } })));
  expect(results.map(({ items }) => items)).toEqual([[{ name: 'a', own: true }], [{ name: 'b', own: true }]]);
  expect(existsSync('storage')).toBe(false);
});

test('the crawl begins before a slow start() ends, and an endless one stops at the limit', async () => {
  const fetched = barrier(2);
  const site = await serve({ '*': () => fetched().then(() => '') });
  class Slow extends Walker {
    async *start() {
      yield `${site.url}/first`;
      await fetched();
      for (let index = 0; ; index++) yield `${site.url}/${index}`;
    }
  }
  expect(await crawled(Slow, { settings: { maxRequests: 3 } })).toMatchObject({
    reason: 'max_requests',
    progress: { done: 3 },
  });
});

describe('mistakes are found before any download, and leave no job', () => {
  const registry = new RulesRegistry();
  @registry.handleUrls('127.0.0.1:1')
  class Needy extends ProductPage {
    static inject = [HttpResponse, Stock];
  }
  class Deep extends Walker {
    settings = { registry };
    @handler product(item: Product) {
      return item;
    }
  }
  class Undecorated extends Spider {
    parse() {}
  }
  test.each([
    [Deep, {}, `Cannot build Stock for Deep.product → ${Needy.name} (parameter 2)`],
    [Undecorated, {}, 'no handler named "parse". Put @handler on that method'],
    [Walker, { urls: [] }, 'nowhere to start'],
    [Walker, { urls: ['shop.test'] }, '"shop.test" must begin with http://'],
    [Walker, { settings: { concurency: 1 } }, 'Did you mean "concurrency"?'],
    [Walker, { settings: { perHost: 0 } }, 'Bad value for the setting "perHost"'],
    [Walker, { output: 'items.xls' }, 'End its name with .jsonl'],
  ])('%#', async (spider, options, message) => {
    const job = join(folder(), 'job');
    await expect(crawled(spider, { urls: ['http://127.0.0.1:1/'], job, ...(options as object) })).rejects.toThrow(
      message,
    );
    expect(existsSync(job)).toBe(false);
  });

  test('but a fault in another site’s page does not stop this crawl', async () => {
    const site = await serve({ '/': '' }, '127.0.0.2');
    expect((await crawled(Deep, { urls: [site.url] })).items).toHaveLength(1);
  });
});

test('a handler’s own mistakes fail its request at once, by name', async () => {
  class Wrong extends Spider {
    @handler parse(url: RequestUrl) {
      if (String(url).endsWith('text')) return 'text';
      if (String(url).endsWith('params')) return this.follow('/', 'parse', { pageParams: { seen: new Set() } });
      // @ts-expect-error there is no such handler
      return this.follow('/', 'prase');
    }
  }
  const { failures } = await crawled(Wrong, {
    urls: ['text', 'params', 'name'].map((path) => `https://a.test/${path}`),
  });
  expect(failures.map(({ message, attempts }) => `${attempts} ${message}`)).toEqual([
    expect.stringMatching(/^1 Wrong.parse gave the string text/),
    expect.stringMatching(/^1 .*"seen" is a Set/),
    expect.stringMatching(/^1 .*Did you mean "parse"/),
  ]);
});
