import { callbackFor, HttpRequest, HttpResponse, handler, Request, Selector, Spider, WebPage } from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, serve } from '#kit';

async function crawlWith(parse: (spider: any) => unknown, members = {}, statics = {}, settings = {}) {
  class Mine extends Spider {
    @handler parse(_response: HttpResponse) {
      return parse(this);
    }
  }
  Object.assign(Object.assign(Mine, statics).prototype, members);
  const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warning.mockRestore());
  const { items, failures } = await crawled(Mine, { urls: [(await serve({ '*': '' })).url], settings });
  return { items, said: [...failures.map(({ message }) => message), ...warning.mock.calls.map(([text]) => text)] };
}

test.each<[string, (spider: any) => unknown]>([
  ['gave a Request, which names no handler', () => new Request({ url: 'https://a.test/' })],
  ['gave a HttpRequest, which names no handler', () => [new HttpRequest({ url: 'https://a.test/' })]],
  ['made requests for "other", but no handler yielded', (spider) => void spider.follow('/next', 'other')],
  ["as in this.follow(url, 'parse')", (spider) => spider.follow('/next', spider.parse)],
  ['out of stock', () => new Error('out of stock')],
])('a handler’s slip stores nothing, and is told: %s', async (words, parse) => {
  expect(await crawlWith(parse)).toEqual({ items: [], said: [expect.stringContaining(words)] });
});

test('members that would do nothing are named, and a sound spider hears nothing', async () => {
  const follow = (spider: Spider & { parse(): void }) => spider.follow('/', 'parse');
  expect((await crawlWith(follow)).said).toEqual([]);
  expect((await crawlWith(follow, { allowedDomains: ['a.test'] }, { settings: { delay: 1 } })).said).toEqual([
    expect.stringContaining('Mine.settings is static'),
    expect.stringContaining('settings = { allowedDomains'),
  ]);
});

test.each<[string, () => unknown]>([
  ['as "body", not as "html"', () => new HttpResponse({ url: 'https://a.test/', html: '<p>' } as never)],
  ['A body is text or bytes', () => new HttpResponse({ url: 'https://a.test/', body: {} as never })],
  ['callbackFor takes one class', () => callbackFor([WebPage] as never)],
  ['Selector.fromHtml', () => new (Selector as any)({ text: '<p>' })],
  ['in the order of its constructor', () => new WebPage(new HttpRequest({ url: '' }) as never)],
])('a wrong argument is refused: %s', (words, make) => expect(make).toThrow(words));

test('a Set or Map in an item is written out, and a promise is refused', async () => {
  const { items } = await crawlWith(() => ({ tags: new Set(['a']), specs: new Map([['b', 1]]), none: {} }));
  expect(items).toEqual([{ tags: ['a'], specs: { b: 1 }, none: {} }]);
  expect((await crawlWith(() => ({ stock: Promise.resolve(1) }))).said).toEqual([
    expect.stringContaining('"stock" is a promise'),
  ]);
});

test('start URLs that start() never reads are named', async () => {
  const { url } = await serve({ '*': '' });
  const { said } = await crawlWith(() => {}, { start: () => [url] });
  expect(said).toEqual([expect.stringContaining('never reads this.startUrls')]);
});

test('a location with no sessions is named', async () => {
  const { said } = await crawlWith(() => {}, {}, {}, { sessionLocation: { postalCode: '10001' } });
  expect(said).toEqual([expect.stringContaining('set sessions=true')]);
});
