import { join } from 'node:path';
import { HttpResponse, handler, provider, type Settings, Spider, Stats } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, jsonLines, poet, type Site, serve } from '#kit';

const shell = (text: string, more = '') =>
  `<title>Shop</title>${more}<main></main><script>document.querySelector('main').innerHTML = atob('${btoa(`<h1>${text}</h1>`)}')</script>`;
const full = (text: string) => `<main><h1>${text}</h1></main><script></script>`;
const numbered = (count: number, from = 1) => Array.from({ length: count }, (_, index) => `/${from + index}`);
/** Only a browser asks for an upgrade. */
const pathsBy = (site: Site, client: 'browser' | 'plain') =>
  site.hits
    .filter(
      ({ path, headers }) =>
        path !== '/favicon.ico' && (client === 'browser') === 'upgrade-insecure-requests' in headers,
    )
    .map(({ path }) => path);

class Headings extends Spider {
  @handler parse(page: HttpResponse, stats: Stats): object {
    stats.inc('calls');
    return { url: page.url, shop: 'constant', title: page.css('title').text(), name: page.css('h1').text() };
  }
}

async function crawlPaths(site: Site, paths: string[], settings: Settings = {}, job?: string, spider = Headings) {
  const urls = paths.map((path) => site.url + path);
  const result = await crawled(spider, {
    urls,
    ...(job && { job }),
    settings: { render: 'auto', concurrency: 1, ...settings },
  });
  return { ...result, names: result.items.map(({ name }) => name) };
}

test('a job learns to skip the download, keeps that, and notices when the site no longer needs it', async () => {
  let make: (text: string) => string = shell;
  const site = await serve({ '*': ({ path }) => make(path) });
  const job = join(folder(), 'job');
  const paths = numbered(27);
  const first = await crawlPaths(site, paths, { maxRequests: 4 }, job);
  expect([first.names, pathsBy(site, 'plain')]).toEqual([numbered(4), numbered(3)]);
  // What the handler did with the shells is not counted.
  expect(first.stats).toMatchObject({ 'render/pages': 4, 'poet/stats/calls': 4 });

  make = (text) => `<title>Shop</title>${full(text)}`;
  site.hits.length = 0;
  const resumed = await crawlPaths(site, paths, { maxRequests: 100 }, job);
  expect(resumed.names).toEqual(paths);
  expect([pathsBy(site, 'browser'), pathsBy(site, 'plain')]).toEqual([numbered(20, 5), numbered(4, 24)]);
}, 180_000);

test('no browser starts for full pages, empty pages, shells that hold their data, or a POST', async () => {
  const site = await serve({
    '/full': full('Kettle'),
    '/none': '<main><p>No products found.</p></main><script src="/analytics.js"></script>',
    '/data': shell('Pan', '<meta name="name" content="Pan">'),
    '/post': shell('Posted'),
  });
  class Mixed extends Spider {
    *start() {
      for (const path of ['/full', '/none', '/data']) yield this.follow(site.url + path, 'parse');
      yield this.follow(`${site.url}/post`, 'parse', { method: 'POST' });
    }
    @handler parse(page: HttpResponse) {
      const name = page.css('h1').text() ?? page.css('meta').attr('content');
      return name ? { name } : undefined;
    }
  }
  const { items, stats } = await crawled(Mixed, { settings: { render: 'auto', concurrency: 1 } });
  expect([items, stats['browser/starts']]).toEqual([[{ name: 'Kettle' }, { name: 'Pan' }], undefined]);
});

test('where the browser gives no more, shells are soon left alone, and counted', async () => {
  const site = await serve({ '*': '<div id="root"></div><script></script>' });
  const { stats } = await crawlPaths(site, numbered(5));
  expect([pathsBy(site, 'browser'), stats['render/shells/not_rendered']]).toEqual([numbered(3), 2]);
});

