import {
  AutoProductPage,
  BrowserResponse,
  field,
  getItem,
  HttpResponse,
  Product,
  ProductPage,
  RulesRegistry,
  UseFallback,
} from 'crawlee-poet';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const PAGE_URL = 'https://shop.example/kitchen/steel-kettle';
const ld = (json: object) => `<script type="application/ld+json">${JSON.stringify(json)}</script>`;
const declared = (offers: object, more = {}) => ld({ '@type': 'Product', name: 'Steel Kettle', offers, ...more });
const tile = (name: string, price: string) =>
  `<div class="c"><a href="/p/${name}">${name}</a><b class="price">${price}</b></div>`;
const tiles = ['Mug', 'Pot', 'Pan', 'Jug'].map((name, index) => tile(name, `$${index + 5}.00`)).join('');
const BUY = '<button>Add to cart</button>';

const page = (main: string, rest = '') => `<html><head><title>Steel Kettle | Hearth</title></head><body>
  <header><h1 class="logo"><a href="/">Hearth</a></h1><p>Free shipping over $50</p><div class="minicart">$0.00</div></header>
  <main><div><h1>Steel Kettle</h1>${main}</div>${rest}</main><footer>Company no. 123456</footer></body></html>`;
const read = (body: string, url = PAGE_URL, status = 200) => getItem(Product, new HttpResponse({ url, body, status }));

