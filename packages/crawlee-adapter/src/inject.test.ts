import { ImpitHttpClient } from '@crawlee/impit-client';
import { CheerioCrawler, Configuration, createCheerioRouter, HttpCrawler, Log, LogLevel } from 'crawlee';
import {
  callbackFor,
  field,
  HttpClient,
  HttpResponse,
  inject,
  PageParams,
  Product,
  ProductPage,
  Provider,
  Retry,
  RulesRegistry,
} from 'crawlee-poet';
import { expect, expectTypeOf, test } from 'vitest';
import { folder, serve } from '#kit';

const registry = new RulesRegistry();
@registry.handleUrls('')
class Page extends ProductPage {
  constructor(
    response: HttpResponse,
    readonly http: HttpClient,
  ) {
    super(response);
  }
  validateInput() {
    if (this.html === 'captcha') throw new Retry('captcha', 5);
  }
  @field get name() {
    return this.css('h1').text();
  }
  @field async sku() {
    return (await this.http.get(this.urljoin('/api'))).text;
  }
}

const log = new Log({ level: LogLevel.OFF });
const config = () =>
  new Configuration({ persistStorage: false, storageClientOptions: { localDataDirectory: folder() } });
const shop = () =>
  serve({
    '/p': {
      headers: { 'content-type': 'text/html; charset=windows-1252', 'set-cookie': 'id=7' },
      body: Buffer.from('<h1>Caf\xe9</h1>', 'latin1'),
    },
    '/late': ({ count }) => (count < 4 ? 'captcha' : '<h1>Late</h1>'),
    '/api': ({ headers }) => headers.cookie ?? '',
  });

test.each([CheerioCrawler, HttpCrawler])(
  'crawler %#: the response is reused, and extra requests have its cookies',
  async (Crawler) => {
    const site = await shop();
    const crawler = new (Crawler as typeof HttpCrawler)(
      { log, requestHandler: callbackFor(Product, { registry }) },
      config(),
    );
    await crawler.run([`${site.url}/p`]);
    expect((await crawler.getData()).items).toMatchObject([{ url: `${site.url}/p`, name: 'Café', sku: 'id=7' }]);
    expect(site.paths()).toEqual(['/p', '/api']);
  },
);

test('in a router the context keeps its type, Retry is Crawlee’s retry, and providers are closed with the crawler', async () => {
  const site = await shop();
  const events: string[] = [];
  class Noting extends Provider {
    provides = [];
    provide() {
      return [];
    }
    setUp() {
      events.push('up');
    }
    tearDown() {
      events.push('down');
    }
  }
  const options = { registry, providers: [Noting] };
  const router = createCheerioRouter();
  router.addHandler(
    'page',
    inject(
      [ProductPage, PageParams],
      async (context, page, params) => {
        expectTypeOf(context.$).toBeFunction();
        await context.pushData({
          name: (await page.toItem()).name,
          tag: params.get('tag'),
          own: page instanceof Page,
          h1: context.$('h1').length,
        });
      },
      options,
    ),
  );
  router.addDefaultHandler(callbackFor(Product, options));
  const crawler = new CheerioCrawler({ log, requestHandler: router, maxRequestRetries: 1 }, config());
  await crawler.run([{ url: `${site.url}/late`, label: 'page', userData: { tag: 't' } }, `${site.url}/p`]);
  expect((await crawler.getData()).items).toEqual(
    expect.arrayContaining([{ name: 'Late', tag: 't', own: true, h1: 1 }, expect.objectContaining({ name: 'Café' })]),
  );
  expect(events).toEqual(['up', 'down']);
});

test('a dependency that cannot be built fails the request without retries', async () => {
  const site = await shop();
  class Stock {}
  const errors: string[] = [];
  const failedRequestHandler = (_: unknown, error: Error) => void errors.push(error.message);
  await new CheerioCrawler({ log, requestHandler: inject([Stock], () => {}), failedRequestHandler }, config()).run([
    `${site.url}/p`,
  ]);
  expect([errors, site.paths()]).toEqual([[expect.stringContaining('Cannot build Stock')], ['/p']]);
});

test('with impit, an extra request keeps every cookie, and its login stays behind on a redirect', async () => {
  const other = await serve({ '/': ({ headers }) => `${headers.authorization} ${headers.cookie}` });
  const site = await serve({
    '/': 'page',
    '/api': { status: 302, headers: { location: other.url, 'set-cookie': ['a=1', 'b=2'] } },
  });
  const texts: string[] = [];
  const requestHandler = inject([HttpClient], async (_, http) => {
    texts.push((await http.get(`${site.url}/api`, { headers: { authorization: 'Bearer x' } })).text);
  });
  await new CheerioCrawler({ log, requestHandler, httpClient: new ImpitHttpClient() }, config()).run([site.url]);
  expect(texts).toEqual(['undefined a=1; b=2']);
});
