import { priceProcessor, Selector, simplePriceProcessor } from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { currencyCodeOf, currencySeenOn, isCurrencyCode } from './numbers-internal.ts';

const select = (html: string, query = ':root') => Selector.fromHtml(html).css(query);

test.each([
  ['<p>$1,234</p>', '1234.00'],
  ['<p>1 298,5</p>', '1298.50'],
  ['<p>3,0001</p>', '3.0001'],
  ['<p>Free</p>', '0.00'],
  ['<p>Call us</p>', null],
  ['<meta itemprop="price" content="19.990">', '19.990'],
  ['<meta itemprop="price" content="1.299,00">', '1299.00'],
  ['<p><meta itemprop="price" content="12.5"></p>', '12.50'],
  ['<input value="7.5">', '7.50'],
  ['<p data-price="8"></p>', '8.00'],
  ['<p content="1999">$19.99</p>', '19.99'],
  ['<p>$19<sup>99</sup></p>', '19.99'],
  ['<p>$19.<sup>99</sup></p>', '19.99'],
  ['<p>$19<sup>,99</sup></p>', '19.99'],
  ['<p><b>1.299</b>\n <b>95</b>\n <b>€</b></p>', '1299.95'],
  ['<p><b>19</b> <b>€</b> <b>99</b></p>', '19.99'],
  ['<p>19<sup>€99</sup></p>', '19.99'],
  ['<p>$19<sup>1</sup></p>', '19.00'],
  ['<p>$19.99<sup>2</sup></p>', '19.99'],
  ['<p>$19<b>20% off</b></p>', '19.00'],
  ['<p>$19 <b>12 in stock</b></p>', '19.00'],
  ['<p><i>$20</i><i><b>12</b> in stock</i></p>', '20.00'],
  ['<p><b data-a-strike="true">$50</b><b>$30</b></p>', '30.00'],
  ['<p><b class="x-listPrice">$50</b><b class="x-sellingPrice">$30</b></p>', '30.00'],
  ['<p>$19<sup>99</sup> sold by Acme</p>', '19.99'],
  ['<p>$9<sup>99</sup> month</p>', '9.99'],
  ['<p><b class="regular-price">$50</b><b class="best-seller">#1 Best seller</b></p>', '50.00'],
  ['<p>$19<br>12</p>', '19.00'],
  ['<p>$<!-- -->12<!-- -->34</p>', '1234.00'],
  ['<p><i>1</i><i>2</i><i>9</i><i>.</i><i>9</i><i>5</i></p>', '129.95'],
  ['<p><b>1</b><b>299</b> kr</p>', '1299.00'],
  ['<p><b>499</b><b>599</b></p>', '499.00'],
  ['<p><b>14.99</b><b>19.99</b></p>', '14.99'],
  ['<p><del>$30</del> <ins>$20</ins></p>', '20.00'],
  ['<p><b class="old-price">$30</b> $20</p>', '20.00'],
  ['<p><b class="priceOld">$30</b> $20</p>', '20.00'],
  ['<p><b class="productOldPrice">$30</b> $20</p>', '20.00'],
  ['<p><b class="bold gold">$30</b> $20</p>', '30.00'],
  ['<p><b style="text-decoration: line-through">$30</b> $20</p>', '20.00'],
  ['<p><b class="regular-price">$30</b><b class="sale-price">$20</b></p>', '20.00'],
  ['<p><b class="regular-price">$30</b> or 3 × $10</p>', '30.00'],
  ['<p><del>$30</del></p>', '30.00'],
  ['<p><b hidden>$1</b><b style="display:none">$2</b><script>p = "$3"</script>$20</p>', '20.00'],
  ['<p><b class="sr-only">$20</b></p>', '20.00'],
  ['<p hidden>$20</p>', '20.00'],
  ['<p><script>p = 3</script></p>', null],
])('%s → %s', (html, price) => {
  expect(priceProcessor(select(html))).toBe(price);
  expect(simplePriceProcessor(select(html)[0])).toBe(price);
});

test('reads a crossed-out price that is pointed at', () => {
  expect(simplePriceProcessor(select('<p><del>$30<sup>50</sup></del> $20</p>', 'del'))).toBe('30.50');
});

test('parses selected text, attributes and JSON', () => {
  expect(priceProcessor(select('<p> <b></b>5,5 €</p>', 'p::text'))).toBe('5.50');
  expect(priceProcessor(select('<p title="£3">', 'p::attr(title)'))).toBe('3.00');
  const json = Selector.fromValue({ a: 12.345, b: 0.1 + 0.2, c: '$4', d: { id: 7 }, e: true });
  const prices = [...'abcdef'].map((key) => priceProcessor(json.jmespath(key)));
  expect(prices).toEqual(['12.345', '0.30', '4.00', null, null, null]);
});

test('gives numbers two decimals, and leaves strings and null', () => {
  const values = [5, 1.005, 1e21, 7n, Number.NaN, '£5', null];
  const prices = ['5.00', '1.01', '1000000000000000000000.00', '7.00', null, '£5', null];
  expect(values.map((value) => priceProcessor(value))).toEqual(prices);
});

test('only priceProcessor remembers the currency, for its own page', () => {
  const [first, second, third] = [{}, {}, {}];
  priceProcessor(select('<p><del>30 zł</del> 20</p>'), first);
  simplePriceProcessor(select('<p>$5</p>'), second);
  priceProcessor(select('<b itemprop="price">$5</b><meta itemprop="priceCurrency" content="MXN">', 'b'), third);
  expect([first, second, third].map(currencySeenOn)).toEqual([
    { raw: 'zł', code: 'PLN' },
    undefined,
    { raw: '$', code: 'MXN' },
  ]);
});

test('knows codes, and the spellings that leave no doubt', () => {
  const spellings = [' € ', 'usd', 'US $', 'Rp.', 'try', '$', 'kr', 'money'];
  expect(spellings.map(currencyCodeOf)).toEqual(['EUR', 'USD', 'USD', 'IDR', 'TRY', null, null, null]);
  expect(['EUR', 'eur', 'RMB', '€', 'ABC'].filter(isCurrencyCode)).toEqual(['EUR']);
});
