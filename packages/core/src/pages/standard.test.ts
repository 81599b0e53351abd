import * as poet from 'crawlee-poet/core';
import {
  Article,
  ArticlePage,
  AutoArticlePage,
  AutoProductPage,
  BaseProductPage,
  field,
  HttpResponse,
  isAutoField,
  JobPostingPage,
  layoutSwitch,
  Product,
  ProductListPage,
  ProductMetadata,
  ProductPage,
  RealEstatePage,
  RequestUrl,
  returns,
  SearchRequestTemplatePage,
  z,
} from 'crawlee-poet/core';
import { describe, expect, expectTypeOf, test } from 'vitest';
import type { Type } from '../dependencies/dependency.ts';
import { isItemClass } from '../items/item.ts';
import { itemClassOf } from './returns.ts';
import { itemBehind } from './standard.ts';

const url = 'https://shop.test/a/p';
const at = (body: string) => new HttpResponse({ url, body });
const dateDownloaded = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);

const ITEMS = `Product ProductList ProductNavigation Article ArticleList ArticleNavigation BusinessPlace RealEstate
  JobPosting JobPostingNavigation SocialMediaPost ForumThread Serp SearchRequestTemplate`.split(/\s+/);

test.each(ITEMS)('%s has its pages, with a default URL and metadata', async (name) => {
  const named = poet as unknown as Record<string, new (input: unknown) => ProductPage>;
  const pages = [new named[`Base${name}Page`]!(new RequestUrl(url)), new named[`${name}Page`]!(at(''))];
  if (name !== 'SearchRequestTemplate') {
    const item = await pages[0]!.toItem();
    pages.push(new named[`Auto${name}Page`]!(item));
    expect(Reflect.get(pages[2]!, name[0]!.toLowerCase() + name.slice(1))).toBe(item);
  }
  for (const page of pages) {
    const item = await page.toItem();
    const type = page.constructor as Type;
    expect([isItemClass(named[name]), itemBehind(type), itemClassOf(type)]).toEqual([true, named[name], named[name]]);
    expect(item).toMatchObject({ url, metadata: { dateDownloaded, validationMessages: null } });
    expect(item.metadata?.constructor.name).toBe(`${name}Metadata`);
    const hasProbability = item.getProbability() === 1;
    expect([page.noItemFound().url, page.noItemFound().getProbability()]).toEqual([url, hasProbability ? 0 : null]);
  }
});

test('noItemFound() stands for the page, whatever its fields would do', async () => {
  class Missing extends BaseProductPage {
    override validateInput() {
      return this.noItemFound();
    }
    @field override get url(): string {
      throw new Error('not there');
    }
  }
  expect((await new Missing(new RequestUrl(url)).toItem()).toJSON()).toEqual({
    url,
    metadata: { dateDownloaded, probability: 0 },
  });
});

test('a field pointed at an element gives a clean value', async () => {
  class Shop extends ProductPage {
    @field get price() {
      return this.css('.now');
    }
    @field get regularPrice() {
      return this.css('del');
    }
    @field get brand() {
      return this.css('.brand');
    }
    @field get gtin() {
      return this.css('.ean');
    }
    @field get sku() {
      return this.css('[itemprop=sku]');
    }
    @field get aggregateRating() {
      return this.css('.rating');
    }
    @field get breadcrumbs() {
      return this.css('nav');
    }
    @field get images() {
      return this.css('img');
    }
    @field get mainImage() {
      return this.css('img');
    }
    @field async canonicalUrl() {
      return this.css('link');
    }
    @field get metadata() {
      return { probability: 0.5 };
    }
  }
  const item = await new Shop(
    at(`<link href=/p><meta itemprop=sku content=S1><nav><a href=/>Home</a></nav><b class=now>1.299,5 €</b><del>1.500 €</del>
      <p class=brand>Acme</p><p class=ean>EAN 4006381333931</p><img src=1.jpg><div><p class=rating>4.5 out of 5</p></div>`),
  ).toItem();
  const image = { url: 'https://shop.test/a/1.jpg' };
  expect(item.toJSON()).toEqual({
    url,
    price: '1299.50',
    regularPrice: '1500.00',
    currency: 'EUR',
    currencyRaw: '€',
    brand: { name: 'Acme' },
    sku: 'S1',
    gtin: [{ type: 'gtin13', value: '4006381333931' }],
    aggregateRating: { ratingValue: 4.5, bestRating: 5 },
    breadcrumbs: [{ name: 'Home', url: 'https://shop.test/' }],
    images: [image],
    mainImage: image,
    canonicalUrl: 'https://shop.test/p',
    metadata: { dateDownloaded, probability: 0.5 },
  });
});

test.each([
  ['3 beds', 3],
  ['Built in 1998', 1998],
  ['1,200', 1200],
  ['0', 0],
  ['2.5 baths', '2.5 baths'],
  ['2 to 3', '2 to 3'],
  ['', null],
])('the count in %j is %j', async (text, expected) => {
  class Flat extends RealEstatePage {
    @field get numberOfRooms() {
      return this.css('p');
    }
  }
  expect((await new Flat(at(`<p>${text}</p>`)).toItem()).numberOfRooms).toBe(expected);
});

