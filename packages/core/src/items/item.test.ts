import {
  Brand,
  defineItem,
  Image,
  ProbabilityRequest,
  Product,
  ProductNavigation,
  Request,
  RequestUrl,
  z,
} from 'crawlee-poet/core';
import { expect, expectTypeOf, test } from 'vitest';

const url = 'https://shop.test/p';

class Book extends defineItem({
  title: z.string(),
  pages: z.number().optional(),
  tags: z.array(z.string()).default([]),
  cover: Image.schema().optional(),
}) {}

test('one definition gives the class, its type and its JSON Schema', () => {
  const book = new Book({ title: 'T', cover: { url } });
  expect({ ...book }).toEqual({ title: 'T', pages: null, tags: [], cover: new Image({ url }) });
  expect(book.tags).not.toBe(new Book({ title: 'U' }).tags);
  expectTypeOf(book.pages).toEqualTypeOf<number | null>();
  expectTypeOf(book.cover).toEqualTypeOf<Image | null>();
  expect(Book.jsonSchema()).toMatchObject({
    title: 'Book',
    required: ['title'],
    properties: { title: { type: 'string' } },
  });
});

test('a constructor refuses a missing field and names the closest to an unknown one', () => {
  expect(() => new Book({} as never)).toThrow('Book.title is required');
  expect(() => new Product({ url, prise: '1' } as never)).toThrow(
    'Product.prise is not a field. The closest is "price"',
  );
  expect(() => defineItem({ brand: Brand as never })).toThrow('Brand.schema()');
});

test('output leaves out what is empty, unless asked to keep it', () => {
  const product = new Product({
    url: new RequestUrl(url),
    name: '',
    images: [],
    aggregateRating: { reviewCount: 0 },
    metadata: { probability: null },
  });
  expect(JSON.parse(JSON.stringify(product))).toEqual({ url, name: '', aggregateRating: { reviewCount: 0 } });
  expect(product.toJSON({ keepEmpty: true })).toMatchObject({
    sku: null,
    images: [],
    aggregateRating: { bestRating: null },
  });
});

test('fromJSON builds nested parts and keeps unknown fields through a round trip', () => {
  const json = JSON.parse(`{"url":"${url}","brand":{"name":"B","logo":"x"},"extra":[1],"__proto__":{"a":1}}`);
  const product = Product.fromJSON(json as object);
  expect([product.brand instanceof Brand, product.images, product.features]).toEqual([true, [], null]);
  expect(JSON.stringify(product)).toBe(JSON.stringify(json));
  expect([Product.fromJSON(null), Product.fromList(null), Product.fromList([{ url }]).length]).toEqual([null, [], 1]);
});

test('a wrong shape is reported with its trail', () => {
  expect(() => Product.fromJSON({ url, variants: [{ images: [{ url }, 'x.jpg'] }] })).toThrow(
    'Product.variants[0].images[1] must be an object (Image), not "x.jpg"',
  );
  expect(() => Product.fromJSON({ url, images: { url } })).toThrow('Product.images must be a list of Image');
  expect(() => Product.fromList([{ url }, {}])).toThrow('[1].url is required');
});

test('an item can be extended, and stays an instance of its parent', () => {
  class Stocked extends Product.extend({ stock: z.number() }) {}
  const item = Stocked.fromJSON({ url, stock: 3 });
  expect([item instanceof Product, item.stock, item.unknownFields]).toEqual([true, 3, {}]);
  expect(Product.fromJSON({ url, stock: 3 }).unknownFields).toEqual({ stock: 3 });
});

test('a request is cast to the class that its place needs', () => {
  const { items } = new ProductNavigation({ url, items: [new Request({ url, body: 'aGk=' }) as ProbabilityRequest] });
  expect([items![0] instanceof ProbabilityRequest, String(items![0]!.bodyBytes)]).toEqual([true, 'hi']);
});
