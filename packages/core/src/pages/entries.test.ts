import {
  ArticlePage,
  ForumThreadPage,
  field,
  HttpResponse,
  JobPostingPage,
  ProductFromList,
  ProductFromListSelectorExtractor,
  ProductListPage,
  ProductPage,
  ProductVariantExtractor,
  Selector,
} from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const at = (body: string) => new HttpResponse({ url: 'https://shop.test/a/', body });
const listing = at(
  '<base href=/b/><li><a href=1><img src=1.jpg>One</a><b>$1</b></li><li><a href=2>Two</a><b>$2</b></li>',
);
const products = [
  {
    url: 'https://shop.test/b/1',
    name: 'One',
    price: '1.00',
    currency: 'CAD',
    currencyRaw: '$',
    mainImage: { url: 'https://shop.test/b/1.jpg' },
  },
  { url: 'https://shop.test/b/2', name: 'Two', price: '2.00', currency: 'CAD', currencyRaw: '$' },
];

class Entry extends ProductFromListSelectorExtractor {
  @field get url() {
    return this.css('a').attr('href');
  }
  @field get name() {
    return this.css('a');
  }
  @field get price() {
    return this.css('b');
  }
  @field get mainImage() {
    return this.css('img');
  }
}

async function inTurn(rows: Selector[]) {
  const items = [];
  for (const row of rows) items.push(await new Entry(row).toItem());
  return items;
}

test.each<[string, (rows: Selector[]) => unknown]>([
  ['extractors', (rows) => rows.map((row) => new Entry(row))],
  ['their items', inTurn],
  [
    'plain objects',
    (rows) =>
      rows.map((row) => ({ url: row.css('a'), name: row.css('a'), price: row.css('b'), mainImage: row.css('img') })),
  ],
])('entries given as %s get the page’s base URL and currency', async (_, entries) => {
  class Listing extends ProductListPage {
    static CURRENCY = 'CAD';
    @field get products() {
      return entries(this.css('li'));
    }
  }
  const item = await new Listing(listing).toItem();
  expect([item.toJSON().products, item.products?.[0] instanceof ProductFromList]).toEqual([products, true]);
});

test('an extractor with no page takes a base URL', async () => {
  const row = Selector.fromHtml('<a href=1>One</a>');
  expect((await new Entry(row, { baseUrl: 'https://shop.test/' }).toItem()).url).toBe('https://shop.test/1');
  expect((await new Entry(row).toItem()).url).toBe('1');
});

test('variants from data have their own links and currency', async () => {
  class Variant extends ProductVariantExtractor {
    constructor(private readonly data: Selector) {
      super();
    }
    @field get url() {
      return this.data.jmespath('path');
    }
    @field get price() {
      return this.data.jmespath('price');
    }
    @field get gtin() {
      return this.data.jmespath('ean');
    }
  }
  class Shop extends ProductPage {
    @field get price() {
      return this.css('b');
    }
    @field get variants() {
      return this.css('script')
        .jmespath('[*]')
        .map((data) => new Variant(data));
    }
  }
  const page = new Shop(at('<b>€1</b><script>[{"path":"v","price":"2 zł","ean":"4006381333931"}]</script>'));
  expect((await page.toItem()).toJSON()).toMatchObject({
    currency: 'EUR',
    variants: [{ url: 'https://shop.test/a/v', price: '2.00', currency: 'PLN', gtin: [{ type: 'gtin13' }] }],
  });
});

test('one element or text is enough for a simple component', async () => {
  class Story extends ArticlePage {
    @field get authors() {
      return this.css('.by');
    }
    @field get videos() {
      return this.css('video');
    }
  }
  class Job extends JobPostingPage {
    @field get jobLocation() {
      return 'Remote';
    }
    @field get hiringOrganization() {
      return this.css('aside');
    }
    @field get baseSalary() {
      return { raw: this.css('b'), valueMax: this.css('b') };
    }
  }
  const response = at(`<p class=by>By <a href=u>A</a></p><p class=by> </p><a class=by href=mailto:b@shop.test>B</a>
    <video><source src=v.mp4></video><b>€50,000</b>`);
  expect((await new Story(response).toItem({ fields: ['authors', 'videos'] })).toJSON()).toEqual({
    authors: [
      { name: 'A', nameRaw: 'By A', url: 'https://shop.test/a/u' },
      { name: 'B', nameRaw: 'B', email: 'b@shop.test' },
    ],
    videos: [{ url: 'https://shop.test/a/v.mp4' }],
  });
  expect(await new Job(response).toItem()).toMatchObject({
    jobLocation: { raw: 'Remote' },
    hiringOrganization: null,
    baseSalary: { raw: '€50,000', valueMax: '50000.00' },
  });
});

test('selections are read at any depth', async () => {
  class Thread extends ForumThreadPage {
    @field get posts() {
      return [{ url: '#1', text: this.css('div'), reactions: { likes: this.css('b') } }];
    }
  }
  expect((await new Thread(at('<div><p>a</p><p>b</p></div><b>12 likes</b>')).toItem()).toJSON().posts).toEqual([
    { url: 'https://shop.test/a/#1', text: 'a\n\nb', reactions: { likes: 12 } },
  ]);
});

test.each<[(page: ProductPage) => unknown, string]>([
  [(page) => [{ prise: page.css('b') }], 'variants[0].prise is not a field. The closest is "price"'],
  [(page) => page.css('b'), 'variants[0] must be an object (ProductVariant), not "$1"'],
  [(page) => page.css('b').text(), 'variants[0] must be an object (ProductVariant), not "$1"'],
  [() => [null], 'variants[0] must be an object (ProductVariant), not null'],
])('a wrong part is reported with its trail (%#)', async (variants, message) => {
  class Shop extends ProductPage {
    @field get variants() {
      return variants(this);
    }
  }
  await expect(new Shop(listing).toItem()).rejects.toThrow(message);
});
