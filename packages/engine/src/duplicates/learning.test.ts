import { join } from 'node:path';
import { HttpResponse, handler, type Settings, Spider, UrlCanonicalizer } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { crawled, folder, type Json, read, serve } from '#kit';

const SKIPPED = 'requests/skipped/duplicate URL';
const range = (count: number, from = 0) => Array.from({ length: count }, (_, index) => from + index);
const variants = (ids: number[], queries = ['ref=a', 'ref=b', 'ref=c'], section = 'p') =>
  ids.flatMap((id) => queries.map((query) => `/${section}/${id}?${query}`));
const names = (items: Json[]) => [...new Set(items.map(({ name }) => name))].sort();

/** What a page gives, by the last part of its path and its query. */
type Page = (id: number, query: URLSearchParams, url: URL) => { item?: Json; links?: string[]; status?: number };
const plain: Page = (id) => ({ item: { name: `thing ${id}` } });

class Shop extends Spider {
  @handler(HttpResponse) *parse(response: HttpResponse) {
    const { item, links = [] } = response.json<ReturnType<Page>>();
    yield item;
    yield* this.followAll(links, 'parse');
  }
}

async function shop(paths: string[], page: Page = plain) {
  const site = await serve({
    '*': ({ path }) => {
      const url = new URL(path, site.url);
      const answer = page(Number(url.pathname.split('/').at(-1)), url.searchParams, url);
      return { status: answer.status, body: JSON.stringify(answer) };
    },
  });
  const job = join(folder(), 'job');
  const file = join(job, 'learned-url-rules.json');
  const urls = paths.map((path) => site.url + path);
  const crawl = (settings: Settings = {}, spider = Shop) => {
    const learning = { learnUrlRules: true, learningEvidence: 3, learningSample: 0, concurrency: 1 };
    return crawled(spider, { job, urls, settings: { ...learning, ...settings } });
  };
  const learned = (): string[][] =>
    JSON.parse(read(file)).flatMap(({ order, args }: Json) => (order === 0 ? [args] : []));
  return { site, file, urls, crawl, learned };
}

describe('a parameter that changes nothing', () => {
  test.each([
    ['side by side', variants(range(40))],
    ['far apart', ['a', 'b', 'c'].flatMap((ref) => variants(range(40), [`ref=${ref}`]))],
  ])('is learned at the default concurrency, from variants %s in the queue', async (_, paths) => {
    const { site, crawl, learned } = await shop(paths);
    const { items, stats, progress } = await crawl({ concurrency: 32 });
    expect([names(items).length, learned()]).toEqual([40, [['ref']]]);
    expect(site.hits.length).toBeLessThan(75);
    expect([stats[SKIPPED], progress.skipped]).toEqual([120 - site.hits.length, 120 - site.hits.length]);
  });

  test('is learned though items echo the URL and the time', async () => {
    const { crawl, learned } = await shop(variants(range(5)), (id, query, url) => ({
      item: {
        name: `thing ${id}`,
        url: url.href,
        crumbs: [{ url: `/c/7?${query}` }],
        html: `<a href="${url.origin}/cart?${query}">Buy</a>`,
        at: new Date().toISOString(),
        stamp: Date.now(),
        metadata: { dateDownloaded: `2001-01-01T00:00:0${id}Z${query}` },
      },
    }));
    await crawl();
    expect(learned()).toEqual([['ref']]);
  });

  test('stays learned across a resume', async () => {
    const { site, crawl } = await shop(variants(range(20)));
    await crawl({ maxRequests: 14 });
    const { items } = await crawl();
    expect([names(items).length, site.hits.length]).toEqual([20, 20 + 3 * 2]);
  });

  test('is fetched for a request that opts out', async () => {
    const { site, crawl, urls } = await shop(variants(range(6)));
    class Thorough extends Shop {
      override start() {
        return urls.map((url) => this.follow(url, 'parse', { canonicalize: !url.includes('/5?') }));
      }
    }
    await crawl({}, Thorough);
    expect(site.paths().slice(-4)).toEqual(['/p/4?ref=a', ...variants([5])]);
  });

  test('is saved as a rule for that kind of path alone, with the universal rules kept', async () => {
    const paths = [...range(4).flatMap((id) => [`/mug-${id}?ref=a`, `/mug-${id}?ref=b`]), '/search?ref=a'];
    const { site, crawl, file } = await shop(paths, (_id, _query, url) => ({
      item: { name: `thing ${url.pathname}` },
    }));
    await crawl();
    const rules = new UrlCanonicalizer([file]);
    const canonical = (path: string) => rules.canonicalize(site.url + path).slice(site.url.length);
    expect(['/cup-9?ref=z&gclid=1&x=1', '/search?ref=z', '/a/mug-1?ref=z'].map(canonical)).toEqual([
      '/cup-9?x=1',
      '/search?ref=z',
      '/a/mug-1?ref=z',
    ]);
    await expect(crawl({ urlRules: file })).rejects.toThrow('would save what it learns over');
  });
});

