import {
  EcommerceSpider,
  field,
  HttpResponse,
  ProductNavigationPage,
  ProductPage,
  RulesRegistry,
  SearchRequestTemplatePage,
} from 'crawlee-poet';
import { describe, expect, onTestFinished, test } from 'vitest';
import { crawled, type Json, serve } from '#kit';
import { books, gear } from '../../../examples/demo-web/catalogue.mjs';
import { startDemoWeb } from '../../../examples/demo-web/server.mjs';

const names = (items: Json[]) => items.map(({ name }) => name).sort();
const tile = (id: string, href = `/item/${id}`) =>
  `<li><a href="${href}"><img src="/${id}.jpg">Thing ${id}</a> <b>$5.00</b></li>`;
const frame = (
  main: string,
  head = '',
) => `<html><head>${head}</head><body><header><a href="/">Shop</a><a href="/cart">Cart</a>
  <nav><a href="/tools">Tools</a><a href="/toys">Toys</a></nav>
  <form action="/search"><input type="search" name="q"></form></header><main>${main}</main></body></html>`;
const product = (id: string, canonical = `/item/${id}`) =>
  frame(
    `<h1>Thing ${id}</h1><p class="price">$5.00</p><button>Add to cart</button>`,
    `<link rel="canonical" href="${canonical}"><script type="application/ld+json">${JSON.stringify({
      '@type': 'Product',
      name: `Thing ${id}`,
      offers: { '@type': 'Offer', price: '5.00', priceCurrency: 'USD' },
    })}</script>`,
  );

function shop(more: Parameters<typeof serve>[0] = {}) {
  return serve({
    '/': frame('<h1>Welcome</h1><p><a href="/spring">What is new</a></p>'),
    '/spring': frame(`<h1>Spring</h1><ul>${tile('f')}</ul><p><a href="/hidden">One more</a></p>`),
    '/hidden': product('g', '/hidden'),
    '/tools':
      frame(`<h1>Tools</h1><a href="/tools/saws">Saws</a><a href="?sort=price">By price</a><a href="?maker=x">Maker X</a>
      <ul>${tile('a')}${tile('b')}</ul><a href="?page=2">Next</a>`),
    '/tools?page=2': frame(`<h1>Tools</h1><ul>${tile('c')}</ul><a href="?page=3">Next</a>`),
    '/tools?page=3': frame('<h1>Tools</h1><a href="?page=4">Next</a>'),
    '/tools/saws': frame(`<h1>Saws</h1><ul>${tile('d')}</ul>`),
    '/toys': frame(`<h1>Toys</h1><ul>${tile('e')}${tile('a')}</ul>`),
    '/search': ({ path }) =>
      frame(`<h1>Results</h1><a href="/category/x">X</a><ul>${tile(path.includes('saw') ? 'd' : 'e')}</ul>`),
    '*': ({ path }) => (path.startsWith('/item/') ? product(path.slice(6, 7)) : { status: 404 }),
    ...more,
  });
}
const things = (ids: string) => [...ids].map((id) => `Thing ${id}`);

test('finds every product of both demo shops, from their home pages', async () => {
  const web = await startDemoWeb();
  onTestFinished(web.close);
  const { items, failures, reason } = await crawled(EcommerceSpider, { urls: [web.books, web.gear] });
  const offers = (goods: Json[]) => goods.map(({ name, price }) => `${name} ${price}`).sort();
  expect(offers(items)).toEqual(offers([...books, ...gear]));
  expect([failures, reason]).toEqual([[], 'finished']);
});

describe('the strategy', () => {
  test.each([
    ['automatic', '/', 'abcdef'],
    ['automatic', '/tools', 'abcd'],
    ['automatic', '/item/a', 'a'],
    ['full', '/', 'abcdefg'],
    ['full', '/toys', 'abcde'],
    ['navigation', '/', 'abcde'],
    ['paginationOnly', '/tools', 'abc'],
    ['directItem', '/item/b', 'b'],
    ['directItem', '/toys', ''],
  ])('%s from %s finds "%s"', async (crawlStrategy, path, ids) => {
    const site = await shop();
    const { items, failures } = await crawled(EcommerceSpider, { urls: [site.url + path], args: { crawlStrategy } });
    expect([names(items), failures]).toEqual([things(ids), []]);
    expect(site.paths().filter((one) => /cart|sort|maker|page=4/.test(one))).toEqual([]);
  });

  test('fetches no page twice', async () => {
    const site = await shop();
    await crawled(EcommerceSpider, { urls: [site.url] });
    expect(site.hits.filter(({ count }) => count > 1)).toEqual([]);
  });
});

