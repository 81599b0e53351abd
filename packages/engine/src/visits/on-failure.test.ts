import { HttpResponse, handler, Product, RequestFailure, RequestUrl, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, jsonLines, poet, project, serve } from '#kit';

class Shop extends Spider {
  override start() {
    return this.followAll(this.startUrls, 'parse', { onFailure: this.args.onFailure ?? 'failed' });
  }
  @handler parse(response: HttpResponse) {
    if (response.text === 'bad') throw new TypeError('no name');
    return { name: response.text };
  }
  @handler failed(failure: RequestFailure) {
    return { ...failure };
  }
  @handler *faulty(_url: RequestUrl) {
    yield { half: true };
    throw new Error('slipped');
  }
  @handler greedy(_product: Product) {}
}

test('the handler runs once, after the last attempt, and a request that fails again doubles no item', async () => {
  const site = await serve({ '/1': ({ count }) => ({ status: count < 5 ? 500 : 404 }) });
  const url = `${site.url}/1`;
  const first = await crawled(Shop, { urls: [url] });
  const item = { url, status: 500, cause: 'HTTP 500', message: `HTTP 500 for GET ${url}` };
  expect([first.items, first.progress.failed, site.hits.length]).toEqual([[item], 1, 4]);
  const again = await crawled(Shop, { job: first.job, retryFailed: true });
  expect([again.items, again.failures[0]?.cause]).toEqual([[item], 'HTTP 404']);
});

test("a handler's error has no status, and a request that robots.txt forbids is no failure", async () => {
  const { url } = await serve({ '/1': 'bad', '/robots.txt': 'User-agent: *\nDisallow: /2' });
  const { items } = await crawled(Shop, { urls: [`${url}/1`, `${url}/2`] });
  expect(items).toEqual([{ url: `${url}/1`, status: null, cause: 'TypeError', message: 'no name' }]);
});

test('a handler that throws stores nothing, keeps the first cause, and is a finding', async () => {
  const { url } = await serve({});
  const { items, failures, findings } = await crawled(Shop, { urls: [`${url}/1`], args: { onFailure: 'faulty' } });
  expect([items, failures.map(({ cause }) => cause)]).toEqual([[], ['HTTP 404']]);
  expect(findings).toEqual([
    {
      kind: 'failure-handler-error',
      message: expect.stringContaining('"faulty" threw for 1 request: slipped'),
      urls: [`${url}/1`],
    },
  ]);
});

test.each([
  ['faild', 'Shop has no handler named "faild". Did you mean "failed"?'],
  ['greedy', 'Shop.greedy handles failed requests, so it cannot ask for their pages.'],
])('onFailure: %s is refused before any request', async (onFailure, message) => {
  await expect(crawled(Shop, { urls: ['http://127.0.0.1/'], args: { onFailure } })).rejects.toThrow(message);
});

test('an ordinary handler cannot ask for a RequestFailure', async () => {
  class Mistaken extends Spider {
    @handler parse(_failure: RequestFailure) {}
  }
  const { failures } = await crawled(Mistaken, { urls: ['http://127.0.0.1/'] });
  expect(failures[0]?.message).toContain('Only a handler that is named in follow');
});

test('the pages of a sitemap have its onFailure', async () => {
  const site = await serve({ '/map.txt': (): string => `${site.url}/gone` });
  class Mapped extends Shop {
    override start() {
      return [this.followSitemap(`${site.url}/map.txt`, 'parse', { onFailure: 'failed' })];
    }
  }
  expect((await crawled(Mapped)).items).toMatchObject([{ url: `${site.url}/gone`, status: 404 }]);
});

test('a request that kills its workers reaches its onFailure handler', async () => {
  const cwd = project({
    'shop.ts': `
      import { handler, RequestFailure, RequestUrl, Spider } from 'crawlee-poet';
      export default class Shop extends Spider {
        start() { return [this.follow('http://127.0.0.1/', 'parse', { onFailure: 'failed' })]; }
        @handler parse(url: RequestUrl) { process.exit(1); }
        @handler failed({ cause }: RequestFailure) { return { cause }; }
      }`,
  });
  const { stdout, stderr } = await poet(['crawl', 'shop.ts', '--workers', '2'], cwd);
  expect(jsonLines(stdout), stderr).toEqual([{ cause: 'worker died' }]);
  expect(stderr).toContain('1 × worker died');
});