describe('price', () => {
  test.each([
    ['<del>$30.00</del> <ins>$24.50</ins>', '24.50', '30.00'],
    ['<p><span class="oldPrice">1.299,00 €</span><span class="price">999,00 €</span></p>', '999.00', '1299.00'],
    ['<p>UVP 59,95 € jetzt 39,95 €</p>', '39.95', '59.95'],
    ['<p><span class="x1">1 500 ₽</span><span class="x2">990 ₽</span></p>', '990.00', '1500.00'],
    ['<p><b class="x1"><i>1 500</i><i>₽</i></b><b class="x2"><i>990</i><i>₽</i></b></p>', '990.00', '1500.00'],
    ['<p><span class="regular-price">$20</span><span class="price">$15</span></p>', '15.00', '20.00'],
    ['<p class="regular-price">$20</p>', '20.00', null],
    ['<p><span>£</span><span>1,024</span><span>.</span><span>99</span></p>', '1024.99', null],
    ['<p>19<sup>€99</sup></p>', '19.99', null],
    ['<p><sup>$</sup>19<sup>99</sup></p>', '19.99', null],
    ['<p>19€99</p>', '19.99', null],
    ['<p>CHF 1’250.–</p>', '1250.00', null],
    ['<p>1 299,- Kč</p>', '1299.00', null],
    ['<p>₹1,23,456</p>', '123456.00', null],
    ['<p>3,980円（税込）</p>', '3980.00', null],
    ['<p>١٢٥ ر.س</p>', '125.00', null],
    ['<p>KD 12.755</p>', '12.755', null],
    ['<p class="price">24.50</p>', '24.50', null],
    ['<p>$10.00 – $20.00</p>', '10.00', null],
    ['<p>12x de R$ 10,00 sem juros</p><p>R$ 120,00</p>', '120.00', null],
    ['<p>$8.25/mo</p><p>or 4 interest-free payments of $24.75</p><p>$99.00</p>', '99.00', null],
    ['<p>Versand: 4,90 €</p><p>2,50 € / 100 g</p><p>12,50 €</p>', '12.50', null],
    ['<p>You save $5.00</p><p>$45.00</p>', '45.00', null],
    [
      '<p><b>Free shipping</b><b>$45.00</b></p><p><b>$45.00</b><a href="/s">Shipping</a> is added later</p>',
      '45.00',
      null,
    ],
    ['<p class="price-old">40.00€</p><p>Brez DDV: <b class="price">32.79€</b></p>', '40.00', null],
    ['<p>Стоимость доставки: 300 руб.</p><p>1 200 руб.</p>', '1200.00', null],
    ['<p>De R$ 100,00 por R$ 80,00</p>', '80.00', '100.00'],
    ['<p>£10.00 ex VAT</p><p>£12.00 inc VAT</p>', '12.00', null],
    ['<p style="display: none">$1.00</p><p>$7.00</p>', '7.00', null],
    ['<p>Holds 2 litres, 100% steel, TOP 10</p>', null, null],
  ])('as shown: %s', async (main, price, regularPrice) => {
    expect(await read(page(main + BUY, tiles))).toMatchObject({ name: 'Steel Kettle', price, regularPrice });
  });

  test.each([
    ['is taken where the page shows none', '', '30.00'],
    ['picks among the shown ones', '<p class="price">$12.00</p><p>$30.00</p>', '30.00'],
    ['yields when it is crossed out', '<s>$30.00</s><b>$21.00</b>', '21.00'],
    ['yields when a discount leads away from it', '<p><b>$30.00</b><i>-30%</i><b>$21.00</b></p>', '21.00'],
    ['yields to a clear price with tax', '<p class="price">$36.00</p>', '36.00'],
    ['does not yield to an amount of another order', '<p>Gift wrap</p><p>$2.00</p>', '30.00'],
    ['does not yield to a charge', '<p>Delivery $4.00</p>', '30.00'],
  ])('a declared price %s', async (_, main, price) => {
    const product = await read(page(main, tiles + declared({ price: 30, priceCurrency: 'usd' })));
    expect(product).toMatchObject({ price, currency: 'USD' });
  });

  test('related products in structured data are not the main one', async () => {
    const others = ['Mug', 'Pot'].map((name) =>
      ld({ '@type': 'Product', name, sku: `${name}-1`, offers: { price: 5 } }),
    );
    expect(await read(page('', others.join('') + declared({ price: '30' })))).toMatchObject({
      price: '30.00',
      sku: null,
    });
    expect(await read(page('<p>$30</p>', `${others.join('')}`))).toMatchObject({
      name: 'Steel Kettle',
      price: '30.00',
      sku: null,
    });
  });

  test.each([
    [
      '<meta property="product:price:amount" content="24.5"><meta property="product:price:currency" content="EUR">',
      'EUR',
      null,
    ],
    [
      '<script id="__NEXT_DATA__" type="application/json">{"props":{"all":[{"name":"Mug","price":5},{"name":"Steel Kettle","sku":"K-1","price":{"value":24.5,"currency":"EUR"}}]}}</script>',
      'EUR',
      'K-1',
    ],
    [
      '<script>var p = {"title":"Steel Kettle","handle":"k","price":2450,"variants":[{"sku":"K-1"}]};</script>',
      null,
      'K-1',
    ],
    [
      "<script>dataLayer.push({ecommerce: {items: [{item_name: 'Steel Kettle', price: '24.50'}]}})</script>",
      null,
      null,
    ],
  ])('from meta tags and state: %#', async (rest, currency, sku) => {
    expect(await read(page('', rest))).toMatchObject({ price: '24.50', currency, sku });
  });
});

