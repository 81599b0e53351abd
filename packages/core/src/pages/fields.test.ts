import {
  defineItem,
  Extractor,
  field,
  fieldsOf,
  HttpResponse,
  ItemPage,
  layoutSwitch,
  Product,
  ProductNavigationPage,
  ProductPage,
  ProductVariant,
  Retry,
  returns,
  SelectorExtractor,
  WebPage,
  z,
} from 'crawlee-poet/core';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { barrier } from '#kit';

const url = 'https://shop.test/p/1';
const response = (body = '<h1> A  lamp </h1><b class="price">£1,020.5</b><li>x</li><li>y</li>') =>
  new HttpResponse({ url, body });
const shout = (value: string) => `${value}!`;

test('a field reads the same on the page, in fields and in the item, and is computed once', async () => {
  const body = vi.fn();
  class Page extends ProductPage {
    @field get price() {
      body();
      return this.css('.price');
    }
    @field async sku() {
      body();
      return 'a';
    }
  }
  const page = new Page(response());
  const item = await page.toItem();
  expect([page.price, page.fields.price, item.price]).toEqual(['1020.50', '1020.50', '1020.50']);
  expect([await page.sku(), await page.fields.sku, item.sku, page.fields.mpn]).toEqual(['a', 'a', 'a', null]);
  expect(body).toHaveBeenCalledTimes(2);
  expect(item).toBeInstanceOf(Product);
  expect(item.toJSON()).toMatchObject({
    url,
    metadata: { probability: 1, dateDownloaded: expect.stringMatching(/:\d\dZ$/) },
  });
  expectTypeOf(page.fields.price).toEqualTypeOf<string | null>();
  expectTypeOf(page.fields.sku).toEqualTypeOf<Promise<string | null>>();
});

test('async fields run side by side', async () => {
  const meet = barrier(2);
  class Page extends ItemPage {
    @field async a() {
      return meet().then(() => 1);
    }
    @field async b() {
      return meet().then(() => 2);
    }
  }
  expect(await new Page().toItem()).toEqual({ a: 1, b: 2 });
});

test('a selection that no processor takes becomes text, as the item’s field needs it', async () => {
  class Note extends defineItem({
    title: z.string(),
    tags: z.array(z.string()),
    count: z.number(),
    none: z.string().optional(),
  }) {}
  @returns(Note)
  class Page extends WebPage<Note> {
    @field get title() {
      return this.css('h1');
    }
    @field get tags() {
      return this.css('li');
    }
    @field get count() {
      return this.xpath('count(//li)');
    }
    @field get none() {
      return this.css('table');
    }
  }
  expect((await new Page(response()).toItem()).toJSON()).toEqual({ title: 'A lamp', tags: ['x', 'y'], count: 2 });
});

test('links become absolute requests', async () => {
  class Page extends ProductNavigationPage {
    @field get items() {
      return this.css('li');
    }
    @field get subCategories() {
      return ['/c'];
    }
    @field get nextPage() {
      return this.css('.next::attr(href)');
    }
  }
  const body = '<base href="/s/"><li><a href=" 1 ">One</a></li><li>No link</li><a class="next" href="?p=2"></a>';
  expect((await new Page(response(body)).toItem()).toJSON()).toMatchObject({
    items: [{ url: 'https://shop.test/s/1', name: 'One', method: 'GET', metadata: { probability: 1 } }],
    subCategories: [{ url: 'https://shop.test/c' }],
    nextPage: { url: 'https://shop.test/s/?p=2' },
  });
});

describe('processors and inheritance', () => {
  class Base extends ItemPage {
    static processors = { a: [shout], b: [shout], c: [shout] };
    @field get a() {
      return 'a';
    }
    @field({ out: [(value, page) => `${value}${page.constructor.name}`, shout], meta: { slow: true } }) get b() {
      return 'b';
    }
    @field({ out: [] }) get c() {
      return 'c';
    }
  }

  test('out replaces the class’s defaults, runs left to right and sees the page', async () => {
    expect(await new Base().toItem()).toEqual({ a: 'a!', b: 'bBase!', c: 'c' });
    expect(fieldsOf(Base).get('b')!.meta).toEqual({ slow: true });
  });

  test('super is processed once, and an override keeps its place but not its options', async () => {
    class Child extends Base {
      @field get z() {
        return 'z';
      }
      @field override get a() {
        return `${super.a}2`;
      }
      override get b() {
        return super.b;
      }
    }
    const item = await new Child().toItem();
    expect(Object.entries(item)).toEqual([
      ['a', 'a2!'],
      ['b', 'bChild!'],
      ['c', 'c'],
      ['z', 'z'],
    ]);
    expect(fieldsOf(Child).get('b')!.meta).toEqual({});
  });

  test('an override with its own processors gets its parent’s clean value', () => {
    class Parent extends ProductPage {
      @field get price() {
        return this.css('.price');
      }
    }
    class Child extends Parent {
      @field({ out: [shout] }) override get price() {
        return super.price;
      }
    }
    expect(new Child(response()).price).toBe('1020.50!');
  });

  test('a subclass’s defaults reach inherited fields and leave the others alone', async () => {
    class Child extends Base {
      static override processors = { a: [(value: string) => value.toUpperCase()] } as never;
    }
    expect(await new Child().toItem()).toMatchObject({ a: 'A', b: 'bChild!' });
  });
});

