import { resolveSettings } from '@crawlee-poet/engine';
import { openLocalJob } from '@crawlee-poet/job';
import { type DownloadStep, HttpRequest, HttpResponse, RequestDeclined, type Settings, Stats } from 'crawlee-poet';
import { CookieJar } from 'tough-cookie';
import { expect, onTestFinished, test } from 'vitest';
import { folder, read, root, serve } from '#kit';
import { links, named, redirect, toLoopback, walk } from '../../../../test/kit/walker.ts';
import { Downloader } from './downloader.ts';

test('the default User-Agent names the package and its version', async () => {
  const site = await serve({ '/': ({ headers }) => headers['user-agent'] });
  expect((await walk(site.url)).texts).toEqual([`crawlee-poet/${JSON.parse(read(root, 'package.json')).version}`]);
});

test('a user’s steps see each hop in order, and may change, answer or decline it', async () => {
  const site = await serve({
    '/': links('/hop', '/mock', '/logout'),
    '/hop': redirect('/signed'),
    '/signed': ({ headers }) => `${headers['x-sign']}`,
  });
  const sign: DownloadStep = (request, context, next) =>
    next(new HttpRequest({ ...request, headers: request.headers.with({ 'x-sign': request.url.slice(-6) }) }), context);
  const filter: DownloadStep = async (request, context, next) => {
    if (request.url.endsWith('/logout')) throw new RequestDeclined(request, 'would log out');
    if (!request.url.endsWith('/mock')) return next(request, context);
    return new HttpResponse({ url: request.url, body: `saw ${request.headers.has('x-sign')}` });
  };
  const { texts, stats } = await walk(site.url, { downloadSteps: [sign, filter] });
  expect([texts.slice(1), stats['requests/skipped/would log out']]).toEqual([['saw true', 'signed'], 1]);
  expect(site.paths()).toEqual(['/', '/hop', '/signed']);
});

test('a step’s slips are named, and not retried', async () => {
  const site = await serve({ '/': '' });
  const forgetful = (async () => {}) as unknown as DownloadStep;
  const hasty: DownloadStep = (request, _, next) => next(request, undefined as never);
  for (const [step, advice] of [
    [forgetful, 'forgetful must return an HttpResponse'],
    [hasty, 'hasty must call next'],
  ] as const) {
    const { failures } = await walk(site.url, { downloadSteps: [step] });
    expect(failures).toMatchObject([{ attempts: 1, message: expect.stringContaining(advice) }]);
  }
});

/** A downloader as a browser uses it. Its pages are opened by a function that reports the proxy it was given. */
async function forBrowser(settings: Settings, root: string) {
  const job = await openLocalJob(folder(), { spider: 'Test', perHost: 1, delayMs: 0, maxRequests: Infinity });
  const downloader = new Downloader(resolveSettings([['the test', settings]]), job);
  onTestFinished(() => downloader.close().then(() => job.close()));
  const context = {
    signal: new AbortController().signal,
    stats: new Stats(),
    cookies: new CookieJar(),
    root,
    isExtra: false,
  };
  return {
    vet: (url: string) => downloader.vet(new HttpRequest({ url }), context),
    open: (url: string, answer = {}, proxyUrl?: string) =>
      downloader.navigate(
        new HttpRequest({ url }),
        { ...context, proxyUrl },
        async (_, settled) => new HttpResponse({ url, body: `${settled.proxyUrl}`, ...answer }),
      ),
  };
}

test('a browser’s page is subject to robots.txt, the proxies, allowedDomains and holds', async () => {
  const proxy = await serve({ '*': 'User-agent: *\nDisallow: /no' });
  const settings = { proxy: proxy.url, resolveHost: toLoopback, allowedDomains: 'shop.test' };
  const { open } = await forBrowser(settings, 'shop.test');
  expect((await open('http://shop.test/')).text).toBe(proxy.url);
  expect((await open('http://shop.test/', {}, 'http://session.test')).text).toBe('http://session.test');
  await expect(open('http://shop.test/no')).rejects.toMatchObject({ reason: 'robots.txt' });
  await expect(open('http://shop.test/', { url: 'http://other.test/' })).rejects.toThrow('off-site');
  await open('http://shop.test/', { status: 429, headers: { 'retry-after': '60' } });
  await expect(open('http://shop.test/')).rejects.toThrow('shop.test has asked for a pause');
});

test('what a browser loads is subject to the checks of scheme and address', async () => {
  const inside = await serve({});
  // The public address is only ever classified: this browser opens nothing.
  const resolveHost = (name: string) => (name === 'public.test' ? ['11.0.0.1'] : toLoopback());
  const { vet, open } = await forBrowser({ resolveHost, obeyRobots: false }, 'public.test');
  await expect(vet('http://public.test/app.js')).resolves.toBeUndefined();
  await expect(vet('file:///no/such/file')).rejects.toMatchObject({ reason: 'not an HTTP URL' });
  for (const load of [vet, open])
    await expect(load(named(inside, 'in.test'))).rejects.toMatchObject({ reason: 'private address' });
});