describe('sku', () => {
  test.each([
    ['<p>SKU: KT-100</p>', 'KT-100'],
    ['<p><strong>Art.-Nr.:</strong> 10 442 B</p>', '10 442 B'],
    ['<p>Item #55012 | Model #K2</p>', '55012'],
    ['<p>Réf. 88123</p>', '88123'],
    ['<p>(Cod. 88123)</p>', '88123'],
    ['<table><tr><th>Артикул</th><td>А-17</td></tr></table>', 'А-17'],
    ['<dl><dt>商品番号</dt><dd>kt100</dd></dl>', 'kt100'],
    ['<p>Hearth item number: 55012</p>', '55012'],
    ['<span class="product__sku">steel-kettle</span>', 'steel-kettle'],
    ['<button data-product-sku="KT-100">Buy</button>', 'KT-100'],
    ['<p>SKU: N/A</p><p>Manufacturer item number: 5</p><p>Use code SPRING at checkout</p>', null],
  ])('%s', async (main, sku) => {
    const related = '<div class="related"><p>SKU: OTHER-1</p></div>';
    expect((await read(page(`<p>$5</p>${main}`, related))).sku).toBe(sku);
  });

  test('what the page shows comes before what it declares, and the URL last', async () => {
    const data = declared({ price: 5 }, { sku: '991' });
    expect((await read(page('<p>Product code: KT-100</p>', data))).sku).toBe('KT-100');
    expect((await read(page('', data), `${PAGE_URL}-1042203.html`)).sku).toBe('991');
    expect((await read(page('<p>$5</p>'), `${PAGE_URL}-1042203.html`)).sku).toBe('1042203');
    expect((await read(page('<p>$5</p><p>Advert: 1042203</p>'), 'https://shop.example/c7a1042203/kettle')).sku).toBe(
      '1042203',
    );
    expect((await read(page('<p>$5</p><p>104.22.03</p>'), `${PAGE_URL}-1042203.html`)).sku).toBe('104.22.03');
  });
});

describe('availability', () => {
  const [IN, OUT] = ['InStock', 'OutOfStock'];
  test.each([
    [BUY, IN],
    ['<p>Nicht mehr lieferbar</p>', OUT],
    ['<p>Нет в наличии</p>', OUT],
    ['<p>В наличии</p>', IN],
    ['<p>Dobavljivo</p>', IN],
    ['<button name="add" disabled>Sold out</button>', OUT],
    [`<p>Availability: <b>Out of stock</b></p>${BUY}`, OUT],
    [`<p hidden>Sold out</p><p>Pickup currently unavailable</p>${BUY}`, IN],
    [`<ul><li>S: sold out</li><li>M</li></ul>${BUY}`, IN],
    ['<div class="related"><p>Sold out</p></div>', null],
    [declared({ availability: 'https://schema.org/PreOrder' }), IN],
    [declared([{ availability: 'SoldOut' }, { availability: 'InStock' }]), IN],
    [`${declared({ availability: 'InStock' })}<p>Épuisé</p>`, OUT],
    [`${declared({ availability: 'InStock' })}<p>Épuisé</p>${BUY}`, IN],
    [`${declared({ availability: 'OutOfStock' })}${BUY}`, OUT],
    [`${declared({ availability: 'OutOfStock' })}<p>In stock</p>${BUY}`, IN],
  ])('%s', async (main, availability) => {
    expect((await read(page(`<p>$5</p>${main}`))).availability).toBe(availability);
  });
});

test('every field, from structured data', async () => {
  const variant = (color: string, id: number, price: number, availability: string) => ({
    '@type': 'Product',
    name: `Steel Kettle ${color}`,
    color,
    sku: `K-${id}`,
    image: `/${color}.jpg`,
    offers: { '@type': 'Offer', url: `?variant=${id}`, price, priceCurrency: 'EUR', availability },
  });
  const body = page(
    '<link rel="canonical" href="/steel-kettle">',
    ld({
      '@type': 'ProductGroup',
      name: 'Steel Kettle',
      productGroupID: 'K',
      mpn: 'SK2',
      brand: { name: 'Hearth' },
      description: '&lt;p&gt;Boils &lt;b&gt;fast&lt;/b&gt;.&lt;/p&gt;',
      image: ['/all.jpg', 'javascript:alert(1)'],
      aggregateRating: { ratingValue: '4,5', reviewCount: '1,204' },
      additionalProperty: { name: 'Volume', value: 1.7, unitText: 'l' },
      hasVariant: [
        variant('red', 1001, 20, 'InStock'),
        { ...variant('blue', 1002, 22, 'OutOfStock'), gtin13: '4006381333931' },
      ],
    }) +
      ld({
        '@type': 'BreadcrumbList',
        itemListElement: [
          { position: 2, name: 'Kettles' },
          { position: 1, name: 'Home', item: '/' },
        ],
      }),
  );
  const product = await read(body, `${PAGE_URL}?variant=1002`);
  expect(product.toJSON()).toMatchObject({
    name: 'Steel Kettle blue',
    price: '22.00',
    currency: 'EUR',
    availability: 'OutOfStock',
    sku: 'K-1002',
    mpn: 'SK2',
    productId: 'K',
    color: 'blue',
    gtin: [{ type: 'gtin13', value: '4006381333931' }],
    brand: { name: 'Hearth' },
    canonicalUrl: 'https://shop.example/steel-kettle',
    mainImage: { url: 'https://shop.example/blue.jpg' },
    images: [{ url: 'https://shop.example/blue.jpg' }, { url: 'https://shop.example/all.jpg' }],
    description: 'Boils fast.',
    descriptionHtml: expect.stringContaining('<p>Boils <strong>fast</strong>.</p>'),
    aggregateRating: { ratingValue: 4.5, bestRating: 5, reviewCount: 1204 },
    additionalProperties: [{ name: 'Volume', value: '1.7 l' }],
    breadcrumbs: [{ name: 'Home', url: 'https://shop.example/' }, { name: 'Kettles' }],
    variants: [{ sku: 'K-1001', price: '20.00', color: 'red', url: `${PAGE_URL}?variant=1001` }, { sku: 'K-1002' }],
  });
  expect(product.metadata?.validationMessages).toBeNull();
  expect(await read(body)).toMatchObject({
    name: 'Steel Kettle',
    price: '20.00',
    availability: 'InStock',
    color: null,
  });
});

