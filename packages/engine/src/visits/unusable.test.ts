import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { field, type Hooks, HttpResponse, handler, ProductPage, Spider, WebPage } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, serve } from '#kit';
import { challengeIn } from './challenges.ts';

const CHALLENGE = '<title>One moment</title><h1>Checking your browser before accessing the shop</h1>';

class Titles extends Spider {
  @handler(HttpResponse) parse(response: HttpResponse) {
    return { title: response.css('h1').text() };
  }
}

const page = (body: string, headers = {}) => new HttpResponse({ url: 'https://a.example/', body, headers });

test.each([
  [CHALLENGE],
  ['<title>Just a moment...</title><noscript>Turn scripts on</noscript>'],
  [`<script>window._cf_chl_opt = {}; ${'x = 1;'.repeat(5000)}</script>`],
  ['<p>Please verify you are a human.</p><a href="/help">Help</a>'],
  ["<h4>Sorry, we just need to make sure you're not a robot.</h4>"],
  ['Checking your browser…'],
  [`<nav>${'<a href="/">Menu</a>'.repeat(200)}</nav><h1>Please verify you are human</h1>`],
  ['', { 'cf-mitigated': 'challenge' }],
])('a challenge: %.60s', (body, headers = {}) => {
  expect(challengeIn(page(body, headers))).toBeTruthy();
});

test.each([
  ['an article about them', `<h1>Checking your browser: why?</h1><p>${'A long explanation. '.repeat(40)}</p>`],
  ['a form with a CAPTCHA', `${'<a href="/">Menu</a>'.repeat(6)}<label>Confirm you are not a robot</label>`],
  ['a book', '<h1>Are You Human?</h1><p class="price">$9</p>'],
  ['a song', '<title>Just a moment of peace</title><p>Just a moment</p>'],
  ['the texts of an app', '<div id="app"></div><script>t = { wait: "Checking your browser" }</script>'],
  ['JSON', '{"message": "Checking your browser"}'],
])('no challenge: %s', (_, body) => {
  expect(challengeIn(page(body))).toBeUndefined();
});

test('answers that are not the page are retried, failed by name, and never cached', async () => {
  let isSpoilt = true;
  const answers = {
    '/challenge': [{ body: CHALLENGE }, 'challenge page', null],
    '/refused': [{ status: 403, body: CHALLENGE }, 'challenge page on HTTP 403', 403],
    '/202': [{ status: 202 }, 'empty HTTP 202', 202],
    '/206': [{ status: 206, headers: { 'content-range': 'bytes 0-3/90' }, body: '<h1>' }, 'unasked HTTP 206', 206],
    '/304': [{ status: 304 }, 'unasked HTTP 304', 304],
    '/302': [{ status: 302, body: '<h1>Moved</h1>' }, 'HTTP 302 with no Location', 302],
    '/300': [{ status: 300, body: '<h1>Multiple Choices</h1>' }, 'HTTP 300', 300],
    '/feed': [{ body: '<?xml version="1.0"?>\n<rss><channel><item><link>/a</link></item>' }, 'cut body', null],
  } as const;
  const site = await serve({ '*': ({ path }) => (isSpoilt ? answers[path as '/202'][0] : '<h1>Good</h1>') });
  const statuses: Record<string, unknown> = {};
  const hooks: Hooks[] = [{ onFailure: ({ cause, status }) => Object.assign(statuses, { [cause]: status }) }];
  const settings = { cache: join(folder(), 'cache'), cacheErrors: true, maxRetries: 1, hooks };
  const options = { urls: Object.keys(answers).map((path) => site.url + path), settings };
  const spoilt = await crawled(Titles, options);
  expect([spoilt.items, site.hits.length]).toEqual([[], 16]);
  expect(statuses).toEqual(Object.fromEntries(Object.values(answers).map(([, cause, status]) => [cause, status])));
  isSpoilt = false;
  expect((await crawled(Titles, options)).items).toEqual(Array(8).fill({ title: 'Good' }));
});

test('the same statuses pass where they were asked for or allowed', async () => {
  const site = await serve({
    '/202': { status: 202 },
    '/206': { status: 206, body: 'a' },
    '/whole': { status: 206, headers: { 'content-range': 'bytes 0-0/1' }, body: 'a' },
    '/304': { status: 304 },
    '/302': { status: 302 },
    '/challenge': CHALLENGE,
  });
  class Asking extends Titles {
    override start = () => [
      this.follow(`${site.url}/202`, 'parse', { method: 'POST' }),
      this.follow(`${site.url}/206`, 'parse', { headers: { range: 'bytes=0-0' } }),
      this.follow(`${site.url}/whole`, 'parse'),
      this.follow(`${site.url}/304`, 'parse', { headers: { 'if-none-match': '"1"' } }),
      this.follow(`${site.url}/302`, 'parse', { allowStatus: 302 }),
      this.follow(`${site.url}/challenge`, 'parse', { allowStatus: 200 }),
    ];
  }
  expect(await crawled(Asking)).toMatchObject({ progress: { done: 6, failed: 0 }, findings: [] });
});

