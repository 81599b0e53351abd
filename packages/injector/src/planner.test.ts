import {
  AutoProductPage,
  annotated,
  defineItem,
  field,
  getItem,
  HttpResponse,
  ItemPage,
  injectable,
  NoPageLeftError,
  oneOf,
  optional,
  PageParams,
  Product,
  ProductPage,
  provider,
  RequestUrl,
  RulesRegistry,
  returns,
  UseFallback,
  WebPage,
  z,
} from 'crawlee-poet/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { scopeAround } from './get-item.ts';
import { Injector } from './injector.ts';

const url = 'https://shop.test/p/1';
const response = new HttpResponse({ url, body: '<h1>Lamp</h1>' });
class Stock {
  constructor(readonly left: number) {}
}
class Book extends defineItem({ title: z.string() }) {}

let registry: RulesRegistry;
beforeEach(() => {
  registry = new RulesRegistry();
});

/** A product page that gives its own name. */
function named(name: string, validate = () => {}) {
  class Page extends ProductPage {
    validateInput() {
      validate();
    }
    @field get name() {
      return name;
    }
  }
  return Object.defineProperty(Page, 'name', { value: name });
}
const fallBack = () => {
  throw new UseFallback('not mine');
};
const nameFrom = async (type: any, options = {}) =>
  ((await getItem(type, response, { registry, ...options })) as Product).name;

async function build(dependencies: any[], providers: any[] = []) {
  const injector = await Injector.open({ registry, providers });
  return injector
    .resolve(injector.plan({ name: 'Shop.product', dependencies }, url), scopeAround(response))
    .call((args) => args as any[]);
}

test('Product and ProductPage are one extraction', async () => {
  const Site = registry.handleUrls('shop.test')(named('site'));
  registry.handleUrls('')(named('any'));
  const [item, page] = await build([Product, ProductPage]);
  expect([item.name, page instanceof Site, await nameFrom(ProductPage)]).toEqual(['site', true, 'site']);
});

test('a plan is made once per target and set of matching rules, and anew when the rules change', async () => {
  registry.handleUrls(['shop.test', 'other.test'])(named('site'));
  registry.handleUrls('shop.test/sale')(named('sale'));
  const injector = await Injector.open({ registry });
  const target = { name: 'x', dependencies: [Product] };
  const plan = injector.plan(target, url);
  expect(injector.plan(target, 'https://other.test/2')).toBe(plan);
  expect(injector.plan(target, 'https://shop.test/sale/2')).not.toBe(plan);
  registry.handleUrls('shop.test/p')(named('late'));
  expect(injector.plan(target, url)).not.toBe(plan);
});

test('patterns never restrict a page that is asked for by name, and toReturn serves another item', async () => {
  const Page = registry.handleUrls('other.test')(named('other'));
  class Plain extends WebPage {
    override async toItem() {
      return new Book({ title: 'T' }) as never;
    }
  }
  registry.handleUrls('shop.test', { toReturn: Book })(Plain);
  expect([await nameFrom(Page), (await getItem(Book, response, { registry })).title]).toEqual(['other', 'T']);
});

test('a page for a subclass serves the item when no rule does exactly', async () => {
  class Stocked extends Product.extend({ stock: z.number().default(1) }) {}
  @registry.handleUrls('shop.test/p')
  @returns(Stocked)
  class Page extends ProductPage<Stocked> {}
  expect(await build([Product, ProductPage])).toEqual([expect.any(Stocked), expect.any(Page)]);
  registry.handleUrls('shop.test')(named('exact'));
  expect(await nameFrom(Product)).toBe('exact');
});

describe('overrides', () => {
  test('outrank priority, apply at any depth, and take one hop', async () => {
    const A = registry.handleUrls('shop.test', { priority: 900 })(named('A'));
    const B = registry.handleUrls('shop.test', { insteadOf: A, priority: 1 })(named('B'));
    registry.handleUrls('shop.test', { insteadOf: B, priority: 0 })(named('C'));
    class Outer extends ItemPage {
      static inject = [A];
      constructor(readonly inner: InstanceType<typeof A>) {
        super();
      }
      @field get name() {
        return this.inner.name;
      }
    }
    expect([await nameFrom(Product), await nameFrom(A), await nameFrom(Outer)]).toEqual(['B', 'B', 'B']);
  });

  test('stop below a replacement, so that it can wrap the original', async () => {
    const Original = registry.handleUrls('shop.test')(named('original'));
    class Wrapper extends ProductPage {
      static inject = [HttpResponse, Original];
      constructor(
        response: HttpResponse,
        readonly inner: InstanceType<typeof Original>,
      ) {
        super(response);
      }
      @field get name() {
        return `[${this.inner.name}]`;
      }
    }
    registry.handleUrls('shop.test', { insteadOf: Original })(Wrapper);
    expect(await nameFrom(Product)).toBe('[original]');
  });
});

describe('UseFallback', () => {
  class Late extends ProductPage {
    @field get name() {
      return 'late';
    }
    @field async sku() {
      fallBack();
    }
  }

  test.each([Product, ProductPage])('tries the next rule, from validation or a field, for $name', async (asked) => {
    registry.handleUrls('shop.test/p/1')(named('first', fallBack));
    registry.handleUrls('shop.test/p')(Late);
    registry.handleUrls('shop.test')(named('last'));
    expect(await nameFrom(asked)).toBe('last');
  });

  test('calls a handler again when it escapes from a field that the handler read', async () => {
    registry.handleUrls('shop.test/p')(Late);
    registry.handleUrls('shop.test')(named('last'));
    const injector = await Injector.open({ registry });
    const resolution = injector.resolve(
      injector.plan({ name: 'x', dependencies: [ProductPage] }, url),
      scopeAround(response),
    );
    expect(await resolution.call(async ([page]: any[]) => [await page.fields.sku, page.name])).toEqual([null, 'last']);
  });

  test('goes from a replacement to the page it replaces, and lists the pages when none is left', async () => {
    const Original = named('Original', fallBack);
    registry.handleUrls('shop.test', { insteadOf: Original })(Late);
    const error = await nameFrom(Original).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(NoPageLeftError);
    expect(error.message).toContain('Tried Late (not mine), Original (not mine).');
  });

  test('builds nothing for a page that is not reached', async () => {
    class Unsound extends ProductPage {
      static inject = [HttpResponse, Stock];
    }
    registry.handleUrls('shop.test')(Unsound);
    registry.handleUrls('shop.test/p')(named('first'));
    expect(await nameFrom(Product)).toBe('first');
  });
});