test('a handler that throws on a shell, or finds only its menu, gets the rendered page, and routes are requests', async () => {
  const site = await serve({
    '/': `<nav><a href="/about">About</a></nav><main></main><script>document.querySelector('main').innerHTML =
      location.hash ? '<h1>' + location.hash + '</h1>' : '<a href="#/a">A</a><a href="#/b">B</a>'</script>`,
    '/about': full('About us'),
  });
  class Routes extends Spider {
    @handler parse(page: HttpResponse) {
      return this.followAll(page.css('a'), 'detail');
    }
    @handler detail(page: HttpResponse) {
      return { name: page.css('h1').text()!.toUpperCase() };
    }
  }
  const { items, failures } = await crawled(Routes, { urls: [site.url], settings: { render: 'auto' } });
  expect([items.map(({ name }) => name).sort(), failures]).toEqual([['#/A', '#/B', 'ABOUT US'], []]);
});

test('JSON and files come as they were sent on a site that is rendered, and a page that loses its item is read plain', async () => {
  const site = await serve({
    '/json': { headers: { 'content-type': 'application/json' }, body: '["a<b"]' },
    '/untyped': '["c&d"]',
    '/file': { headers: { 'content-type': 'text/csv', 'content-disposition': 'attachment' }, body: 'e,f' },
    '/lost': '<meta name="name" content="Kept"><main></main><script>document.querySelector("meta").remove()</script>',
    '*': ({ path }) => shell(path),
  });
  class Anything extends Headings {
    @handler override parse(page: HttpResponse) {
      const name = page.css('h1').text() ?? page.css('meta').attr('content');
      return { name: page.text.startsWith('<') ? name : page.text };
    }
  }
  const paths = ['/1', '/lost', ...numbered(3, 2), '/json', '/untyped', '/file'];
  const { names } = await crawlPaths(site, paths, {}, undefined, Anything);
  expect(names).toEqual(['/1', 'Kept', ...numbered(3, 2), '["a<b"]', '["c&d"]', 'e,f']);
  expect(pathsBy(site, 'browser')).toEqual(paths);
}, 120_000);

test('a cache keeps rendered pages and what providers made of them apart from plain ones, and replays them offline', async () => {
  const headers = { 'content-type': 'text/html; charset=iso-8859-1' };
  const site = await serve({ '*': ({ path }) => ({ headers, body: shell(`é${path}`) }) });
  class Name {
    constructor(public text: string | null) {}
  }
  class Provided extends Spider {
    override providers = [provider(Name, [HttpResponse], (page) => new Name(page.css('h1').text()))];
    @handler parse(page: HttpResponse, name: Name) {
      return { name: name.text, again: page.css('h1').text() };
    }
  }
  const cache = join(folder(), 'cache');
  const crawl = (paths: string[], settings: Settings) =>
    crawlPaths(site, paths, { cache, ...settings }, undefined, Provided as never);
  const expected = numbered(4).map((path) => ({ name: `é${path}`, again: `é${path}` }));
  expect((await crawl(numbered(4), {})).items).toEqual(expected);
  site.hits.length = 0;
  const offline = await crawl(numbered(4).reverse(), { offline: true });
  expect([offline.items.reverse(), offline.stats['browser/starts']]).toEqual([expected, undefined]);
  const off = await crawl(['/1'], { render: 'off' });
  expect([off.names, off.stats['render/shells/off'], site.hits]).toEqual([[null], 1, []]);
  expect(off.findings.map(({ kind }) => kind)).toEqual(['empty-items']);
}, 120_000);

test('a command for one page renders a shell too', async () => {
  const site = await serve({ '/': shell('Steel kettle</h1><p class="price">$24.90</p><h1>') });
  const { stdout, stderr } = await poet(['extract', site.url, '--item', 'Product', '-s', 'render=auto'], folder());
  expect(jsonLines(stdout.replace(/\n/g, '')), stderr).toMatchObject([{ name: 'Steel kettle', price: '24.90' }]);
}, 120_000);
