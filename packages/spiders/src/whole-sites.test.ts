import { ArticleSpider, EcommerceSpider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, type Json, serve } from '#kit';

const tile = (href: string, name = 'Thing') => `<li><a href="${href}"><img src="/t.jpg">${name}</a> <b>$5.00</b></li>`;
const list = (...hrefs: string[]) => `<ul>${hrefs.map((href) => tile(href)).join('')}</ul>`;
const product = (name: string, more = '') =>
  `<h1>${name}</h1><p class="price">$5.00</p><button>Add to cart</button>${more}`;
const names = (items: Json[]) => items.map(({ name }) => name).sort();

test('products that differ only in id and description are both kept, and one under two paths comes once', async () => {
  const twin = (id: number) =>
    product(
      'Mug',
      `<p>SKU: M-1</p><input name="product_id" value="${id}"><p class="description">The mug of batch number ${id}.</p>`,
    );
  const site = await serve({
    '/': list('/a/mug', '/b/mug', '/b/mug-too'),
    '/a/mug': twin(11),
    '/b/mug': twin(11),
    '/b/mug-too': twin(12),
  });
  const { items, stats } = await crawled(EcommerceSpider, { urls: [`${site.url}/`] });
  expect([items.map(({ productId }) => productId).sort(), stats['items/duplicate']]).toEqual([['11', '12'], 1]);
});

test('with no id on the page, the description tells two products of one name, SKU and price apart', async () => {
  const twin = (glaze: string) =>
    product('Mug', `<p>SKU: M-1</p><p>This mug has a ${glaze} glaze and holds half a pint.</p>`);
  const site = await serve({
    '/': list('/a/7', '/b/7', '/b/8'),
    '/a/7': twin('matt'),
    '/b/7': twin('matt'),
    '/b/8': twin('clear'),
  });
  const { items, stats } = await crawled(EcommerceSpider, { urls: [`${site.url}/`] });
  expect([items.map(({ description }) => description.split(' ')[4]).sort(), stats['items/duplicate']]).toEqual([
    ['clear', 'matt'],
    1,
  ]);
});

test('a product that links name by its id is fetched once, with its category', async () => {
  const site = await serve({
    '/': list('/show?product_id=1&cat=2', '/show?product_id=1&cat=3', '/show?product_id=2&cat=3'),
    '/show': ({ path }) => product(`Thing ${/id=(\d)/.exec(path)?.[1]}`),
  });
  expect(names((await crawled(EcommerceSpider, { urls: [`${site.url}/`] })).items)).toEqual(['Thing 1', 'Thing 2']);
  expect(
    site
      .paths()
      .filter((path) => path.startsWith('/show'))
      .sort(),
  ).toEqual(['/show?product_id=1&cat=2', '/show?product_id=2&cat=3']);
});

test('products on another site are counted, whether linked or redirected to', async () => {
  const other = await serve({ '/pot': product('Pot') });
  const site = await serve({
    '/': list('/mug', '/pot', `${other.url}/pan`, `${other.url}/jug`),
    '/mug': product('Mug'),
    '/pot': { status: 302, headers: { location: `${other.url}/pot` } },
  });
  const { items, stats } = await crawled(EcommerceSpider, { urls: [`${site.url}/`] });
  expect(names(items)).toEqual(['Mug']);
  expect(stats).toMatchObject({
    'links/skipped/product on another site': 2,
    'items/dropped/redirected to another site': 1,
  });
});

test.each(['<aside>#</aside>', '<div class="x1">#</div>'])(
  'a search leaves out the products in %s on every page',
  async (bar) => {
    const framed = (main: string) =>
      `<form action="/search"><input type="search" name="q"></form>${bar.replace('#', list('/hat', '/cap'))}<div>${main}</div>`;
    const site = await serve({
      '/': framed('<h1>Welcome</h1>'),
      '/search': framed(`<h1>Results</h1>${list('/mug')}`),
      '*': ({ path }) => product(path),
    });
    const { items, stats } = await crawled(EcommerceSpider, { urls: [`${site.url}/`], args: { searchQueries: 'mug' } });
    expect([names(items), stats['links/skipped/product in a menu or side bar']]).toEqual([['/mug'], 2]);
  },
);

test('what the home page shows serves the whole crawl, also after a resume', async () => {
  const meta = '<meta name="description" content="All for the kitchen, sent the same day.">';
  const site = await serve({
    '/': `${meta}<nav><a href="/rare">Rare</a></nav>${list('/ware/11', '/ware/12', '/ware/13')}`,
    '/rare': '<h1>Rare</h1><aside><a href="/ware/14">Urn</a></aside>',
    '/ware/14': '<h1>Urn</h1><p>SKU: U-14</p><p>Price on request</p>',
    '*': ({ path }) => meta + product(path),
  });
  const urls = [`${site.url}/`];
  const { job } = await crawled(EcommerceSpider, { urls, settings: { maxRequests: 2 } });
  const { items } = await crawled(EcommerceSpider, { urls, job });
  expect(names(items)).toEqual(['/ware/11', '/ware/12', '/ware/13', 'Urn']);
  expect(items.filter(({ description }) => description)).toEqual([]);
});

test('the setting "currency" settles a sign that leaves it open, and no other', async () => {
  const priced = (price: string) => product('Mug').replace('$5.00', price);
  const site = await serve({ '/a': priced('$5.00'), '/b': priced('€6.00'), '/c': priced('7,00 kr') });
  const options = { urls: ['a', 'b', 'c'].map((path) => `${site.url}/${path}`), args: { crawlStrategy: 'directItem' } };
  const currencies = async (currency: string | Record<string, string>) => {
    const { items } = await crawled(EcommerceSpider, { ...options, settings: { currency } });
    return items.sort((a, b) => a.price - b.price).map((item) => item.currency);
  };
  expect(await currencies('CAD')).toEqual(['CAD', 'EUR', undefined]);
  expect(await currencies({ 'other.example': 'CAD', [new URL(site.url).host]: 'SEK' })).toEqual([
    undefined,
    'EUR',
    'SEK',
  ]);
  await expect(currencies('dollars')).rejects.toThrow(/currency/);
});

test('the feeds of tags are not fetched', async () => {
  const feed = (href: string) => `<link rel="alternate" type="application/rss+xml" href="${href}">`;
  const site = await serve({
    '/': `${feed('/feed/')}<a href="/tag/rye/">rye</a>`,
    '/tag/rye/': `${feed('/tag/rye/feed/')}<h1>rye</h1>`,
    '*': '<rss><channel></channel></rss>',
  });
  await crawled(ArticleSpider, { urls: [`${site.url}/`] });
  expect(
    site
      .paths()
      .filter((path) => path !== '/robots.txt')
      .sort(),
  ).toEqual(['/', '/feed/', '/tag/rye/']);
});
