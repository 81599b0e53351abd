import { ProxyConfiguration } from '@crawlee/basic';
import { HttpResponse, handler, Retry, type Settings, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { serve } from '#kit';
import { toLoopback, walk } from '../../../../test/kit/walker.ts';

class Careful extends Spider {
  @handler parse({ url, text }: HttpResponse) {
    if (text === 'captcha') throw new Retry('captcha');
    return { url, text };
  }
}

const urls = Array.from({ length: 6 }, (_, index) => `http://shop.test/${index}`);
const tiers = (...proxies: { url: string }[]): Settings => ({
  resolveHost: toLoopback,
  obeyRobots: false,
  concurrency: 1,
  proxy: new ProxyConfiguration({ tieredProxyUrls: proxies.map(({ url }) => [url]) }),
});

test.each<[string, Parameters<typeof serve>[0][string]]>([
  ['a 403', { status: 403 }],
  ['a 503', { status: 503 }],
  ['a broken connection', (_, response) => void response.destroy()],
  ['a page that asks for a retry', 'captcha'],
])('tiered proxies climb after %s', async (_, answer) => {
  const [cheap, dear] = [await serve({ '*': answer }), await serve({ '*': 'page' })];
  const { texts, causes } = await walk(urls, tiers(cheap, dear), Careful as never);
  expect([texts, causes]).toEqual([urls.map(() => 'page'), []]);
  expect(new Set(cheap.paths()).size).toBe(1);
});

test('a missing page is no failure of its proxy', async () => {
  const [cheap, dear] = [await serve({ '*': { status: 404 } }), await serve({ '*': 'page' })];
  await walk(urls, tiers(cheap, dear));
  expect([cheap.hits.length, dear.hits.length]).toEqual([6, 0]);
});

test('a page that every tier refuses fails after one request to each', async () => {
  const proxies = await Promise.all([1, 2, 3].map(() => serve({ '*': { status: 403 } })));
  const { causes } = await walk(urls[0]!, tiers(...proxies));
  expect([causes, proxies.map(({ hits }) => hits.length)]).toEqual([['HTTP 403 × 1'], [1, 1, 1]]);
});
