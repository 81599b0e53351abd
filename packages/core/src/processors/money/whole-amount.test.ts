import { parsePrice, priceProcessor, Selector } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const priceOf = (html: string) => priceProcessor(Selector.fromHtml(`<p>${html}</p>`).css('p'));

test.each([
  ['75¢', '0.75'],
  ['75<sup>¢</sup>', '0.75'],
  ['5¢', '0.05'],
  ['50p', '0.50'],
  ['149.9p per litre', '1.499'],
  ['99 cents', '0.99'],
  ['Was 75p now 50p', '0.50'],
  ['50p - £1.20', '0.50'],
  ['£1 50p', '1.50'],
  ['1 dollar and 5 cents', '1.05'],
  ['10 руб. 50 коп.', '10.50'],
  ['12 zł 99 gr', '12.99'],
  ['5 euros 50', '5.50'],
  ['5½ €', '5.50'],
  ['$1-2 million', '1000000.00'],
])('all of %s is read', (html, price) => expect(priceOf(html)).toBe(price));

test.each([
  ['£1.50p', '1.50'],
  ['¢1,500', '1500.00'],
  ['50 Cent poster $10', '10.00'],
  ['1080p camera, 49.99', '49.99'],
  ['250p.p.', '250.00'],
  ['$5 50 gr', '5.00'],
  ['$9 12 ct', '9.00'],
  ['Цена 500p', '500.00'],
  ['$900-2 million', '900.00'],
])('%s has no second unit', (html, price) => expect(priceOf(html)).toBe(price));

test.each(['$1X.99', '$29.9x', '1.2.3 €', '1e3', '$20 mil', '$12 M', '2 million 500 thousand', '5⅓ €'])(
  '%s is only half understood',
  (html) => expect(priceOf(html)).toBeNull(),
);

test('parsePrice gives an amount in the unit of the currency that it reports', () => {
  expect(parsePrice('75¢')).toMatchObject({ amount: '75', currency: '¢' });
  expect(parsePrice('50p', { currencyHint: 'GBP' })).toMatchObject({ amount: '0.50', currency: 'GBP' });
  expect(priceProcessor(Selector.fromHtml('<p>75¢</p>').css('p::text'))).toBe('0.75');
});
