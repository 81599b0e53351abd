import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { type CrawlOptions, type DiffOptions, HttpResponse, handler, openJob, Spider } from 'crawlee-poet';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crawled, folder, type Json, jsonLines, poet, read, serve, toArray } from '#kit';
import { jobWith, warnings } from '../../../../test/kit/outputs.ts';

async function diffOf(old: (object | string)[], now: (object | string)[], options: Partial<DiffOptions> = {}) {
  return toArray((await jobWith(now)).diff<Json>({ baseline: (await jobWith(old)).name, ...options }));
}

test('poet diff gives what was added, changed and removed, whatever the time and the order of fields', async () => {
  const at = (day: number) => ({
    metadata: { dateDownloaded: `2026-03-0${day}T06:00:00Z`, probability: 1 / day },
    scraped_at: day,
  });
  const old = await jobWith([
    { url: 'same', a: 1, b: { c: 2, d: 3 }, e: null, ...at(1) },
    { url: 'gone' },
    { url: 'cheaper', price: '5.00', sale: true, name: 'Rug', ...at(1) },
    '{"url":"long","id":9007199254740992}',
  ]);
  const cheaper = { url: 'cheaper', price: '4.00', name: 'Rug', size: 'L', ...at(2) };
  const now = await jobWith([
    cheaper,
    { ...at(2), b: { d: 3, c: 2 }, a: 1, url: 'same' },
    { url: 'new' },
    '{"url":"long","id":9007199254740993}',
  ]);
  const cwd = folder();
  const { stdout, stderr, code } = await poet(['diff', '--job', now.name, '--baseline', old.name], cwd);
  expect(jsonLines(stdout).toSpliced(2, 1)).toEqual([
    { change: 'changed', item: cheaper, before: { price: '5.00', sale: true, size: null } },
    { change: 'added', item: { url: 'new' } },
    { change: 'removed', item: { url: 'gone' } },
  ]);
  expect(stdout).toContain('"id":9007199254740993},"before":{"id":9007199254740992}');
  expect([code, stderr]).toEqual([0, '1 added, 2 changed, 1 removed.\n']);
  const flags = ['--fields', 'price', '--columns', 'change,url=item.url,was=before.price', '-o', 'a.csv'];
  await poet(['diff', '--job', now.name, '--baseline', old.name, ...flags], cwd);
  expect(read(cwd, 'a.csv')).toBe('change,url,was\nchanged,cheaper,5.00\nadded,new,\nremoved,gone,\n');
});

test('the old items with the rows applied are the new items', async () => {
  const items = fc.uniqueArray(fc.record({ url: fc.nat(12).map(String), a: fc.nat(1), b: fc.nat(1) }), {
    selector: ({ url }) => url,
  });
  const property = fc.asyncProperty(items, items, async (old, now) => {
    const state = new Map<string, Json>(old.map((item) => [item.url, item]));
    for (const { change, item, before } of await diffOf(old, now)) {
      expect(state.get(item.url)).toEqual(change === 'added' ? undefined : { ...item, ...before });
      if (change === 'removed') state.delete(item.url);
      else state.set(item.url, item);
    }
    expect(new Set(state.values())).toEqual(new Set(now));
  });
  await fc.assert(property, { seed: 21, numRuns: 12 });
});

test('items of one page are told apart by their names, and are not paired by guessing', async () => {
  const warned = warnings();
  const variant = (sku: string, price: number) => ({ url: 'page', sku, price });
  const rows = await diffOf(
    [variant('a', 1), variant('b', 2), variant('c', 3)],
    [variant('b', 1), variant('a', 2), variant('d', 3)],
    { fields: ['price'] },
  );
  expect(rows.map(({ change, item, before }) => [change, item.sku, before?.price])).toEqual([
    ['changed', 'b', 2],
    ['changed', 'a', 1],
    ['added', 'd', undefined],
    ['removed', 'c', undefined],
  ]);
  expect(await warned()).toEqual([]);
  const [old, now] = [
    [{ n: 1, text: 'a' }, { n: 2 }],
    [{ n: 2 }, { n: 1, text: 'b' }],
  ];
  expect((await diffOf(old, now)).map(({ change }) => change)).toEqual(['added', 'removed']);
  expect(await warned()).toEqual([expect.stringContaining('2 items have no key')]);
  expect(await diffOf(old, now, { key: ['n'] })).toEqual([{ change: 'changed', item: now[1], before: { text: 'a' } }]);
});

test('ignored fields do not count, and a wrong field or baseline is an error', async () => {
  const [old, now] = [1, 2].map((count) => [{ url: 'a', offers: [{ count, price: 1 }] }]) as [object[], object[]];
  expect(await diffOf(old, now, { ignore: ['offers.count'] })).toEqual([]);
  await expect(diffOf(old, now, { fields: ['prize'] })).rejects.toThrow('No item has the field "prize"');
  await expect(diffOf(old, now, { baseline: join(folder(), 'none') })).rejects.toThrow(
    'needs the job of an earlier crawl',
  );
});