test('every field, from what the page shows', async () => {
  const main = `<div class="gallery"><a href="/kettle-front.jpg"><img src="/t/1.jpg"></a><img data-src="/kettle-side.jpg"><img src="/zoom-icon.png"></div>
    <p class="rating">4.5 out of 5 (12 reviews)</p><p class="price">£24.50</p><p>Colour: Red</p><p>Size: 1.7 l</p>
    <input type="hidden" name="product_id" value="77">${BUY}<ul class="features"><li>Quiet</li><li>No <b>plastic</b></li></ul>`;
  const rest = `<ol class="breadcrumbs"><li><a href="/">Home</a></li><li>Kettles</li></ol>
    <h2>Description</h2><div><p>Boils a full pot in three minutes.</p><script>track()</script></div>
    <table><tr><th>Brand</th><td>Hearth</td></tr><tr><th>EAN</th><td>4006381333931</td></tr><tr><th>MPN</th><td>SK2</td></tr></table>`;
  expect((await read(page(main, rest))).toJSON()).toMatchObject({
    price: '24.50',
    currency: 'GBP',
    currencyRaw: '£',
    color: 'Red',
    size: '1.7 l',
    productId: '77',
    mpn: 'SK2',
    brand: { name: 'Hearth' },
    gtin: [{ value: '4006381333931' }],
    features: ['Quiet', 'No plastic'],
    images: [{ url: 'https://shop.example/kettle-front.jpg' }, { url: 'https://shop.example/kettle-side.jpg' }],
    aggregateRating: { ratingValue: 4.5, bestRating: 5, reviewCount: 12 },
    breadcrumbs: [{ name: 'Home' }, { name: 'Kettles' }],
    description: 'Boils a full pot in three minutes.',
    additionalProperties: [{ name: 'Brand', value: 'Hearth' }, { name: 'EAN' }, { name: 'MPN' }],
  });
});