test('a page of an extended item casts metadata to that item’s class', async () => {
  class BookMetadata extends ProductMetadata.extend({ shelf: z.string().default('A') }) {}
  class Book extends Product.extend({ metadata: BookMetadata.schema().optional() }) {}
  @returns(Book)
  class BookPage extends ProductPage<Book> {
    @field get metadata() {
      return new poet.Metadata({ probability: 0.5 });
    }
  }
  expect((await new BookPage(at('')).toItem()).metadata).toStrictEqual(new BookMetadata({ probability: 0.5 }));
});

describe('currency', () => {
  class Priced extends ProductPage {
    @field async price() {
      return this.css('b');
    }
  }
  const currencies = async (page: ProductPage) => {
    const { currency, currencyRaw } = await page.toItem();
    return [currency, currencyRaw];
  };

  test.each([
    ['€5', 'EUR', '€'],
    ['US$ 5', 'USD', 'US$'],
    ['$5', null, '$'],
    ['5', null, null],
  ])('of %s', async (text, ...expected) => {
    expect(await currencies(new Priced(at(`<b>${text}</b>`)))).toEqual(expected);
  });

  test('CURRENCY comes first, on the class or on the page', async () => {
    class Canadian extends Priced {
      static CURRENCY = 'CAD';
    }
    class Mexican extends Priced {
      CURRENCY = 'MXN';
    }
    expect(await currencies(new Canadian(at('<b>$5</b>')))).toEqual(['CAD', '$']);
    expect(await currencies(new Mexican(at('<b>€5</b>')))).toEqual(['MXN', '€']);
  });

  test('either field can be pointed at an element', async () => {
    class Raw extends Priced {
      @field get currencyRaw() {
        return this.css('i');
      }
    }
    class Code extends Priced {
      @field async currency() {
        return this.css('i');
      }
    }
    expect(await currencies(new Raw(at('<b>5</b><i>zł</i>')))).toEqual(['PLN', 'zł']);
    expect(await currencies(new Code(at('<b>5</b><i>zł</i>')))).toEqual(['PLN', null]);
  });

  test('it can be asked for alone, and is a promise if the price is one', async () => {
    const page = new Priced(at('<b>€5</b>'));
    expect((await page.toItem({ fields: ['currency'] })).toJSON()).toEqual({ currency: 'EUR' });
    expect(await page.fields.currencyRaw).toBe('€');
    expectTypeOf(page.fields.currency).toEqualTypeOf<string | null | Promise<string | null>>();
    expectTypeOf(page.fields.description).toEqualTypeOf<string | null>();
  });
});

describe('text and HTML', () => {
  const response = at('<div><p>One <a href=x onclick=y>link</a></p><script>z</script><p>Two</p></div>');
  const html = '<article>\n\n<p>One <a href="https://shop.test/a/x">link</a></p>\n\n<p>Two</p>\n\n</article>';

  test('an element feeds both, whichever field names it', async () => {
    class ByText extends ProductPage {
      @field get description() {
        return this.css('div');
      }
    }
    class ByHtml extends JobPostingPage {
      @field async descriptionHtml() {
        return this.css('div');
      }
    }
    class Body extends ArticlePage {
      @field get articleBody() {
        return this.css('div');
      }
    }
    const both = { description: 'One link\n\nTwo', descriptionHtml: html };
    expect([await new ByText(response).toItem(), await new ByHtml(response).toItem()]).toMatchObject([both, both]);
    expect((await new Body(response).toItem({ fields: ['articleBodyHtml'] })).toJSON()).toEqual({
      articleBodyHtml: html,
    });
  });

  test('text is escaped into HTML, and HTML is reduced to text', () => {
    class ByText extends ProductPage {
      @field get description() {
        return '<b> & c\n\nd';
      }
    }
    class ByHtml extends ProductPage {
      @field get descriptionHtml() {
        return '<p>a &amp; <b>b</b></p>';
      }
    }
    expect(new ByText(response).fields.descriptionHtml).toBe(
      '<article>\n\n<p>&lt;b&gt; &amp; c</p>\n\n<p>d</p>\n\n</article>',
    );
    expect(new ByHtml(response).fields.description).toBe('a & b');
  });

  test('with neither, or with nothing found, both are null', async () => {
    class Empty extends ProductPage {
      @field get description() {
        return this.css('aside');
      }
    }
    for (const page of [new ProductPage(response), new Empty(response)]) {
      expect(await page.toItem()).toMatchObject({ description: null, descriptionHtml: null });
    }
  });

  test('a field derives from its twin across a layout switch', async () => {
    class Layout extends ProductPage {
      @field get price() {
        return this.css('b');
      }
    }
    @layoutSwitch()
    class Switch extends ProductPage {
      getLayout() {
        return new Layout(this.response);
      }
      @field get description() {
        return 'Text';
      }
    }
    expect(await new Switch(at('<b>€5</b>')).toItem()).toMatchObject({
      currency: 'EUR',
      descriptionHtml: expect.stringContaining('<p>Text</p>'),
    });
  });
});

