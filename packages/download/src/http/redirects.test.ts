import { HttpClient, HttpResponse, handler } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { serve } from '#kit';
import { links, named, redirect, toLoopback, Walker, walk } from '../../../../test/kit/walker.ts';

test('a Location that is unescaped, not ASCII or relative is followed as a browser follows it', async () => {
  const cases = {
    '/a b?q=c d': '/a%20b?q=c%20d',
    [Buffer.from('/größe?q=é').toString('latin1')]: '/gr%C3%B6%C3%9Fe?q=%C3%A9',
    '/caf\xe9': '/caf%E9',
    '/100%25/%C3%A9': '/100%25/%C3%A9',
    '..\\up': '/up',
  };
  const locations = Object.keys(cases);
  const site = await serve({
    '/from/here': ({ path }, response) => {
      const location = locations[Number(path.split('?')[1])];
      response.socket?.end(`HTTP/1.1 301 Moved\r\nconnection: close\r\nlocation: ${location}\r\n\r\n`, 'latin1');
      return undefined;
    },
    '*': ({ path }) => path,
  });
  const { texts } = await walk(locations.map((_, index) => `${site.url}/from/here?${index}`));
  expect(texts).toEqual(Object.values(cases).sort());
});

test('a POST becomes a GET after 301, 302 and 303, and stays as it is after 307 and 308', async () => {
  const site = await serve({
    '/to': ({ path, method, body, headers }) => `${path} ${method} ${body} ${headers['content-type']}`,
    '*': ({ path }) => redirect(`/to?${path.slice(1)}`, Number(path.slice(1)), { 'content-encoding': 'br' }),
  });
  class Poster extends Walker {
    start() {
      const urls = [301, 302, 303, 307, 308].map((status) => `${site.url}/${status}`);
      return this.followAll(urls, 'parse', { method: 'POST', json: 1 });
    }
  }
  expect((await walk([], {}, Poster)).texts).toEqual([
    ...[301, 302, 303].map((status) => `/to?${status} GET  undefined`),
    ...[307, 308].map((status) => `/to?${status} POST 1 application/json`),
  ]);
});

test('credentials stay behind on a redirect to another host, wherever they came from', async () => {
  const other = await serve({ '*': '' }, '127.0.0.2');
  const site = await serve({ '*': ({ path }) => redirect(other.url + path, 302, { 'set-cookie': 'jar=1' }) });
  class Guest extends Walker {
    start() {
      const headers = { authorization: 'Bearer own', cookie: 'own=1' };
      return [`http://user:pw@${site.host}/url`, this.follow(`${site.url}/own`, 'parse', { headers })];
    }
  }
  await walk([], {}, Guest);
  await walk(`${site.url}/setting`, { headers: { Authorization: 'Bearer all', Cookie: 'all=1' } });
  expect(site.hits.map(({ headers }) => headers.authorization).sort()).toEqual([
    `Basic ${btoa('user:pw')}`,
    'Bearer all',
    'Bearer own',
  ]);
  expect(other.hits.map(({ headers }) => headers.authorization ?? headers.cookie ?? 'none')).toEqual(
    Array(3).fill('none'),
  );
});

test('a redirect to a file is not followed', async () => {
  const site = await serve({ '/': redirect('file:///no/such/file') });
  const { items, stats } = await walk(site.url);
  expect([items, stats['requests/skipped/redirect to a URL that is not HTTP']]).toEqual([[], 1]);
});

describe('allowedDomains', () => {
  test('takes in www. and subdomains, and keeps links and redirects to other sites out, but not extra requests', async () => {
    const site = await serve({
      '/': ({ headers }) =>
        headers.host?.startsWith('www.')
          ? links('/own', '/away', at('m.shop.test', '/sub'), at('notshop.test', '/no'), at('shop.test.x.test', '/no'))
          : redirect(at('www.shop.test', '/'), 301),
      '/away': () => redirect(at('other.test', '/no')),
      '/api': () => redirect(at('cdn.test', '/data')),
      '*': '',
    });
    const at = (name: string, path: string): string => named(site, name) + path;
    class Asking extends Walker {
      @handler(HttpResponse, HttpClient) *parse(response: HttpResponse, http?: HttpClient) {
        yield* super.parse(response);
        if (response.url.endsWith('/own'))
          yield http?.get(at('api.test', '/api')).then(({ url }) => ({ url })) as never;
      }
    }
    const settings = { allowedDomains: 'Shop.test', resolveHost: toLoopback };
    const { paths, stats } = await walk(at('shop.test', '/'), settings, Asking);
    expect([paths, site.paths().includes('/no')]).toEqual([['/', '/data', '/own', '/sub'], false]);
    expect(stats).toMatchObject({ 'links/skipped/off-site': 2, 'requests/skipped/off-site redirect': 1 });
  });

  test('lets start requests through, and may name a port', async () => {
    const [listed, unlisted] = [await serve({ '/listed': '' }), await serve({ '*': '' })];
    const start = await serve({ '/': redirect('/home'), '/home': links(`${listed.url}/listed`, unlisted.url) });
    expect((await walk(start.url, { allowedDomains: [listed.host] })).paths).toEqual(['/home', '/listed']);
  });

  test('refuses a URL in place of a domain', async () => {
    await expect(walk([], { allowedDomains: ['https://shop.test/'] })).rejects.toThrow('must be host names');
  });
});

test("the crawl's own login and cookie reach no other site, by a link or in a request for robots.txt", async () => {
  const other = await serve({ '/robots.txt': '#', '*': '' });
  const home = await serve({ '/': links('/away', `${other.url}/linked`), '/away': redirect(`${other.url}/moved`) });
  await walk(home.url, { headers: { authorization: 'Bearer T', cookie: 'a=1', 'x-mine': 'yes' } });
  const sent = ({ hits }: typeof home) =>
    hits.map(({ headers }) => [headers.authorization, headers.cookie, headers['x-mine']]);
  expect(sent(home)).toEqual(Array(2).fill(['Bearer T', 'a=1', 'yes']));
  expect(sent(other)).toEqual(Array(3).fill([undefined, undefined, 'yes']));
});

test('they do reach the site of another start URL, whichever page links to it', async () => {
  const other = await serve({ '*': '' });
  const home = await serve({ '/': links(`${other.url}/linked`) });
  await walk([home.url, other.url], { headers: { authorization: 'Bearer T' } });
  expect(other.hits.map(({ headers }) => headers.authorization)).toEqual(['Bearer T', 'Bearer T']);
});
