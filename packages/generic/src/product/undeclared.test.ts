// Pictures, brands and currencies of pages that declare no product.
import { getItem, HttpResponse, Product } from 'crawlee-poet';
import { expect, test } from 'vitest';

const SHOP = 'https://shop.example';

function read({ head = '', wrapper = '', before = '', after = '' }): Promise<Product> {
  const body = `<head>${head}</head><body><div ${wrapper}>${before}<h1>Orla Milk Pan</h1>
    <p class="price">$18.00</p><button>Add to cart</button></div>${after}</body>`;
  return getItem(Product, new HttpResponse({ url: `${SHOP}/milk-pan`, body }));
}

async function pictures(social: string, slides: string): Promise<(string | undefined)[] | undefined> {
  const head = `<meta property="og:image" content="${social}">`;
  const { images } = await read({ head, before: `<div class="gallery">${slides}</div>` });
  return images?.map(({ url }) => url?.replace(SHOP, ''));
}

test('the slide that a slider opens on comes before the one that is shared', async () => {
  const slides = (names: string) => `<div class="${names}"><img src="/top.jpg"></div><div><img src="/side.jpg"></div>`;
  expect(await pictures('/side.jpg', slides('slide is-active'))).toEqual(['/top.jpg', '/side.jpg']);
  expect(await pictures('/side.jpg', slides('slide'))).toEqual(['/side.jpg', '/top.jpg']);
  expect((await pictures('/whole.jpg', slides('slide is-active')))?.[0]).toBe('/whole.jpg');
});

test('the cached sizes of a picture with a short name are one picture', async () => {
  const cached = (folder: string, file: string) => `/media/cache/${folder}${'3f'.repeat(16)}/p/a/${file}.jpg`;
  const slides = [cached('', 'pan'), cached('', 'pan2'), cached('1/thumbnail/60x/', 'pan2')];
  const found = await pictures('/media/p/a/pan.jpg', slides.map((url) => `<img src="${url}">`).join(''));
  expect(found).toEqual(['/media/p/a/pan.jpg', slides[1]]);
});

test.each([
  [{ wrapper: 'data-product-brand="Hearth"' }, 'Hearth'],
  [{ wrapper: 'data-product-brand="41"' }, undefined],
  [{ after: '<div data-product-brand="Hearth">Ladle</div>' }, undefined],
  [{ head: '<meta name="brand" content="Orla">' }, 'Orla'],
  [{ head: '<meta name="brand" content="Kitchen Depot">' }, undefined],
  [{ before: '<a href="/brand/orla-home/318">Orla Home</a>' }, 'Orla Home'],
  [{ before: '<a href="/brand/orla/319">Orla Ladle</a>' }, undefined],
])('the brand of %j is %s', async (parts, brand) => {
  expect((await read(parts)).brand?.name).toBe(brand);
});

test.each([
  ['<p>Subtotal</p><p>$0.00 CAD</p>', 'CAD'],
  ['<p>Free shipping from <b>$90.00 USD</b></p>', null],
  ['<p>Subtotal</p><p>€0,00 EUR</p>', null],
  ['<p>$0.00 CAD</p><p>$0.00 USD</p>', null],
])('a price in dollars beside %s is in %s', async (cart, currency) => {
  expect((await read({ after: `<footer>${cart}</footer>` })).currency).toBe(currency);
});
