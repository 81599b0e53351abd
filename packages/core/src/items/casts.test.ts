import { inspect } from 'node:util';
import { Metadata, ProbabilityRequest, Product, ProductMetadata, Request, z } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const url = 'https://shop.test/p';

test('metadata that is assigned later is cast to the class of the item', () => {
  const product = new Product({ url });
  for (const metadata of [new Metadata({ probability: 0.5 }), { probability: 0.5 }]) {
    Object.assign(product, { metadata });
    expect(product.metadata?.constructor).toBe(ProductMetadata);
    expect(product.toJSON()).toEqual({ url, metadata: { probability: 0.5 } });
  }
  product.metadata = null;
  expect(product.toJSON()).toEqual({ url });
});

test('metadata is copied, compared and shown as any other field', () => {
  const withProbability = (probability: number) => new Product({ url, metadata: { probability } });
  const product = withProbability(0.5);
  for (const copy of [{ ...product }, structuredClone(product), new Product({ ...product })])
    expect(copy.metadata?.probability).toBe(0.5);
  expect(product).not.toEqual(withProbability(0.6));
  expect(inspect(product)).toMatch(/^Product \{.*probability: 0\.5/s);
  expect(new Proxy(product, {}).metadata).toBe(product.metadata);
  expect(Object.create(product).metadata).toBe(product.metadata);
});

test('a request is cast to another class, with the fields that they share', () => {
  class Ranked extends Request.extend({ rank: z.number().default(1) }) {}
  const values = { url, method: 'POST', body: 'YT0x', headers: [{ name: 'a', value: 'b' }], name: 'Next' };
  const likely = new Request(values).cast(ProbabilityRequest);
  expect([likely.constructor, likely.toJSON()]).toEqual([ProbabilityRequest, expect.objectContaining(values)]);
  expect(new ProbabilityRequest({ ...values, metadata: { probability: 0.2 } }).cast(Ranked)).toStrictEqual(
    new Ranked(values),
  );
  expect(() => likely.cast(Product as never)).toThrow('cast() takes Request or a class that extends it');
});
