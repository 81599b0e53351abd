import { join } from 'node:path';
import {
  AutomaticExtractionPipeline,
  field,
  handler,
  Product,
  ProductPage,
  RequestUrl,
  RulesRegistry,
  type Settings,
  Spider,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, serve } from '#kit';

class Special extends Product {}

const product = (name: string, more = {}, type = Product) => new type({ url: 'https://a.example/', name, ...more });

/** A spider that gives one item for each request. */
function giving(items: object[]) {
  return class Giver extends Spider {
    override startUrls = items.map((_, index) => `https://a.example/${index}`);
    static handlers = { parse: [RequestUrl] };

    parse(url: RequestUrl) {
      return items[Number(new URL(String(url)).pathname.slice(1))];
    }
  };
}

async function kept(items: object[], settings: Settings, job?: string) {
  const result = await crawled(giving(items), { settings: { concurrency: 1, ...settings }, ...(job && { job }) });
  expect(result.failures).toEqual([]);
  return result.items.map(({ name }) => name).join('');
}

const bySku: Settings = { uniqueItems: [[Product, ['sku', 'brand.name']]] };

test('repeats of exactly the listed class are dropped, but not items that lack every attribute', async () => {
  const items = [
    product('a', { sku: '1' }),
    product('b', { sku: '1' }),
    product('c', { sku: '1', brand: { name: 'X' } }),
    product('d', { sku: '1' }, Special),
    product('e', { sku: '1' }, Special),
    product('f'),
    product('g'),
    product('h', { sku: '' }),
    product('i', { sku: '' }),
  ];
  expect(await kept(items, bySku)).toBe('acdefghi');
});

test('classes can be named, are kept apart, and Object is plain objects', async () => {
  const items = [
    product('a', { sku: '1' }),
    { name: 'b', sku: 1 },
    { name: 'c', sku: '1' },
    product('d', { sku: '1' }),
  ];
  expect(await kept(items, { uniqueItems: { Product: ['sku'], Object: ['sku'] } })).toBe('ab');
});

test('repeats are dropped across a resume, with fields narrowed, and after a pipeline has remade them', async () => {
  const items = ['1', '2', '1', '3'].map((sku, index) => product('abcd'[index] as string, { sku }));
  const job = join(folder(), 'job');
  const settings: Settings = {
    uniqueItems: [[Product, ['sku']]],
    fields: ['name'],
    pipelines: [AutomaticExtractionPipeline],
  };
  expect(await kept(items, { ...settings, maxRequests: 2 }, job)).toBe('ab');
  expect(await kept(items, settings, job)).toBe('abd');
});

test('items that differ only in an attribute that fields leaves out are not taken for one', async () => {
  const site = await serve({ '*': ({ path }) => `<h1>Mug</h1><p>${path}</p>` });
  class MugPage extends ProductPage {
    @field get name() {
      return this.css('h1').text();
    }

    @field get sku() {
      return this.css('p').text();
    }
  }
  const registry = new RulesRegistry();
  registry.handleUrls(site.host)(MugPage);
  class Mugs extends Spider {
    @handler(Product) parse(item: Product) {
      return item;
    }
  }
  const settings: Settings = { registry, fields: ['name'], uniqueItems: [[Product, ['name', 'sku']]] };
  const { items } = await crawled(Mugs, { urls: [`${site.url}/1`, `${site.url}/2`], settings });
  expect(items).toEqual([{ name: 'Mug' }, { name: 'Mug' }]);
});

test('an attribute that the class lacks is refused', async () => {
  const message = 'Product has no field "skus". Did you mean "sku"?';
  await expect(kept([product('a')], { uniqueItems: [[Product, ['skus']]] })).rejects.toThrow(message);
  const { failures } = await crawled(giving([product('a')]), { settings: { uniqueItems: { Product: ['skus'] } } });
  expect(failures[0]?.message).toContain(message);
  await expect(kept([product('a')], { uniqueItems: ['sku'] as never })).rejects.toThrow('attributes by item class');
});
