import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserAction, type BrowserResponse, EcommerceSpider, handler, rendered, Spider } from 'crawlee-poet';
import { expect, onTestFinished, test } from 'vitest';
import { codeBlocks, crawled, folder, type Json, jsonLines, poet, read } from '#kit';
import { bookshop } from './bookshop.mjs';
import { teas } from './catalogue.mjs';
import { lamps, lightshop } from './lightshop.mjs';
import { serveSite } from './server.mjs';
import { teashop } from './teashop.mjs';

async function open(shop = lightshop): Promise<string> {
  const { host, close } = await serveSite(shop);
  onTestFinished(async () => void (await close()));
  return `http://${host}`;
}

const names = lamps.map(({ name }) => name);

test('with render=auto, poet crawl ecommerce reads a shop that scripts build, and without it says so', async () => {
  const [url, cwd] = [await open(), folder()];
  const off = await poet(['crawl', 'ecommerce', '--url', url], cwd);
  expect([off.stdout, off.stderr]).toEqual(['', expect.stringContaining('try -s render=auto')]);
  const auto = await poet(['crawl', 'ecommerce', '--url', url, '-s', 'render=auto', '-s', 'maxRequests=6'], cwd);
  const products = jsonLines(auto.stdout);
  expect(products.length, auto.stderr).toBeGreaterThan(3);
  for (const { url, name, price } of products) expect(lamps[url.split('/').pop() - 1]).toMatchObject({ name, price });
}, 180_000);

test('render=auto reads a shop whose addresses are fragments', async () => {
  const { items } = await crawled(EcommerceSpider, { urls: [await open(teashop)], settings: { render: 'auto' } });
  const rows = (all: Json[]) => all.map(({ name, price, sku }) => [name, price, sku]).sort();
  expect(rows(items)).toEqual(rows(teas));
});

test('render=auto starts no browser for a shop that needs none', async () => {
  const { items, stats } = await crawled(EcommerceSpider, {
    urls: [await open(bookshop)],
    settings: { render: 'auto' },
  });
  expect([items.length > 0, stats['browser/starts']]).toEqual([true, undefined]);
});

async function listed(path: string, action: BrowserAction, options: Parameters<typeof crawled>[1] = {}) {
  class Lamps extends Spider {
    @handler(rendered({ actions: [action] })) parse(page: BrowserResponse) {
      return { names: [...page.css('.lamp a')].map((link) => link.text()) };
    }
  }
  const { items, findings, failures } = await crawled(Lamps, { urls: [path], ...options });
  return { names: items[0]?.names, findings, failures };
}

test.each<[string, BrowserAction]>([
  ['/stock', { scroll: 'bottom' }],
  ['/index', { scroll: 'bottom', collect: '.lamp' }],
  ['/new', { click: '.more', until: 'gone' }],
])('%s is read whole by %j', async (path, action) => {
  expect(await listed((await open()) + path, action)).toEqual({ names, findings: [], failures: [] });
});

test.each<[string, BrowserAction, string]>([
  ['/stock', { scroll: 'bottom', in: 'ul', limit: 1 }, 'stopped at its limit of 1'],
  ['/index', { scroll: 'bottom', collect: '.lamp', limit: 2 }, 'stopped at its limit of 2'],
  ['/index', { scroll: 'bottom' }, 'Name them in "collect"'],
  ['/new', { click: '.more', until: 'gone', limit: 1 }, 'stopped at its limit of 1'],
])('%s is cut short by %j, which is a finding, also from the cache', async (path, action, advice) => {
  const [url, cache] = [(await open()) + path, join(folder(), 'cache')];
  const live = await listed(url, action, { settings: { cache } });
  expect(live.names.length).toBeLessThan(names.length);
  expect(live.findings).toEqual([{ kind: 'list-cut-short', message: expect.stringContaining(advice), urls: [url] }]);
  expect(await listed(url, action, { settings: { cache, offline: true } })).toEqual(live);
});

test("the guide's page object runs a function and takes JSON, a shadow root and a picture, live, cached and as a fixture", async () => {
  const shop = await serveSite(lightshop);
  onTestFinished(async () => void (await shop.close()));
  const code = (codeBlocks('docs/guides/browser.md')['lamp.ts'] as string).replace('lamps.example', shop.host);
  const cwd = folder({ 'lamp.ts': code });
  const page = [`http://${shop.host}/product/3`, '--pages', 'lamp.ts', '-s', 'cache=cache'];
  const saved = await poet(['fixture', 'save', ...page], cwd);
  expect(saved.code, saved.stderr).toBe(0);
  await shop.close();
  const [name] = readdirSync(join(cwd, 'fixtures/LampPage'));
  const { item } = JSON.parse(read(cwd, 'fixtures/LampPage', name as string, 'expected.json'));
  expect(item).toMatchObject({ name: 'Wall light, brass', price: '30.50', sku: '3', description: '6 W' });
  const png = Buffer.from(item.mainImage.url.split(',')[1], 'base64');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  const tested = await poet(['fixture', 'test'], cwd);
  expect(tested.code, tested.stdout + tested.stderr).toBe(0);
  const cached = await poet(['extract', ...page, '--offline'], cwd);
  expect(JSON.parse(cached.stdout || '{}'), cached.stderr).toMatchObject({ sku: '3', mainImage: item.mainImage });
}, 180_000);
