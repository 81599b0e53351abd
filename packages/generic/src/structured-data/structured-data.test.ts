import { field, getItem, HttpResponse, ItemPage, parseJson, StructuredData } from 'crawlee-poet';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const responseOf = (body: string) => new HttpResponse({ url: 'https://shop.example/a/b', body });
const dataOf = (body: string) => new StructuredData(responseOf(body));
const ld = (json: unknown) =>
  `<script type="application/ld+json">${typeof json === 'string' ? json : JSON.stringify(json)}</script>`;

test('a page can ask for it', async () => {
  class NamePage extends ItemPage {
    static override inject = [StructuredData];
    constructor(readonly data: StructuredData) {
      super();
    }
    @field get name() {
      return this.data.ofType('Product')[0]?.text('name');
    }
  }
  expect(await getItem(NamePage, responseOf(ld({ '@type': 'Product', name: 'Kettle' })))).toEqual({ name: 'Kettle' });
});

test.each([
  ld({ '@type': 'schema:Product', name: 'Kettle', offers: [{ '@type': 'Offer', Price: { '@value': '9.50' } }] }),
  `<div itemscope itemtype="https://schema.org/Product"><a itemprop="name" href="/k">Kettle</a>
   <p itemprop="offers" itemscope itemtype="http://schema.org/Offer"><b itemprop="price" content="9.50">9,50</b></div>`,
  `<div vocab="https://schema.org/" typeof="Product"><h1 property="name"> Kettle </h1>
   <div rel="schema:offers"><p typeof="Offer"><b property="schema:price">9.50</b></div></div>`,
])('every syntax gives one shape: %#', (html) => {
  const [product] = dataOf(html).ofType('product');
  expect([product?.types, product?.text('name'), product?.text('offers.price')]).toEqual([
    ['Product'],
    'Kettle',
    '9.50',
  ]);
  expect(product?.all('price')).toEqual([]);
});

describe('JSON-LD', () => {
  test('references resolve across blocks, and cycles are safe', () => {
    const data = dataOf(
      ld({ '@graph': [{ '@type': 'Product', '@id': '#p', brand: { '@id': '#b' } }] }) +
        ld([{ '@type': 'Brand', '@id': '#b', name: 'Tea &amp; Co', owns: { '@id': '#p' } }]),
    );
    const [product] = data.ofType('Product');
    expect(product?.text('brand')).toBe('Tea & Co');
    expect(product?.entity('brand.owns')).toBe(product);
    expect(JSON.parse(JSON.stringify(product)).brand.owns).toEqual({ '@type': 'Product', '@id': '#p' });
  });

  test('a name that refers to its own entity is no text', () => {
    const [product] = dataOf(ld({ '@type': 'Product', '@id': '#p', name: { '@id': '#p' }, sku: ['', 0] })).jsonLd;
    expect([product?.text('name'), product?.text('mpn', 'sku')]).toEqual([null, '0']);
  });

  test('unrelated things that share an id stay apart', () => {
    const data = dataOf(ld(['WebPage', 'Product'].map((type) => ({ '@type': type, '@id': '/', name: type }))));
    expect(data.ofType('Product')[0]?.texts('name')).toEqual(['Product']);
  });

  test.each([
    ['{"@type":"Product","name":"A b"};', 'A b'],
    ['//<![CDATA[\n{"@type":"Product","name":"A b"}\n//]]>', 'A b'],
    ['/*<![CDATA[*/{"@type":"Product","name":"A b"}/*]]>*/', 'A b'],
    ['<!-- {"@type":"Product","name":"A b"} -->', 'A b'],
    ['{&quot;@type&quot;:&quot;Product&quot;,&quot;name&quot;:&quot;A b&quot;}', 'A b'],
    ['{"@type":"Product","name":"A\n\tb",}', 'A b'],
    ['{"@type":"Product","sku":,"name":"A 24" b, "big", c"}', 'A 24" b, "big", c'],
    ['{"@type":"Product" // kind\n "name":"A\\\'b"}', "A'b"],
    ['{"@type":"Thing"}{"@type":"Product","name":"A b","offers":{"price":', 'A b'],
  ])('a broken block is read: %s', (json, name) => {
    expect(
      dataOf(ld('{]"') + ld(json))
        .ofType('Product')[0]
        ?.text('name'),
    ).toBe(name);
  });
});

