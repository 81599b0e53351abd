import {
  disableProvider,
  field,
  getItem,
  HttpClient,
  HttpResponse,
  ItemPage,
  injectable,
  PageParams,
  Provider,
  provider,
  RequestUrl,
  ResponseUrl,
  Stats,
  service,
  type Wanted,
  WebPage,
} from 'crawlee-poet/core';
import { container, inject, injectable as tsyringeInjectable } from 'tsyringe';
import { expect, test } from 'vitest';
import { barrier } from '#kit';

const response = new HttpResponse({ url: 'https://shop.test/p', body: '<h1>Lamp</h1>' });
class Stock {
  constructor(readonly value: unknown) {}
}
class Delivery extends Stock {}

/** What a page is given for these dependencies. */
async function given(dependencies: any[], options: Parameters<typeof getItem>[2] = {}) {
  class Page extends ItemPage {
    static inject = dependencies;
    readonly args: any[];
    constructor(...args: unknown[]) {
      super();
      this.args = args;
    }
    override async toItem() {
      return this.args as never;
    }
  }
  return (await getItem(Page, response, options)) as unknown as any[];
}

test('the built-in inputs', async () => {
  const stats = new Stats();
  const [asked, answered, params, counter] = await given([RequestUrl, ResponseUrl, PageParams, Stats], {
    pageParams: { a: 1 },
    stats,
  });
  counter.inc('seen', 2);
  expect([String(asked), String(answered), params.get('a'), params.get('toString', 0)]).toEqual([
    response.url,
    response.url,
    1,
    0,
  ]);
  expect(stats.toJSON()).toEqual({ 'poet/injector/Page': 1, 'poet/stats/seen': 2 });
});

test('getItem makes extra requests only through a client that it is given', async () => {
  @injectable
  class Page extends WebPage {
    constructor(
      response: HttpResponse,
      readonly http: HttpClient,
    ) {
      super(response);
    }
    @field get name() {
      return this.css('h1').text();
    }
    @field async left() {
      return (await this.http.get('https://shop.test/stock')).json();
    }
  }
  await expect(getItem(Page, response)).rejects.toThrow('getItem has no network');
  expect(await getItem(Page, response, { fields: ['name'] })).toEqual({ name: 'Lamp' });
  expect(
    await getItem(Page, response, { http: new HttpClient(({ url }) => new HttpResponse({ url, body: '3' })) }),
  ).toEqual({ name: 'Lamp', left: 3 });
});

test('independent providers run side by side, and one can use another’s result', async () => {
  class Total extends Stock {}
  const meet = barrier(2);
  const providers = [
    provider(Total, [Stock, Delivery], (a, b) => new Total(`${a.value}${b.value}`)),
    provider(Stock, [], () => meet().then(() => new Stock('a'))),
    provider(Delivery, [], () => meet().then(() => new Delivery('b'))),
  ];
  expect(await given([Total], { providers })).toEqual([new Total('ab')]);
});

test('priority decides, then the later provider; a built-in one can be wrapped or disabled', async () => {
  const giving = (value: string, priority?: number) => provider(Stock, [], () => new Stock(value), { priority });
  expect(await given([Stock], { providers: [giving('a'), giving('b'), giving('c', 499)] })).toEqual([new Stock('b')]);
  const shouting = provider(
    HttpResponse,
    [HttpResponse],
    ({ url, text }) => new HttpResponse({ url, body: text.toUpperCase() }),
  );
  expect((await given([HttpResponse], { providers: [shouting] }))[0].css('h1').text()).toBe('LAMP');
  await expect(given([HttpClient], { providers: [disableProvider(HttpClient)] })).rejects.toThrow(
    'Cannot build HttpClient',
  );
});

test('a provider class gives several types in one call, gets services, and is set up and torn down', async () => {
  const events: string[] = [];
  class Database {
    dispose() {
      events.push('dispose');
    }
  }
  @injectable
  class Both extends Provider {
    provides = [Stock, Delivery];
    needs = [RequestUrl];
    constructor(readonly database: Database) {
      super();
    }
    setUp() {
      events.push('set up');
    }
    tearDown() {
      events.push('tear down');
    }
    provide(wanted: Wanted[], url: RequestUrl) {
      events.push(wanted.map(({ type }) => type.name).join());
      return [new Stock(this.database), new Delivery(String(url))];
    }
  }
  const [delivery, stock, database] = await given([Delivery, Stock, Database], {
    providers: [Both, service(Database)],
  });
  expect([delivery.value, stock.value === database]).toEqual([response.url, true]);
  expect(events).toEqual(['set up', 'Delivery,Stock', 'tear down', 'dispose']);
});

test('a provider can take what is registered with tsyringe', async () => {
  container.register('api key', { useValue: 'k' });
  @tsyringeInjectable()
  class Keyed extends Provider {
    provides = [Stock];
    constructor(@inject('api key') readonly key: string) {
      super();
    }
    provide() {
      return [new Stock(this.key)];
    }
  }
  expect(await given([Stock], { providers: [Keyed] })).toEqual([new Stock('k')]);
});

test('a provider that breaks its word is named', async () => {
  class Stray extends Provider {
    provides = [Stock];
    provide() {
      return [new Stock(1), new Date()];
    }
  }
  await expect(given([Stock], { providers: [provider(Stock, [], () => undefined as never)] })).rejects.toThrow(
    'the provider of Stock: Stock was wanted, and it gave undefined',
  );
  await expect(given([Stock], { providers: [Stray] })).rejects.toThrow(
    'Stray: it gave a Date, which is not in its "provides"',
  );
  await expect(given([Stock], { providers: [Stock as never] })).rejects.toThrow('holds Stock, which is not a provider');
});