test('a challenge that is in the cache already is fetched again, and fails offline', async () => {
  const site = await serve({ '/': ({ count }) => (count === 1 ? CHALLENGE : '<h1>Good</h1>') });
  class Allowing extends Titles {
    override start = () => [this.follow(site.url, 'parse', { allowStatus: 200 })];
  }
  const [urls, cache] = [[site.url], join(folder(), 'cache')];
  await crawled(Allowing, { settings: { cache } });
  const offline = await crawled(Titles, { urls, settings: { cache, offline: true } });
  expect(offline.failures).toMatchObject([{ cause: 'challenge page' }]);
  expect((await crawled(Titles, { urls, settings: { cache } })).items).toEqual([{ title: 'Good' }]);
});

test('an empty sitemap is retried and then failed, but one that lists nothing is not', async () => {
  const names = ['blank.xml', 'blank.xml.gz', 'late.xml', 'none.xml'];
  const site = await serve({
    '/index.xml': () =>
      `<sitemapindex>${names.map((name) => `<sitemap><loc>/${name}</loc></sitemap>`).join('')}</sitemapindex>`,
    '/blank.xml': '\n',
    '/blank.xml.gz': { body: gzipSync('') },
    '/late.xml': ({ count }) => (count === 1 ? '' : '<urlset><url><loc>/a</loc></url></urlset>'),
    '/none.xml': '<urlset/>',
    '/a': '<h1>A</h1>',
  });
  const settings = { sitemaps: [`${site.url}/index.xml`], cache: join(folder(), 'cache') };
  const { items, failures } = await crawled(Titles, { settings });
  expect(items).toEqual([{ title: 'A' }]);
  expect(failures).toMatchObject(Array(2).fill({ cause: 'empty body', attempts: 4 }));
});

test('a page object is never read from an empty or cut document; a plain handler that is gets a finding', async () => {
  const site = await serve({ '/empty': '', '/cut': '<html><h1>Ket</h1><a href="/p', '/whole': '<h1>1 <2' });
  class TitlePage extends WebPage {
    @field get title() {
      return this.css('h1').text()?.trim();
    }
  }
  class Paged extends Spider {
    @handler(TitlePage) parse(one: TitlePage) {
      return one.toItem();
    }
  }
  const urls = ['/empty', '/cut', '/whole'].map((path) => site.url + path);
  const { items, failures } = await crawled(Paged, { urls, settings: { cache: join(folder(), 'cache') } });
  expect([items.length, failures.map(({ cause }) => cause)]).toEqual([1, ['empty body', 'cut body']]);
  expect(site.hits.filter(({ path }) => path === '/empty')).toHaveLength(4);
  expect((await crawled(Titles, { urls })).findings).toMatchObject([{ kind: 'empty-response', urls: [urls[0]] }]);
});

test('a product of which a page object found nothing is a finding', async () => {
  const site = await serve({
    '/kettle': '<h1>Kettle</h1>',
    '/gone': '<p>Something went wrong</p>',
    '/late': ({ count }) => (count === 1 ? '' : '<h1>Pot</h1>'),
  });
  class KettlePage extends ProductPage {
    @field get name() {
      return this.css('h1').text();
    }
  }
  class Kettles extends Spider {
    @handler(KettlePage) parse(one: KettlePage) {
      return one;
    }
  }
  const { findings } = await crawled(Kettles, { urls: [`${site.url}/kettle`, `${site.url}/gone`] });
  expect(findings).toMatchObject([{ kind: 'empty-items', urls: [`${site.url}/gone`] }]);
  // The item of an attempt that was retried is not stored, and so is no finding.
  expect(await crawled(Kettles, { urls: [`${site.url}/late`] })).toMatchObject({
    items: [{ name: 'Pot' }],
    findings: [],
  });
});

test('a next page with no items is counted, and is no finding', async () => {
  const site = await serve({
    '/1': '<li>A</li><a href="/2">Next</a>',
    '/2': '<p>No more</p>',
    '/other': '<p>Hello</p>',
  });
  class Listing extends Spider {
    @handler(HttpResponse) *parse(response: HttpResponse) {
      for (const entry of response.css('li')) yield { entry: entry.text() };
      yield this.follow(response.css('a'), 'parse');
    }
  }
  const { stats, findings } = await crawled(Listing, { urls: [`${site.url}/1`, `${site.url}/other`] });
  expect([stats['pages/no_items/next_page'], stats['pages/no_items/handler/parse'], findings]).toEqual([1, 1, []]);
});

