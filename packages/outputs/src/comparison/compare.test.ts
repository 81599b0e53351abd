import { readBaseline } from '@crawlee-poet/job';
import {
  type CrawlOptions,
  field,
  handler,
  Product,
  ProductNavigation,
  ProductNavigationPage,
  ProductPage,
  RulesRegistry,
  Spider,
  UseFallback,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';
import { compare } from './compare.ts';
import { describeFinding, verdict } from './wording.ts';

class ItemPage extends ProductPage {
  override validateInput() {
    if (!this.css('main').length) throw new UseFallback();
  }
  @field get name() {
    return this.css('h1').text();
  }
  @field get sku() {
    return this.css('.sku').text();
  }
  @field get color() {
    return this.css('.color').text();
  }
}

class ListPage extends ProductNavigationPage {
  @field get items() {
    return this.css('a.item');
  }
  @field get nextPage() {
    return this.css('a.next');
  }
}

class Shop extends Spider {
  @handler *parse(navigation: ProductNavigation) {
    yield* this.followAll(navigation.items, 'product');
    if (navigation.nextPage) yield this.follow(navigation.nextPage, 'parse');
  }
  @handler product(item: Product) {
    return item;
  }
}

/** Three listings of four products. Only the last eight have a colour. */
function markup(path: string): string {
  const number = Number(path.split('/')[2]);
  if (path.startsWith('/item'))
    return `<main><h1>Tea</h1><p class="sku">T${number}</p>${number > 3 ? '<p class="color">red</p>' : ''}</main>`;
  const links = [0, 1, 2, 3].map((at) => `<a class="item" href="/item/${number * 4 + at}">x</a>`);
  return links.join('') + (number < 2 ? `<a class="next" href="/list/${number + 1}">x</a>` : '');
}

async function healthOf(edit = (html: string) => html, settings: CrawlOptions['settings'] = {}, page = ItemPage) {
  const { url } = await serve({ '*': ({ path }) => edit(markup(path)) });
  const registry = new RulesRegistry();
  for (const one of [page, ListPage]) registry.handleUrls('')(one);
  const { job } = await crawled(Shop, { urls: [`${url}/list/0`], settings: { registry, ...settings } });
  return readBaseline({ job });
}

/** The two crawls are of one host on two ports, which count as one site. */
async function findings(...change: Parameters<typeof healthOf>) {
  const comparison = compare(await healthOf(), await healthOf(...change));
  const told = comparison.findings.map(describeFinding);
  const lines = told.map(({ page, notes, falls }) =>
    [page, ...notes, ...falls.map(({ names }) => names.join())].join('; '),
  );
  return { lines, told, verdict: verdict(comparison) };
}

test('an unchanged site has no findings', async () => {
  expect(await findings()).toMatchObject({ lines: [], verdict: 'No field fell, of 5 compared' });
});

test('a field whose markup changed is named, with the pages that lack it', async () => {
  const { told } = await findings((html) => html.replace(/"sku">(T[0-5]<)/, '"code">$1'));
  const samples = Array(3).fill(expect.stringMatching(/\/item\/[0-5]$/));
  expect(told).toMatchObject([
    { page: 'ItemPage', falls: [{ names: ['sku'], before: '100%', now: '50%', why: '6 empty of 12 pages', samples }] },
  ]);
});

test('a page object that falls back loses its fields, though the generic page gives items', async () => {
  const { lines, told } = await findings((html) => html.replaceAll('main>', 'div>'));
  expect(lines).toEqual(['ItemPage; fell back on 12 of 12 pages; name,sku; color']);
  expect(told[0]?.falls.flatMap(({ samples }) => samples)).toHaveLength(3);
});

test('a listing that finds no links is named, with the fields that are no longer reached', async () => {
  const { lines } = await findings((html) => html.replaceAll('class=', 'id='));
  expect(lines).toEqual(['ItemPage; 0 pages reached, down from 12; name,sku,color', 'ListPage; items; nextPage']);
});

test('lost pagination shows in the pages that are reached', async () => {
  const { lines } = await findings((html) => html.replace('"next"', '"more"'));
  expect(lines).toEqual(['ItemPage; 4 pages reached, down from 12', 'ListPage; nextPage']);
});

test.each([{ maxRequests: 1 }, { maxRequests: 5, concurrency: 1 }, { fields: ['name'] }])(
  'a crawl with %j raises no alarm',
  async (settings) => expect((await findings(undefined, settings)).lines).toEqual([]),
);

test('a crawl of some fields still catches a fall in those', async () => {
  const { lines } = await findings((html) => html.replace(/h1>|"sku"/g, 'h2>'), { fields: ['name'] });
  expect(lines).toEqual(['ItemPage; name']);
});

test('a renamed page object is compared with the one that it replaces', async () => {
  class TeaPage extends ItemPage {}
  expect((await findings(undefined, {}, TeaPage)).lines).toEqual([]);
  const { lines } = await findings((html) => html.replace('"sku"', '"code"'), {}, TeaPage);
  expect(lines).toEqual(['TeaPage; in place of ItemPage; sku']);
});
