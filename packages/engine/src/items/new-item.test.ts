import { HttpRequest, HttpResponse, handler, Product, RequestUrl, Spider } from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, serve } from '#kit';
import { toJsonValues } from './json-values.ts';

const urls = ['https://a.example/'];

function giving(make: () => unknown) {
  return class Giving extends Spider {
    static override handlers = { parse: [RequestUrl] };
    parse() {
      return make();
    }
  };
}

test.each([
  ['a Set of Maps', new Set([new Map([['a', 1]])]), [{ a: 1 }]],
  ['a Map with objects as keys', new Map([[{ a: 1 }, 2]]), [[{ a: 1 }, 2]]],
  ['an iterator', [1, 2].values(), [1, 2]],
  ['a typed array', new Float32Array([1.5]), [1.5]],
  ['an error', new RangeError('far'), { name: 'RangeError', message: 'far' }],
  ['a regular expression', /a+/g, '/a+/g'],
  ['a query', new URLSearchParams({ a: '1' }), 'a=1'],
  ['headers', new Headers({ a: '1' }), [['a', '1']]],
  ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['what toJSON() gives', { toJSON: () => new Set([1]) }, [1]],
])('%s is converted', (_, value, json) => {
  expect(JSON.parse(JSON.stringify(toJsonValues({ value }, () => expect.unreachable())))).toEqual({ value: json });
});

class Money {
  #cents = 5;
  get cents() {
    return this.#cents;
  }
}
const loop: { self?: unknown } = {};
loop.self = loop;

test.each([
  [Promise.resolve(1), '"offers[0].price" is a promise. Await it.'],
  [() => 1, '"offers[0].price" is a function. Call it.'],
  [Symbol('a'), '"offers[0].price" is a symbol.'],
  [new Money(), '"offers[0].price" is a Money with no properties that JSON can see.'],
  [new WeakMap(), '"offers[0].price" is a WeakMap'],
  [(async function* () {})(), '"offers[0].price" is an async iterator'],
  [loop, '"offers[0].price.self" refers to an object that holds it'],
])('a value with no JSON is refused by its field: %#', (price, message) => {
  expect(() => toJsonValues({ offers: [{ price }] }, () => {})).toThrow(message);
});

test('NaN and an invalid date are stored as null, with a finding for each field', async () => {
  const { items, findings } = await crawled(
    giving(() => ({ price: Number('1,5'), day: new Date('soon') })),
    { urls },
  );
  expect(items).toEqual([{ price: null, day: null }]);
  expect(findings).toMatchObject(['day', 'price'].map((field) => ({ kind: 'value-lost', field, urls })));
});

test.each([[[]], [[(item: object) => item]]])(
  'a misspelt field is named, and an added one is not: %#',
  async (pipelines) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const key = pipelines.length ? 'pirce' : 'prise';
    const added = { rank: 2, site: 'a', sizes: ['S'], price2: '3' };
    const spider = giving(() => Object.assign(new Product({ url: 'https://a.example/' }), { [key]: '1', ...added }));
    const { items, findings } = await crawled(spider, { urls, settings: { pipelines } });
    expect(items).toEqual([{ url: urls[0], [key]: '1', ...added }]);
    expect(findings).toMatchObject([{ kind: 'misspelt-field', field: 'price', urls }]);
    expect(warn.mock.calls).toEqual([
      [`Product.${key} was set, and is not a field. Did you mean "price"?`, 'PoetWarning'],
    ]);
  },
);

test('an HttpRequest takes a bare URL, and refuses to have none', () => {
  expect([new HttpRequest('https://a.example/').url, new HttpRequest(new URL('https://a.example/')).url]).toEqual([
    ...urls,
    ...urls,
  ]);
  expect(() => new HttpRequest({} as never)).toThrow('An HttpRequest needs a url');
  expect(() => Reflect.construct(HttpRequest, [urls[0], { method: 'POST' }])).toThrow('takes one argument');
});

test('what a generator returns is taken, from a handler and from start()', async () => {
  const { url } = await serve({ '*': 'page' });
  class Returning extends Spider {
    // biome-ignore lint/correctness/useYield: the return is what is tested
    override *start() {
      return this.follow(`${url}/1`, 'parse');
    }
    @handler(HttpResponse) *parse() {
      yield { page: 1 };
      return this.follow('/2', 'second');
    }
    @handler(HttpResponse) async *second() {
      yield this.follow('/3', 'third');
      return [{ page: 2 }];
    }
    @handler(HttpResponse) *third() {
      yield { page: 3 };
      return 'done';
    }
  }
  expect((await crawled(Returning)).items).toEqual([{ page: 1 }, { page: 2 }, { page: 3 }]);
});

test('long integers keep their digits in a Set or a Map, and in what findings compare and show', async () => {
  const [id, ids] = [2n ** 62n, [0n, 1n, 2n, 3n, 4n, 5n]];
  const products = (skuOf: (step: bigint) => bigint) =>
    giving(() =>
      ids.map((step) => ({ url: `${urls[0]}${step}`, sku: skuOf(step), more: new Map([['a', new Set([id + 1n])]]) })),
    );
  const own = await crawled(
    products((step) => id + step),
    { urls },
  );
  expect([String(own.items[0]?.more.a), own.findings]).toEqual(['4611686018427387905', []]);
  const { findings } = await crawled(
    products((step) => id + step + 7n),
    { urls, baseline: own.job },
  );
  expect(findings).toMatchObject([{ kind: 'value-changed', field: 'sku' }]);
  expect(findings[0]?.samples?.map(({ before, now }) => BigInt(now) - BigInt(before))).toEqual([7n, 7n, 7n]);
  expect(
    (
      await crawled(
        products(() => id + 1n),
        { urls },
      )
    ).findings,
  ).toMatchObject([{ kind: 'value-constant', message: expect.stringContaining('"4611686018427387905"') }]);
});

test.each([
  ['0.00', ['price']],
  ['10.00', []],
])('with no baseline, the price %s on every page gives findings for %j', async (price, fields) => {
  const spider = giving(() => [1, 2, 3, 4, 5].map((id) => ({ url: `${urls[0]}${id}`, price })));
  expect((await crawled(spider, { urls })).findings.map(({ field }) => field)).toEqual(fields);
});
