import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HttpResponse, handler, Spider } from 'crawlee-poet';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, folder, serve } from '#kit';

class Prices extends Spider {
  @handler(HttpResponse) parse() {
    return this.followAll(['/p/1', '/p/2'], 'product');
  }
  @handler(HttpResponse) product({ text }: HttpResponse) {
    return { price: text };
  }
}

async function shop(status = 200) {
  const site = await serve({
    '/set': ({ path }) => ({ status, headers: { location: '/', 'set-cookie': path.split('?')[1] ?? '' }, body: 'Set' }),
    '*': ({ headers }) => `5 ${/currency=(\w+)/.exec(headers.cookie ?? '')?.[1] ?? 'GBP'}`,
  });
  const cache = join(folder(), 'cache');
  const crawl = async (cookie?: string, offline = false) => {
    const before = site.hits.length;
    const urls = [`${site.url}/${cookie ? `set?${cookie}` : ''}`];
    const { items, findings } = await crawled(Prices, { urls, settings: { cache, offline } });
    return { prices: [...new Set(items.map(({ price }) => price))], findings, sent: site.hits.length - before };
  };
  return { crawl, cache };
}

test.each([200, 302])('a page is fetched again for another currency, set by a %i', async (status) => {
  const { crawl } = await shop(status);
  expect(await crawl('currency=USD')).toMatchObject({ prices: ['5 USD'] });
  expect(await crawl('currency=USD')).toEqual({ prices: ['5 USD'], findings: [], sent: 0 });
  expect(await crawl('currency=EUR')).toMatchObject({ prices: ['5 EUR'], findings: [] });
  expect(await crawl('currency=USD', true)).toMatchObject({ findings: [{ kind: 'cache-cookies' }], sent: 0 });
  expect(await crawl('currency=USD')).toEqual({ prices: ['5 USD'], findings: [], sent: 2 });
  expect(await crawl()).toMatchObject({ prices: ['5 GBP'] });
});

test('another session id keeps the cache in use, with a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { crawl } = await shop();
  await crawl('sid=4f9c0a7be21d86535a');
  expect(await crawl('sid=77b1e0c39a5d2f4860')).toMatchObject({ findings: [], sent: 1 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('another value of the cookie "sid"'), 'PoetWarning']]);
});

test.each<[string, (entry: string) => string]>([
  ['a zeroed tail', (entry) => `${entry.slice(0, -2)}\0\0`],
  ['a changed byte in the body', (entry) => entry.replace(/\n./, '\n6')],
  ['a changed status', (entry) => entry.replace('"status":200', '"status":201')],
  [
    'no checksum and a zeroed body',
    (entry) => entry.replace(/,"checksum":"\w+"\}\n(.*)/s, (_, body) => `}\n${'\0'.repeat(body.length)}`),
  ],
])('an entry with %s is fetched again', async (_, spoil) => {
  const { crawl, cache } = await shop();
  await crawl();
  for (const file of globSync('*/*/*', { cwd: cache, absolute: true }))
    writeFileSync(file, spoil(readFileSync(file, 'utf8')));
  expect(await crawl()).toEqual({ prices: ['5 GBP'], findings: [], sent: 3 });
});
