import {
  Article,
  BusinessPlace,
  type Item,
  JobPosting,
  ListMetadata,
  Metadata,
  ProbabilityRequest,
  Product,
  ProductList,
  ProductListMetadata,
  ProductMetadata,
  RealEstate,
  Serp,
} from 'crawlee-poet/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noteViolations } from './violations.ts';

const url = 'https://shop.test/p';
type Case = [{ fromJSON(json: object): Item }, object];

test.each<[string, ...Case]>([
  ['price', Product, { price: '£5' }],
  ['images[0].url', Product, { images: [{ url: '/1.jpg' }] }],
  ['currency', Product, { currency: '$' }],
  ['currency', Product, { currency: 'ABC' }],
  ['availability', Product, { availability: 'yes' }],
  ['regularPrice', Product, { price: '10.00', regularPrice: '9.50' }],
  ['variants[0].regularPrice', Product, { variants: [{ price: '5', regularPrice: '5.00' }] }],
  ['aggregateRating.ratingValue', Product, { aggregateRating: { ratingValue: 6, bestRating: 5 } }],
  ['metadata.probability', Product, { metadata: { probability: 2 } }],
  ['datePublished', Article, { datePublished: '5 March 2024' }],
  ['datePublished', Article, { datePublished: '2023-02-29' }],
  ['dateModified', Article, { dateModified: '2024-01-01T25:00' }],
  ['inLanguage', Article, { inLanguage: 'en-GB' }],
  ['inLanguage', Article, { inLanguage: 'qq' }],
  ['area.unitCode', RealEstate, { area: { value: 1, unitCode: 'm2', raw: '1 m2' } }],
  ['address.latitude', RealEstate, { address: { latitude: 91 } }],
  ['openingHours[0].opens', BusinessPlace, { openingHours: [{ opens: '9am' }] }],
  ['baseSalary.valueMax', JobPosting, { baseSalary: { valueMin: '10', valueMax: '9' } }],
  ['organicResults[0].rank', Serp, { organicResults: [{ rank: 0 }] }],
])('a bad %s is kept and noted (%#)', (path, type, values) => {
  const item = type.fromJSON({ url, ...values });
  noteViolations(item);
  expect(item.toJSON()).toMatchObject(values);
  expect((item as Product).metadata?.validationMessages).toEqual({ [path]: [expect.stringMatching(/^must be /)] });
});

test.each<Case>([
  [Product, { price: '9.5', regularPrice: '10', currency: 'JPY', aggregateRating: { ratingValue: 5, bestRating: 5 } }],
  [Product, { price: '9007199254740992', regularPrice: '9007199254740993' }],
  [Article, { datePublished: '2024-02-29', dateModified: '2024-03-01T10:00:00.5+05:30', inLanguage: 'uk' }],
  [JobPosting, { validThrough: '2024-03', baseSalary: { valueMin: '9', valueMax: '9.00' } }],
])('sound values are not noted (%#)', (type, values) => {
  expect(noteViolations(type.fromJSON({ url, ...values }))).toEqual({});
});

test('one fault does not hide another, in an extended item either', () => {
  class Book extends Product.extend({}) {}
  const item = Book.fromJSON({ url, name: 1, price: '2', regularPrice: '1' });
  expect(Object.keys(noteViolations(item))).toEqual(['name', 'regularPrice']);
});

test('the probability and the download date are read from the metadata', () => {
  const items = [
    new Product({ url }),
    new Product({ url, metadata: {} }),
    new Serp({ url, metadata: {} }),
    new ProbabilityRequest({ url, metadata: { probability: 0 } }),
  ];
  expect(items.map((item) => item.getProbability())).toEqual([null, 1, null, 0]);
  const parsed = (dateDownloaded?: string) => new ProductMetadata({ dateDownloaded }).getDateDownloadedParsed();
  expect([parsed('1970-01-01T00:00:01Z'), parsed(), parsed('2023-02-30T00:00:00Z'), parsed('1')]).toEqual([
    new Date(1000),
    null,
    null,
    null,
  ]);
});

test('metadata is cast to the item’s class, with one warning if a value is lost', () => {
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warnings.mockRestore());
  const dateDownloaded = '2026-01-01T00:00:00Z';
  const cast = (metadata: object) => new ProductList({ url, metadata }).metadata;
  const expected = new ProductListMetadata({ dateDownloaded });
  expect(cast(new Metadata({ dateDownloaded }))?.toJSON()).toEqual({ dateDownloaded });
  expect(new Product({ url, metadata: new ListMetadata() }).metadata).toStrictEqual(new ProductMetadata());
  expect(warnings).not.toHaveBeenCalled();

  expect(cast({ dateDownloaded, probability: 0.5 })).toStrictEqual(expected);
  expect(cast(new ProductMetadata({ dateDownloaded, probability: 0.5 }))).toStrictEqual(expected);
  expect(warnings.mock.calls).toEqual([
    [expect.stringContaining('ProductListMetadata has no field "probability"'), 'PoetWarning'],
  ]);
  expect(() => cast({ dateDownlaoded: '' })).toThrow('The closest is "dateDownloaded"');
  expect(ProductList.fromJSON({ url, metadata: { probability: 0.5 } }).toJSON().metadata).toEqual({ probability: 0.5 });
});