describe('probability', () => {
  const offer = page(`<p class="price">$5</p>${BUY}`, tiles);
  const listed = ['Mug', 'Pot', 'Pan'].map((name) => ({ item: { '@type': 'Product', name, offers: { price: 5 } } }));

  test.each([
    ['a price and a button', offer],
    ['a sold-out product among others', page('<p>$25</p><p>Sold out</p>', tiles)],
    ['a declared offer', page('', tiles + declared({ price: 5 }))],
  ])('is high for %s', async (_, body) => {
    expect((await read(body)).getProbability()).toBeGreaterThan(0.7);
  });

  test.each<[string, string, string?, number?]>([
    ['a listing', page(tiles)],
    [
      'a listing with buttons and a filter',
      page(`<p>$5 - $50</p><p>In stock</p>${tiles.replaceAll('</b>', `</b>${BUY}`)}`),
    ],
    ['a declared listing', page(ld({ '@type': 'ItemList', itemListElement: listed }))],
    ['a category that poses as a product', page(tiles, declared({ '@type': 'AggregateOffer', lowPrice: 5 }))],
    ['an article', page('<p>The firm paid $5 million for the design, its owner said on Monday.</p>')],
    ['a cart', offer, 'https://shop.example/checkout/cart/'],
    ['an error status', offer, PAGE_URL, 404],
    ['an error page', `<h1>Page not found</h1><p class="price">$5</p>${BUY}`],
    ['an empty page', ''],
    ['JSON', '{"price": "$5"}'],
  ])('is low for %s', async (_, body, url, status) => {
    expect((await read(body, url, status)).getProbability()).toBeLessThan(0.1);
  });
});

describe('among page objects', () => {
  const body = page(`<p class="price">$5</p><i>k-1</i>${BUY}`);

  test('an AutoProductPage mends only some fields', async () => {
    const registry = new RulesRegistry();
    @registry.handleUrls('shop.example')
    class MendedPage extends AutoProductPage {
      @field get sku() {
        return this.css('i').text()?.toUpperCase();
      }
      @field get name() {
        return `${this.item.name}!`;
      }
    }
    for (const type of [Product, MendedPage]) {
      const product = await getItem(type as typeof Product, new HttpResponse({ url: PAGE_URL, body }), { registry });
      expect(product).toMatchObject({ name: 'Steel Kettle!', sku: 'K-1', price: '5.00', currencyRaw: '$' });
      expect(product.getProbability()).toBeGreaterThan(0.7);
    }
  });

  test('it loses to any rule, and ends the fallback chain', async () => {
    const registry = new RulesRegistry();
    class OwnPage extends ProductPage {
      override validateInput() {
        if (this.url.endsWith('?new')) throw new UseFallback();
      }
      @field get name() {
        return 'Own';
      }
    }
    registry.handleUrls('', { priority: 0 })(OwnPage);
    const nameAt = async (url: string) => (await getItem(Product, new HttpResponse({ url, body }), { registry })).name;
    expect([await nameAt(PAGE_URL), await nameAt(`${PAGE_URL}?new`)]).toEqual(['Own', 'Steel Kettle']);
  });

  test('it reads a rendered page', async () => {
    expect((await getItem(Product, new BrowserResponse({ url: PAGE_URL, html: body }))).price).toBe('5.00');
  });
});

test('odd markup and data give a valid item, and leave the page as it was', async () => {
  const keys = [
    'name',
    'sku',
    'offers',
    'price',
    'priceCurrency',
    'url',
    'image',
    'brand',
    'hasVariant',
    'description',
    'aggregateRating',
    'additionalProperty',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.dictionary(fc.constantFrom(...keys), tie('value')),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
  }));
  const pieces = fc.constantFrom(
    '<h1>',
    '</h1>',
    '<tr>',
    '<td>',
    '<dt>',
    '<dd>',
    '<a href="//[">',
    '<img src="//[">',
    '<p class="price sku rating description">',
    '</p>',
    '<sup>',
    '$',
    '9',
    '.',
    ',',
    '99',
    'SKU:',
    ' ',
    BUY,
  );
  const check = fc.asyncProperty(
    fc.dictionary(fc.constantFrom(...keys), value),
    fc.array(pieces, { maxLength: 30 }),
    async (data, markup) => {
      const response = new HttpResponse({ url: PAGE_URL, body: ld({ ...data, '@type': 'Product' }) + markup.join('') });
      const before = response.selector.get();
      expect((await getItem(Product, response)).metadata?.validationMessages).toBeNull();
      expect(response.selector.get()).toBe(before);
    },
  );
  await fc.assert(check, { seed: 1, numRuns: 200 });
});
