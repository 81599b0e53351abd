import { HttpResponse, StructuredData } from 'crawlee-poet';
import { expect, test } from 'vitest';

test.each([
  ['<span itemprop=brand itemscope>Acme</span>', 'Acme'],
  ['<a itemprop=brand itemscope itemtype="https://schema.org/Brand" href="/acme"> <b>Acme</b></a>', 'Acme'],
  ['<span itemprop=brand itemscope>By <b itemprop=name>Acme</b></span>', 'Acme'],
  ['<span itemprop=brand itemscope><a itemprop=url href="/acme">See all</a></span>', null],
])('the brand in %s', (html, brand) => {
  const body = `<div itemscope itemtype="https://schema.org/Product">${html}</div>`;
  const data = new StructuredData(new HttpResponse({ url: 'https://shop.example/', body }));
  expect(data.ofType('Product')[0]?.text('brand')).toBe(brand);
});
