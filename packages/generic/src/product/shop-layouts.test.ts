// One product, laid out in the ways of the usual shop programs. Each page must give all that it shows.
import { getItem, HttpResponse, Product } from 'crawlee-poet';
import { expect, test } from 'vitest';

const NAME = 'Enamel Milk Pan';
const BLURB = 'A small pan for milk and sauces.';
const [FIRST, SECOND] = [
  'The steel body has two coats of enamel, so it takes on no taste.',
  'It pours from either side and suits every kind of hob.',
];
const TEXT = `<p>${FIRST}</p><p>${SECOND}</p>`;
const BUY = '<button type="submit">Add to cart</button>';
const PHOTO = '/media/pan.jpg';
const json = (value: object) => JSON.stringify(value).replaceAll('"', '&quot;');
const declared = (more: object) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'Product', name: NAME, ...more })}</script>`;
const OTHERS = ['Ladle', 'Whisk']
  .map((name) => `<li><a href="/${name}"><img src="/${name}.jpg" alt="${name}">${name}</a> <b>$4.00</b></li>`)
  .join('');

const WHOLE = {
  name: NAME,
  price: '18.00',
  regularPrice: null as string | null,
  sku: 'MP-14' as string | null,
  brand: 'Orla' as string | undefined,
  availability: 'InStock' as string | null,
  description: `${FIRST} ${SECOND}`,
  image: PHOTO,
  variants: undefined as string[] | undefined,
};
const REDUCED = { regularPrice: '24.00' };
const NO_BRAND = { brand: undefined };

const LAYOUTS: [string, string, Partial<typeof WHOLE>][] = [
  [
    'tabs under a blurb, and a logo among the details',
    `${declared({ description: BLURB, sku: 'MP-14', brand: { name: 'Hearth' }, offers: { price: 18 } })}
    <div class="product-cover"><img src="${PHOTO}" alt=""></div><div><h1>${NAME}</h1>
    <div class="product-prices"><div class="product-discount"><span class="regular-price">$24.00</span></div>
    <div class="product-price has-discount"><div class="current-price"><span>$18.00</span><span>Save 25%</span></div></div></div>
    <div id="product-description-short-3" class="product-description"><p>${BLURB}</p></div>${BUY}
    <div class="tabs"><ul><li><a href="#description">Description</a></li><li><a href="#details">Product Details</a></li></ul>
    <div id="description"><div class="product-description">${TEXT}</div></div><div id="details">
    <div class="product-manufacturer"><a href="/brand/2-orla"><img src="/m/2.jpg" class="manufacturer-logo" alt="Orla"></a></div>
    <div class="product-reference"><label>Reference </label><span>MP-14</span></div></div></div></div>`,
    REDUCED,
  ],
  [
    'a section that is headed "More info"',
    `<div itemscope itemtype="https://schema.org/Product"><div id="image-block"><img id="bigpic" src="${PHOTO}"></div>
    <h1 itemprop="name">${NAME}</h1><p><label>Reference: </label><span itemprop="sku">MP-14</span></p>
    <div id="short_description_block"><div id="short_description_content" itemprop="description"><p>${BLURB}</p></div></div>
    <p class="our_price_display"><span id="our_price_display">$18.00</span></p><p id="old_price"><span>$24.00</span></p>${BUY}
    <section class="page-product-box"><h3>Data sheet</h3><table><tr><td>Volume</td><td>1 l</td></tr></table></section>
    <section class="page-product-box"><h3>More info</h3><div class="rte">${TEXT}</div></section></div>`,
    { ...REDUCED, ...NO_BRAND },
  ],
  [
    'a tab "Details", with options in the settings of a script',
    `<h1><span>${NAME}</span></h1><div class="price-box"><span class="price-label">As low as</span><span class="price">$18.00</span></div>
    <div class="stock available"><span>In stock</span></div><div class="product attribute sku"><strong>SKU</strong><div class="value">MP-14</div></div>
    <form><script type="text/x-magento-init">${JSON.stringify({
      '#form': {
        configurable: {
          spConfig: {
            attributes: {
              93: {
                code: 'color',
                label: 'Color',
                options: [
                  { label: 'Teal', products: ['7'] },
                  { label: 'Sand', products: ['8'] },
                ],
              },
            },
            optionPrices: {
              7: { oldPrice: { amount: 18 }, finalPrice: { amount: 18 } },
              8: { oldPrice: { amount: 24 }, finalPrice: { amount: 20 } },
            },
            sku: { 7: 'MP-14-T', 8: 'MP-14-S' },
          },
        },
      },
    })}</script>${BUY}</form><div class="product attribute overview"><div itemprop="description">${BLURB}</div></div>
    <div class="gallery-placeholder"><img alt="main product photo" class="gallery-placeholder__image" src="${PHOTO}"></div>
    <div class="product data items"><div id="tab-label-description"><a href="#description">Details</a></div>
    <div id="description"><div class="product attribute description"><div class="value">${TEXT}</div></div></div>
    <div><a href="#additional">More Information</a></div><div id="additional"><table><tr><th>Manufacturer</th><td>Orla</td></tr></table></div></div>`,
    { variants: ['MP-14-T Teal 18.00', 'MP-14-S Sand 20.00'] },
  ],
  [
    'tabs made of a definition list',
    `<div class="product-img-box"><img id="image-main" src="${PHOTO}" alt="${NAME}"></div><div class="product-name"><span class="h1">${NAME}</span></div>
    <div class="price-box"><p class="old-price"><span>Regular Price:</span><span class="price">$24.00</span></p>
    <p class="special-price"><span>Special Price</span><span class="price">$18.00</span></p></div>
    <p class="availability in-stock"><span>Availability:</span><span>In stock</span></p>
    <div class="short-description"><div class="std">${BLURB} ${BLURB} ${BLURB} ${BLURB}</div></div>${BUY}
    <dl class="collateral-tabs"><dt class="tab"><span>Description</span></dt><dd><div class="tab-content"><h2>Details</h2><div class="std">${TEXT}</div></div></dd>
    <dt class="tab"><span>Additional Information</span></dt><dd><table><tr><th>SKU</th><td>MP-14</td></tr><tr><th>Manufacturer</th><td>No</td></tr></table></dd></dl>`,
    { ...REDUCED, ...NO_BRAND },
  ],
  [
    'a description that repeats the name in its heading',
    `<h1 class="product-detail-name">${NAME}</h1><div class="product-detail-manufacturer"><a href="https://orla.example" title="Orla">
    <img src="/o.png" class="product-detail-manufacturer-logo" alt="Orla"></a></div><div class="gallery-slider"><img src="${PHOTO}" alt=""></div>
    <p class="product-detail-price">$18.00*</p><p class="delivery-information delivery-available">Available, delivery time: 1-3 days</p>${BUY}
    <div><span>Product number:</span><span>MP-14</span></div><ul><li><a href="#description-tab-pane"><span>Description</span></a></li><li><a href="#r">Reviews</a></li></ul>
    <div id="description-tab-pane"><button><span>Close menu</span></button><div class="product-detail-description">
    <h2 class="product-detail-description-title">Product information "${NAME}"</h2><div class="product-detail-description-text">${TEXT}</div>
    <div class="product-detail-properties"><table><tr><th>Material:</th><td>Enamelled steel, with a handle of beech</td></tr></table></div></div></div>`,
    {},
  ],
  [
    'a short and a full description',
    `<div class="gallery"><img alt="Picture of ${NAME}" src="${PHOTO}"></div><h1>${NAME}</h1>
    <div class="short-description">${BLURB} ${BLURB} ${BLURB} ${BLURB}</div>
    <div class="manufacturers"><span class="label">Manufacturer:</span><span class="value"><a href="/orla">Orla</a></span></div>
    <div class="sku"><span class="label">SKU:</span><span class="value">MP-14</span></div>
    <div class="prices"><div class="old-product-price"><span>Old price:</span><span>$24.00</span></div>
    <div class="product-price"><label>Price:</label><span>$18.00</span></div></div>${BUY}<div class="full-description">${TEXT}</div>`,
    REDUCED,
  ],
  [
    'bare paragraphs after a heading in a wrapper',
    `<div id="product_gallery" class="carousel"><img src="${PHOTO}" alt="${NAME}"></div><div><h1>${NAME}</h1><p class="price_color">$18.00</p>
    <p class="instock availability">In stock (9 available)</p>${BUY}</div>
    <div id="product_description" class="sub-header"><h2>Product Description</h2></div>${TEXT}
    <div class="sub-header"><h2>Product Information</h2></div><table><tr><th>UPC</th><td>MP-14</td></tr><tr><th>Price (excl. tax)</th><td>$18.00</td></tr></table>`,
    NO_BRAND,
  ],
  [
    'a text with no name, and the price in the heading',
    `<form><div><h1 style="float: right;"><del>$24.00</del> <span class="productSpecialPrice">$18.00</span></h1>
    <h1>${NAME}<br><span class="smallText">[MP-14]</span></h1></div><div class="contentText"><div id="piGal"><img src="${PHOTO}" alt="${NAME}"></div>
    ${FIRST}<br><br>${SECOND}</div>${BUY}</form><div id="columnRight"><div class="infoBoxHeading">Manufacturer Info</div>
    <table><tr><td><img src="/m.gif" alt="Orla"></td></tr><tr><td>- <a href="/redirect.php?action=manufacturer&manufacturers_id=4">Orla Homepage</a></td></tr>
    <tr><td>- <a href="/index.php?manufacturers_id=4">Other products</a></td></tr></table></div>`,
    REDUCED,
  ],
  [
    'a tab "Product Information"',
    `<h1>${NAME}</h1><a href="#" class="open-clearing"><img src="${PHOTO}" alt="${NAME}"></a>
    <h3><span class="old_price">$24.00</span> <span class="sale_price">$18.00</span></h3>${BUY}
    <dl class="tabs"><dd><a href="#product_info">Product Information</a></dd><dd><a href="#product_spec">Specification</a></dd></dl>
    <div class="content" id="product_info">${TEXT}</div><div class="content" id="product_spec"><table><tr><td>Product Code</td><td>MP-14</td></tr>
    <tr><td>Manufacturer</td><td><a href="https://orla.example">Orla</a></td></tr></table></div>`,
    REDUCED,
  ],
  [
    'an accordion, and a code with no label',
    `<img id="main-image" src="${PHOTO}" alt=""><h1>${NAME}</h1><div id="product-price">$18.00</div>${BUY}<p>${BLURB}</p><small id="product-code">MP-14</small>
    <div class="accordion-item"><h2><button data-bs-target="#details" aria-controls="details">Details</button></h2><div id="details"><div>${TEXT}</div></div></div>
    <div class="accordion-item"><h2><button data-bs-target="#attributes">Attributes</button></h2><div id="attributes">
    <table><tr><td>Pan brand</td><td>Orla</td></tr><tr><td>Pan material</td><td>Steel</td></tr></table></div></div>`,
    {},
  ],
  [
    'a disclosure, and variants in a JSON script',
    `<div class="product__media"><img src="${PHOTO}" alt=""></div><p class="product__text">Orla</p><h1>${NAME}</h1><span class="price-item">$18.00</span>
    <script type="application/json">${JSON.stringify([
      {
        id: 41,
        title: 'Teal',
        options: ['Teal'],
        sku: 'MP-14',
        price: 1800,
        available: true,
        name: `${NAME} - Teal`,
        public_title: 'Teal',
      },
      {
        id: 42,
        title: 'Sand',
        options: ['Sand'],
        sku: 'MP-15',
        price: 2000,
        available: false,
        name: `${NAME} - Sand`,
        public_title: 'Sand',
      },
    ])}</script><script>var meta = ${JSON.stringify({ product: { id: 4, title: NAME, vendor: 'Orla' } })};</script>${BUY}
    <details><summary><h2>Description</h2></summary><div class="rte">${TEXT}</div></details>
    <details><summary><h2>Returns</h2></summary><div class="rte"><p>You may send anything back within thirty days.</p></div></details>`,
    { variants: ['MP-14 Teal 18.00', 'MP-15 Sand 20.00'] },
  ],
  [
    'variants with nested prices in an attribute',
    `<img src="${PHOTO}" alt="${NAME}"><h1>${NAME}</h1><span class="price selling">$18.00</span><form data-variants="${json(
      [
        {
          id: 1,
          sku: 'MP-14',
          display_price: '$18.00',
          in_stock: true,
          option_values: [{ name: 'teal', presentation: 'Teal' }],
        },
        {
          id: 2,
          sku: 'MP-15',
          price: { amount: 20 },
          in_stock: true,
          option_values: [{ name: 'sand', presentation: 'Sand' }],
        },
      ],
    )}"><p>SKU: MP-14</p>${BUY}</form><h4>Description</h4>${TEXT}<h4>Details</h4><p>Brand: Orla</p>`,
    { variants: ['MP-14 Teal 18.00', 'MP-15 Sand 20.00'] },
  ],
  [
    'a text with no name under the title, and pictures in a slider',
    `<div class="carousel"><img src="${PHOTO}" alt="" class="product_detail_img"></div><div><h1>${NAME}</h1>
    <div class="text-muted">${TEXT}</div><span class="oe_price">$ <span>18.00</span></span><a id="add_to_cart" href="#">Add to cart</a>
    <p><a href="/terms">Terms and Conditions</a><br>30-day money-back guarantee<br>Shipping: 2-3 Business Days</p></div>`,
    { sku: null, ...NO_BRAND },
  ],
  [
    'a label in bold, in a layout table',
    `<table><tr><td><img src="${PHOTO}" width="200"></td><td><h1>${NAME}</h1><b>Item #:</b> MP-14<br><b>Brand</b> <a href="/orla">Orla</a><br>
    <b>List Price:</b> $24.00<br><b>Our Price:</b> $18.00<br>${BUY}</td></tr><tr><td colspan="2"><b>Description:</b><br>${FIRST}<br>${SECOND}</td></tr></table>`,
    REDUCED,
  ],
  [
    'a code with spaces after "Product Code"',
    `<div class="image"><a href="${PHOTO}"><img src="/media/pan-small.jpg" alt="${NAME}"></a></div><h1>${NAME}</h1>
    <ul><li>Brand: <a href="/orla">Orla</a></li><li>Product Code: Milk pan 14</li><li>Availability: 2-3 Days</li></ul><h2>$18.00</h2>${BUY}
    <div id="tab-description">${TEXT}</div>`,
    { sku: 'Milk pan 14' },
  ],
];

test.each(LAYOUTS)('%s', async (_, main, differences) => {
  const body = `<html><head><title>${NAME} | Hearth</title><meta name="description" content="All for the kitchen.">
    <meta property="og:site_name" content="Hearth"></head><body><header><a href="/"><img src="/logo.png" alt="Hearth"></a></header>
    <div>${main}</div><h2>Related products</h2><ul>${OTHERS}</ul><footer><p>Hearth has sold pots and pans since 1990.</p></footer></body></html>`;
  const product = await getItem(Product, new HttpResponse({ url: 'https://shop.example/enamel-milk-pan', body }));
  const { name, price, regularPrice, sku, availability } = product;
  expect({
    ...{ name, price, regularPrice, sku, availability },
    brand: product.brand?.name,
    description: product.description?.replace(/\s+/g, ' '),
    image: product.mainImage?.url?.replace('https://shop.example', ''),
    variants: product.variants?.map((one) => `${one.sku} ${one.color ?? one.name} ${one.price}`),
  }).toEqual({ ...WHOLE, ...differences });
});
