import { ArticleNavigation, getItem, HttpResponse, ProductList, ProductNavigation } from 'crawlee-poet/core';
import { describe, expect, test } from 'vitest';

const SHOP = 'https://shop.example';
const each = (make: (id: number) => string) => [1, 2, 3].map(make).join('');
const paths = (links: readonly { url: string | null }[] | null) => links?.map(({ url }) => url?.replace(SHOP, ''));
const respond = (path: string, body: string, headers = {}) => new HttpResponse({ url: SHOP + path, body, headers });
const navigate = (path: string, body: string) => getItem(ProductNavigation, respond(path, body));

function shop(main: string): string {
  return `<body class="has-sidebar"><header><a href="/">Shop</a><a href="/checkout/cart">2 items, $30.00</a>
    <a href="/kunde">Mein Konto</a><a href="/offer">Free shipping over $50</a>
    <nav><ul><li><a href="/shoes">Shoes</a><ul><li><a href="/boots">Boots</a></li></ul></li>
    <li><a href="/hats">Hats</a></li><li><a href="/blog">Blog</a></li></ul></nav></header>
    <main><h1>Shoes</h1>${main}</main>
    <footer><a href="/pages/privacy-policy">Your data</a><a href="/x1">Impressum</a><a href="/story">Our story</a>
    <a href="https://social.example/shop">Follow</a></footer></body>`;
}

const LISTINGS: Record<string, [tile: (id: number) => string, path: (id: number) => string]> = {
  WooCommerce: [
    (
      id,
    ) => `<li class="product"><a href="/product/s${id}/"><img src="/${id}.jpg"><h2>Shoe ${id}</h2><span class="price">
      <del><bdi><span>$</span>30.00</bdi></del> <ins><bdi><span>$</span>1${id}.50</bdi></ins></span></a>
      <a href="?add-to-cart=${id}" data-product_id="${id}" rel="nofollow">Add to cart</a></li>`,
    (id) => `/product/s${id}/`,
  ],
  Shopify: [
    (
      id,
    ) => `<li><div class="card"><img src="/${id}.jpg"><h3><a href="/collections/shoes/products/s${id}?_pos=${id}">Shoe ${id}</a></h3>
      <div class="price"><s class="price-item--regular">$30.00</s><span class="price-item--sale">$1${id}.50</span></div></div></li>`,
    (id) => `/products/s${id}`,
  ],
  Magento: [
    (
      id,
    ) => `<li class="product-item"><a href="/s${id}.html"><img src="/${id}.jpg"></a><div><a href="/acme.html">Acme</a>
      <strong class="product-item-name"><a href="/s${id}.html">Shoe ${id}</a></strong><a href="/s${id}.html#reviews">2 reviews</a>
      <span class="old-price"><span>$30.00</span></span><span class="special-price"><span>$1${id}.50</span></span>
      <a href="/wishlist/index/add/product/${id}">♡</a></div></li>`,
    (id) => `/s${id}.html`,
  ],
  OpenCart: [
    (id) => `<div><div><a href="/index.php?route=product/product&amp;product_id=${id}"><img src="/${id}.jpg"></a></div>
      <div><h4><a href="/index.php?route=product/product&amp;product_id=${id}">Shoe ${id}</a></h4>
      <p class="price"><span class="price-new">$1${id}.50</span> <span class="price-old">$30.00</span></p></div></div>`,
    (id) => `/index.php?route=product/product&product_id=${id}`,
  ],
  'a German shop': [
    (id) => `<article><header><a href="/s-${id}"><img src="/${id}.jpg"></a><a href="/s-${id}">Shoe ${id}</a></header>
      <footer><s>30,00 €</s> <b>1${id},50 €</b> <a href="/info/7">Versandkosten</a></footer></article>`,
    (id) => `/s-${id}`,
  ],
};

describe.each(Object.entries(LISTINGS))('a listing in the style of %s', (_, [tile, path]) => {
  const body = shop(`<div>${each(tile)}</div>`);

  test('links to its products and to nothing else', async () => {
    expect(paths((await navigate('/shoes', body)).items)).toEqual([1, 2, 3].map(path));
  });

  test('is a product list', async () => {
    const list = await getItem(ProductList, respond('/shoes', body));
    expect(list.categoryName).toBe('Shoes');
    expect(list.products).toMatchObject(
      [1, 2, 3].map((id) => ({
        name: `Shoe ${id}`,
        price: `1${id}.50`,
        regularPrice: '30.00',
        mainImage: { url: `${SHOP}/${id}.jpg` },
      })),
    );
  });
});

describe('products', () => {
  test.each([
    ['by their address', each((id) => `<a href="/p/${id}">Shoe ${id}</a>`)],
    [
      'in structured data',
      `<script type="application/ld+json">{"@type": "ItemList", "itemListElement": [${each((id) => `{"url": "/p/${id}"},`)}]}</script>`,
    ],
    ['with bare prices', each((id) => `<div><a href="/p/${id}">Shoe ${id}</a><span class="price">12</span></div>`)],
    ['in one run of text', each((id) => `<a href="/p/${id}">Shoe ${id}</a> $12<br>`)],
  ])('are found %s', async (_, main) => {
    expect(paths((await navigate('/shoes', shop(main))).items)).toEqual(['/p/1', '/p/2', '/p/3']);
  });

  test('may be named like a service page', async () => {
    expect(paths((await navigate('/shoes', shop('<p><a href="/products/basket">Basket</a> £9</p>'))).items)).toEqual([
      '/products/basket',
    ]);
  });

  test("include the page itself, if it is a product's", async () => {
    const body = shop('<p>$12.00</p><button>Add to cart</button><a href="/product/12345/reviews">Reviews</a>');
    expect(paths((await navigate('/product/12345', body)).items)).toEqual(['/product/12345']);
  });
});

