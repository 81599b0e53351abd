import { join } from 'node:path';
import { crawl, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { folder, read, serve, serveRedis, toArray } from '#kit';

class Shop extends Spider {
  @handler(HttpResponse) parse({ text }: HttpResponse) {
    return { name: text };
  }
}

test('two workers on Redis learn one rule, and withdraw a wrong one with nothing lost', async () => {
  const redis = await serveRedis();
  // Under /q/, `ref` turns out to matter after the first twenty products.
  const nameOf = (path: string) => (/^\/q\/[2-9]\d/.test(path) ? path : path.split('?')[0]);
  const site = await serve({ '*': ({ path }) => `thing ${nameOf(path)}` });
  const paths = ['p', 'q'].flatMap((section) =>
    Array.from({ length: 40 }, (_, id) => ['a', 'b', 'c'].map((ref) => `/${section}/${id}?ref=${ref}`)).flat(),
  );
  const learnedUrlRules = join(folder(), 'rules.json');
  const settings = { learnUrlRules: true, learningEvidence: 3, learningSample: 0.3, learnedUrlRules };
  const options = { redis: redis.url, job: 'shop', urls: paths.map((path) => site.url + path), settings };
  const [result] = await Promise.all([1, 2].map(() => crawl(Shop, { ...options, log: () => {} })));

  const items = await toArray(result.items<{ name: string }>());
  expect(new Set(items.map(({ name }) => name))).toEqual(new Set(paths.map((path) => `thing ${nameOf(path)}`)));
  const skipped = paths.length - site.hits.length;
  expect(skipped).toBeGreaterThan(20);
  expect([result.progress.skipped, result.stats['requests/skipped/duplicate URL']]).toEqual([skipped, skipped]);
  const rules: { urlPattern: { include: string[] } }[] = JSON.parse(read(learnedUrlRules));
  expect(new Set(rules.flatMap(({ urlPattern }) => urlPattern.include))).toEqual(new Set([`${site.host}/p/*|`]));
}, 120_000);
