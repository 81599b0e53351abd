// What a rendered page shares with a plain download: its Referer, cookies and TLS settings.

import { createServer } from 'node:https';
import { resolveSettings } from '@crawlee-poet/engine';
import { HttpRequest, Stats } from 'crawlee-poet';
import { CookieJar } from 'tough-cookie';
import { afterAll, expect, test } from 'vitest';
import { serve } from '#kit';
import { certifier, chainWith, listening } from '../../../../test/kit/peers.ts';
import { named, redirect } from '../../../../test/kit/walker.ts';
import { Downloader } from '../http/downloader.ts';
import type { DownloadContext } from '../http/step.ts';
import { Renderer } from './renderer.ts';

const certify = certifier();
const settings = resolveSettings([
  [
    'the test',
    {
      obeyRobots: false,
      browserArgs: ['--host-resolver-rules=MAP *.test 127.0.0.1'],
      tlsAllowInvalid: 'shop.test',
    },
  ],
]);
const downloader = new Downloader(settings, { enterHost: async () => () => {}, paceHost: async () => {} });
const renderer = new Renderer(settings, downloader);
afterAll(() => renderer.close());

function render(url: string, context: Partial<DownloadContext> = {}, headers = {}) {
  const usual = { signal: new AbortController().signal, stats: new Stats(), root: '127.0.0.1', isExtra: false };
  return renderer.render(new HttpRequest({ url, headers }), {}, { ...usual, cookies: new CookieJar(), ...context });
}

test('a page and its redirects get the Referer of a plain download', async () => {
  const other = await serve({ '/': 'end' });
  const site = await serve({ '/': redirect('/next'), '/next': redirect(other.url) });
  const url = `${site.url}/list?a=1`;
  const seen = () =>
    [site, other].flatMap(({ hits }) =>
      hits.splice(0).flatMap(({ path, headers }) => (path.includes('icon') ? [] : [headers.referer])),
    );
  await render(site.url, { referrer: { url } });
  expect(seen()).toEqual([url, url, `${site.url}/`]);
  await render(site.url, { referrer: { url, policy: 'same-origin' } });
  expect(seen()).toEqual([url, url, undefined]);
});

test('cookies pass both ways in UTF-8, and the request’s own replace the jar’s', async () => {
  const lines = [Buffer.from('a=Köln').toString('latin1'), 'cur=USD; Domain=shop.test'];
  const site = await serve({
    '/set': { headers: { 'set-cookie': lines } },
    '*': ({ headers }) =>
      `<p>${Buffer.from(headers.cookie ?? '', 'latin1')}</p><script>document.cookie = 'b=Київ'</script>`,
  });
  const url = named(site, 'www.shop.test');
  const { get, jar } = chainWith();
  const pairs = (page: { css(query: string): { text(): string | null } }) => page.css('p').text()?.split('; ').sort();
  await get(`${url}/set`);
  expect(pairs(await render(url, { cookies: jar }, { cookie: 'cur=€' }))).toEqual(['a=Köln', 'cur=€']);
  expect(pairs(await get(url))).toEqual(['a=Köln', 'b=Київ', 'cur=USD']);
});

test('an invalid certificate is accepted from a named host, and from no other that its page loads', async () => {
  const hosts = new Set<string | undefined>();
  const server = createServer(certify('shop.test'), ({ headers }, response) => {
    hosts.add(headers.host?.split(':')[0]);
    response.setHeader('content-type', 'text/html').end(`<script src="https://other.test:${port}/"></script><p>hi`);
  });
  const port = await listening(server);
  expect((await render(`https://shop.test:${port}/`)).css('p').text()).toBe('hi');
  await expect(render(`https://other.test:${port}/`)).rejects.toThrow(/CERT.*tlsAllowInvalid/);
  expect([...hosts]).toEqual(['shop.test']);
});

test('a page that refreshes after a second is read where it leads', async () => {
  const site = await serve({ '/': '<meta http-equiv=refresh content="1;url=/page">Redirecting', '/page': '<p>page' });
  expect((await render(site.url)).url).toBe(`${site.url}/page`);
});
