import { getItem, HttpResponse, Product, ProductNavigation } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';

const URL = 'https://shop.example/kitchen/steel-kettle';
const BUY = '<button>Add to cart</button>';
const SIZES = '<select name="size"><option>S</option><option>M</option></select>';
const declared = (offers: object, more = {}) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'Product', name: 'Steel Kettle', offers, ...more })}</script>`;
const page = (main: string) =>
  `<html><head><title>Steel Kettle | Hearth</title></head><body><main><div><h1>Steel Kettle</h1>${main}</div></main></body></html>`;
const read = (main: string, url = URL) => getItem(Product, new HttpResponse({ url, body: page(main) }));

describe('price', () => {
  const option = (label: string) => `<input type="radio" name="c"><label>${label}</label>`;
  test.each([
    [`<p>From: <span class="basePrice">$31.00</span></p>${option('Teal ( +$0.40 )')}${BUY}`, '31.00', null],
    [`<p class="price">$31.00</p>${option('Teal $4.00')}${option('Sand $6.00')}${BUY}`, '31.00', null],
    [
      `<p><span class="normalprice">$60.00</span> <span>$45.00</span> <span>Sale: $54.00</span></p>${BUY}`,
      '54.00',
      '60.00',
    ],
    [`<p><s>$31.00</s> <b>Free</b></p>${BUY}`, '0.00', null],
    [
      `<table class="tier-prices"><tr><td>Price</td><td class="price">$26.00</td></tr></table><p class="price">$31.00</p>${BUY}`,
      '31.00',
      null,
    ],
    ['<p><s>$31.00</s></p><p>Call for price</p>', null, null],
  ])('%s', async (main, price, regularPrice) => {
    expect(await read(main)).toMatchObject({ price, regularPrice });
  });

  test.each([
    [{ '@type': 'DeliveryChargeSpecification', price: 4 }, null],
    [{ priceComponentType: 'https://schema.org/Installment', price: 4 }, null],
    [{ billingDuration: 12, price: 4 }, null],
    [{ eligibleQuantity: { minValue: 10 }, price: 24 }, null],
    [{ validForMemberTier: { '@id': '#gold' }, price: 24 }, null],
    [{ priceType: 'SalePrice', validThrough: '2001-01-01', price: 24 }, null],
    [{ priceType: 'SalePrice', validFrom: '2199-01-01', price: 24 }, null],
    [{ referenceQuantity: { unitCode: 'KGM' }, price: 24 }, null],
    [{ priceType: 'https://schema.org/RegularPrice', price: 40 }, '40.00'],
  ])('a first priceSpecification of %j is not the price', async (first, regularPrice) => {
    const product = await read(declared({ priceSpecification: [first, { price: 31, priceCurrency: 'EUR' }] }));
    expect(product).toMatchObject({ price: '31.00', currency: 'EUR', regularPrice });
  });

  test('after a sale, the regular price is the price', async () => {
    const priceSpecification = [
      { price: 24, validThrough: '2001-01-01' },
      { priceType: 'RegularPrice', price: 31 },
    ];
    expect(await read(declared({ priceSpecification }))).toMatchObject({ price: '31.00', regularPrice: null });
  });
});

const WAITING = `${SIZES}<div class="msg-out">Out of stock</div><button disabled>Add to cart</button>`;
test.each([
  [WAITING, null],
  [declared({ availability: 'InStock' }) + WAITING, 'InStock'],
  [
    `${declared({ availability: 'InStock' })}<p class="step">We are sorry, this item is unavailable for that day</p>`,
    null,
  ],
  [`${declared({ availability: 'OutOfStock' })}${SIZES}${BUY}`, null],
  ['<p>Out of stock, ships in 5 days</p>', null],
  [`${SIZES}<button disabled>Sold out</button>`, 'OutOfStock'],
  [`${SIZES}<p class="availability">Sold out</p><button disabled>Add to cart</button>`, 'OutOfStock'],
])('availability of %s', async (main, availability) => {
  expect((await read(`<p>$5</p>${main}`)).availability).toBe(availability);
});

test.each(['<p>Model: KT-ONE</p><p>Price on request</p>', '<p>0 units in stock</p>'])(
  '%s is a probable product',
  async (main) => {
    const product = await read(main, 'https://shop.example/index.php?product_id=7');
    expect([product.price, (product.getProbability() ?? 0) > 0.5]).toEqual([null, true]);
  },
);

describe('other fields', () => {
  test('a model is the SKU of a shop that has no other', async () => {
    expect(await read(`<ul><li>Model: KT-STEEL</li></ul><p>$5</p>${BUY}`)).toMatchObject({
      sku: 'KT-STEEL',
      mpn: 'KT-STEEL',
    });
  });

  test.each([
    ['<p>Manufactured by: Orla</p>', 'Orla'],
    ['<p>Made by Orla</p>', 'Orla'],
    ['<p>Made by hand</p>', undefined],
    ['<a href="/product-brand/orla/">Orla</a>', 'Orla'],
    ['<a href="/brands/orla"><img src="/o.png" alt="Orla logo"></a>', 'Orla'],
    ['<a class="product__vendor" href="/collections/orla">Orla</a>', 'Orla'],
    ['<a href="/brands/orla">Orla</a><a href="/brands/tam">Tam</a>', undefined],
    ['<a class="brand" href="/">Hearth</a>', undefined],
  ])('the brand in %s', async (main, name) => {
    expect((await read(`<p>$5</p>${main}`)).brand?.name).toBe(name);
  });

  test.each(['kettle.gif', 'kettle-with-logo.jpg'])('%s is a picture of the product', async (file) => {
    const { images } = await read(
      `<div class="gallery"><img src="/${file}" alt="Steel Kettle"><img src="/logo.png"></div>`,
    );
    expect(images?.map(({ url }) => url)).toEqual([`https://shop.example/${file}`]);
  });

  test('the main image is neither the copy that a slider starts with, nor the one for social networks', async () => {
    const social = (file: string) => `<meta property="og:image" content="/${file}.jpg">`;
    const slides = ['back', 'front', 'back'].map((file) => `<img itemprop="image" src="/${file}.jpg">`).join('');
    const slider = `<div itemscope itemtype="https://schema.org/Product"><p itemprop="name">Steel Kettle</p>${slides}</div>`;
    for (const main of [social('front') + slider, `${social('wide')}<img id="mainImage" src="/front.jpg">`])
      expect((await read(main)).mainImage?.url).toBe('https://shop.example/front.jpg');
  });

  test('a slogan is no part of the name, and the trail may be in the footer', async () => {
    const trail = '<nav class="breadcrumbs"><a href="/">Home</a><a href="/kitchen">Kitchen</a></nav>';
    const body = `<h1>Steel Kettle<span class="tagline">Tea in three minutes</span></h1>${'<p>Text</p>'.repeat(120)}<footer>${trail}</footer>`;
    const { name, breadcrumbs } = await getItem(Product, new HttpResponse({ url: URL, body }));
    expect([name, breadcrumbs?.map((one) => one.name)]).toEqual(['Steel Kettle', ['Home', 'Kitchen']]);
  });

  test('the description is that of its tab, without the labels', async () => {
    const text = 'It boils a litre in three minutes and whistles when it is done.';
    const tabs = `<p class="short-description">A kettle for the hob.</p><div id="product-description">
      <ul><li><a href="#one">Description</a></li><li><a href="#two">Care</a></li></ul>
      <div id="one"><h2>Description</h2><p>${text}</p></div><div id="two">Wash it by hand, and dry it at once.</div></div>`;
    const product = await read(declared({ price: 5 }, { description: 'A kettle for the hob.' }) + tabs);
    expect(product.description).toBe(text);
    expect(product.descriptionHtml).not.toContain('Description');
  });

  test('variants in a data attribute, in units or in cents', async () => {
    const form = (variants: object[]) =>
      `<p class="price">€31.00</p><form data-variants='${JSON.stringify(variants)}'>${BUY}</form>`;
    const { variants } = await read(
      form([
        {
          sku: 'K-1',
          display_price: 31,
          display_regular_price: 35,
          is_in_stock: true,
          attributes: { attribute_color: 'teal' },
        },
        { sku: 'K-2', price: 3400, available: false },
      ]),
    );
    expect(variants).toMatchObject([
      { sku: 'K-1', price: '31.00', regularPrice: '35.00', currency: 'EUR', availability: 'InStock', color: 'teal' },
      { sku: 'K-2', price: '34.00', availability: 'OutOfStock' },
    ]);
    expect((await read(form([{ sku: 'K-1', price: 120.5 }]))).variants).toMatchObject([{ sku: 'K-1', price: null }]);
    expect((await read('<form data-variants="[{">x</form>')).variants).toBeNull();
  });

  test('variants as radio buttons', async () => {
    const form = `<input type="radio" name="variant_id" value="11" id="a"><label for="a">Teal</label>
      <label><input type="radio" name="variant_id" value="12"> Sand</label>`;
    expect((await read(`<p>$5</p><form>${form}${BUY}</form>`)).variants).toMatchObject([
      { name: 'Teal', productId: '11' },
      { name: 'Sand', productId: '12' },
    ]);
  });

  test('grouped tables of specifications', async () => {
    const table = `<table><thead><tr><td colspan="2">Body</td></tr></thead><tbody><tr><td>Volume</td><td>1 l</td></tr></tbody>
      <tbody><tr><th rowspan="2">Lid</th><td>Hinge</td><td>Steel</td></tr><tr><td>Knob</td><td>Beech</td></tr></tbody></table>`;
    const { additionalProperties } = await read(table);
    expect(additionalProperties?.map(({ name, value }) => `${name}=${value}`)).toEqual([
      'Volume=1 l',
      'Hinge=Steel',
      'Knob=Beech',
    ]);
  });
});

