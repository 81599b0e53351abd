import { CloseCrawl, crawl, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { barrier, serve, serveRedis, toArray } from '#kit';
import { links } from '../../../../test/kit/walker.ts';

class Shop extends Spider {
  @handler *parse(response: HttpResponse) {
    if (this.args.closes && response.text === 'page') throw new CloseCrawl('sold_out', 'All is sold.');
    yield { url: response.url };
    yield* this.followAll(response.css('a'), 'parse');
  }
}

test('a CloseCrawl in one worker of a shared job stops the others, and not the run that resumes it', async () => {
  const [redis, both] = [await serveRedis(), barrier(2)];
  let isResumed = false;
  const site = await serve({
    '/': links('/a', '/b'),
    // The other worker is kept busy, so that only the news can stop it.
    '*': ({ headers }) => both().then(() => (isResumed || headers['x-closes'] ? 'page' : undefined)),
  });
  const run = (closes: string) =>
    crawl(Shop, {
      urls: [site.url],
      redis: redis.url,
      job: 'shop',
      args: { closes },
      settings: { concurrency: 1, headers: { 'x-closes': closes } },
    });
  const [closer, other] = await Promise.all([run('yes'), run('')]);
  expect([closer.reason, other.reason]).toEqual(['sold_out', 'sold_out']);
  expect(String(other.error)).toContain('Another worker closed the crawl: All is sold.');

  isResumed = true;
  const resumed = await run('');
  expect(resumed.reason).toBe('finished');
  expect(await toArray(resumed.items())).toHaveLength(3);
});
