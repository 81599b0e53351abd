import { HttpClient, HttpResponse, handler } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { barrier, serve } from '#kit';
import { links, redirect, Walker, walk } from '../../../../test/kit/walker.ts';

const pages = (site: { url: string }, count: number) => Array.from({ length: count }, (_, at) => `${site.url}/${at}`);
const pause = (value: string, status = 429, headers = {}) => ({
  status,
  headers: { 'retry-after': value, ...headers },
});

/** A site that gives these answers first and then pages, and notes when it was asked. */
async function siteThatAnswers(...first: ReturnType<typeof pause>[]) {
  const times: number[] = [];
  const site = await serve({ '*': () => first[times.push(Date.now()) - 1] ?? '' });
  return { ...site, gaps: () => times.slice(1).map((time, index) => time - times[index]!) };
}

describe('Retry-After', () => {
  const date = 'Sun, 06 Nov 1994 08:49:37 GMT';
  test('makes the host wait, as seconds or as a date by the server’s clock', async () => {
    const sites = await Promise.all(
      [
        pause('1'),
        pause('Sun, 06 Nov 1994 08:49:38 GMT', 503, { date }),
        pause('Sunday, 06-Nov-94 08:49:38 GMT', 503, { date }),
        pause('Sun Nov  6 08:49:38 1994', 429, { date }),
      ].map((answer) => siteThatAnswers(answer)),
    );
    const { items } = await walk(
      sites.flatMap((site) => pages(site, 2)),
      { perHost: 1 },
    );
    expect(items).toHaveLength(8);
    for (const site of sites) expect(site.gaps()[0]).toBeGreaterThanOrEqual(990);
  });

  test('is capped, and passed over when it makes no sense', async () => {
    const site = await siteThatAnswers(pause('86400'), pause('soon'), pause('-5'));
    const { items, stats } = await walk(site.url, { maxRetryAfter: 0.2 });
    expect([items.length, stats['download/retry_after']]).toEqual([1, 1]);
    expect(site.gaps()[0]).toBeGreaterThanOrEqual(190);
  });

  test('costs only the request that began the hold a try', async () => {
    const together = barrier(4);
    const site = await serve({ '*': async ({ count }) => (count > 1 ? '' : together().then(() => pause('1'))) });
    const { items, causes } = await walk(pages(site, 4), { maxRetries: 0 });
    expect([items.length, causes]).toEqual([3, ['HTTP 429 × 1']]);
  });

  test('ends in failure if the host never relents', async () => {
    const site = await serve({ '*': pause('1') });
    const { causes } = await walk(pages(site, 3), { maxRetries: 1, maxRetryAfter: 0.05 });
    expect(causes).toEqual(Array(3).fill('HTTP 429 × 2'));
  });

  test('frees the slots for other hosts, also of requests that are redirected to the host', async () => {
    const order: string[] = [];
    const held = await serve({ '*': ({ path }) => (order.push(`held${path}`) === 1 ? pause('2') : '') });
    const bare = await serve({ '*': redirect(`${held.url}/hop`) });
    const free = await serve({ '*': () => String(order.push('free')) });
    const urls = [...pages(held, 2), bare.url, ...pages(free, 3)];
    const { items, causes } = await walk(urls, { concurrency: 1, handlerTimeout: 1.5, maxRetries: 1 });
    expect([items.length, causes, bare.hits.length]).toEqual([6, [], 2]);
    expect(order.slice(0, 4)).toEqual(['held/0', 'free', 'free', 'free']);
  });

  test('does not let a page that catches errors store an item without its extra request', async () => {
    const api = await siteThatAnswers(pause('3'));
    const site = await serve({ '/': '' });
    class Catching extends Walker {
      @handler(HttpResponse, HttpClient) *parse({ url }: HttpResponse, http?: HttpClient) {
        const text = http?.get(`${api.url}/stock`).then(
          () => 'whole',
          () => 'lacking',
        );
        yield text?.then((text) => ({ url, text })) as never;
      }
    }
    const { texts, stats } = await walk([api.url, site.url], { concurrency: 1 }, Catching);
    expect([texts, stats['requests/postponed']]).toEqual([['whole', 'whole'], 1]);
  });
});