/** Two listings, a dead link, and products whose pages hold their prices. `pages` can be edited between crawls. */
async function shop() {
  const links = (...paths: string[]) => paths.map((path) => `<a href="${path}"></a>`).join('');
  const pages: Record<string, string | number> = {
    '/': links('/a', '/b', '/more', '/dead'),
    '/more': links('/c'),
    '/a': '10.00',
    '/b': '20.00',
    '/c': '30.00',
  };
  const site = await serve({
    '*': ({ path }) => {
      const page = pages[path] ?? 404;
      return typeof page === 'number' ? { status: page } : page;
    },
  });
  class Shop extends Spider {
    override startUrls = [`${site.url}/`];
    @handler(HttpResponse)
    parse(response: HttpResponse) {
      if (response.text.includes('<'))
        return response
          .css('a::attr(href)')
          .getAll()
          .map((link) => this.follow(link, 'parse'));
      return {
        url: response.url,
        name: `<i>${response.url.at(-1)}`,
        sku: response.url.at(-1)?.toLowerCase(),
        price: response.text,
      };
    }
  }
  const crawl = async (options: CrawlOptions = {}) =>
    (await crawled(Shop, { ...options, settings: { maxRetries: 0, ...options.settings } })).job;
  const baseline = await crawl();
  const changes = async (options?: CrawlOptions) => {
    const [job, rows] = [await openJob(await crawl(options)), [] as string[]];
    const output = {
      name: 'rows',
      write: (items: readonly Json[]) => rows.push(...items.map(({ data }) => `${data.change} ${data.item.sku}`)),
    };
    return { rows, ...(await job.exportDiff(output, { baseline }).finally(() => job.close())) };
  };
  return { pages, links, crawl, baseline, changes };
}

test.each([500, 404])(
  'an item whose page answers %i is not removed, and one that is no longer listed is',
  async (status) => {
    const { pages, links, changes } = await shop();
    Object.assign(pages, { '/': links('/a', '/more', '/dead'), '/a': status });
    expect(await changes()).toMatchObject({ rows: ['removed b'], unknown: 1 });
  },
);

test('nothing is removed if a listing failed, or the crawl did not end', async () => {
  const { pages, changes } = await shop();
  expect(await changes({ settings: { maxRequests: 1 } })).toMatchObject({
    rows: [],
    unknown: 3,
    warnings: [expect.stringContaining('not finished')],
  });
  Object.assign(pages, { '/more': 503, '/a': '9.00' });
  expect(await changes()).toMatchObject({
    rows: ['changed a'],
    unknown: 1,
    warnings: [expect.stringMatching(/1 request .*\/more/)],
  });
});

test('nothing is removed because robots.txt now forbids its page', async () => {
  const site = await serve({
    '/robots.txt': ({ count }) => (count > 1 ? 'User-agent: *\nDisallow: /b' : ''),
    '*': 'page',
  });
  class Shop extends Spider {
    override startUrls = [`${site.url}/a`, `${site.url}/b`];
    @handler(HttpResponse)
    parse({ url }: HttpResponse) {
      return { url };
    }
  }
  const [old, now] = [await crawled(Shop), await crawled(Shop)];
  const job = await openJob(now.job);
  const summary = await job.exportDiff(join(folder(), 'a.jsonl'), { baseline: old.job }).finally(() => job.close());
  expect(summary).toMatchObject({ removed: 0, unknown: 1 });
});

test("the key is that of the crawl's uniqueItems", async () => {
  const { pages, links, changes } = await shop();
  Object.assign(pages, { '/more': links('/C'), '/C': '30.00' });
  expect((await changes()).rows).toEqual(['added c', 'removed c']);
  expect((await changes({ settings: { uniqueItems: { Object: ['sku'] } } })).rows).toEqual(['changed c']);
});

test("the report shows the largest price moves against the crawl's baseline, while that is there", async () => {
  const { pages, crawl, baseline } = await shop();
  Object.assign(pages, { '/a': '11.00', '/c': '15.00' });
  const job = await openJob(await crawl({ baseline }));
  const section = /<section id="changes">.*?<\/section>/s.exec(await job.report())?.[0] ?? '';
  expect(section.replace(/(<[^>]*>|\s)+/g, ' ')).toMatch(
    /Added 0 Changed 2 Removed 0 .* &lt;i&gt;c 30.00 15.00 −50% &lt;i&gt;a 10.00 11.00 \+10% $/,
  );
  rmSync(baseline, { recursive: true });
  expect(await job.report().finally(() => job.close())).not.toContain('id="changes"');
});
