import { readCoverage, readLocalJob } from '@crawlee-poet/job';
import {
  defineItem,
  field,
  handler,
  Product,
  ProductPage,
  Retry,
  RulesRegistry,
  returns,
  Spider,
  UseFallback,
  WebPage,
  z,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve, toArray } from '#kit';
import { runCrawl } from '../crawl/crawl.ts';

async function coverageOf(name: string) {
  const job = await readLocalJob(name);
  const rows = await readCoverage(job, await job.stats()).finally(() => job.close());
  return rows.map((row) => ({
    ...row,
    counts: Object.fromEntries(
      row.fields.map(({ name, filled, empty, failed, invalid }) => [name, [filled, empty, failed, invalid].join(' ')]),
    ),
  }));
}

/** Crawls one page for each body, with a handler that returns what it asks for. */
async function crawlOf(bodies: Parameters<typeof serve>[0][string][], page: any, asked: any = page, settings = {}) {
  const site = await serve(Object.fromEntries(bodies.map((body, at) => [`/${at}`, body])));
  const registry = new RulesRegistry();
  registry.handleUrls('')(page);
  class Reader extends Spider {
    override startUrls = bodies.map((_, at) => `${site.url}/${at}`);
    override settings = { registry, retryDelay: 0, ...settings };
    @handler(asked) parse(given: object) {
      return given;
    }
  }
  const result = await crawled(Reader);
  return { site, result, Reader, rows: await coverageOf(result.job) };
}

class ShopPage extends ProductPage {
  override validateInput() {
    if (this.html === 'other') throw new UseFallback();
    if (this.html === 'wall') throw new Retry('wall');
    return this.html === 'gone' ? this.noItemFound() : undefined;
  }
  @field get name() {
    return this.css('h1').text();
  }
  @field get price() {
    if (this.html.includes('boom')) throw new TypeError('boom');
    return this.css('b');
  }
  @field async availability() {
    return this.css('i').text();
  }
}
const whole = '<h1>Tea</h1><b>$3</b><i>InStock</i>';

test.each([
  ['item', Product],
  ['page', ProductPage],
])('each outcome of a field is counted, for a handler of the %s', async (_, asked) => {
  const bodies = [whole, whole, '<h1> </h1><b>$3</b><i>Plenty</i>', '<h1>boom</h1>', 'gone'];
  const { site, rows } = await crawlOf(bodies, ShopPage, asked);
  expect(rows).toMatchObject([{ site: site.host, page: 'ShopPage', item: 'Product', pages: 5, fallbacks: 0 }]);
  // The currency derives from the price, and is not blamed for its error.
  expect(rows[0]?.counts).toMatchObject({ price: '3 1 1 0', availability: '2 1 0 1', currencyRaw: '3 1 0 0' });
  expect(rows[0]?.counts.name).toMatch(/^[23] 2 0 0$/);
  expect(rows[0]?.fields.find(({ name }) => name === 'price')?.samples.sort()).toEqual([
    `${site.url}/3`,
    `${site.url}/4`,
  ]);
});

test('a page that falls back, or fails before any field, is counted under its own name', async () => {
  const { site, rows } = await crawlOf([whole, 'other', 'wall'], ShopPage, Product);
  expect(rows).toMatchObject([
    { page: 'GenericProductPage', pages: 1 },
    { page: 'ShopPage', pages: 3, fallbacks: 1, failures: 1, counts: { name: '1 0 0 0' } },
  ]);
  expect(rows[1]?.lostSamples.sort()).toEqual([`${site.url}/1`, `${site.url}/2`]);
});

test('a request counts once, by its last try, also when it had failed for good', async () => {
  const mendsAfter = (tries: number) => (hit: { count: number }) => (hit.count > tries ? whole : 'boom');
  const { result, rows, Reader } = await crawlOf([mendsAfter(2), mendsAfter(4)], ShopPage, Product);
  expect(rows).toMatchObject([{ pages: 2, counts: { price: '1 0 1 0' } }]);
  await runCrawl(Reader, { job: result.job, retryFailed: true });
  expect(await coverageOf(result.job)).toMatchObject([{ pages: 2, counts: { price: '2 0 0 0' } }]);
});

test('no field is computed or waited for only to count it', async () => {
  let computed = 0;
  class LazyPage extends WebPage {
    @field get zero() {
      void this.stuck();
      return 0;
    }
    @field stuck() {
      return new Promise(() => {});
    }
    @field get costly() {
      return ++computed;
    }
  }
  const { rows } = await crawlOf(['x'], LazyPage, LazyPage, { fields: ['zero'] });
  expect([rows[0]?.counts, computed]).toEqual([{ zero: '1 0 0 0', stuck: '0 0 0 0', costly: '0 0 0 0' }, 0]);
});

test('a page with only a toItem() is judged by its item', async () => {
  class Book extends defineItem({ title: z.string().min(3), note: z.string().optional() }) {}
  @returns(Book)
  class BookPage extends WebPage<Book> {
    override async toItem() {
      return new Book({ title: this.html });
    }
  }
  const { rows } = await crawlOf(['Emma', 'It'], BookPage, Book);
  expect(rows[0]?.counts).toEqual({ title: '1 0 0 1', note: '0 2 0 0' });
});

test('the names and values that a job of format 1 holds stay as they are', async () => {
  class TeaPage extends WebPage {
    @field get name() {
      return this.html;
    }
    @field get price() {
      return null;
    }
  }
  const { site, result } = await crawlOf(['Tea'], TeaPage);
  const job = await readLocalJob(result.job);
  const [stats, states] = [await job.stats(), await toArray(job.states('health/')).finally(() => job.close())];
  const [name, layout] = states[0] ?? [''];
  const pattern = `${site.host} TeaPage ${name.replace('health/1/layouts/', '')} read fe`;
  expect(layout).toEqual({ item: '', fields: ['name', 'price'], defaults: [], steers: false });
  expect(states[1]).toEqual([`health/1/samples/${pattern}`, [`${site.url}/0`]]);
  expect(Object.entries(stats).filter(([key]) => key.startsWith('health/'))).toEqual([
    [`health/1/pages/${pattern}`, 1],
    [expect.stringMatching(/^health\/1\/time\/\d+ \d+ \d+ done$/), 1],
  ]);
});

test('many optional fields keep exact counts in a bounded number of keys', async () => {
  const names = [...'abcdefgh'];
  class BitsPage extends WebPage {
    static override fields = names;
  }
  for (const [bit, name] of names.entries()) {
    Object.defineProperty(BitsPage.prototype, name, {
      configurable: true,
      get(this: BitsPage) {
        return (Number(this.html) >> bit) & 1 ? 'x' : null;
      },
    });
  }
  const { rows, result } = await crawlOf(
    Array.from({ length: 256 }, (_, at) => `${at}`),
    BitsPage,
  );
  expect(rows).toMatchObject([{ pages: 256, counts: Object.fromEntries(names.map((name) => [name, '128 128 0 0'])) }]);
  const job = await readLocalJob(result.job);
  expect((await toArray(job.states('health/')).finally(() => job.close())).length).toBeLessThan(90);
});