describe('navigation', () => {
  const navigate = (body: string, url: string) => getItem(ProductNavigation, new HttpResponse({ url, body }));

  test.each([
    '<a href="/?product_id=8&action=notify">',
    '<a href="/?main_page=redirect&action=banner&goto=2">',
    '<a href="/?route=product_reviews_write&product_id=8">',
    '<a href="/reviews.php?product_id=8">',
    '<a href="/products/pot/write-a-review">',
    '<a href="/products/pot/reviews/new">',
    '<a href="/products/pot/reviews/">',
    '<a href="/addproducttocart/catalog/8">',
    '<a href="/directory/currency/switch/currency/EUR">',
    '<a href="/?set_currency=EUR">',
    '<a href="/?_a=basket">',
    '<a href="/pot?add[8]=1">',
    '<a href="/pot?fnc=tobasket">',
    '<a href="/?view=details&layout=notify&product_id=8">',
    '<a href="/?dispatch=products.quick_view&product_id=8">',
    '<a href="/products/pot" rel="sponsored">',
    '<a href="/products/pot" data-method="post">',
  ])('%s is not followed', async (link) => {
    const tile = (start: string) => `<li>${start}<img src="/a.jpg">Pot</a> $5.00</li>`;
    const { items, subCategories } = await navigate(`<ul>${tile(link)}${tile('<a href="/products/pan">')}</ul>`, URL);
    expect([...(items ?? []), ...(subCategories ?? [])].map(({ url }) => url)).toEqual([
      'https://shop.example/products/pan',
    ]);
  });

  test.each(['?PHPSESSID=4f1c', '?osCsid=4f1c', ';jsessionid=4F1C'])('the session in %s is left out', async (id) => {
    const { items } = await navigate(`<ul><li><a href="/products/pan${id}">Pan</a> $5.00</li></ul>`, URL);
    expect(items?.map(({ url }) => url)).toEqual(['https://shop.example/products/pan']);
  });

  test.each([
    '<a rel="next" href="/pots">Next</a>',
    '<a href="?page=1">»</a>',
    '<a rel="start" href="/pots-1"><i class="arrow-right"></i></a>',
  ])('a last page does not lead back by %s', async (link) => {
    expect(
      (await navigate(`<div class="pagination">${link}</div>`, 'https://shop.example/pots?page=3')).nextPage,
    ).toBeNull();
  });
});