test('microdata follows itemref and makes links absolute', () => {
  const data = dataOf(`<div itemscope itemtype="//schema.org/Product" itemref="more self" id="self"></div>
    <p id="more"><img itemprop="image" src="k.png"><time itemprop="releaseDate" datetime="2026-01-02">Friday</time>`);
  expect(data.microdata[0]?.toJSON()).toEqual({
    '@type': 'Product',
    image: 'https://shop.example/a/k.png',
    releaseDate: '2026-01-02',
  });
});

test('meta tags and Open Graph', () => {
  const data = dataOf(`<meta name="Description" content="Hot"><meta property="og:image" content="1.png">
    <meta property="og:image" content="2.png"><meta name="__proto__" content="">`);
  expect(data.meta.description).toBe('Hot');
  expect(data.openGraph).toEqual({ 'og:image': '1.png' });
  expect(data.metaAll('og:image')).toEqual(['1.png', '2.png']);
});

test.each([
  ['<script id="__NEXT_DATA__" type="application/json">{"a":1}</script>', { __NEXT_DATA__: { a: 1 } }],
  ["<script>window.__S__ = {a: 'x', b: !0, c: f(1, {}), d: [1,],};</script>", { __S__: { a: 'x', b: true, d: [1] } }],
  [`<script>window["s"]=JSON.parse('{\\x22a\\x22:1}')</script>`, { s: { a: 1 } }],
  ['<script>dataLayer=[{a:1}];dataLayer.push({b:2})</script>', { dataLayer: [{ a: 1 }, { b: 2 }] }],
  ['<script>window.__NUXT__=(function(a,b){return {x:[a,b]}}(1,"y"));</script>', { __NUXT__: { x: [1, 'y'] } }],
  [
    '<script id="__NUXT_DATA__" type="application/json">[["Reactive",1],{"a":2,"self":1},[3],"x"]</script>',
    { __NUXT_DATA__: { a: ['x'], self: null } },
  ],
  [`<div data-page='{"a":1}'></div><a data-page="2"></a>`, { 'data-page': { a: 1 } }],
  ['<script>var s = {__proto__: {bad: 1}, a: (globalThis.ran = 1), b: 1 + 2, c: 3}</script>', { s: { c: 3 } }],
])('state is read without running it: %s', (html, state) => {
  expect(dataOf(html).state).toStrictEqual(state);
  expect(globalThis).not.toHaveProperty('ran');
});

test('long state is read whether or not it ends its line', () => {
  const value = { text: 'x'.repeat(2000) };
  const json = JSON.stringify(value);
  expect(dataOf(`<script>a = ${json};\nb = ${json}; c = {d: 1};</script>`).state).toEqual({
    a: value,
    b: value,
    c: { d: 1 },
  });
});

test('any JSON reads the same as a literal in a script', () => {
  const check = fc.property(fc.jsonValue(), (value) => {
    const json = JSON.stringify({ value }).replaceAll('<', '\\u003c').replaceAll('__proto__', 'p');
    expect(dataOf(`<script>s = ${json};</script>`).state.s).toEqual(parseJson(json));
  });
  fc.assert(check, { seed: 1, numRuns: 200 });
});

test('garbage and deep nesting never throw', () => {
  const pieces = fc.constantFrom(...'{}[]()"\',:\\/*= a1\n', 'JSON.parse(', '__NUXT__=(function(', 'return {');
  const read = (text: string) => {
    const data = dataOf(`${ld(text)}<script>s=${text}</script>`);
    expect(() => JSON.stringify([data.entities, data.state])).not.toThrow();
  };
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 40 }), (list) => read(list.join(''))),
    { seed: 1, numRuns: 500 },
  );
  read('{"a":['.repeat(20_000));
  read(`${'{"a":'.repeat(3000)}1${'}'.repeat(3000)}`);
  expect(JSON.stringify(dataOf('<b itemscope itemprop="a">'.repeat(5000)).microdata[0]).length).toBeLessThan(1000);
});
