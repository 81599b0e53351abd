import { getItem, HttpResponse, Product } from 'crawlee-poet';
import { afterAll, expect, test } from 'vitest';
import { books, gear } from '../../../../examples/demo-web/catalogue.mjs';
import { startDemoWeb } from '../../../../examples/demo-web/server.mjs';

const web = await startDemoWeb();
afterAll(web.close);

async function productAt(url: string): Promise<Product> {
  const answer = await fetch(url);
  return getItem(Product, new HttpResponse({ url, status: answer.status, body: await answer.text() }));
}

test('every book', async () => {
  for (const { slug, name, price, sku } of books) {
    const product = await productAt(`${web.books}/book/${slug}`);
    expect(product).toMatchObject({ name, price, currency: 'GBP', sku: sku.toLowerCase() });
    expect(product.getProbability()).toBeGreaterThan(0.8);
  }
});

test('every piece of gear', async () => {
  for (const { name, price, sku, left } of gear) {
    const product = await productAt(`${web.gear}/item?id=${sku}`);
    expect(product).toMatchObject({ name, price, currency: 'EUR', sku, availability: left ? 'InStock' : 'OutOfStock' });
    expect(product.getProbability()).toBeGreaterThan(0.8);
  }
});

test.each([
  ...['/', '/cart', '/terms', '/missing', '/category/travel/1', '/category/travel/2', '/category/cooking/2'].map(
    (path) => ['books', path] as const,
  ),
  ...['/', '/account/login', '/item?id=0', '/list?c=tents', '/list?c=packs&page=2'].map(
    (path) => ['gear', path] as const,
  ),
])('%s %s is no product', async (shop, path) => {
  expect((await productAt(web[shop] + path)).getProbability()).toBeLessThan(0.1);
});
