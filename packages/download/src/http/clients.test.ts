import { gzipSync } from 'node:zlib';
import { type BaseHttpClient, GotScrapingHttpClient } from '@crawlee/basic';
import { ImpitHttpClient } from '@crawlee/impit-client';
import type { Settings } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { serve } from '#kit';
import { chainWith, serveSocks } from '../../../../test/kit/peers.ts';
import { redirect } from '../../../../test/kit/walker.ts';

/** `hello ` 40 times, from the zstd program. */
const ZSTD = Buffer.from('28b52ffd04586d00003068656c6c6f200100e750a50884aa73aa', 'hex');
const HELLO = 'hello '.repeat(40);
const coded = (coding: string, body: Buffer) => ({ headers: { 'content-encoding': coding }, body });

describe.each<[string, Settings]>([
  ['undici', {}],
  ['got-scraping', { httpClient: new GotScrapingHttpClient() }],
  ['impit', { httpClient: new ImpitHttpClient() }],
])('with %s', (name, client) => {
  test('a redirect meets robots.txt, allowedDomains and the guard, and leaves the login behind', async () => {
    const other = await serve({ '*': ({ headers }) => `${headers.authorization}` });
    const site = await serve({
      '/robots.txt': 'User-agent: *\nDisallow: /private',
      '/in': redirect('/private'),
      '/out': redirect(other.url),
    });
    const out = `${site.url}/out`;
    await expect(chainWith({ ...client, obeyRobots: true }).get(`${site.url}/in`)).rejects.toThrow('robots.txt');
    await expect(chainWith({ ...client, allowedDomains: site.host }).get(out)).rejects.toThrow('off-site');
    const guarded = chainWith({ ...client, allowPrivateAddresses: site.host, resolveHost: () => [] });
    await expect(guarded.get(out, {}, { root: 'public.test' })).rejects.toThrow('private address');
    expect([site.paths().includes('/private'), other.hits]).toEqual([false, []]);
    expect((await chainWith(client).get(out, { headers: { authorization: 'Bearer x' } })).text).toBe('undefined');
  });

  test('every cookie is kept, and a refresh is followed with its Referer', async () => {
    const cookies = ['a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'b=2', 'c=3'];
    const site = await serve({
      '/': { status: 302, headers: { location: '/stub', 'set-cookie': cookies } },
      '/stub': '<meta http-equiv=refresh content="0;url=/page">',
      '/page': ({ headers }) => `${headers.cookie} ${headers.referer}`,
    });
    expect((await chainWith(client).get(site.url)).text).toBe(`a=1; b=2; c=3 ${site.url}/stub`);
  });

  test('a cookie in UTF-8 is sent back, or fails its page', async () => {
    const cookie = Buffer.from('city=Київ').toString('latin1');
    const site = await serve({ '/': redirect('/next', 302, { 'set-cookie': cookie }), '/next': '' });
    const page = chainWith(client).get(site.url);
    if (name === 'impit') return expect(page).rejects.toThrow("header value for 'set-cookie'");
    await page;
    expect(site.hits[1]?.headers.cookie).toBe(cookie);
  });

  test('bodies are decoded, and those that are cut or too large are refused', async () => {
    const site = await serve({
      '/gzip': coded('gzip', gzipSync(HELLO)),
      '/zstd': coded('zstd', ZSTD),
      '/cut-gzip': coded('gzip', gzipSync(HELLO).subarray(0, 15)),
      '/damaged': coded('gzip', Buffer.concat([gzipSync(HELLO).subarray(0, -8), Buffer.from('checksum')])),
      '/cut-zstd': coded('zstd', ZSTD.subarray(0, -8)),
      '/cut': (_, response) => void response.socket?.end('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\ncut'),
      '/empty': { status: 204 },
    });
    const { get } = chainWith(client);
    for (const path of ['/gzip', '/zstd']) expect((await get(site.url + path)).text).toBe(HELLO);
    for (const path of ['/cut-gzip', '/damaged', '/cut-zstd', '/cut'])
      await expect(get(site.url + path), path).rejects.toThrow('failed');
    expect((await get(`${site.url}/empty`)).status).toBe(204);
    await expect(chainWith({ ...client, maxBodySize: 99, maxDecodedSize: 99 }).get(`${site.url}/zstd`)).rejects.toThrow(
      'larger than 99',
    );
  });

  test('a URL that the client spells in its own way is no redirect', async () => {
    const site = await serve({ '*': ({ method, body }) => `${method} ${body}` });
    const { get } = chainWith(client);
    for (const path of ['', "/a^b|c[1]?x='{y}'|^`#top", '/é?é=%e9', '/a/../b?', '/%7Ea?b=%zz'])
      expect((await get(site.url + path)).text).toBe('GET ');
    expect((await get(site.url, { method: 'POST', body: 'x' })).text).toBe('POST x');
  });

  test('a TLS error is one plain sentence', async () => {
    const { host } = await serve({});
    await expect(chainWith(client).get(`https://${host}/`)).rejects.toThrow(
      /failed: \S+ does not speak TLS[^\n]*\)\.$/,
    );
  });

  test('a SOCKS proxy is used or refused, and never passed by', async () => {
    const [site, socks] = [await serve({ '*': 'hi' }), await serveSocks('me:p@ss')];
    const { get } = chainWith({ ...client, proxy: `socks5://me:p%40ss@${socks.host}` });
    const text = await get(site.url).then(({ text }) => text, String);
    if (name === 'got-scraping') expect([text, site.hits]).toEqual([expect.stringContaining('socks5'), []]);
    else expect([text, socks.names]).toEqual(['hi', ['127.0.0.1']]);
  });
});

test('the answer of a client that follows redirects by itself fails, whichever way it tells of them', async () => {
  const site = await serve({ '/': redirect('/moved'), '/moved': 'hi' });
  const got = new GotScrapingHttpClient();
  for (const hidden of [{ redirectUrls: [] }, { url: site.url }]) {
    const httpClient: BaseHttpClient = {
      sendRequest: got.sendRequest,
      stream: async (request) => Object.assign(await got.stream({ ...request, followRedirect: true }), hidden),
    };
    await expect(chainWith({ httpClient }).get(site.url)).rejects.toThrow(/followed a redirect .*\/moved by itself/);
  }
});

test('zstd may have several frames, but not a window that Chromium refuses', async () => {
  const skippable = Buffer.from('502a4d18020000000000', 'hex');
  const hugeWindow = Buffer.from('28b52ffd00a009000061', 'hex');
  const site = await serve({
    '/two': coded('zstd', Buffer.concat([ZSTD, skippable, ZSTD])),
    '/huge': coded('zstd', hugeWindow),
  });
  const { get } = chainWith();
  expect((await get(`${site.url}/two`)).text).toBe(HELLO + HELLO);
  await expect(get(`${site.url}/huge`)).rejects.toThrow('window of more than 8 MiB');
});