describe('nothing is lost', () => {
  const differingFrom =
    (first: number): Page =>
    (id, query) => ({ item: { name: `thing ${id} ${id >= first ? query.get('ref') : ''}` } });

  test('when one pair differs, however many agree later', async () => {
    const { site, crawl, learned } = await shop(variants([99, ...range(8)]), differingFrom(99));
    await crawl();
    expect([site.hits.length, learned()]).toEqual([27, []]);
  });

  test('on another kind of path', async () => {
    const paths = [...variants(range(5)), ...variants([99], undefined, 'q')];
    const { crawl, learned } = await shop(paths, differingFrom(99));
    expect([names((await crawl()).items).length, learned()]).toEqual([5 + 3, [['ref']]]);
  });

  test('when a sample shows a rule wrong, even after a resume', async () => {
    const { site, crawl, learned } = await shop(variants(range(20)), differingFrom(5));
    expect((await crawl({ maxRequests: 18 })).stats[SKIPPED]).toBeGreaterThan(10);
    const { items, stats, progress, log } = await crawl({ learningSample: 1 });
    expect([names(items).length, site.hits.length, learned()]).toEqual([5 + 15 * 3, 60, []]);
    expect([stats[SKIPPED], progress.skipped]).toEqual([0, 0]);
    expect(log.join('\n')).toMatch(/No longer ignoring the parameter "ref" in .*\/p\/\*: http.* and http.* differ/);
  });

  test('when only page=1 has been seen to change nothing', async () => {
    const paths = [...variants(range(5), ['', 'page=1']), ...variants(range(5), ['page=2'])];
    const { crawl, learned } = await shop(paths, (id, query) => ({
      item: { name: `${id}.${query.get('page') ?? 1}` },
    }));
    expect([names((await crawl()).items).length, learned()]).toEqual([10, []]);
  });

  test('when a parameter that matters never differs alone', async () => {
    const paths = range(20).flatMap((id) =>
      ['', '', 'size=s&', 'size=l&'].map((size, index) => `/p/${id}?${size}sid=${id}.${index}`),
    );
    const { crawl, learned } = await shop(paths, (id, query) => ({ item: { name: id + (query.get('size') ?? 's') } }));
    const { items, stats } = await crawl();
    expect([names(items).length, learned()]).toEqual([40, [['sid']]]);
    expect(stats[SKIPPED]).toBeGreaterThan(10);
  });

  test('when pages give the same item but other links', async () => {
    const { crawl } = await shop(variants(range(6)), (id, query, url) => ({
      item: { name: `thing ${url.pathname}` },
      links: url.pathname.startsWith('/p/') ? [`/review/${query.get('ref')}/${id}`] : [],
    }));
    expect(names((await crawl()).items).length).toBe(6 + 18);
  });

  test.each<[string, ReturnType<Page>]>([
    ['failed', { status: 404 }],
    ['gave nothing', {}],
    ['gave an improbable item', { item: { name: 'Oops', metadata: { probability: 0 } } }],
    ['gave the error item that others give', { item: { name: 'Oops' } }],
  ])('when the first variant %s', async (_, bad) => {
    const page: Page = (id, query, url) => (id >= 5 && query.get('ref') === 'a' ? bad : plain(id, query, url));
    const { crawl, learned } = await shop(variants(range(9)), page);
    const found = names((await crawl()).items).filter((name) => name !== 'Oops');
    expect([found.length, learned()]).toEqual([9, [['ref']]]);
  });
});

test.each<[string, Page]>([
  ['no item', () => ({})],
  ['an empty item', (_id, _query, url) => ({ item: { url: url.href, name: null, tags: [] } })],
  ['one error item', (_id, _query, url) => ({ item: { url: url.href, name: 'Not found' } })],
  ['an error status', (id) => ({ status: 404, item: { name: `There is no thing ${id}` } })],
])('pages with %s prove nothing', async (_, page) => {
  const { site, urls, crawl, learned } = await shop(variants(range(6)), page);
  class Lenient extends Shop {
    override start() {
      return urls.map((url) => this.follow(url, 'parse', { allowStatus: 404 }));
    }
  }
  const { progress } = await crawl({}, Lenient);
  expect([progress.done, site.hits.length, learned()]).toEqual([18, 18, []]);
});
