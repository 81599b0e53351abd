import { join } from 'node:path';
import { crawl, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test, vi } from 'vitest';
import { folder, serve, serveRedis, toArray } from '#kit';

class Pages extends Spider {
  @handler(HttpResponse) *parse({ url }: HttpResponse) {
    const page = Number(url.split('/')[3]);
    yield { page };
    if (page < 5) yield this.follow(`/${page + 1}`, 'parse');
  }
}

/** Crawls six pages, and runs `disturb` while the third is being downloaded. It gets a wait for the crawl's notice. */
async function expectWhole(redis: string, disturb: (noticed: () => Promise<void>) => Promise<unknown>): Promise<void> {
  const log: string[] = [];
  const noticed = () => vi.waitFor(() => expect(log.join()).toContain('Waiting for Redis'), 20_000);
  const site = await serve({
    '/2': ({ count }) => (count > 1 ? 'page' : disturb(noticed).then(() => 'page')),
    '*': 'page',
  });
  const result = await crawl(Pages, { urls: [`${site.url}/0`], redis, log: (line) => log.push(line) });
  expect([result.reason, result.error]).toEqual(['finished', undefined]);
  expect(await toArray(result.items())).toEqual([0, 1, 2, 3, 4, 5].map((page) => ({ page })));
  expect(log.filter((line) => /Waiting|back/.test(line))).toEqual([
    expect.stringContaining('Waiting for Redis'),
    expect.stringContaining('is back'),
  ]);
}

test('a worker waits while another client’s script keeps Redis busy', async () => {
  const redis = await serveRedis({ 'lua-time-limit': 10 });
  const script =
    "local t = redis.call('TIME') repeat local n = redis.call('TIME') until (n[1] - t[1]) * 1e6 + n[2] - t[2] > 1e6";
  await expectWhole(redis.url, (noticed) => {
    void redis.call('EVAL', script, 0);
    return noticed();
  });
});

test('a worker that may not call INFO waits while Redis loads its data', async () => {
  const slowly = { 'key-load-delay': 1000, 'loading-process-events-interval-bytes': 1024, rdbcompression: 'no' };
  const aclfile = join(folder({ acl: 'user crawler on >secret ~* &* +@all -info\n' }), 'acl');
  const redis = await serveRedis({
    ...slowly,
    appendonly: 'yes',
    appendfsync: 'always',
    aclfile,
  });
  await redis.call('EVAL', "for i = 1, 1500 do redis.call('SET', 'filler' .. i, string.rep('x', 200)) end", 0);
  await expectWhole(redis.url.replace('//', '//crawler:secret@'), async () => {
    await redis.stop();
    void redis.start();
  });
});