describe('subcategories', () => {
  test('of a home page are its menu, without service pages', async () => {
    const { subCategories, items } = await navigate('/', shop(''));
    expect(paths(subCategories)).toEqual(['/offer', '/shoes', '/boots', '/hats']);
    expect(items).toEqual([]);
  });

  test('of a listing are likely only where narrower, and are no views of it', async () => {
    const main = `<a href="/shoes/kids?sort=new">Kids</a><a href="?sort=price">Cheapest</a><a href="?material=felt">Felt</a>
      <div class="filters"><a href="/shoes/red">Red</a><a href="/shoes?price=10-20">$10 - $20</a></div>
      <a href="/shoes/page/2">2</a><a href="/catalogue.pdf">Catalogue</a>`;
    const { subCategories, items } = await navigate('/shoes', shop(main));
    const found = subCategories?.map(({ url, metadata }) => [url.replace(SHOP, ''), metadata?.probability]);
    expect(found).toEqual([
      ['/offer', 0.2],
      ['/boots', 0.9],
      ['/hats', 0.2],
      ['/shoes/kids', 0.8],
    ]);
    expect(items).toEqual([]);
  });
});

describe('the next page', () => {
  const pager = (links: string) => `<div class="pagination">${links}</div>`;
  test.each([
    ['/shoes', '<link rel="next" href="?page=2">', '/shoes?page=2', 1],
    ['/shoes?p=2', '<a href="?p=1">Zurück</a><a href="?p=3">Nächste Seite »</a>', '/shoes?p=3', 2],
    ['/shoes', '<a href="?after=abc">次へ</a>', '/shoes?after=abc', 1],
    ['/shoes', '<a href="/shoes/page/2/" aria-label="Page suivante"><svg></svg></a>', '/shoes/page/2/', 1],
    [
      '/shoes?start=20',
      pager('<a href="/shoes">1</a><b class="current">2</b><a href="?start=40">3</a><a href="?start=80">»</a>'),
      '/shoes?start=40',
      2,
    ],
    ['/shoes/2', '<a href="1">1</a> 2 <a href="3">3</a>', '/shoes/3', 2],
    ['/shoes', pager('<a href="?x=9">»</a><a href="?x=2">›</a>'), '/shoes?x=2', 1],
    ['/shoes', '<button data-url="/shoes?page=2">Показать ещё</button>', '/shoes?page=2', 1],
    ['/shoes?page=3', pager('<a href="?page=2">2</a><a class="next disabled" href="?page=4">Next</a>'), undefined, 3],
    ['/shoes', '<div class="carousel"><a href="#slides">Next</a><a href="/slide/2">Next</a></div>', undefined, null],
    ['/shoes', '<a rel="next" href="https://other.example/2">Next</a>', undefined, null],
  ])('of %s with %s', async (path, main, next, number) => {
    const { nextPage, pageNumber } = await navigate(path, shop(main));
    expect([nextPage?.url.replace(SHOP, ''), pageNumber]).toEqual([next, number]);
  });
});

describe('article navigation', () => {
  test('has the articles, feeds, sections and next page of a blog', async () => {
    const body = `<link rel="alternate" type="application/rss+xml" href="/feed/"><link rel="alternate" type="application/rss+xml" href="/comments/feed/">
      <nav><a href="/category/rivers/">Rivers</a><a href="/about/">About</a><a href="/wp-login.php">Staff</a></nav>
      <main>${each(
        (id) => `<article><header><h2><a href="/post${id}/">Post ${id}</a></h2></header><a href="/tag/boats/">boats</a>
      <a href="/author/me/">me</a><a href="/post${id}/#more">Read more</a></article>`,
      )}
      <a href="/2024/03/05/ferry/">Ferry</a><a href="/page/2/">Older posts</a></main>`;
    const navigation = await getItem(ArticleNavigation, respond('/', body));
    expect(paths(navigation.items)).toEqual(['/post1/', '/post2/', '/post3/', '/2024/03/05/ferry/']);
    expect(paths(navigation.subCategories)).toEqual(['/feed/', '/category/rivers/']);
    expect(navigation.nextPage?.url).toBe(`${SHOP}/page/2/`);
  });

  const rss = `<rss><channel><title>News</title><link>${SHOP}/</link><item><title><![CDATA[A & B]]></title>
    <link>${SHOP}/a?utm_source=rss</link></item><item><guid>${SHOP}/b</guid></item><item><link>javascript:x</link></item></channel></rss>`;
  test.each([
    ['RSS', 'application/rss+xml', rss],
    ['RSS served as HTML', 'text/html', rss],
    [
      'Atom',
      'application/atom+xml',
      `<feed xmlns="http://www.w3.org/2005/Atom"><title>News</title><entry><title>A &amp; B</title>
      <link rel="edit" href="/e"/><link href="/a"/></entry><entry><link rel="alternate" href="/b"/></entry></feed>`,
    ],
    [
      'JSON Feed',
      'application/feed+json',
      JSON.stringify({
        version: 'https://jsonfeed.org/version/1.1',
        title: 'News',
        items: [{ url: '/a', title: 'A & B' }, 7, { url: '/b' }],
      }),
    ],
  ])('reads %s', async (_, type, body) => {
    const { items, categoryName } = await getItem(ArticleNavigation, respond('/feed', body, { 'content-type': type }));
    expect([paths(items), items?.[0]?.name, categoryName]).toEqual([['/a', '/b'], 'A & B', 'News']);
  });
});