test('a slow host does not gather the crawl’s slots', async () => {
  const fastIsDone = barrier(2);
  const over = fastIsDone();
  const slow = await serve({ '*': () => over.then(() => '') });
  const fast = await serve({ '*': ({ path }) => (path === '/39' ? fastIsDone().then(() => '') : '') });
  const { items } = await walk([...pages(slow, 10), ...pages(fast, 40)], { concurrency: 4, perHost: 8 });
  expect(items).toHaveLength(50);
});

test('delay spaces the requests to a host', async () => {
  const site = await siteThatAnswers();
  const started = Date.now();
  await walk(pages(site, 4), { delay: 0.1, obeyRobots: false });
  expect([site.hits.length, Date.now() - started >= 300]).toEqual([4, true]);
});

test('autoThrottle backs off from a host that is overloaded, and then speeds up by halves', async () => {
  const site = await siteThatAnswers(pause('', 503), pause('', 503));
  await walk(pages(site, 2), { autoThrottle: true, perHost: 1 });
  expect(site.gaps().map((gap, index) => gap >= [200, 450, 200][index]!)).toEqual([true, true, true]);
});

test('higher priorities go first, over all hosts', async () => {
  const sites = [await serve({ '*': '' }), await serve({ '*': '' })];
  class Ranked extends Walker {
    start() {
      return [0, 5, -1, 9, 2].map((priority, at) =>
        this.follow(`${sites[at % 2]!.url}/${priority}`, 'parse', { priority }),
      );
    }
  }
  const { items } = await walk([], { concurrency: 1 }, Ranked);
  expect(items.map(({ url }) => url.split('/').at(-1))).toEqual(['9', '5', '2', '0', '-1']);
});

test('maxDepth ends an endless site', async () => {
  const site = await serve({ '*': ({ path }) => links(`${path}x`) });
  const { paths, stats } = await walk(site.url, { maxDepth: 2 });
  expect([paths, stats['links/skipped/depth']]).toEqual([['/', '/x', '/xx'], 1]);
});

test('429s in a row pause their host although they name no time, so that its pages keep their retries', async () => {
  let refusals = 12;
  const site = await serve({ '*': () => (refusals-- > 0 ? { status: 429 } : '') });
  const urls = Array.from({ length: 30 }, (_, at) => `${site.url}/${at}`);
  const { paths, stats } = await walk(urls, { perHost: 4, retryDelay: 0.05, maxRetries: 5 });
  expect(paths).toHaveLength(30);
  expect(stats['download/retry_after']).toBeGreaterThan(0);
  expect(stats['retry/count']).toBeLessThan(12);
});

test('a host that only ever answers 429 is paused a few times, and then its requests fail', async () => {
  const site = await serve({ '*': { status: 429 } });
  const urls = Array.from({ length: 20 }, (_, at) => `${site.url}/${at}`);
  const { causes, stats } = await walk(urls, { perHost: 1, retryDelay: 0.002, maxRetries: 0 });
  expect([causes.length, stats['download/retry_after']]).toEqual([20, 6]);
});

test("429s that a page's extra requests allow start no hold", async () => {
  const site = await serve({ '/': '', '/api': { status: 429 } });
  class Asking extends Walker {
    @handler(HttpResponse, HttpClient)
    override async *parse({ url }: HttpResponse, http?: HttpClient): any {
      for (let left = 4; left; left--) await http?.get(`${url}api`, { allowStatus: 429 });
      yield { url };
    }
  }
  const { paths, stats } = await walk(site.url, { retryDelay: 10 }, Asking);
  expect([paths, stats['download/retry_after']]).toEqual([['/'], undefined]);
});