describe('items as dependencies', () => {
  const providers = [provider(Product, [RequestUrl], (at) => new Product({ url: at, name: 'provided', sku: '7' }))];
  class Mender extends AutoProductPage {
    @field get name() {
      return `${this.item.name} and mended`;
    }
  }

  test('a page that takes the item it returns gets the provider’s, and all others get its own', async () => {
    registry.handleUrls('shop.test')(Mender);
    class Loser extends Mender {}
    expect(await getItem(Product, response, { registry, providers })).toMatchObject({
      name: 'provided and mended',
      sku: '7',
    });
    expect(await nameFrom(Mender, { providers })).toBe('provided and mended');
    expect(await nameFrom(Loser, { providers })).toBe('provided and mended and mended');
  });

  test('a provider’s item also serves the base page, and loses to a rule', async () => {
    expect(await nameFrom(ProductPage, { providers })).toBe('provided');
    registry.handleUrls('shop.test')(named('rule'));
    expect(await nameFrom(Product, { providers })).toBe('rule');
  });

  test('with nothing to start from, planning fails with the chain', async () => {
    @registry.handleUrls('shop.test')
    @returns(Book)
    class Own extends ItemPage<Book> {
      static inject = [Book];
    }
    await expect(build([Book])).rejects.toThrow(
      `cycle: Shop.product → Book → ${Own.name} → Book. A page that takes the item it returns needs`,
    );
  });

  test('each page and input is built once per request', async () => {
    const made = vi.fn(() => new Stock(1));
    const built = vi.fn();
    @registry.handleUrls('shop.test')
    class Inner extends ProductPage {
      constructor(response: HttpResponse, _stock: Stock) {
        super(response);
        built();
      }
    }
    @injectable
    class Outer extends ItemPage {
      constructor(
        readonly product: Product,
        readonly page: Inner,
        readonly stock: Stock,
      ) {
        super();
      }
    }
    const [outer, product, stock] = await build([Outer, Product, Stock], [provider(Stock, [], made)]);
    expect([outer.product === product, outer.stock === stock, made.mock.calls.length, built.mock.calls.length]).toEqual(
      [true, true, 1, 1],
    );
  });
});

test('optional inputs, alternatives, defaults and annotations', async () => {
  class Missing {}
  @injectable
  class Page extends ItemPage {
    constructor(
      @optional(Missing) readonly missing: Missing | undefined,
      @oneOf(Missing, Stock, PageParams) readonly first: Missing | Stock,
      @annotated(Stock, { add: 5 }) readonly more: Stock,
      readonly fallback: Missing = 'default',
    ) {
      super();
    }
  }
  const [page] = await build([Page], [provider(Stock, [], (note: any) => new Stock(1 + (note?.add ?? 0)))]);
  expect(page).toMatchObject({ missing: undefined, first: { left: 1 }, more: { left: 6 }, fallback: 'default' });
  await expect(build([annotated(PageParams, 1)])).rejects.toThrow('Cannot build PageParams1');
});

describe('errors', () => {
  test('say what was asked, where, and what to do', async () => {
    @registry.handleUrls('shop.test')
    class ShopProductPage extends ProductPage {
      constructor(response: HttpResponse, _stock: Stock) {
        super(response);
      }
    }
    await expect(build([Product])).rejects.toThrow(
      `Cannot build Stock for Shop.product → ${ShopProductPage.name} (parameter 2): no provider offers it. Add one to the spider's providers.`,
    );
    await expect(build([Book, Stock])).rejects.toThrow(/no rule for Book matches this URL.*\n.*Stock.*parameter 2/);
  });

  test('a cycle is reported with its chain', async () => {
    class A extends ItemPage {
      static get inject(): any[] {
        return [B];
      }
    }
    class B extends ItemPage {
      static inject = [A];
    }
    await expect(build([A])).rejects.toThrow('cycle: Shop.product → A → B → A.');
    await expect(build([Stock], [provider(Stock, [Stock], (stock) => stock)])).rejects.toThrow(
      'cycle: Shop.product → the provider of Stock → Stock.',
    );
  });

  test('missing type metadata is recognised, and the fix is given', async () => {
    interface Shape {
      a: number;
    }
    class Undecorated extends ProductPage {
      constructor(response: HttpResponse, _stock: Stock) {
        super(response);
      }
    }
    @injectable
    class WithInterface extends ItemPage {
      constructor(_shape: Shape) {
        super();
      }
    }
    class Circular extends ItemPage {
      static inject = [undefined as never];
    }
    await expect(build([Undecorated])).rejects.toThrow(
      /Undecorated has a constructor of its own.*tsx and esbuild.*@injectable.*static inject/,
    );
    await expect(build([WithInterface])).rejects.toThrow(
      /Parameter 1 of WithInterface's constructor.*"import type", an interface/,
    );
    await expect(build([Circular])).rejects.toThrow(/circular import.*static get inject/);
  });
});
