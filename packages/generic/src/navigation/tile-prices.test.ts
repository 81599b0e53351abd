// A listing's tile knows the words and currencies that a product's page does.
import { getItem, HttpResponse, ProductList } from 'crawlee-poet';
import { expect, test } from 'vitest';

test.each([
  ['<p>Risparmi 4,00 €</p><p>20,00 €</p>', '20.00', null],
  ['<p>statt 24,00 €</p><p>20,00 €</p>', '20.00', '24.00'],
  ['<p class="price-old">$24.00</p><p class="price-new">$20.00</p>', '20.00', '24.00'],
  ['<p>16,81 € zzgl. MwSt.</p><p>20,00 €</p>', '20.00', null],
  ['<p class="price--rrp">$24.00</p><p class="price--withoutTax">$20.00</p>', '20.00', '24.00'],
  ['<p>10% off $50+</p><p>$20.00</p>', '20.00', null],
  ['<p>£20.00 ex VAT</p>', '20.00', null],
  ['<p>Verzendkosten € 4,95</p><p>€ 20,00</p>', '20.00', null],
  ['<p>3 x 7,00 €</p><p>20,00 €</p>', '20.00', null],
  ['<p>10 KM</p><p>RAM 16</p><p>20 THB</p>', '20.00', null],
  ['<p>20 тенге</p>', '20.00', null],
])('%s', async (prices, price, regularPrice) => {
  const tile = (name: string) => `<li><a href="/products/${name}"><img src="/a.jpg">${name}</a>${prices}</li>`;
  const body = `<h1>Pans</h1><ul>${['wok', 'skillet'].map(tile).join('')}</ul>`;
  const { products } = await getItem(ProductList, new HttpResponse({ url: 'https://shop.example/pans', body }));
  expect(products).toMatchObject([
    { price, regularPrice },
    { price, regularPrice },
  ]);
});
