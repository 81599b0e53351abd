import { join } from 'node:path';
import { HttpResponse, handler, Product, RequestUrl, Spider } from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, folder, serve } from '#kit';
import { crawledWith, serveClub, textsOf } from '../../../../test/kit/sessions.ts';
import { links, redirect, Walker, walk } from '../../../../test/kit/walker.ts';

const converging = () =>
  serve({ '/': links('/a', '/b', '/new#top'), '/a': redirect('/new', 301), '/b': redirect('/new'), '/new': 'New' });

function warnings() {
  const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warning.mockRestore());
  return () => warning.mock.calls.splice(0).map(([text]) => text);
}

test('requests that end at one page give its items once, whenever each was read', async () => {
  let clock = 0;
  class Stamped extends Spider {
    @handler *parse(response: HttpResponse) {
      if (response.text === 'New') yield* [1, 2].map(() => ({ url: response.url, scrapedAt: ++clock / 8 }));
      yield* this.followAll(response.css('a'), 'parse');
    }
  }
  const { items, stats } = await crawled(Stamped, { urls: [(await converging()).url] });
  expect([items.length, stats['items/duplicate']]).toEqual([2, 4]);
});

test('items that differ are all kept, as are equal ones from different pages', async () => {
  class Asked extends Spider {
    @handler *parse(response: HttpResponse, asked: RequestUrl) {
      yield response.text === 'New' ? { asked: new URL(String(asked)).pathname } : { asked: '/a' };
      yield* this.followAll(response.css('a'), 'parse');
    }
  }
  const { items } = await crawled(Asked, { urls: [(await converging()).url] });
  expect(items.map(({ asked }) => asked).sort()).toEqual(['/a', '/a', '/b', '/new']);
});

test('two pages that redirect to each other in turn lose nothing', async () => {
  let turn = 0;
  const site = await serve({
    '/a': () => (turn++ ? 'A' : redirect('/b')),
    '/b': () => (turn++ > 1 ? redirect('/a') : 'B'),
  });
  expect((await walk([`${site.url}/a`, `${site.url}/b`], { concurrency: 1 })).texts).toEqual(['A', 'B']);
});

test("requests that the user's own fingerprint tells apart each keep their items", async () => {
  const { url } = await serve({ '*': 'Same' });
  let count = 0;
  expect((await walk([url, url], { baseFingerprint: () => `${++count}` })).texts).toEqual(['Same', 'Same']);
});

test('two logins under one pool name each get the page', async () => {
  const { url } = await serveClub();
  const as = (who: string): [string, object] => [`${url}/1`, { pool: 'x', params: { url: `/login?who=${who}` } }];
  expect(textsOf(await crawledWith([as('ann'), as('bob')]))).toEqual(['ann', 'bob']);
});

const mesh = () => serve({ '*': links(...[1, 2, 3, 4, 5].map((n) => `/${n}?ref=a`)) });

test('a handler that asks for more on a resume fetches no page again', async () => {
  const [site, job] = [await mesh(), join(folder(), 'job')];
  await crawled(Walker, { urls: [site.url], job, settings: { maxRequests: 3 } });
  class Mended extends Spider {
    @handler *parse(response: HttpResponse, _product: Product) {
      yield { url: response.url, isMended: true };
      yield* this.followAll(response.css('a'), 'parse');
    }
  }
  Object.defineProperty(Mended, 'name', { value: 'Walker' });
  const { items } = await crawled(Mended, { urls: [site.url], job });
  expect([items.length, site.hits.length]).toEqual([6, 6]);
});

test('other URL rules on a resume double no item, and they and other fields get a warning', async () => {
  const [site, job, said] = [await mesh(), join(folder(), 'job'), warnings()];
  const rules = JSON.stringify([{ processor: 'queryRemoval', args: ['ref'], urlPattern: { include: [] } }]);
  const urlRules = [join(folder({ 'rules.json': rules }), 'rules.json')];
  const run = (settings: object) => crawled(Walker, { urls: [site.url], job, settings });
  await run({ maxRequests: 3 });
  expect((await run({ urlRules })).items).toHaveLength(6);
  expect(said()).toEqual([expect.stringContaining('The URL rules are not those')]);
  await run({ urlRules, fields: ['url'] });
  expect(said()).toEqual(['This job has stored all fields, and this run stores only url. It will hold both.']);
  await run({ urlRules, fields: ['url'], sessionLocation: { postalCode: '10001' } });
  expect(said()).toEqual([expect.stringContaining('has run with no location')]);
});

test('a mistyped class in uniqueItems is named', async () => {
  const said = warnings();
  class Shop extends Spider {
    @handler parse(url: RequestUrl) {
      return new Product({ url });
    }
  }
  await crawled(Shop, { urls: ['https://shop.test/'], settings: { uniqueItems: { Prodct: ['sku'] } } });
  expect(said()).toEqual([expect.stringMatching(/names Prodct.*Did you mean "Product"/)]);
});