test('fields can be listed where there are no decorators', async () => {
  class Page extends WebPage {
    static fields = { name: { out: [shout] }, late: {} };
    get name() {
      return this.css('h1').text();
    }
    async late() {
      return 1;
    }
    get helper() {
      return 2;
    }
  }
  expect(await new Page(response()).toItem()).toEqual({ name: 'A lamp!', late: 1 });
});

describe('fields and the item', () => {
  test('a field that the item lacks is an error that names the closest', () => {
    class Page extends ProductPage {
      // @ts-expect-error Product has no such field
      @field get prize() {
        return 1;
      }
    }
    expect(() => new Page(response())).toThrow(
      'Page has the field "prize", which Product lacks. The closest is "price"',
    );
  });

  test('with another item class, the fields that it lacks can be skipped and never run', async () => {
    class Name extends defineItem({ name: z.string() }) {}
    class Full extends ProductPage {
      @field get name() {
        return 'n';
      }
      @field get sku(): string {
        throw new Error('ran');
      }
    }
    @returns(Name, { skipUnknownFields: true })
    class Short extends Full {}
    expect(await new Short(response()).toItem()).toStrictEqual(new Name({ name: 'n' }));
  });

  test('toItem({ fields }) computes only those', async () => {
    class Page extends ProductPage {
      @field get name() {
        return 'n';
      }
      @field async sku() {
        throw new Error('ran');
      }
    }
    expect((await new Page(response()).toItem({ fields: ['name', 'mpn'] })).toJSON()).toEqual({ name: 'n' });
    await expect(new Page(response()).toItem({ fields: ['nme' as never] })).rejects.toThrow('The closest is "name"');
  });

  test('nested extractors give nested items', async () => {
    @returns(ProductVariant)
    class Variant extends SelectorExtractor<ProductVariant> {
      @field async name() {
        return this.selector.text();
      }
    }
    class Page extends ProductPage {
      @field get variants() {
        return this.css('li').map((li) => new Variant(li));
      }
    }
    expect((await new Page(response()).toItem()).variants).toEqual(
      ['x', 'y'].map((name) => new ProductVariant({ name })),
    );
  });

  test('a value that breaks a convention is kept and noted', async () => {
    class Page extends ProductPage {
      @field get price() {
        return '£5';
      }
    }
    const { price, metadata } = await new Page(response()).toItem();
    expect([price, metadata!.validationMessages]).toEqual(['£5', { price: [expect.stringContaining('decimal')] }]);
  });

  test('a field that reads itself, a failing field beside a slow one, and @field on a property', async () => {
    class Loop extends Extractor {
      @field get a(): unknown {
        return this.b;
      }
      @field get b(): unknown {
        return this.a;
      }
    }
    class Failing extends Extractor {
      @field async slow() {
        throw await new Promise(setImmediate);
      }
      @field get quick() {
        throw new Error('first');
      }
    }
    await expect(new Loop().toItem()).rejects.toThrow('Loop.a reads itself');
    await expect(new Failing().toItem()).rejects.toThrow('first');
    expect(() => field({} as Extractor, 'name', undefined as never)).toThrow('@field get name()');
  });
});

describe('validateInput', () => {
  test('runs once, before any field, may read fields, and guards a custom toItem', async () => {
    const calls: string[] = [];
    class Page extends ProductPage {
      validateInput() {
        calls.push(`validate ${this.name}`);
      }
      @field get name() {
        return 'n';
      }
      override async toItem() {
        calls.push('toItem');
        return Object.assign(await super.toItem(), { sku: 's' });
      }
    }
    expect(await new Page(response()).toItem()).toMatchObject({ name: 'n', sku: 's' });
    expect(calls).toEqual(['validate n', 'toItem']);
  });

  test('an item that it returns is the result, and the fields answer from it', async () => {
    class Page extends ProductPage {
      validateInput() {
        return this.noItemFound();
      }
      @field({ out: [shout] }) get name() {
        return 'n';
      }
      @field async sku() {
        return 's';
      }
    }
    const page = new Page(response());
    expect((await page.toItem()).toJSON()).toMatchObject({ url, metadata: { probability: 0 } });
    expect(page.name).toBeNull();
    await expect(page.sku()).resolves.toBeNull();
  });

  test('what it throws is thrown by every read', async () => {
    class Page extends ProductPage {
      validateInput() {
        throw new Retry('captcha');
      }
      @field get name() {
        return 'n';
      }
    }
    const page = new Page(response());
    await expect(page.toItem()).rejects.toThrow(Retry);
    expect(() => page.name).toThrow('captcha');
  });
});

test.each([false, true])(
  'a page picks its layout once (async: %s), and its own fields fill the gaps',
  async (isAsync) => {
    class Old extends ProductPage {
      @field get name() {
        return 'old';
      }
    }
    class New extends ProductPage {
      @field get name() {
        return 'new';
      }
      @field get price() {
        return this.css('.price');
      }
    }
    const picked = vi.fn();
    @layoutSwitch()
    class Page extends ProductPage {
      getLayout() {
        picked();
        const layout = this.css('h1').length ? new New(this.response) : new Old(this.response);
        return isAsync ? Promise.resolve(layout) : layout;
      }
      @field get name() {
        return 'own';
      }
      @field get sku() {
        return 'own';
      }
    }
    expect(await new Page(response()).toItem()).toMatchObject({ url, name: 'new', price: '1020.50', sku: 'own' });
    expect(await new Page(response('')).toItem()).toMatchObject({ name: 'old', price: null });
    expect(picked).toHaveBeenCalledTimes(2);
  },
);