describe('dates', () => {
  const response = at(
    '<html lang=en-GB><time datetime="2024-03-05T10:00:00Z">5 March</time><meta content=2024-03-06></html>',
  );
  type Give = (page: ArticlePage) => unknown;
  const dates = async (page: ArticlePage) => {
    const { datePublished, datePublishedRaw } = await page.toItem();
    return [datePublished, datePublishedRaw];
  };
  const byDate = (give: Give) => {
    class Page extends ArticlePage {
      @field get datePublished() {
        return give(this);
      }
    }
    return new Page(response);
  };
  const byRaw = (give: Give) => {
    class Page extends ArticlePage {
      @field async datePublishedRaw() {
        return give(this);
      }
    }
    return new Page(response);
  };

  test.each<[string, Give, (string | null)[]]>([
    ['an element', (page) => page.css('time'), ['2024-03-05T10:00:00Z', '5 March']],
    ['a meta tag', (page) => page.css('meta'), ['2024-03-06', '2024-03-06']],
    ['text in the page’s language', () => '01/02/2024', ['2024-02-01', '01/02/2024']],
    ['nothing', (page) => page.css('aside'), [null, null]],
  ])('either field gives both, from %s', async (_, give, expected) => {
    expect([await dates(byDate(give)), await dates(byRaw(give))]).toEqual([expected, expected]);
  });

  test('a text that is no date is kept where it was put', async () => {
    expect(await dates(byRaw(() => 'soon'))).toEqual([null, 'soon']);
    expect(await byDate(() => 'soon').toItem()).toMatchObject({
      datePublished: 'soon',
      metadata: { validationMessages: { datePublished: [expect.stringContaining('ISO 8601')] } },
    });
    expect(await dates(byDate(() => new Date(0)))).toEqual(['1970-01-01T00:00:00Z', null]);
  });
});

describe('Auto pages', () => {
  const given = new Product({
    url,
    name: 'N',
    price: '5.00',
    currency: 'USD',
    currencyRaw: 'US$',
    description: 'Old',
    descriptionHtml: '<p><b>Old</b></p>',
  });

  test('untouched fields are the item’s, and so are those whose source is unchanged', async () => {
    class Same extends AutoProductPage {
      @field get description() {
        return this.product.description;
      }
      @field get price() {
        return '4.00';
      }
    }
    expect(await new Same(given).toItem()).toEqual(new Product({ ...given, price: '4.00' }));
    expect([isAutoField(Same, 'name'), isAutoField(Same, 'price'), isAutoField(ProductPage, 'url')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a changed field renews its twin', async () => {
    class Text extends AutoProductPage {
      @field get description() {
        return 'New';
      }
    }
    class Html extends AutoProductPage {
      @field get descriptionHtml() {
        return null;
      }
    }
    class Dated extends AutoArticlePage {
      @field get datePublishedRaw() {
        return '2 May 2020';
      }
    }
    expect(new Text(given).fields.descriptionHtml).toBe('<article>\n\n<p>New</p>\n\n</article>');
    expect(new Html(given).fields.description).toBeNull();
    expect(new Dated(new Article({ url, datePublished: '1999-01-01' })).fields.datePublished).toBe('2020-05-02');
  });

  test.each([
    ['€4', 'EUR', '€'],
    ['$4', 'USD', '$'],
    ['4 kr', null, 'kr'],
    ['4', 'USD', 'US$'],
  ])('a price of %s gives %s', async (text, currency, currencyRaw) => {
    class Priced extends AutoProductPage {
      @field get price() {
        return this.css('b');
      }
    }
    expect(await new Priced(given, at(`<b>${text}</b>`)).toItem()).toMatchObject({
      price: '4.00',
      currency,
      currencyRaw,
    });
  });

  test('messages about mended values go, and unknown metadata stays', async () => {
    class Mended extends AutoProductPage {
      @field get price() {
        return '5.00';
      }
    }
    const broken = Product.fromJSON({ url, price: '£5', metadata: { validationMessages: { price: ['bad'] }, own: 1 } });
    expect((await new Mended(broken).toItem()).metadata?.toJSON()).toEqual({ probability: 1, own: 1 });
  });
});

test('a listing’s link to its next page becomes absolute', async () => {
  class Listing extends ProductListPage {
    @field get paginationNext() {
      return this.css('a');
    }
  }
  expect((await new Listing(at('<a href=2>Next</a>')).toItem()).paginationNext).toEqual({
    text: 'Next',
    url: 'https://shop.test/a/2',
  });
});

test('a template page keeps its own template, and takes the site’s text as text', async () => {
  class Search extends SearchRequestTemplatePage {
    @field get body() {
      return this.css('p');
    }
    @field get headers() {
      return [{ name: 'X', value: '{{ query }}' }];
    }
  }
  const template = await new Search(new HttpResponse({ url: `${url}?{{1}}`, body: '<p>{{ query }}</p>' })).toItem();
  const request = template.request({ query: 'q' });
  expect([request.url, String(request.bodyBytes), request.headers?.[0]?.value]).toEqual([
    `${url}?{{1}}`,
    '{{ query }}',
    'q',
  ]);
});
