// Functions as actions, screenshots, fetched JSON, and a browser that is running already.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  type BrowserResponse,
  handler,
  JsonResponses,
  jsonResponses,
  type RenderOptions,
  rendered,
  Screenshot,
  Spider,
  screenshot,
} from 'crawlee-poet';
import { chromium, type Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { crawled, folder, poet, read, serve } from '#kit';
import { app, render } from '../../../../test/kit/rendering.ts';
import { chromiumPath } from '../../../../test/kit/tools.ts';

const sizeOf = ({ png }: Screenshot) => [png.readUInt32BE(16), png.readUInt32BE(20)];

test('one visit gives the page, its pictures and its JSON, and a cache gives them again', async () => {
  const site = await serve({
    '/': app(
      `get('/api/first'); get('/api/text'); get('/other'); more.onclick = () => get('/api/moved').then(say)`,
      '<body style="margin: 0; height: 2000px"><button id=more style="width: 80px; height: 40px">More</button>',
    ),
    '/api/first': '{"id":12345678901234567890}',
    '/api/text': 'No JSON',
    '/api/moved': { status: 302, headers: { location: '/second' } },
    '/second': '[2]',
    '/other': '[3]',
  });
  class Captures extends Spider {
    @handler(
      rendered({ actions: [{ click: '#more' }] }),
      Screenshot,
      screenshot({ of: '#more' }),
      jsonResponses('/api/'),
      JsonResponses,
    )
    parse(page: BrowserResponse, whole: Screenshot, button: Screenshot, api: JsonResponses, any: JsonResponses) {
      const json = api.all.map(({ url, text }) => `${new URL(url).pathname} ${text}`);
      return { text: page.css('main').text(), sizes: [whole, button].map(sizeOf), json, count: any.all.length };
    }
  }
  const cache = join(folder(), 'cache');
  const live = await crawled(Captures, { urls: [site.url], settings: { cache } });
  const json = ['/api/first {"id":12345678901234567890}', '/api/moved [2]'];
  const sizes = [
    [1280, 2000],
    [80, 40],
  ];
  expect([live.items, live.stats['browser/pages']]).toEqual([[{ text: '[2]', sizes, json, count: 3 }], 1]);
  expect((await crawled(Captures, { urls: [site.url], settings: { cache, offline: true } })).items).toEqual(live.items);
});

test('a function is run on the page, is cached until it is edited, and is named when it throws', async () => {
  const site = await serve({
    '*': app('', `<p style="position: fixed; top: 99px" onmouseover="say('hover')" ondblclick="say('twice')">Here</p>`),
  });
  const doing = (run: (page: Page) => unknown): RenderOptions => ({ actions: [{ name: 'point', run }] });
  const settings = { cache: join(folder(), 'cache') };
  const hover = doing((page) => page.hover('p'));
  const broken = doing(() => Promise.reject(new Error('no such tab')));
  const first = await render(
    [
      [`${site.url}/a`, hover],
      [`${site.url}/b`, broken],
    ],
    settings,
  );
  expect([first.texts, first.faults]).toEqual([
    { '/a': 'hover' },
    { '/b': expect.stringContaining('{"name":"point"}, was not done: no such tab') },
  ]);
  expect((await render([[`${site.url}/a`, hover]], { ...settings, offline: true })).texts).toEqual({ '/a': 'hover' });
  const edited = await render([[`${site.url}/a`, doing((page) => page.dblclick('p'))]], settings);
  expect(edited.texts).toEqual({ '/a': 'hover twice' });
});

test('a function cannot go where it would be lost or taken for another', async () => {
  const [one, other] = [1, 2].map((n) => rendered({ actions: [{ name: 'same', run: () => n }] }));
  const site = await serve({ '*': '' });
  class Stored extends Spider {
    *start() {
      yield this.follow(site.url, 'parse', { inject: [one!] });
    }
    @handler parse() {}
  }
  await expect(crawled(Stored)).rejects.toThrow('"same" runs a function, so it cannot be in the "inject" of follow()');
  class Twins extends Spider {
    @handler(one!, other!) parse() {}
  }
  const { failures } = await crawled(Twins, { urls: [site.url] });
  expect(failures).toMatchObject([{ message: expect.stringContaining('Two browser actions are named "same"') }]);
});

test('browserUrl uses a running browser, and leaves it its own tabs and cookies', async () => {
  const site = await serve({
    '/own': { headers: { 'set-cookie': 'owner=1' }, body: app('') },
    '/echo': ({ headers }) => String(headers.cookie),
    '/page': async () => app(`get('/echo').then(say); say('${await own.evaluate("get('/echo')")}')`),
  });
  const profile = folder();
  const running = await chromium.launchPersistentContext(profile, {
    executablePath: await chromiumPath(),
    args: ['--remote-debugging-port=0'],
  });
  onTestFinished(() => running.close());
  const own = await running.newPage();
  await own.goto(`${site.url}/own`);
  const browserUrl = `http://127.0.0.1:${read(profile, 'DevToolsActivePort').split('\n')[0]}`;
  const { texts } = await render([[`${site.url}/page`]], { browserUrl, browserPath: 'not-a-program' });
  expect([texts, await own.evaluate("get('/echo')")]).toEqual([{ '/page': 'owner=1 undefined' }, 'owner=1']);
});

test('a browserUrl with no browser closes the crawl, and its key is neither shown nor stored', async () => {
  const site = await serve({});
  const cwd = folder({
    'spider.ts': `import { BrowserResponse, handler, Spider } from 'crawlee-poet';
      export default class Any extends Spider { @handler parse(page: BrowserResponse) {} }`,
  });
  const flags = ['--url', site.url, '--job', 'job', '-s', `browserUrl=${site.url}/?token=k3y-of-mine`];
  const { code, stderr } = await poet(['crawl', 'spider.ts', ...flags], cwd);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Cannot connect to the browser at .*"browserUrl"/)]);
  const stored = readdirSync(join(cwd, 'job')).map((name) => read(cwd, 'job', name));
  expect([stderr, ...stored].filter((text) => text.includes('k3y-of-mine'))).toEqual([]);
});