test('extracts listings without visiting products', async () => {
  const site = await shop();
  const { items } = await crawled(EcommerceSpider, { urls: [`${site.url}/tools`], args: { extract: 'productList' } });
  expect([items.length, names(items.flatMap(({ products }) => products))]).toEqual([3, things('abcd')]);
  expect(site.paths().join()).not.toContain('/item/');
});

describe('a search', () => {
  test.each(['saw, small\nball & cup', '["saw, small", "ball & cup"]'])(
    'for %j follows no category',
    async (searchQueries) => {
      const site = await shop();
      const { items } = await crawled(EcommerceSpider, { urls: [site.url], args: { searchQueries } });
      expect(names(items)).toEqual(things('de'));
      expect(site.paths().sort()).toEqual([
        '/',
        '/item/d',
        '/item/e',
        '/search?q=ball+%26+cup',
        '/search?q=saw%2C+small',
      ]);
    },
  );

  test('may give just its first page of results', async () => {
    const site = await shop();
    const args = { searchQueries: 'saw', extract: 'productList', crawlStrategy: 'directItem' };
    expect((await crawled(EcommerceSpider, { urls: [site.url], args })).items).toMatchObject([
      { products: [{ name: 'Thing d' }] },
    ]);
  });

  test('works with --fields', async () => {
    const site = await shop();
    const options = { urls: [site.url], args: { searchQueries: 'saw' }, settings: { fields: ['url'] } };
    expect((await crawled(EcommerceSpider, options)).items).toEqual([{ url: `${site.url}/item/d` }]);
  });

  test('fails where the site has none', async () => {
    const site = await serve({ '/': '<h1>Shop</h1>' });
    const { failures } = await crawled(EcommerceSpider, {
      urls: [site.url],
      args: { searchQueries: 'saw' },
      settings: { fields: ['url'] },
    });
    expect(JSON.stringify(failures)).toContain('Found no search form');
  });
});

describe('the site', () => {
  test('is not left by a link or through a redirect', async () => {
    const other = await shop();
    const site = await shop({
      '/toys': frame(`<ul>${tile('e')}${tile('x', `${other.url}/item/x`)}${tile('y')}</ul>
        <a href="${other.url}/category/z">Z</a><a href="/toys/moved">Moved</a>`),
      '/toys/moved': { status: 302, headers: { location: `${other.url}/tools` } },
      '/item/y': { status: 302, headers: { location: `${other.url}/item/y` } },
    });
    const { items } = await crawled(EcommerceSpider, { urls: [`${site.url}/toys`] });
    expect([names(items), other.paths().sort()]).toEqual([things('e'), ['/item/y', '/tools']]);
  });

  test('is where the start URL redirects to', async () => {
    const site = await shop();
    const old = await serve({ '/': { status: 301, headers: { location: site.url } } });
    expect(names((await crawled(EcommerceSpider, { urls: [old.url] })).items)).toEqual(things('abcdef'));
  });

  test('is the same with and without www.', async () => {
    const site = await shop({ '/toys': frame(`<ul>${tile('e', 'http://shop.example/item/e')}</ul>`) });
    /** Answers for the made-up hosts from the server on loopback. */
    const step = async ({ url }: { url: string }) => {
      const { host, pathname, search } = new URL(url);
      if (host === 'shop.example')
        return new HttpResponse({ url, status: 301, headers: { location: url.replace('//', '//www.') } });
      const answer = await fetch(site.url + pathname + search);
      return new HttpResponse({ url, status: answer.status, body: await answer.text() });
    };
    const { items } = await crawled(EcommerceSpider, {
      urls: ['http://shop.example/'],
      settings: { downloadSteps: [step] },
    });
    expect(names(items)).toEqual(things('abcdef'));
  });
});

test.each([undefined, ['name']])(
  'gives each product once and no improbable one, with the fields %j',
  async (fields) => {
    const site = await shop({
      '/toys': frame(`<ul>${tile('a')}${tile('a', '/toys/a')}${tile('b')}${tile('c')}${tile('z')}</ul>`),
      '/toys/a': product('a'),
      '/item/b': product('b', '/'),
      '/item/c': product('c', '/'),
      '/item/z': frame('<h1>Page not found</h1>'),
    });
    const { items, stats } = await crawled(EcommerceSpider, { urls: [`${site.url}/toys`], settings: { fields } });
    expect(names(items)).toEqual(things('abc'));
    expect(stats).toMatchObject({ 'items/duplicate': 1, 'drop_low_probability_item/dropped': 1 });
  },
);

