// What the download chain and sessions rely on, with contexts that no setting alone would give.

import { resolveSettings } from '@crawlee-poet/engine';
import { HttpRequest, RequestDeclined, Stats } from 'crawlee-poet';
import { CookieJar } from 'tough-cookie';
import { afterAll, expect, test } from 'vitest';
import { serve } from '#kit';
import { serveProxy } from '../../../../test/kit/browser.ts';
import type { Downloader } from '../http/downloader.ts';
import type { DownloadContext } from '../http/step.ts';
import { Renderer } from './renderer.ts';

const policies: Pick<Downloader, 'filterHeaders' | 'navigate' | 'vet'> = {
  filterHeaders: (headers) => headers,
  navigate: (request, context, open) => open(request, context),
  async vet(request) {
    if (request.url.includes('/forbidden')) throw new RequestDeclined(request, 'forbidden');
  },
};
const renderer = new Renderer(resolveSettings([]), policies as Downloader);
afterAll(() => renderer.close());

function render(url: string, context: Partial<DownloadContext> = {}) {
  const usual = {
    signal: new AbortController().signal,
    stats: new Stats(),
    cookies: new CookieJar(),
    root: '',
    isExtra: false,
  };
  return renderer.render(new HttpRequest({ url }), {}, { ...usual, ...context });
}

test('what the policies decline is not sent, from a redirect, a frame, a worker or a socket', async () => {
  const script = (body: string) => ({ headers: { 'content-type': 'text/javascript' }, body });
  const loads = (from: string) => `fetch('/ok?${from}'); fetch('/forbidden?${from}'); fetch('/hop?${from}');`;
  const site = await serve({
    '/': ({ headers }) => `<img src="/hop?image"><iframe src="/forbidden?frame"></iframe>
      <iframe src="http://${headers.host?.replace('127.0.0.1', 'localhost')}/frame"></iframe>
      <iframe sandbox="allow-scripts" src="/frame?sandboxed"></iframe>
      <script>${loads('page')} new Worker('/worker');
      for (const path of ['/ok', '/forbidden']) new WebSocket('ws://' + location.host + path + '?socket');
      navigator.sendBeacon('/forbidden?beacon'); fetch('/wait')</script>`,
    '/wait': async () => {
      await expect.poll(allowed, { timeout: 20_000 }).toHaveLength(5);
      return '';
    },
    '/frame': ({ path }) => `<script>${loads(path.split('?')[1] ?? 'frame')}</script>`,
    '/worker': script(loads('worker')),
    '/hop': ({ path }) => ({ status: 302, headers: { location: path.replace('hop', 'forbidden') } }),
    '/moves': '<script>location = "/forbidden"</script>',
  });
  const allowed = () => site.paths().filter((path) => path.startsWith('/ok'));
  await render(site.url);
  await expect(render(`${site.url}/hop`)).rejects.toThrow(RequestDeclined);
  await expect(render(`${site.url}/moves`)).rejects.toThrow(RequestDeclined);
  expect(site.paths().filter((path) => path.includes('forbidden'))).toEqual([]);
  expect(allowed().sort()).toEqual(['/ok?frame', '/ok?page', '/ok?sandboxed', '/ok?socket', '/ok?worker']);
});

test('a proxy gets its password, and the site does not', async () => {
  const site = await serve({
    '/': '<h1>Through</h1>',
    '/private': { status: 401, headers: { 'www-authenticate': 'Basic realm="site"' }, body: 'No' },
  });
  const { url: proxyUrl } = await serveProxy(site);
  expect((await render('http://shop.test/', { proxyUrl })).css('h1').text()).toBe('Through');
  expect((await render('http://shop.test/private', { proxyUrl })).status).toBe(401);
  expect(site.hits.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test('jars share nothing, and a cookie keeps its scope on the way in and out', async () => {
  const [first, second] = [new CookieJar(), new CookieJar()];
  const set = ['wide=1; Domain=shop.test; Max-Age=999', 'narrow=1; HttpOnly; SameSite=Strict', 'deep=1; Path=/deep'];
  const site = await serve({
    '/set': () => {
      first.setCookieSync('meanwhile=new', 'http://www.shop.test/');
      return { headers: { 'set-cookie': set }, body: 'Set' };
    },
    '*': ({ headers }) => `<p>${headers.cookie?.split('; ').sort().join(' ') ?? 'none'}</p>`,
  });
  const { url: proxyUrl } = await serveProxy(site);
  const sent = async (url: string, cookies: CookieJar) => (await render(url, { cookies, proxyUrl })).css('p').text();
  for (const line of ['meanwhile=old', 'lax=1; SameSite=None', `huge=${'x'.repeat(5000)}; Path=/huge`])
    first.setCookieSync(line, 'http://www.shop.test/');
  await sent('http://www.shop.test/set', first);
  expect(
    await Promise.all([
      sent('http://www.shop.test/deep', first),
      sent('http://a.www.shop.test/', first),
      sent('http://www.shop.test/', second),
    ]),
  ).toEqual(['deep=1 lax=1 meanwhile=new narrow=1 wide=1', 'wide=1', 'none']);
  const kept = Object.fromEntries(
    first.getCookiesSync('http://www.shop.test/huge').map((cookie) => [cookie.key, cookie]),
  );
  expect(kept).toMatchObject({
    huge: {},
    narrow: { httpOnly: true, sameSite: 'strict' },
    wide: { expires: expect.any(Date) },
  });
});

test('an aborted request closes its page', async () => {
  const controller = new AbortController();
  let isClosed = false;
  const site = await serve({
    '/': (_, response) => {
      response.on('close', () => {
        isClosed = true;
      });
      return void controller.abort(new Error('enough'));
    },
  });
  await expect(render(site.url, { signal: controller.signal })).rejects.toThrow('enough');
  await expect.poll(() => isClosed, { timeout: 20_000 }).toBe(true);
});
