import { field, getItem, HttpResponse, Product, ProductPage, Retry, RulesRegistry, WebPage } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const at = (body: string) => new HttpResponse({ url: 'https://shop.test/p', body });

/** The JSON of a product field that returns what `read` gives. */
async function fieldValue(name: string, body: string, read: (page: ProductPage) => unknown) {
  class Page extends ProductPage {
    static override fields = [name];
  }
  Object.defineProperty(Page.prototype, name, {
    configurable: true,
    get() {
      return read(this);
    },
  });
  return (await new Page(at(body)).toItem()).toJSON()[name];
}

const names = (...all: string[]) => all.map((name) => expect.objectContaining({ name }));

test.each([
  ['name', '<h1>Trail Shoe<br>Blue</h1>', 'h1', 'Trail Shoe Blue'],
  ['name', '<h1>Kite<style>.a{color:red}</style><div>Red</div></h1>', 'h1', 'Kite Red'],
  ['name', '<h1>\n <span>New</span> Kite</h1>', 'h1::text', 'Kite'],
  ['name', '<title>Kite</title>', 'title', 'Kite'],
  ['sku', '<p><b>AB</b><i>12</i></p>', 'p', 'AB12'],
  ['features', '<ul><li>a</li> <li>b<br>c</li></ul>', 'ul', ['a', 'b c']],
  ['price', '<p> <span>£</span>18.00</p>', 'p ::text', '18.00'],
  ['price', '<p>Price: <i>$</i>18<b>.50</b></p><p>$7</p>', 'p ::text', '18.50'],
  ['price', '<p>20</p><p>12</p>', 'p::text', '20.00'],
  ['price', '<p>Sold out</p><p>$12</p>', 'p::text', undefined],
  ['price', '<p>N/A</p><p>$12</p>', 'p::text', undefined],
  ['description', '<div>\n <p>One</p></div>', 'div ::text', 'One'],
  ['description', '<div><p>One</p><p>Two</p></div><footer><p>Legal</p></footer>', 'p', 'One\n\nTwo'],
  ['description', '<div>Wide</div><div>Narrow</div>', 'div', 'Wide'],
  ['description', '<table><caption>Sizes</caption><tr><td>S</td></tr></table>', 'table', 'Sizes\n\nS'],
  ['breadcrumbs', '<li><a href="/">Home</a></li><li>Kites</li>', 'li', names('Home', 'Kites')],
  ['breadcrumbs', '<a href="/">Home</a><a href="/k">Kites</a>', 'a', names('Home', 'Kites')],
  ['brand', '<p>Marke: <a>Acme</a></p>', 'p', { name: 'Acme' }],
  ['brand', '<p><meta itemprop="name" content="Acme"></p>', 'p', { name: 'Acme' }],
  ['aggregateRating', '<p>4,5 (1.234)</p>', 'p', { ratingValue: 4.5, reviewCount: 1234 }],
])('%s of %j, selected by %s', async (name, html, query, expected) => {
  expect(await fieldValue(name, html, (page) => page.css(query))).toEqual(expected);
});

test('a brand in JSON may be an object', async () => {
  const json = '{"brand":{"@type":"Brand","name":"Acme"}}';
  expect(await fieldValue('brand', json, (page) => page.jmespath('brand'))).toEqual({ name: 'Acme' });
});

test('a Cheerio object is refused, and an action that is returned counts as thrown', async () => {
  await expect(fieldValue('name', '<h1>', (page) => page.$('h1'))).rejects.toThrow('"name" returned a Cheerio object');
  await expect(fieldValue('name', '', () => new Retry())).rejects.toThrow(Retry);
  class Returning extends ProductPage {
    override validateInput() {
      return new Retry('captcha');
    }
  }
  await expect(new Returning(at('')).toItem()).rejects.toThrow(Retry);
});

test("a page with no item class gives the item that its rule's toReturn names", async () => {
  class Page extends WebPage<Product> {
    @field override get url() {
      return this.response.url;
    }
    @field get name() {
      return this.css('h1');
    }
  }
  const registry = new RulesRegistry({ rules: [{ use: Page, include: '', toReturn: Product }] });
  const item = await getItem(Product, at('<h1>Kite</h1>'), { registry });
  expect([item.constructor, item.name, item.sku]).toEqual([Product, 'Kite', null]);
});
