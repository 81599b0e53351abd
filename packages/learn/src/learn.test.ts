import { createRequire } from 'node:module';
import * as core from 'crawlee-poet/core';
import { type Example, learn, learnSite, repair } from 'crawlee-poet/learn';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { getItem, HttpResponse, Product } = core;
const swc = createRequire(import.meta.url)('@swc/core');

const page = (body: string, path = '/p/1') => new HttpResponse({ url: `https://shop.example${path}`, body });

/** Compiles a file as `poet` would, but keeps its rules out of the registry that all tests share. */
function load(source: string | undefined, name = 'ShopPage'): any {
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true },
  };
  const { code } = swc.transformSync(source, { jsc, module: { type: 'commonjs' } });
  const exports: any = {};
  new Function('exports', 'require', code)(exports, () => ({ ...core, handleUrls: () => () => {} }));
  return exports[name];
}

async function extract(source: string | undefined, body: string) {
  return JSON.parse(JSON.stringify(await getItem(load(source), page(body))));
}

describe('learn', () => {
  const cases: [string, (value: string) => string, [string, string], [string, string]?][] = [
    ['a text', (v) => `<p>Hello</p><p class="x9f3k2a" itemprop="name">${v}</p>`, ['Kettle', 'Pan']],
    ['a value in a sentence', (v) => `<p class="note">Ships from ${v} within 3 days.</p>`, ['Leeds', 'New York']],
    ['an attribute', (v) => `<div class="box" data-code="${v}">Buy</div>`, ['K-1', 'P-22']],
    [
      'JSON in a script',
      (v) => `<script type="application/json" id="d">{"a":[{"b":"${v}"}]}</script>`,
      ['Red', 'Blue'],
    ],
    ['state in a variable', (v) => `<script>window.__STATE__ = { a: { b: '${v}' } };</script>`, ['Red', 'Blue']],
    [
      'text after a label',
      (v) => `<div><b>Size:</b> 2 l<br><b>Maker:</b> ${v}<br><b>Age:</b> new</div>`,
      ['Ash', 'Elm Co'],
    ],
    ['another case', (v) => `<h1>${v}</h1>`, ['STEEL  KETTLE', 'PAN'], ['Steel kettle', 'PAN']],
    ['another number format', (v) => `<b class="sum">${v} €</b>`, ['1.024,90', '7,50'], ['1024.90', '7.50']],
    [
      'a picture',
      (v) => `<img class="logo" src="/l.png"><img class="hero" src="${v}">`,
      ['a.jpg', '/b.jpg'],
      ['https://shop.example/p/a.jpg', 'https://shop.example/b.jpg'],
    ],
  ];
  test.each(cases)('%s is read on another page', async (_, html, written, [example, other] = written) => {
    const { source, missed } = learn([{ page: page(html(written[0])), values: { value: example } }]);
    expect(missed).toEqual([]);
    expect(await extract(source, html(written[1]))).toEqual({ value: other });
  });

  test('a label goes before a position, so rows may move', async () => {
    const table = (...rows: string[]) =>
      `<table>${rows.map((row) => `<tr><th>${row.replace('=', '</th><td>')}</td></tr>`).join('')}</table>`;
    const { source } = learn([{ page: page(table('Size=2 l', 'Colour=red')), values: { shade: 'red' } }]);
    expect(await extract(source, table('Colour=blue', 'Weight=1 kg'))).toEqual({ shade: 'blue' });
  });

  test.each(['Replies (12)', 'Size (cm):', 'a) Size:', 'Size \\ width:'])('%s may be a label', async (label) => {
    const html = (value: string) => `<dl><dt>Age</dt><dd>new</dd><dt>${label}</dt><dd>${value}</dd></dl>`;
    const { source } = learn([{ page: page(html('few')), values: { value: 'few' } }]);
    expect(await extract(source, html('many'))).toEqual({ value: 'many' });
  });

  test('the author of a page is not taken from a comment that they wrote', async () => {
    const html = (author: string, reader: string) =>
      `<p>by <b class="who">${author}</b></p><div class="comment"><i itemprop="author">${reader}</i></div>`;
    const { source } = learn([{ page: page(html('Ash', 'Ash')), values: { author: 'Ash' } }]);
    expect(await extract(source, html('Ash', 'Elm'))).toEqual({ author: 'Ash' });
  });

  test('a list is learned from its first entries, and leaves the menu out', async () => {
    const html = (...tags: string[]) =>
      `<ul class="menu"><li>Home</li></ul><ul class="tags">${tags.map((tag) => `<li>${tag}</li>`).join('')}</ul>`;
    const { source } = learn([{ page: page(html('tea', 'steel', 'sale')), values: { tags: ['tea', 'steel'] } }]);
    expect(await extract(source, html('a', 'b', 'c', 'd'))).toEqual({ tags: ['a', 'b', 'c', 'd'] });
  });

  test('a list that a page shows twice is learned once', async () => {
    const html = (...names: string[]) => {
      const links = names.map((name) => `<a class="maker">${name}</a>`).join('');
      return `<div class="top">${links}</div><div class="end">${links}</div>`;
    };
    const { source } = learn([{ page: page(html('Ash')), values: { makers: ['Ash'] } }]);
    expect(await extract(source, html('Oak', 'Elm'))).toEqual({ makers: ['Oak', 'Elm'] });
  });

  test('records that span rows stay aligned when one lacks its second row', async () => {
    const row = (title: string, by?: string) =>
      `<tr class="story"><td><a>${title}</a></td></tr>${by ? `<tr><td>by <a>${by}</a></td></tr>` : ''}`;
    const stories = [
      { title: 'One', by: 'ann' },
      { title: 'Two', by: 'bo' },
    ];
    const { source } = learn([
      { page: page(`<table>${row('One', 'ann')}${row('Two', 'bo')}${row('Six', 'cy')}</table>`), values: { stories } },
    ]);
    expect(await extract(source, `<table>${row('Advert')}${row('Ten', 'di')}</table>`)).toEqual({
      stories: [{ title: 'Advert' }, { title: 'Ten', by: 'di' }],
    });
  });

  describe('a thread', () => {
    type Post = { user: string; text: string };
    const asked = [
      { user: 'ann', text: 'How do I get the scale out of a steel kettle?' },
      { user: 'bo', text: 'Boil some vinegar in it.' },
      { user: 'cy', text: 'Lemon works too.' },
    ];
    const other = [
      { user: 'di', text: 'Which pan?' },
      { user: 'ed', text: 'Iron.' },
      { user: 'di', text: 'Thanks.' },
      { user: 'flo', text: 'Or copper.' },
    ];
    const each = (posts: Post[], html: (post: Post) => string) => posts.map(html).join('');
    const opening = ({ user, text }: Post) =>
      `<header><b class="starter">${user}</b></header><div class="question">${text}</div>`;
    const reply = ({ user, text }: Post) =>
      `<li class="reply"><i class="who">${user}</i><div class="answer">${text}</div></li>`;

    test.each<[string, (first: string, replies: string) => string]>([
      ['is built unlike the replies', (first, replies) => `<div class="topic">${first}</div><ul>${replies}</ul>`],
      ['holds the replies', (first, replies) => `<div class="topic">${first}<ul>${replies}</ul></div>`],
    ])('whose first post %s', async (_, layout) => {
      const html = (posts: Post[]) => layout(each(posts.slice(0, 1), opening), each(posts.slice(1), reply));
      const { source } = learn([{ page: page(html(asked)), values: { posts: asked.slice(0, 2) } }]);
      expect(await extract(source, html(other))).toEqual({ posts: other });
    });

    test('of long posts does not teach that the byline is part of the text', async () => {
      const words = (stem: string) => Array.from({ length: 80 }, (_, at) => stem + at).join(' ');
      const html = (posts: Post[]) =>
        posts
          .map(({ user, text }, at) => {
            const body = at ? `<q class="answer">${text}</q>` : `<div class="question">${text}</div>`;
            return `<div class="post"><b class="user">${user}</b> ${body}</div>`;
          })
          .join('');
      const posts = [
        { user: 'ann', text: words('tea') },
        { user: 'bo', text: words('pot') },
      ];
      const shown = html(posts).replace('pot0', '@cy pot0');
      const { source } = learn([{ page: page(shown), values: { posts } }]);
      expect(await extract(source, html(other))).toEqual({ posts: other });
    });
  });

  test.each([
    [
      'that was never edited',
      '<time itemprop="dateModified">3 May 2026</time>',
      '<time itemprop="datePublished">9 June 2026</time>',
    ],
    [
      'that is shown as recent',
      '<time data-day="3 May 2026">3 May 2026</time>',
      '<time data-day="9 June 2026">Yesterday</time>',
    ],
  ])('the date of a post %s is read', async (_, example, other) => {
    const { source } = learn([{ page: page(example), values: { date: '3 May 2026' } }]);
    expect(await extract(source, other)).toEqual({ date: '9 June 2026' });
  });

  test('keywords are given once each, and can be repaired', async () => {
    const html = (words: string, name = 'keywords') => `<meta name="${name}" content="${words}">`;
    const before = page(html('tea, steel'));
    const { source = '' } = learn([{ page: before, values: { tags: ['tea', 'steel'] } }]);
    expect(await extract(source, html('pan, iron, pan'))).toEqual({ tags: ['pan', 'iron'] });
    const repaired = await repair({
      source,
      page: load(source),
      before: [before],
      after: [page(html('tea, steel', 'subjects'))],
    });
    expect(await extract(repaired.source, html('pan, iron, pan', 'subjects'))).toEqual({ tags: ['pan', 'iron'] });
  });

  test('another kind of page falls back', async () => {
    const { source } = learn([
      { page: page('<h1>Pan</h1><p class="price">£9</p>'), values: { name: 'Pan', price: '£9' } },
    ]);
    await expect(extract(source, '<h1>Terms of sale</h1>')).rejects.toThrow(/UseFallback/);
  });

  test('a standard item keeps its processors', async () => {
    const examples = [
      { page: page('<h1>Pan</h1><p class="price">Now £9.50</p>'), values: { name: 'Pan', price: 9.5 } },
    ];
    const { source } = learn(examples, { item: Product, name: 'ShopPage' });
    expect(await extract(source, '<h1>Pot</h1><p class="price">£1,200</p>')).toMatchObject({
      price: '1200.00',
      currencyRaw: '£',
    });
  });

  test('a value that is not there is named with the nearest text', () => {
    const { source, missed } = learn([
      { page: page('<h1>Steel kettle</h1><p>Free returns</p>'), values: { name: 'Stele ketle' } },
    ]);
    expect(source).toBeUndefined();
    expect(missed).toMatchObject([{ field: 'name', isOnPage: false, nearest: 'Steel kettle' }]);
  });

  test.each<[Example['values'], RegExp]>([
    [{ 'a b': 'x' }, /cannot name a field/],
    [{ css: 'x' }, /has that member already/],
    [{ name: { a: 1 } as any }, /Give a text, a list/],
    [{ name: '' }, /No example gives a value/],
  ])('the example %j is refused', (values, message) => {
    expect(() => learn([{ page: page('x'), values }])).toThrow(message);
  });

  test('whatever a site writes in labels and classes stays text', async () => {
    const nasty = fc.string({ unit: fc.constantFrom(...'\'"`\\{}$*/();[]a:\u2028'), maxLength: 12 });
    const property = fc.asyncProperty(nasty, async (text) => {
      const html = (value: string) => {
        const escaped = text.replaceAll('"', '&quot;');
        return `<p>x</p><p class="${escaped}"><b>A${escaped}:</b> is ${escaped} ${value} ${escaped}</p>`;
      };
      const { source } = learn([{ page: page(html('Leeds')), values: { town: 'Leeds' } }]);
      expect(await extract(source, html('Leeds'))).toEqual({ town: 'Leeds' });
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test('the pages of a site overrule a slip of the generic page', async () => {
  const names = ['Kettle', 'Teapot', 'Saucer', 'Strainer', 'Trivet'];
  const html = (name: string, at: number) => {
    const stray = '<div class="bundle">SKU: <u>ZZ-909</u></div>';
    return `<h1>${name}</h1>${at === 2 ? stray : ''}
      <p class="price">£1${at}.00</p><p>SKU: <i class="code">TW-10${at}</i></p><button>Add to cart</button>`;
  };
  const itemPages = names.map((name, at) => page(html(name, at), `/p/${at}`));
  expect((await getItem(Product, itemPages[2]!)).sku).not.toBe('TW-102');
  const { fields } = await learnSite({ item: Product, itemPages, listings: [] });
  expect(fields.find(({ name }) => name === 'sku')?.values[2]?.texts).toEqual(['TW-102']);
});

describe('learning a site', () => {
  const names = ['Kettle', 'Teapot', 'Saucer', 'Strainer', 'Trivet'];
  const product = (name: string, at: number, more = '') =>
    page(`<h1>${name}</h1><p class="price">£1${at}.00</p>${more}<button>Add to cart</button>`, `/product/${at}`);

  test('a model that stands in for the SKU does not hide the real SKU of another page', async () => {
    const model = (at: number) => `<p>Model: <i class="model">TW-10${at}</i></p>`;
    const itemPages = names.map((name, at) => product(name, at, model(at)));
    expect((await getItem(Product, itemPages[0]!)).sku).toBe('TW-100');
    const { source } = await learnSite({ item: Product, itemPages, listings: [], name: 'ShopPage' });
    const item: any = await getItem(load(source), product('Pan', 7, `${model(7)}<p>SKU: <i>K-55</i></p>`));
    expect(item.sku).toBe('K-55');
  });

  test('the navigation page gives no link that does something', async () => {
    const tile = (at: number) =>
      `<li class="tile"><a class="go" href="/product/${at}"><img src="/${at}.jpg">Pot ${at}</a> <b>£${at}.00</b></li>`;
    const tiles = Array.from({ length: 30 }, (_, at) => tile(at + 1)).join('');
    const listing = page(
      `<h1>Pots</h1><ul>${tiles}</ul><footer><a class="go" href="/?currency=EUR">Euro</a></footer>`,
      '/category/pots',
    );
    const notify = (at: number) => `<a href="/product/${at}?action=notify">Tell me</a>`;
    const itemPages = names.map((name, at) => product(name, at, notify(at)));
    const { source } = await learnSite({ item: Product, itemPages, listings: [listing], name: 'ShopPage' });
    const navigation = load(source, 'ShopNavigationPage');
    const { items }: any = await getItem(navigation, listing);
    expect(items.map(({ url }: any) => url)).toEqual(
      Array.from({ length: 30 }, (_, at) => `https://shop.example/product/${at + 1}`),
    );
    await expect(getItem(navigation, itemPages[0]!)).rejects.toThrow(/UseFallback/);
  });
});

describe('repair', () => {
  const file = (members: string) =>
    `\ufeff// Größen – 😀\r\nimport { field, UseFallback, WebPage } from "crawlee-poet";\r\nexport class ShopPage extends WebPage {\r\n${members}\r\n}\r\n`;
  const fix = (source: string, before: string, after: string, path?: string) =>
    repair({ source, page: load(source), before: [page(before)], after: [page(after, path)] });

  test('only the broken selectors change, and both layouts work', async () => {
    const source = file(`@field get name() { return this.css("h1").text(); } /* é */
      @field get sku() { return this.css( ".sku" ).text()?.toUpperCase(); }
      @field get code() { return this.css("#box").attr("data-code"); }`);
    const before = '<h1>Pan</h1><i class="sku">p-17</i><div id="box" data-code="X9"></div>';
    const after = '<h1>Pan</h1><b class="ref">p-17</b><p class="card" data-code="X9"></p>';
    const repaired = await fix(source, before, after);
    expect(repaired.source.replace(/, (\.ref|\.card|\[data-code\]|p\[data-code\])"/g, '"')).toBe(source);
    for (const html of [before, after])
      expect(await extract(repaired.source, html)).toEqual({ name: 'Pan', sku: 'P-17', code: 'X9' });
  });

  test('a selector that now gives a wrong value is repaired, and again after a second redesign', async () => {
    const source = file('@field get price() { return this.css(".price").text(); }');
    const layouts = [
      '<main><p class="price">£20</p></main>',
      '<aside class="ad"><b class="price">£3</b></aside><div class="offer"><i class="amount">£20</i></div>',
      '<div class="buy"><b data-testid="cost">£20</b></div>',
    ];
    const once = await fix(source, layouts[0]!, layouts[1]!);
    const twice = await fix(once.source, layouts[1]!, layouts[2]!);
    for (const html of layouts) expect(await extract(twice.source, html)).toEqual({ price: '£20' });
  });

  test('a new price is no fault, though the old one is still shown', async () => {
    const source = file('@field get price() { return this.css(".price").text(); }');
    const after = '<main><del>£20</del><p class="price">£15</p></main>';
    expect(await fix(source, '<main><p class="price">£20</p></main>', after)).toMatchObject({ source, fields: [] });
  });

  test('on another page a field is found by its label', async () => {
    const source = file('@field get maker() { return this.css(".mk").text(); }');
    const before = '<dl><dt>Made by</dt><dd class="mk">Ash Works</dd></dl>';
    const after =
      '<table><tr><th>Sold by</th><td>Elm Trade</td></tr><tr><th>Made by</th><td>Oak Forge</td></tr></table>';
    expect(await extract((await fix(source, before, after, '/p/2')).source, after)).toEqual({ maker: 'Oak Forge' });
  });

  test('a list that the new layout shows twice is read once', async () => {
    const source = file('@field get makers() { return this.css(".maker").map((one) => one.text()); }');
    const links = (...names: string[]) => names.map((name) => `<a class="maker">${name}</a>`).join('');
    const both = links('Oak Forge', 'Elm Trade');
    const after = `<div class="byline">${both}</div><footer>${both}</footer>`;
    const repaired = await fix(source, `<p>${links('Ash Works', 'Yew Mill')}</p>`, after, '/p/2');
    expect(await extract(repaired.source, after)).toEqual({ makers: ['Oak Forge', 'Elm Trade'] });
  });

  test('a price that a generic page finds keeps its spelling', async () => {
    const source = file('@field get cost() { return this.css(".cost").text(); }');
    const after = '<h1>Pot</h1><div class="price">£11</div>';
    const repaired = await fix(source, '<h1>Pan</h1><p><b class="cost">£20</b></p>', after, '/p/2');
    expect(await extract(repaired.source, after)).toEqual({ cost: '£11' });
  });

  test('two candidates that are equally likely are shown, and the field is left', async () => {
    const source = file('@field get cost() { return this.css(".cost").text(); }');
    const after = '<p><b class="cost-a">£11</b><b class="cost-b">£12</b></p>';
    const repaired = await fix(source, '<p><b class="cost">£20</b></p>', after, '/p/2');
    expect(repaired).toMatchObject({ source, fields: [{ name: 'cost', isRepaired: false }] });
    expect(repaired.fields[0]?.candidates.map(({ texts }) => texts[0])).toEqual(expect.arrayContaining(['£11', '£12']));
  });

  test('records and the guard of validateInput are repaired', async () => {
    const source = file(`validateInput() { if (!this.css(".thread").length) throw new UseFallback(); }
      @field get posts() { return this.css(".post").map((row) => ({ by: row.css(".by").text(), says: row.css("p").text() })); }`);
    const posts = [
      { by: 'ann', says: 'Is it on?' },
      { by: 'bo', says: 'It is.' },
      { by: 'cy', says: 'Good.' },
    ];
    const before = `<div class="thread">${posts.map(({ by, says }) => `<div class="post"><b class="by">${by}</b><p>${says}</p></div>`).join('')}</div>`;
    const after = `<ol class="talk">${posts.map(({ by, says }) => `<li class="entry"><q>${says}</q><i class="user">${by}</i></li>`).join('')}</ol>`;
    const repaired = await fix(source, before, after);
    for (const html of [before, after]) expect(await extract(repaired.source, html)).toEqual({ posts });
  });
});
