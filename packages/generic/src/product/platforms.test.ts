// The markup of widely used shop platforms, and the ways of shops that declare nothing.
import { getItem, HttpResponse, Product } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';

const PAGE_URL = 'https://shop.example/steel-kettle';
const TITLE = '<h1>Steel Kettle</h1>';
const BUY = '<button>Add to cart</button>';
const declared = (offers: object, more = {}) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'Product', name: 'Steel Kettle', offers, ...more })}</script>`;
const lines = (count: number) => '<p>Fine steel</p>'.repeat(count);

function read(main: string, url = PAGE_URL): Promise<Product> {
  const body = `<meta charset="utf-8"><title>Steel Kettle | Hearth</title><div id="main">${main}</div>`;
  return getItem(Product, new HttpResponse({ url, body }));
}

describe('price', () => {
  test.each([
    ['<p><i>$</i><i>1</i><i>.</i><i>299</i><i>,</i><i>90</i></p>', '1299.90'],
    ['<p><i>12</i> <i>990</i><i>₽</i></p>', '12990.00'],
    ['<p>$<!-- -->1<!-- -->,<!-- -->299</p>', '1299.00'],
    ['<p>4.716, 58 €</p>', '4716.58'],
    ['<p>$.75</p>', '0.75'],
    ['<p class="price">85p</p>', '0.85'],
    ['<p>販売価格：１，９８０円</p>', '1980.00'],
    ['<p>&#8207;163.70&nbsp;&#8207;₪</p>', '163.70'],
    ['<p>1 299:-</p>', '1299.00'],
    ['<p>R 1,299</p>', '1299.00'],
    ['<p>7 413 Р</p>', '7413.00'],
    ['<p><b>2 490</b><i class="fa fa-rub"></i></p>', '2490.00'],
    ['<table><tr><td>Цена:</td><td>2490</td></tr></table>', '2490.00'],
    ['<p>Tyres R15, only 12</p>', null],
  ])('is read from %s', async (main, price) => {
    expect((await read(TITLE + main)).price).toBe(price);
  });

  test.each([
    '<p><span>$49.00</span><span>$39.00</span></p>',
    '<p>RRP $49.00</p><p>NOW $39.00</p>',
    '<p>List price: $49.00</p><del>$45.00</del><b>$39.00</b>',
    '<p>Price: $49.00</p><p>Your price: $39.00</p>',
    '<p>Цена: 49 руб.</p><p>Цена со скидкой: 39 руб.</p>',
    '<p><b>$49.00</b><i>Regular Price</i></p><p><b>$39.00</b><i>Sale Price</i></p>',
    `<p><b class="precio-anterior">49,00 €</b><b class="precio">39,00 €</b></p>${declared({ price: 49 })}`,
    `<p><b>49,00 €</b><b>39,00 €</b><i>20%</i></p>${declared({ price: 49 })}`,
  ])('is the reduced one in %s', async (main) => {
    expect(await read(TITLE + main + BUY)).toMatchObject({ price: '39.00', regularPrice: '49.00' });
  });

  test.each([
    '<p>Any 2 for $20</p>',
    '<p>Ókeypis heimsending yfir $50</p>',
    '<p><b>$3.25</b><i>× 12</i></p>',
    '<label>No lid</label><p>(-$4.00)</p>',
    '<div><div>Postage:</div><div><b>$4.00</b><i>by air</i><i>tracked</i><i>insured</i></div></div>',
    '<p><b>$32.00</b><i>+ KDV</i></p>',
  ])('is not the amount in %s', async (main) => {
    expect((await read(`${TITLE}${main}<p>$39.00</p>`)).price).toBe('39.00');
  });

  test.each([
    '<div class="product-card__body"><b>$39.00</b></div><p>Lid</p><p>$4.00</p>',
    '<div class="has-free-shipping"><b>$39.00</b></div><p>Lid</p><p>$4.00</p>',
    '<article><a href="/brand/hearth">Hearth</a><a href="/1.jpg"><img></a><b>$39.00</b></article>',
    `<p>$4.00</p><p>Lid</p><p>$39.00</p><script>gtag('event', 'view_item', {items: [{name: 'Steel Kettle', price: 39}]})</script>`,
    `${lines(30)}<p class="price">$39.00</p>${BUY}${declared({ price: 32.5 })}`,
    '<select><option>Small - $12.00</option><option selected>Large - $39.00</option></select>',
    '<div class="price" data-price="39.00"></div>',
    '<meta name="twitter:label1" content="Price"><meta name="twitter:data1" content="$39">',
    "<script>fbq('track', 'ViewContent', {content_name: 'Steel Kettle', value: 39})</script>",
    '<script>var utag_data = {product_name: ["Steel Kettle"], product_price: ["39"]}</script>',
  ])('is found: %#', async (main) => {
    expect((await read(TITLE + main)).price).toBe('39.00');
  });

  test.each([
    '<p>Call for price</p><p>Free shipping on orders over $50</p>',
    `<h2>You may also like</h2>${'<div><p>Mug</p><p class="price">$10.00</p></div>'.repeat(3)}`,
    '<select><option>Large (+$2.00)</option></select>',
  ])('is unknown in %s', async (main) => {
    expect((await read(TITLE + main)).price).toBeNull();
  });

  test.each([
    '<p>$39.00</p><p>Special offer: lid only $18.00</p>',
    '<p><b>$39.00</b><i>$13.00 each</i></p>',
    '<p>BPA free: $39.00</p>',
    '<p class="price">Free shipping $39.00</p>',
    '<div><b>Delivery:</b><img src="van.png"></div><div><b>$39.00</b></div><p>Lid</p><p>Base</p>',
    `<p><b class="price">$39.00</b><b class="promo-price">$31.20 with code SAVE</b></p>${declared({ price: 39 })}`,
  ])('stands as it is in %s', async (main) => {
    expect(await read(TITLE + main)).toMatchObject({ price: '39.00', regularPrice: null });
  });

  test('a declared dot groups thousands only where no price is that small', async () => {
    const priceIn = async (priceCurrency: string) =>
      (await read(TITLE + declared({ price: '24.990', priceCurrency }))).price;
    expect([await priceIn('CLP'), await priceIn('EUR')]).toEqual(['24990.00', '24.99']);
  });

  test('of two copies of the name, the one ahead of a price is the title', async () => {
    const name = '<div class="product-name">Steel Kettle</div>';
    expect(
      (await read(`${name}<p>Gifts from our own range, all under $5</p>${lines(300)}${name}<p>$39.00</p>`)).price,
    ).toBe('39.00');
  });
});

describe('sku', () => {
  test.each([
    ['<div class="sku"><strong>SKU</strong><div>KETTLE</div></div>', 'KETTLE'],
    ['<p>SKU: kettlebig</p>', 'kettlebig'],
    ['<form data-product-sku="24-KT04"></form>', '24-KT04'],
    ['<input type="hidden" name="item_number" value="KT-9">', 'KT-9'],
    ['<meta itemprop="sku" content="KT-9">', 'KT-9'],
    ['<p>Stok Kodu : (KT.17)</p>', 'KT.17'],
    ['<p>ΚΩΔΙΚΟΣ: 55-1</p>', '55-1'],
    ['<p>Brand: Hearth, SKU: K-55, Weight: 1 kg</p>', 'K-55'],
    [`<p>${'A fine kettle for every day. '.repeat(6)}Style No. K55120</p>`, 'K55120'],
    ['<p>Kettle code: K-55</p>', 'K-55'],
    ['<li>Model: KT200</li>', 'KT200'],
    [`<p>Tunnus: 55120</p>${BUY}`, '55120'],
    ['<i>55120</i><input type="hidden" name="product_id" value="55120">', '55120'],
    [
      '<script>var meta = {variants: [{name: "Steel Kettle - Large / Midnight Black", public_title: "Large", sku: "KT-L"}]}</script>',
      'KT-L',
    ],
    [
      declared([
        { sku: 'A1', availability: 'OutOfStock' },
        { sku: 'A2', availability: 'InStock' },
      ]),
      'A2',
    ],
    [`<p>Code: WINTER20</p>${declared({}, { sku: '55120' })}`, '55120'],
    [`<p>Colour code: 001</p><p>Zip code: 10001</p><p>Phone: 5550123</p><p>Model: 2019</p>${BUY}`, null],
    ['<input type="hidden" name="product_id" value="55120">', null],
    [`<p>#12045 in Kitchen</p><p>Orders: 12045</p><p><b>SKU:</b><i></i><b>5.00 USD</b></p>${BUY}`, null],
  ])('%s', async (main, sku) => {
    expect((await read(`${TITLE}<p>$5</p>${main}`)).sku).toBe(sku);
  });

  test.each([
    ['https://shop.example/Item?goodscode=1812345', '', '1812345'],
    ['https://shop.example/item/1812345/steel/kettle', '', '1812345'],
    ['https://shop.example/kettle-p01812345.html', '<i>1812/345</i>', '1812/345'],
  ])('from %s', async (url, main, sku) => {
    expect((await read(`${TITLE}<p>$5</p>${main}`, url)).sku).toBe(sku);
  });
});