test('a challenge that refreshes is passed if it leads back, and fails by name wherever else it leads', async () => {
  const refreshing = (to: string) => `<meta http-equiv="refresh" content="0; url=${to}">${CHALLENGE}`;
  const site = await serve({
    '/passed': ({ count }) => (count === 1 ? refreshing('/verify') : '<h1>Kettle</h1>'),
    '/verify': { status: 302, headers: { location: '/passed?token=1' } },
    '/away': refreshing('/'),
    '/circle': ({ count }) => refreshing(`/circle?try=${count}`),
    '/missing': refreshing('/nowhere'),
    '/header': { headers: { refresh: '0; url=/' }, body: CHALLENGE },
    '/moved': '<meta http-equiv="refresh" content="0; url=/">',
    '/': '<h1>Home</h1>',
  });
  const urls = ['/passed', '/away', '/circle', '/missing', '/header', '/moved'].map((path) => site.url + path);
  const settings = { maxRetries: 1, maxRedirects: 3, cache: join(folder(), 'cache'), cacheErrors: true };
  const { items, failures } = await crawled(Titles, { urls, settings });
  expect(items.map(({ title }) => title).sort()).toEqual(['Home', 'Kettle']);
  expect(failures).toMatchObject(Array(4).fill({ cause: 'challenge page', attempts: 2 }));
  expect(site.hits.filter(({ path }) => path === '/away')).toHaveLength(2);
});

class Entries extends Spider {
  @handler(HttpResponse) *parse(response: HttpResponse) {
    for (const entry of response.css('li')) yield { entry: entry.text() };
    yield this.follow(response.css('a'), 'parse');
  }
}
const FIRST = '<html><body><div><ul><li>A</li></ul><a href="2">Next</a></div></body></html>';

test.each([
  ['empty', '', 'empty body'],
  ['cut inside a tag', '<html><body><div><ul><li>B</li><li class="', 'cut body'],
  ['cut between two tags', '<html><body><div><ul><li>B</li>', 'cut body'],
  ['an error page', '<title>503 Service Unavailable</title><h1>Sorry</h1>', 'error page'],
])('a listing’s page that is %s is retried and then failed, with no page object too', async (_, body, cause) => {
  const site = await serve({
    '/stuck/2': body,
    '/late/2': ({ count }) => (count === 1 ? body : '<html><li>C</li></html>'),
    '*': FIRST,
  });
  const urls = [`${site.url}/stuck/1`, `${site.url}/late/1`];
  const { items, failures, findings } = await crawled(Entries, { urls, settings: { maxRetries: 1 } });
  expect([items.map(({ entry }) => entry).sort(), findings]).toEqual([['A', 'A', 'C'], []]);
  expect(failures).toMatchObject([{ cause, attempts: 2 }]);
});

test('a site that never ends its pages, or leaves out only what HTML lets it, is sound', async () => {
  const unended = (next: string) => `<html><body><div><li>A</li><a href="${next}">Next</a>`;
  const sloppy = await serve({ '/1': unended('2'), '/2': unended('3'), '/3': unended('1') });
  const terse = await serve({ '/1': FIRST, '/2': '<!doctype html><ul><li>B</ul><p>The end' });
  const { items, failures, findings } = await crawled(Entries, { urls: [`${sloppy.url}/1`, `${terse.url}/1`] });
  expect([items.length, failures, findings]).toEqual([5, [], []]);
});

test.each(['/list/2', '2', '?page=2&amp;sort=name'])(
  'an empty page fails if a fragment links to it as %s',
  async (href) => {
    const site = await serve({ '*': ({ path }) => (path === '/list/1' ? `<li>A</li><a href="${href}">Next</a>` : '') });
    const { failures } = await crawled(Entries, { urls: [`${site.url}/list/1`], settings: { maxRetries: 0 } });
    expect(failures).toMatchObject([{ cause: 'empty body' }]);
  },
);

test.each([200, 204])('counting up through fragments until an empty %i is sound', async (status) => {
  const site = await serve({ '*': ({ path }) => (path.endsWith('=3') ? { status } : '<li>A</li>') });
  class More extends Spider {
    @handler(HttpResponse) *parse({ url, text }: HttpResponse) {
      if (!text) return;
      yield { url };
      yield this.follow(`?page=${Number(url.at(-1)) + 1}`, 'parse');
    }
  }
  const { items, failures, findings, stats } = await crawled(More, { urls: [`${site.url}/more?page=1`] });
  expect([items.length, failures, findings, stats['pages/no_items/next_page']]).toEqual([2, [], [], 1]);
});

test('a product made of the home page, and a listing that ends at a login, are findings', async () => {
  const to = (location: string) => ({ status: 302, headers: { location } });
  const site = await serve({
    '/p/gone': to('/'),
    '/p/wine': to('/age-gate/?back=wine'),
    '/p/moved': to('/p/new'),
    '/p/short': to('/?p=12'),
    '/1': FIRST,
    '/2': to('/account/login?next=2'),
    '*': '<h1>Welcome</h1>',
  });
  class NamePage extends ProductPage {
    @field get name() {
      return this.css('h1').text();
    }
  }
  class Names extends Spider {
    @handler(NamePage) parse(one: NamePage) {
      return one;
    }
  }
  const urls = ['gone', 'moved', 'short'].map((name) => `${site.url}/p/${name}`);
  const found = (url?: string) => [
    { kind: 'redirected-away', message: expect.stringContaining('1 request'), urls: [url] },
  ];
  expect((await crawled(Names, { urls })).findings).toEqual(found(urls[0]));
  expect((await crawled(Names, { urls: [`${site.url}/p/wine`] })).findings).toEqual(found(`${site.url}/p/wine`));
  expect((await crawled(Entries, { urls: [`${site.url}/1`] })).findings).toEqual(found(`${site.url}/2`));
});
