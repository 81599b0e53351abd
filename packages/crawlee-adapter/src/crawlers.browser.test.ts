import {
  CheerioCrawler,
  Configuration,
  createCheerioRouter,
  createHttpRouter,
  createPlaywrightRouter,
  HttpCrawler,
  Log,
  LogLevel,
  PlaywrightCrawler,
  type PlaywrightCrawlerOptions,
  ProxyConfiguration,
} from 'crawlee';
import { AnyResponse, callbackFor, HttpClient, HttpResponse, inject, Product, Retry, rendered } from 'crawlee-poet';
import { afterAll, expect, test, vi } from 'vitest';
import { folder, serve } from '#kit';
import { startDemoWeb } from '../../../examples/demo-web/server.mjs';
import { serveProxy } from '../../../test/kit/browser.ts';
import { chromiumPath } from '../../../test/kit/tools.ts';

const web = await startDemoWeb();
afterAll(() => web.close());
for (const [name, value] of Object.entries(web.env)) vi.stubEnv(name, value);
await import('../../../examples/plain-crawlee/pages.ts');

const log = new Log({ level: LogLevel.OFF });
const config = () =>
  new Configuration({ persistStorage: false, storageClientOptions: { localDataDirectory: folder() } });
const browser = {
  launchContext: { launchOptions: { executablePath: await chromiumPath() } },
  browserPoolOptions: { useFingerprints: false },
};
// A busy machine would otherwise make Crawlee take one request at a time.
const common = { log, minConcurrency: 4 };

async function withPlaywright(options: PlaywrightCrawlerOptions, requests: Parameters<PlaywrightCrawler['run']>[0]) {
  const errors: string[] = [];
  const failedRequestHandler = (_: unknown, error: Error) => void errors.push(error.message);
  const crawler = new PlaywrightCrawler({ ...common, ...browser, failedRequestHandler, ...options }, config());
  await crawler.run(requests);
  return { items: (await crawler.getData()).items, errors };
}

test.each([
  ['CheerioCrawler', CheerioCrawler, createCheerioRouter, {}],
  ['HttpCrawler', HttpCrawler, createHttpRouter, {}],
  ['PlaywrightCrawler', PlaywrightCrawler, createPlaywrightRouter, browser],
])('%s and its router store the item, and none for a 404', async (_, Crawler: any, createRouter: any, options) => {
  const router = createRouter();
  router.addDefaultHandler(callbackFor(Product));
  router.addHandler(
    'gone',
    inject([HttpResponse], (context, { status }) => context.pushData({ status }), { allowStatus: 404 }),
  );
  const failed: unknown[] = [];
  const failedRequestHandler = ({ request }: any, error: Error) =>
    void failed.push([error.message, request.retryCount]);
  const crawler = new Crawler({ ...common, ...options, requestHandler: router, failedRequestHandler }, config());
  await crawler.run([`${web.books}/book/one-pan`, `${web.books}/book/none`, { url: `${web.books}/x`, label: 'gone' }]);
  const { items } = await crawler.getData();
  expect(items).toHaveLength(2);
  expect(items).toContainEqual({ status: 404 });
  expect(items).toContainEqual(expect.objectContaining({ name: 'One Pan', price: '24.30', availability: 'InStock' }));
  expect(failed).toEqual([[`HTTP 404 for GET ${web.books}/book/none`, 0]]);
});

test('page objects see the rendered DOM, and actions run on the page that Crawlee opened', async () => {
  const requestHandler = inject([Product, rendered({ actions: [{ click: '.more' }] })], async (context, tea, after) => {
    const live = await context.page.textContent('.brewing');
    await context.pushData({ name: tea.name, price: tea.price, advice: after.css('.brewing').text(), live });
  });
  const url = `${web.tea}/#/tea/sencha`;
  const result = await withPlaywright({ requestHandler }, [url]);
  const advice = 'Steep for 2 minutes.';
  expect(result).toEqual({ items: [{ name: 'Sencha', price: '6.50', advice, live: advice }], errors: [] });
});

test('other types keep their raw body, the response is reused, and Retry opens the page again', async () => {
  const site = await serve({
    '/json': { headers: { 'content-type': 'application/json' }, body: '{"a":"<é>"}' },
    '/text': { headers: { 'content-type': 'text/plain; charset=latin1' }, body: Buffer.from('café', 'latin1') },
    '/late': ({ count }) => (count < 2 ? 'captcha' : '<body><script>document.write(6 * 7)</script>'),
    '/skipped': 'plain',
  });
  const requestHandler = inject([HttpResponse, AnyResponse], async ({ pushData }, response, any) => {
    if (response.text.includes('captcha')) throw new Retry('captcha');
    await pushData({ text: any.text === response.text && response.text });
  });
  const requests = ['/json', '/text', '/late', '/skipped'].map((path) => ({
    url: site.url + path,
    skipNavigation: path === '/skipped',
  }));
  const { items } = await withPlaywright({ requestHandler }, requests);
  expect(items.map(({ text }) => text).sort()).toEqual([
    expect.stringContaining('42</body>'),
    'café',
    'plain',
    '{"a":"<é>"}',
  ]);
  expect(
    site
      .paths()
      .filter((path) => path !== '/favicon.ico')
      .sort(),
  ).toEqual(['/json', '/late', '/late', '/skipped', '/text']);
});

test("extra requests share the page's cookies, both ways, and its proxy", async () => {
  const site = await serve({
    '/': '<script>document.cookie = "script=1"</script>',
    '/go': { status: 302, headers: { location: '/api', 'set-cookie': 'extra=2' } },
    '/api': ({ headers }) => headers.cookie,
  });
  const proxy = await serveProxy(site);
  const requestHandler = inject([HttpClient], async ({ page, pushData }: any, http) => {
    const { text } = await http.get('http://shop.test/go');
    await pushData({ text, inPage: await page.evaluate('document.cookie') });
  });
  const proxyConfiguration = new ProxyConfiguration({ proxyUrls: [proxy.url] });
  expect(await withPlaywright({ requestHandler, proxyConfiguration }, ['http://shop.test/'])).toEqual({
    items: [{ text: 'script=1; extra=2', inPage: 'script=1; extra=2' }],
    errors: [],
  });
});

test('with skipNavigation the page is opened when it is asked for, and a failed action names itself', async () => {
  const site = await serve({ '/': '<h1>Here</h1>' });
  const requestHandler = inject([rendered({ actions: [{ waitFor: 'h1' }, { click: '#none' }] })], () => {}, {
    actionTimeout: 2,
  });
  const { errors } = await withPlaywright({ requestHandler, maxRequestRetries: 0 }, [
    { url: site.url, skipNavigation: true },
  ]);
  expect(errors).toEqual([expect.stringContaining('browser action 2, {"click":"#none"}, was not done')]);
});

test('a page whose script has moved on to an error page gives no item', async () => {
  const site = await serve({
    '/': "<script>location.replace('/error')</script>",
    '/error': { status: 404, body: '<h1>Gone</h1>' },
  });
  const postNavigationHooks = [({ page }: any) => page.waitForURL('**/error')];
  const result = await withPlaywright({ requestHandler: callbackFor(Product), postNavigationHooks }, [site.url]);
  expect(result).toEqual({ items: [], errors: [expect.stringMatching(/HTTP 404 .*led to .*\/error/)] });
});