describe('availability', () => {
  const inStock = declared({ availability: 'InStock' });

  test.each([
    '<p>0 in stock</p>',
    '<p class="modal_price">Sold Out</p>',
    '<p>Temporalmente no disponible en la web</p>',
    `<table><tr><td>In Stock:</td><td>No</td></tr></table>${BUY}`,
    '<p>ΜΗ ΔΙΑΘΕΣΙΜΟ</p>',
    '<span>SOLD</span>',
    '<button>Notify me</button>',
    '<input type="submit" value="Sold Out" disabled>',
    '<link itemprop="availability" href="https://schema.org/OutOfStock">',
    '<p>Available in 3 finishes</p><button disabled>Sold out</button>',
    '<p>Out of stock</p><p>Thousands of items in stock</p>',
    `<p>Ce produit n'est plus en stock</p><div class="unvisible">${BUY}</div>`,
    '<p>We are sorry, but this product is currently out of stock. Enter your address below and we will write to you.</p>',
    '<script>window.S = {product: {name: "Steel Kettle", soldOut: true}}</script>',
  ])('is out of stock with %s', async (main) => {
    expect((await read(`${TITLE}<p>$5</p>${main}`)).availability).toBe('OutOfStock');
  });

  test.each([
    `<p>This product is no longer available</p>${lines(20)}${TITLE}<p>$5</p>`,
    `${TITLE}${lines(140)}<p class="price">$5</p><p>Out of stock</p>`,
  ])('a remark counts far from the title: %#', async (main) => {
    expect((await read(main)).availability).toBe('OutOfStock');
  });

  test.each([
    '<p>Phone number not available</p>',
    '<ul><li><b>S</b><i>Sold out</i></li><li>M</li></ul>',
    '<p v-if="!stock">Out of stock</p>',
    '<span class="displaynone">SOLD OUT</span>',
    '<div class="reviews"><p>Glad I got it before it sold out</p></div>',
    '<p>Sold out</p><a class="add-to-cart" href="/order/5">Get yours</a>',
    '<p>Sold out</p><a href="#"><img alt="Buy now"></a>',
    '<p>Notify me when available</p>',
    '<b>12</b><i>Sold</i>',
    '<p>This item is sold unboxed</p>',
  ])('stays in stock with %s', async (main) => {
    expect((await read(`${TITLE}<p>$5</p>${main}${inStock}`)).availability).toBe('InStock');
  });
});

test("a seller's rating is not the product's", async () => {
  const panel = '<div><h3 class="seller-name">Hearth</h3><p class="rating">4.5 out of 5 (12 reviews)</p></div>';
  expect((await read(TITLE + panel)).aggregateRating).toBeNull();
});
