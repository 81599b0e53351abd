import { join } from 'node:path';
import { openLocalJob } from '@crawlee-poet/job';
import { type FollowOptions, HttpResponse, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, serve } from '#kit';

async function shop() {
  const site = await serve({ '*': ({ headers }) => headers['accept-language'] ?? 'none' });
  const spiderFor = (...options: FollowOptions[]) =>
    class Shop extends Spider {
      override args = { options: JSON.stringify(options) };
      override start = () => options.map((one) => this.follow(site.url, 'parse', one));
      static override handlers = { parse: [HttpResponse] };
      parse({ text }: HttpResponse) {
        return { text };
      }
    };
  return { site, spiderFor };
}
const [de, fr] = ['de', 'fr'].map((language) => ({ headers: { 'accept-language': language } })) as [object, object];

test.each<[string, FollowOptions[], number]>([
  ['languages', [de, fr, de], 2],
  ['a header of the site’s own', [{ headers: { 'x-store': '1' } }, { headers: { 'X-Store': '2' } }], 2],
  ['the order of headers', [{ headers: { a: '1', b: '2' } }, { headers: { b: '2', a: '1' } }], 1],
  ['referers', [{ headers: { referer: 'https://a.example/' } }, { headers: { referer: 'https://b.example/' } }, {}], 1],
  [
    'one-time headers',
    [{ headers: { 'x-request-id': '1', 'x-csrf-token': 'a' } }, { headers: { 'x-request-id': '2' } }],
    1,
  ],
  ['keys', [{ key: 'a' }, { key: 1 }, { key: '1' }, {}], 3],
])('requests that differ in %s', async (_, options, count) => {
  const { site, spiderFor } = await shop();
  const settings = { cache: join(folder(), 'cache'), concurrency: 1 };
  expect([(await crawled(spiderFor(...options), { settings })).items.length, site.hits.length]).toEqual([count, count]);
});

test('in a job of the first release no header counts, on any later run', async () => {
  const { site, spiderFor } = await shop();
  const job = join(folder(), 'job');
  await crawled(spiderFor({}), { job });
  const stored = await openLocalJob(job, { spider: 'Shop', perHost: 1, delayMs: 0, maxRequests: 1 });
  await stored.setState('terms', { ...(await stored.getState<object>('terms')), headersCount: undefined });
  await stored.close();
  await crawled(spiderFor(de), { job });
  await crawled(spiderFor(fr), { job });
  expect(site.hits).toHaveLength(1);
});

test('a key must be a string or a number', () => {
  expect(() => new Spider().follow.call({ parse() {} }, '/', 'parse' as never, { key: {} as never })).toThrow('"key"');
});
