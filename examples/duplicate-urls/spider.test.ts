import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, poet, read } from '#kit';
import { offers, outlet } from '../demo-web/outlet.mjs';
import { serveSite } from '../demo-web/server.mjs';

test('learning saves at least 60% of the downloads and loses no product', { timeout: 180_000 }, async () => {
  const linked = new Set<string>();
  let downloads = 0;
  const shop = await serveSite((request: { url: URL }) => {
    downloads++;
    const answer = outlet(request);
    for (const [, href] of answer?.body.matchAll(/href="(.*?)"/g) ?? []) linked.add(new URL(href, request.url).href);
    return answer;
  });
  onTestFinished(async () => void (await shop.close()));
  const cwd = folder();
  const { code, stdout, stderr } = await poet(
    ['crawl', `${import.meta.dirname}/spider.ts`, '--job', 'job', '--strict'],
    cwd,
    { DEMO_OUTLET: shop.host },
  );

  const rows = (items: Record<string, unknown>[]) => items.map(({ sku, name, price }) => [sku, name, price]).sort();
  expect([code, rows(jsonLines(stdout))]).toEqual([0, rows(offers)]);
  // A crawl that does not learn downloads every URL that is linked.
  expect(downloads).toBeLessThanOrEqual(0.4 * linked.size);
  expect(stderr).toMatch(/Skipped +[\d,]+ × duplicate URL/);
  expect(JSON.parse(read(join(cwd, 'job/learned-url-rules.json')))[0]).toMatchObject({
    processor: 'queryRemoval',
    urlPattern: { include: [`${shop.host}/product/*|`] },
    args: ['pos', 'ref', 'sid'],
  });
});
