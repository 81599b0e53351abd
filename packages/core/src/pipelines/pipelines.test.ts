import {
  Article,
  ArticleList,
  AutomaticExtractionPipeline,
  DropLowProbabilityItemPipeline,
  handler,
  JobPosting,
  KeepEmptyPipeline,
  type Pipeline,
  Product,
  ProductList,
  Serp,
  Spider,
  Stats,
} from 'crawlee-poet';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { crawled, folder, jsonLines, poet, serve } from '#kit';
import { noteViolations } from '../items/violations.ts';

const url = 'https://shop.test/p';
const product = (probability: number | null) => new Product({ url, metadata: { probability } });

async function crawlOf(items: object[], pipelines: Spider['pipelines']) {
  const site = await serve({});
  class Giver extends Spider {
    override startUrls = [site.url];
    override pipelines = pipelines;

    @handler parse() {
      return items;
    }
  }
  return crawled(Giver);
}

test('the built-in pipelines fit the interface', () => {
  expectTypeOf<AutomaticExtractionPipeline | KeepEmptyPipeline | DropLowProbabilityItemPipeline>().toExtend<Pipeline>();
});

describe('dropping by probability', () => {
  test('what is strictly below 0.1 goes, and is counted', async () => {
    const given = [product(0.09), product(0.1), product(null), new Serp({ url }), { a: 1 }, product(0).toJSON()];
    const { items, stats } = await crawlOf(given, [DropLowProbabilityItemPipeline]);
    expect(items).toEqual([{ url, metadata: { probability: 0.1 } }, { url }, { url }, { a: 1 }]);
    expect(stats).toMatchObject({
      'drop_low_probability_item/processed': 6,
      'drop_low_probability_item/kept': 4,
      'drop_low_probability_item/dropped': 2,
      'drop_low_probability_item/processed/Product': 3,
      'drop_low_probability_item/kept/Serp': 1,
      'drop_low_probability_item/dropped/Product': 1,
      'items/dropped/DropLowProbabilityItemPipeline': 2,
    });
  });

  test('a threshold can be set for all, and for one exact class', () => {
    class Book extends Product {}
    const pipeline = new DropLowProbabilityItemPipeline({ threshold: 0.3, perClass: [[Product, 0.6]] });
    const items = [
      product(0.5),
      product(0.6),
      ...[0.5, 0.2].map((probability) => new Book({ url, metadata: { probability } })),
    ];
    expect(items.map((item) => !!pipeline.process(item, { stats: new Stats() }))).toEqual([false, true, true, false]);
  });

  test('a plain object of items is filtered, and every drop is counted', async () => {
    const given = [
      { a: product(0), b: product(1) },
      { a: product(0), b: product(0) },
    ];
    const { items, stats } = await crawlOf(given, [DropLowProbabilityItemPipeline]);
    expect(items).toEqual([{ b: { url, metadata: { probability: 1 } } }]);
    expect(stats['items/dropped/DropLowProbabilityItemPipeline']).toBe(3);
  });

  test.each([
    [{ threshold: 10 }, 'from 0 to 1, not 10'],
    [{ treshold: 1 }, 'threshold'],
    [{ perClass: { Product: 0.5 } }, 'pairs of an item class'],
    [0.5, 'takes options'],
  ])('%j is refused', (options, message) => {
    expect(() => new DropLowProbabilityItemPipeline(options as never)).toThrow(message);
  });
});

test('the summary shows what was dropped and what broke a convention', async () => {
  const spider = `
    import { DropLowProbabilityItemPipeline, handler, Product, Spider } from 'crawlee-poet';
    export default class extends Spider {
      startUrls = ['${(await serve({})).url}'];
      pipelines = [DropLowProbabilityItemPipeline];
      @handler parse() {
        return [0, 1].map((probability) => new Product({ url: '${url}', price: '£5', metadata: { probability } }));
      }
    }`;
  const { stdout, stderr } = await poet(['crawl', 'spider.ts'], folder({ 'spider.ts': spider }));
  expect(jsonLines(stdout)).toMatchObject([
    { price: '£5', metadata: { validationMessages: { price: [expect.any(String)] } } },
  ]);
  expect(stderr).toMatch(/Dropped +1 × DropLowProbabilityItemPipeline/);
  expect(stderr).toMatch(/Invalid +1 item kept despite a broken convention, 1 × Product.price/);
});

