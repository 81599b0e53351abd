import { HttpClient, HttpRequest, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, type Site, serve } from '#kit';
import { chainWith } from '../../../../test/kit/peers.ts';
import { links, walk } from '../../../../test/kit/walker.ts';
import { refererFor } from './referer.ts';

const referers = ({ hits }: Site) => Object.fromEntries(hits.map(({ path, headers }) => [path, headers.referer]));

class Shopper extends Spider {
  @handler async *parse(response: HttpResponse, request: HttpRequest, http: HttpClient) {
    yield { url: response.url, headers: [...request.headers] };
    if (!response.url.includes('/list')) return;
    await http.get(response.urljoin('/api'));
    yield this.follow('/own', 'parse', { headers: { referer: 'http://own.test/' } });
    yield* this.followAll(response.css('a'), 'parse');
  }
}

test('links and extra requests name their page, unless the setting is off or they have a Referer of their own', async () => {
  for (const referer of [true, false]) {
    const site = await serve({ '/list': links('/p'), '*': '' });
    const page = referer ? `${site.url}/list?a=1` : undefined;
    const { items } = await crawled(Shopper, { urls: [`${site.url}/list?a=1#top`], settings: { referer } });
    expect(referers(site)).toEqual({ '/list?a=1': undefined, '/api': page, '/p': page, '/own': 'http://own.test/' });
    expect(items.find(({ url }) => url.endsWith('/p'))?.headers).toEqual([]);
  }
});

test('it is no part of a fingerprint or a cache key, and a sitemap’s pages have none', async () => {
  const site: Site = await serve({ '/a': links('/p'), '/b': links('/p'), '/map': () => `${site.url}/q`, '*': '' });
  const cache = folder();
  await walk([`${site.url}/a`, `${site.url}/b`], { cache, sitemaps: `${site.url}/map` });
  expect([site.paths().sort(), referers(site)['/q']]).toEqual([['/a', '/b', '/map', '/p', '/q'], undefined]);
  expect((await walk(`${site.url}/p`, { cache, offline: true })).paths).toEqual(['/p']);
});

test('an https page is not named to an http one, and no page with its login', () => {
  const url = 'https://me:secret@shop.test/a?b#c';
  const to = ['https://shop.test/', 'https://shop.test.other.test/', 'http://shop.test/'];
  expect(to.map((one) => refererFor({ url }, one))).toEqual(['https://shop.test/a?b', 'https://shop.test/', undefined]);
});

test('a refresh is a hop like any other, but not of an error page, an extra request or a long page that waits', async () => {
  const stub = (content: string, text = '') => `<meta http-equiv="refresh" content="${content}"><p>${text}`;
  const site = await serve({
    '/robots.txt': 'User-agent: *\nDisallow: /private',
    '/hidden': stub('0;url=/private'),
    '/loop': ({ count }) => stub(`0;url=/loop?${count}${Math.random()}`),
    '/gone': { status: 404, body: stub('0;url=/page') },
    '/stub': stub('5;url=/page', 'You will be redirected in five seconds.'),
    '/slide': stub('5;url=/page', 'A picture with a long caption. '.repeat(20)),
    '/idle': stub('600;url=/page'),
    '/json': {
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify('<meta http-equiv=refresh content=0;/page>'),
    },
    '/page': 'page',
  });
  const { get } = chainWith({ obeyRobots: true });
  const end = async (pending: Promise<HttpResponse>) => new URL((await pending).url).pathname;
  await expect(get(`${site.url}/hidden`)).rejects.toThrow('robots.txt');
  await expect(get(`${site.url}/loop`)).rejects.toThrow('maxRedirects');
  for (const path of ['/gone', '/slide', '/idle', '/json']) expect(await end(get(site.url + path))).toBe(path);
  const url = `${site.url}/stub`;
  const ends = [get(url), get(url, {}, { isExtra: true }), chainWith({ followRefresh: false }).get(url)];
  expect(await Promise.all(ends.map(end))).toEqual(['/page', '/stub', '/stub']);
});