test('gives each product once across a resume', async () => {
  const site = await shop({
    '/toys': frame(`<ul>${tile('a')}${tile('b')}${tile('a', '/toys/a')}</ul>`),
    '/toys/a': product('a'),
  });
  const urls = [`${site.url}/toys`];
  const { job } = await crawled(EcommerceSpider, { urls, settings: { maxRequests: 3 } });
  const { items, stats } = await crawled(EcommerceSpider, { urls, job });
  expect([names(items), stats['items/duplicate']]).toEqual([things('ab'), 1]);
});

test('stops after 100 requests', async () => {
  const site = await shop({
    '/toys': frame(`<ul>${Array.from({ length: 120 }, (_, id) => tile(`${id}`)).join('')}</ul>`),
  });
  const { reason } = await crawled(EcommerceSpider, { urls: [`${site.url}/toys`] });
  expect([reason, site.hits.length]).toEqual(['max_requests', 100]);
});

test("uses the user's page objects wherever a rule matches", async () => {
  const site = await shop();
  const other = await shop();
  const registry = new RulesRegistry();
  @registry.handleUrls(`${site.host}/item/b`)
  class _Own extends ProductPage {
    @field get name() {
      return 'Mine';
    }
  }
  @registry.handleUrls(`${site.host}/toys`)
  class _OwnToys extends ProductNavigationPage {
    @field get items() {
      return ['/item/x', `${other.url}/item/y`];
    }
  }
  @registry.handleUrls(site.host)
  class _OwnSearch extends SearchRequestTemplatePage {
    @field override get url() {
      return `${site.url}/{{ query }}`;
    }
  }
  const options = { urls: [site.url], settings: { registry } };
  const { items, failures } = await crawled(EcommerceSpider, options);
  expect([names(items), failures]).toEqual([['Mine', ...things('acdfx')], []]);
  expect(names((await crawled(EcommerceSpider, { ...options, args: { searchQueries: 'toys' } })).items)).toEqual(
    things('x'),
  );
});

describe('arguments', () => {
  test.each([
    [{ crawlStrategy: 'pagination_only' }, 'Did you mean "paginationOnly"?'],
    [{ extract: 'products' }, 'Did you mean "product"?'],
    [{ crawl_strategy: 'full' }, 'Did you mean "crawlStrategy"?'],
    [{ maxRequests: '5' }, 'Use --max-requests.'],
    [{ searchQueries: ' ' }, 'needs some text'],
    [{ searchQueries: '["a",' }, 'needs some text'],
    [{ searchQueries: 'a', crawlStrategy: 'full' }, 'cannot go with crawlStrategy=full'],
    [{ searchQueries: 'a', crawlStrategy: 'directItem' }, 'add extract=productList'],
  ])('%j are refused', async (args, message) => {
    const site = await serve({});
    await expect(crawled(EcommerceSpider, { urls: [site.url], args })).rejects.toThrow(message);
  });

  test('may be set and added to by a subclass', async () => {
    const site = await shop();
    class Tools extends EcommerceSpider {
      override startUrls = [`${site.url}/tools`];
      override args = { crawlStrategy: 'paginationOnly', season: 'spring' };
    }
    expect(names((await crawled(Tools)).items)).toEqual(things('abc'));
  });
});

test('a start URL that is a sitemap gives its products, also those that are sold out and show no price', async () => {
  const site = await serve({
    '/sitemap.xml': `<urlset>${['/a', '/b', '/about'].map((path) => `<url><loc>${path}</loc></url>`).join('')}</urlset>`,
    '/a': product('a'),
    '/b': frame('<h1>Thing b</h1><img src="/b.jpg"><p>Sold out</p><p>A fine thing.</p>'),
    '/about': frame('<h1>About us</h1><p>We sell fine things.</p>'),
  });
  const { items } = await crawled(EcommerceSpider, { urls: [`${site.url}/sitemap.xml`] });
  expect(names(items)).toEqual(['Thing a', 'Thing b']);
});

test('a pager of bare numbers and offsets is followed to its end', async () => {
  const link = (page: number) => `<a href="/tents.html${page > 1 ? `?start=${page * 3 - 3}` : ''}">${page}</a>`;
  const site = await serve({
    '/tents.html': ({ path }) => {
      const page = Number(path.split('=')[1] ?? 0) / 3 + 1;
      const pager = [1, 2, 3, 4].map((one) => (one === page ? `<b>${one}</b>` : link(one))).join(' ');
      return frame(`<h1>Tents</h1><ul>${['a', 'b', 'c'].map((id) => tile(id + page)).join('')}</ul><p>${pager}</p>`);
    },
    '*': ({ path }) => product(path.replace('/item/', '')),
  });
  const args = { crawlStrategy: 'paginationOnly' };
  expect((await crawled(EcommerceSpider, { urls: [`${site.url}/tents.html`], args })).items).toHaveLength(12);
});
