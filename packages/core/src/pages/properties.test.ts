import { field, HttpResponse, ProductPage } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

type Read = (page: ProductPage) => unknown;

function productOf(body: string, availability: Read, properties: Read = () => null) {
  class Page extends ProductPage {
    @field get availability() {
      return availability(this);
    }
    @field get additionalProperties() {
      return properties(this);
    }
  }
  return new Page(new HttpResponse({ url: 'https://a.example/', body })).toItem();
}

test.each([
  ...[
    'In Stock',
    'in_stock',
    '✓ In stock (22 available)',
    'Only 3 left!',
    'Availability: In stock',
    'https://schema.org/InStock',
    'Auf Lager',
    true,
  ].map((given) => [given, 'InStock']),
  ...[
    'Out of stock',
    'SOLD OUT',
    'Not in stock',
    'Currently unavailable.',
    '0 in stock',
    'http://schema.org/SoldOut',
    'Épuisé',
    false,
  ].map((given) => [given, 'OutOfStock']),
  ...['Back in stock soon', 'Available from 3 May', 'Pre-order'].map((given) => [given, given]),
  [' ', null],
])('the availability %j is %j', async (given, wanted) => {
  expect((await productOf('', () => given)).availability).toBe(wanted);
});

test.each([
  ['<p>In <b>Stock</b></p>', 'InStock'],
  ['<link itemprop="availability" href="https://schema.org/OutOfStock">', 'OutOfStock'],
  ['', null],
])('the availability in %j is %j', async (body, wanted) => {
  expect((await productOf(body, (page) => page.css('p, link'))).availability).toBe(wanted);
});

const TABLE =
  '<table><tr><th>Feature</th><th>Value</th></tr><tr><td colspan=2>Body</td></tr><tr><th>Weight:</th><td>2 <b>kg</b></td></tr><tr><td>Colour</td><td>Red</td></tr><tr><td>Empty</td><td></td></tr></table>';

test.each<[string, string, Read]>([
  ['a table', TABLE, (page) => page.css('table')],
  ['rows', TABLE, (page) => page.css('tr')],
  ['a section around a table', `<div><h2>Details</h2>${TABLE}</div>`, (page) => page.css('div')],
  [
    'two pairs in a row',
    '<table><tr><th>Weight</th><td>2 kg</td><th>Colour</th><td>Red</table>',
    (page) => page.css('table'),
  ],
  ['a definition list', '<dl><dt>Weight<dd>2 kg</dd><dt>Colour<dd>Red</dl>', (page) => page.css('dl')],
  [
    'grouped definitions',
    '<dl><div><dt>Weight<dd>2 kg</div><div><dt>Colour<dd>Red</div></dl>',
    (page) => page.css('dl'),
  ],
  ['lines', '<ul><li><b>Weight:</b> 2 kg<li><span>Colour</span> <span>Red</span></ul>', (page) => page.css('li')],
  ['an object', '<p>Red</p>', (page) => ({ Weight: '2 kg', Colour: page.css('p'), Size: null })],
  [
    'a Map',
    '',
    () =>
      new Map([
        ['Weight', '2 kg'],
        ['Colour', 'Red'],
      ]),
  ],
  [
    'names and values',
    '<p>Red</p>',
    (page) => [
      { name: 'Weight', value: '2 kg' },
      { name: 'Colour', value: page.css('p') },
    ],
  ],
])('additionalProperties from %s', async (_, body, read) => {
  expect((await productOf(body, () => null, read)).toJSON().additionalProperties).toEqual([
    { name: 'Weight', value: '2 kg' },
    { name: 'Colour', value: 'Red' },
  ]);
});

test('an element with no names and values fails by its field', async () => {
  await expect(
    productOf(
      '<p>Lovely</p>',
      () => null,
      (page) => page.css('p'),
    ),
  ).rejects.toThrow('additionalProperties[0]');
});