test('a value that a pipeline mends loses its message', async () => {
  const item = new Product({ url, price: '£5' });
  noteViolations(item);
  const { items } = await crawlOf([item], [(one: Product) => Object.assign(one, { price: '5.00' })]);
  expect(items).toEqual([{ url, price: '5.00', metadata: { probability: 1 } }]);
});

test('empty values are kept on request, at every level', async () => {
  const item = () => new Product({ url, images: [], aggregateRating: { reviewCount: 1 } });
  const { items } = await crawlOf([item(), { inner: [item()] }], [KeepEmptyPipeline]);
  const kept = { sku: null, images: [], aggregateRating: { bestRating: null } };
  expect(items).toMatchObject([kept, { inner: [kept] }]);
});

describe('the Automatic Extraction schema', () => {
  const downgrade = (item: object) => new AutomaticExtractionPipeline().process(item);
  const pictures = { mainImage: { url: `${url}.jpg` }, images: [{ url: `${url}.jpg` }] };
  const pictureUrls = { mainImage: `${url}.jpg`, images: [`${url}.jpg`] };

  test('a product, in a crawl', async () => {
    const properties = [{ name: 'n', value: 'v' }];
    const offer = { price: '5.00', regularPrice: '6.00', availability: 'InStock' };
    const item = Product.fromJSON({
      url,
      ...offer,
      ...pictures,
      currency: 'GBP',
      currencyRaw: '£',
      brand: { name: 'B' },
      features: ['f'],
      additionalProperties: properties,
      variants: [{ price: '4.00' }, { url: `${url}2` }],
      own: 1,
      metadata: { probability: 0.5 },
    });
    expect((await crawlOf([item], [AutomaticExtractionPipeline])).items).toEqual([
      {
        url,
        ...pictureUrls,
        offers: [{ ...offer, currency: '£' }],
        brand: 'B',
        additionalProperty: properties,
        hasVariants: [
          { url, offers: [{ price: '4.00' }], probability: 1 },
          { url: `${url}2`, probability: 1 },
        ],
        own: 1,
        probability: 0.5,
      },
    ]);
  });

  test('an article', () => {
    const authors = [{ name: 'A', nameRaw: 'By A and B' }, { name: 'B' }, { email: 'c@shop.test' }];
    expect(downgrade(new Article({ url, authors, ...pictures, videos: [{ url }], audios: [{ url }] }))).toStrictEqual({
      url,
      ...pictureUrls,
      author: 'By A and B',
      authorsList: ['A', 'B'],
      videoUrls: [url],
      audioUrls: [url],
      probability: 1,
    });
  });

  test('lists have a probability for each entry', () => {
    const products = [{ price: '1.00', metadata: { probability: 0 } }];
    expect(downgrade(new ProductList({ url, categoryName: 'C', products, metadata: {} }))).toStrictEqual({
      url,
      products: [{ offers: [{ price: '1.00' }], probability: 0 }],
    });
    expect(downgrade(new ArticleList({ url, articles: [pictures] }))).toStrictEqual({
      url,
      articles: [{ ...pictureUrls, probability: 1 }],
    });
  });

  test('a job posting', () => {
    const baseSalary = { raw: '$9–10.50', valueMin: '9', valueMax: '10.50', currency: 'USD', currencyRaw: '$' };
    const job = new JobPosting({
      url,
      jobTitle: 'T',
      datePublished: '2026-01-02',
      hiringOrganization: { name: 'O' },
      baseSalary,
    });
    expect(downgrade(job)).toStrictEqual({
      url,
      title: 'T',
      datePosted: '2026-01-02',
      hiringOrganization: { raw: 'O' },
      baseSalary: { raw: '$9–10.50', valueMin: '9', value: 10.5, currency: '$' },
      probability: 1,
    });
  });

  test('other items pass', () => {
    const serp = new Serp({ url });
    expect(downgrade(serp)).toBe(serp);
  });
});
