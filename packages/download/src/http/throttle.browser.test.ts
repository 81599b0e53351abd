import { resolveSettings } from '@crawlee-poet/engine';
import { HttpRequest, Stats } from 'crawlee-poet';
import { CookieJar } from 'tough-cookie';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '#kit';
import { Renderer } from '../browser/renderer.ts';
import { Downloader } from './downloader.ts';

test("autoThrottle takes a rendered page's document for the host's latency, and not its actions", async () => {
  let acted = 0;
  const site = await serve({
    '/': `<button onclick="fetch('/clicked')">Go</button>`,
    '/clicked': () => {
      acted = performance.now();
      return '';
    },
  });
  const settings = resolveSettings([['the test', { autoThrottle: true, autoThrottleConcurrency: 1 }]]);
  const delays: number[] = [];
  let entered = 0;
  const downloader = new Downloader(settings, {
    enterHost: async () => {
      entered = performance.now();
      return () => {};
    },
    paceHost: async (_, { delayMs = 0 }) => void delays.push(delayMs),
  });
  const renderer = new Renderer(settings, downloader);
  onTestFinished(async () => void (await Promise.all([renderer.close(), downloader.close()])));
  const { signal } = new AbortController();
  const context = { signal, stats: new Stats(), cookies: new CookieJar(), root: site.host, isExtra: false };
  await renderer.render(new HttpRequest({ url: site.url }), { actions: [{ click: 'button' }] }, context);
  expect(delays.at(-1)).toBeLessThan(acted - entered);
});
