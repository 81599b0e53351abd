import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Type } from '@crawlee-poet/core';
import { Standalone, type StandaloneOptions } from '@crawlee-poet/engine';
import { Injector, scopeAround } from '@crawlee-poet/injector';
import {
  AnyResponse,
  AutoProductPage,
  annotated,
  BrowserResponse,
  field,
  formRequest,
  HttpClient,
  HttpResponse,
  handleUrls,
  ItemPage,
  Product,
  ProductPage,
  provider,
  RequestUrl,
  Retry,
  RulesRegistry,
  rendered,
  UseFallback,
  WebPage,
} from 'crawlee-poet';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { barrier, folder, type Json, read, run, serve } from '#kit';
import { differences } from './compare.ts';
import { findFixtures, readFixture } from './read.ts';
import { record } from './record.ts';
import { replay } from './replay.ts';
import { writeFixture } from './write.ts';

/** Saves a fixture of a page whose rule is in this file, and reads it back. */
async function save(asked: Type, url: string, settings: StandaloneOptions['settings'] = {}, root = folder()) {
  const sources = { load: async () => ({ asked }), files: [import.meta.filename] };
  const { fixture, drift } = await Standalone.use({ settings }, (standalone) => {
    const scope = standalone.scope(standalone.request({ name: 'test', dependencies: [asked] }, url));
    return record(standalone.network.injector, asked, scope, { ...sources, timeout: 30 });
  });
  const path = writeFixture(root, fixture);
  const again = async () => (await replay(readFixture(path), sources)).result as Json;
  return { path, drift, again, expected: readFixture(path).expected as Json };
}

const allText = (path: string) => readdirSync(path).reduce((text, name) => text + read(path, name), '');

/** A page whose one field is what a function makes of its client. */
function asking(ask: (http: HttpClient, page: WebPage) => Promise<unknown>): Type {
  return class AskingPage extends WebPage {
    static override inject = [HttpResponse, HttpClient];
    static override fields = ['answer'];
    constructor(
      response: HttpResponse,
      readonly http: HttpClient,
    ) {
      super(response);
    }
    answer() {
      return ask(this.http, this);
    }
  };
}

describe('extra requests', () => {
  test('replay in order, with their errors, and with no network', async () => {
    const site = await serve({
      '/': 'home',
      '/poll': ({ count }) => `turn ${count}`,
      '/echo': ({ body, headers }) => `${body} ${headers['accept-language']}`,
      '/cut': (_hit, response) => void response.destroy(),
    });
    const page = asking(async (http, { url }) => {
      const echo = async (body: string, language: string) =>
        (await http.post(`${url}echo`, { body, headers: { 'accept-language': language } })).text;
      return [
        (await http.get(`${url}poll`)).text,
        (await http.get(`${url}poll`)).text,
        ...(await Promise.all([echo('a', 'de'), echo('b', 'de'), echo('a', 'fr')])),
        await http.get(`${url}gone`).catch((error) => `${error.name} ${error.response.status}`),
        await http.get(`${url}cut`).catch((error) => error.name),
      ];
    });
    const { again, drift } = await save(page, site.url);
    const hits = site.hits.length;
    const answer = ['turn 1', 'turn 2', 'a de', 'b de', 'a fr', 'HttpResponseError 404', 'HttpRequestError'];
    expect([await again(), drift, site.hits.length]).toEqual([{ item: { answer } }, [], hits]);
  });

  test.each([
    ['another URL', ['/b'], /GET http:\S+\/b, which the fixture does not hold\. Save the fixture again/],
    ['a repeat', ['/a', '/a'], /\/a once more/],
  ])('%s is a named failure, even if the page catches it', async (_what, later, message) => {
    const site = await serve({ '*': 'ok' });
    let paths = ['/a'];
    const page = asking((http) => Promise.all(paths.map((path) => http.get(site.url + path).then(String, String))));
    const { again } = await save(page, site.url);
    paths = later;
    await expect(again()).rejects.toMatchObject({ name: 'NotRecordedError', message: expect.stringMatching(message) });
  });

  test('one that is under way when another field throws is recorded too', async () => {
    const site = await serve({ '/': 'home', '/slow': () => sleep(30, 'late') });
    const page = asking((http) => Promise.all([http.get(`${site.url}/slow`), Promise.reject(new Retry('busy'))]));
    expect(await (await save(page, site.url)).again()).toEqual({ throws: 'Retry', message: 'busy' });
  });
});

test('no secret reaches the files, and the requests that send them still replay', async () => {
  const headers = { 'set-cookie': 'sid=SECRET1', link: '<http://u:SECRET2@shop.example/>' };
  const site = await serve({ '*': { headers, body: 'ok' } });
  class Login {
    constructor(
      readonly headers: Record<string, string>,
      readonly cookies: Map<string, string>,
      readonly page: HttpResponse,
    ) {}
  }
  class PrivatePage extends ItemPage {
    static override inject = [HttpResponse, HttpClient, Login];
    constructor(
      readonly response: HttpResponse,
      readonly http: HttpClient,
      readonly login: Login,
    ) {
      super();
    }
    @field async answers() {
      const cookie = this.response.headers.get('set-cookie') ?? '';
      const headers = { ...this.login.headers, cookie, 'X-Api-Key': 'SECRET3', 'x-request-id': Math.random() };
      const answers = await Promise.all([
        this.http.get(`http://me:SECRET4@${site.host}/a?api_key=SECRET5`, { headers }),
        this.http.post(`${site.url}/b`, { body: new URLSearchParams({ password: 'SECRET6' }) }),
        this.http.post(`${site.url}/c`, { json: { password: 'SECRET7"' } }),
      ]);
      return [this.login.cookies.has('other'), ...answers.map(({ text }) => text)];
    }
  }
  const login = provider(Login, [HttpClient], async (http) => {
    const page = await http.post(`${site.url}/login`, { body: 'SECRET8' });
    return new Login({ Authorization: 'Bearer SECRET9' }, new Map([['sid', 'SECRET1']]), page);
  });
  const { path, again } = await save(PrivatePage, `http://me:SECRET0@${site.host}/`, { providers: [login] });
  expect(site.hits.find((hit) => hit.path.startsWith('/a'))?.headers.authorization).toBe('Bearer SECRET9');
  expect(allText(path)).not.toMatch(/SECRET|Basic|set-cookie/);
  expect(await again()).toEqual({ item: { answers: [false, 'ok', 'ok', 'ok'] } });
});

test('a password in a multipart form is hidden, and another one replays', async () => {
  const site = await serve({ '*': '<form method=post enctype=multipart/form-data><input name=user value=me></form>' });
  let password = 'SECRET1';
  const page = asking(async (http, page) => (await http.execute(formRequest(page.css('form'), { password }))).status);
  const { path, again } = await save(page, site.url);
  expect(allText(path)).not.toContain('SECRET');
  password = 'SECRET2';
  expect(await again()).toEqual({ item: { answer: 200 } });
});

describe('inputs', () => {
  test('own inputs come back by class and annotation, as they were before the page changed them', async () => {
    class Stock {
      constructor(readonly left: Set<unknown>) {}
    }
    class StockPage extends ItemPage {
      static override inject = [annotated(Stock, 'EU'), annotated(Stock, 'US')];
      constructor(
        readonly eu: Stock,
        readonly us: Stock,
      ) {
        super();
      }
      @field get left() {
        return [this.eu instanceof Stock, this.eu.left.add(this.eu.left.size), this.us.left];
      }
    }
    const make = vi.fn((_url: RequestUrl, region: unknown) => new Stock(new Set([region, 5n])));
    const site = await serve({});
    const { again } = await save(StockPage, site.url, { providers: [provider(Stock, [RequestUrl], make)] });
    expect(await again()).toEqual({ item: { left: [true, ['EU', '5', 2], ['US', '5']] } });
    expect([make.mock.calls.length, site.hits]).toEqual([2, []]);

    StockPage.inject = [annotated(Stock, 'EU'), annotated(Stock, 'JP')];
    await expect(again()).rejects.toThrow('The page asked for Stock"JP", which the fixture does not hold');
  });

  test('a page over a provided item keeps the response that the provider needed', async () => {
    const site = await serve({ '/': '<h1>Kettle</h1><i>red</i>' });
    @handleUrls(site.host)
    class MendedPage extends AutoProductPage {
      @field get color() {
        return this.css('i').text();
      }
    }
    const product = provider(Product, [HttpResponse], (page) => new Product({ url: page.url, name: 'Provided' }));
    const { again, path } = await save(Product, site.url, { providers: [product] });
    expect([readFixture(path).page, (await again()).item]).toMatchObject([
      MendedPage.name,
      { name: 'Provided', color: 'red' },
    ]);
  });

  test('a rendered page replays without a browser', async () => {
    class ScriptedPage extends ItemPage {
      static override inject = [rendered({ actions: [{ click: '.more' }] }), AnyResponse];
      constructor(
        readonly page: BrowserResponse,
        readonly any: AnyResponse,
      ) {
        super();
      }
      @field get texts() {
        return [this.page.css('p').text(), this.any.css('p').text()];
      }
    }
    const scope = scopeAround(new BrowserResponse({ url: 'https://shop.example/', html: '<p>Thé</p>' }));
    const sources = { load: async () => ({ ScriptedPage }), files: [import.meta.filename], timeout: 30 };
    const path = writeFixture(folder(), (await record(await Injector.open(), ScriptedPage, scope, sources)).fixture);
    expect(read(path, 'BrowserResponse.html')).toBe('<p>Thé</p>');
    expect((await replay(readFixture(path), sources)).result).toEqual({ item: { texts: ['Thé', 'Thé'] } });
  });

  test('what the cache serves is recorded', async () => {
    const site = await serve({ '*': 'ok' });
    const [page, cache] = [asking(async (http) => (await http.get(`${site.url}/a`)).text), folder()];
    await save(page, site.url, { cache });
    const { again } = await save(page, site.url, { cache, offline: true });
    expect([await again(), site.hits.length]).toEqual([{ item: { answer: 'ok' } }, 2]);
  });
});

describe('the page of a fixture', () => {
  test('is the first that a crawl would try, and its UseFallback is the expectation', async () => {
    const site = await serve({ '/': '<h1>Kettle</h1>' });
    @handleUrls(site.host)
    class PickyPage extends ProductPage {
      override validateInput() {
        throw new UseFallback('old layout');
      }
    }
    const { path, expected } = await save(Product, site.url);
    expect([readFixture(path).page, expected]).toEqual([
      PickyPage.name,
      { throws: 'UseFallback', message: 'old layout' },
    ]);
    expect(differences(expected as never, { throws: 'UseFallback', message: 'reworded' })).toEqual([]);
    expect(differences(expected as never, { item: {} })).toEqual([
      { path: '(result)', expected: 'UseFallback (old layout)', actual: 'an item' },
    ]);
  });

  test('is found when replaced or renamed, and missed when its rule no longer matches', async () => {
    const site = await serve({ '/': 'ok' });
    const registry = new RulesRegistry({ name: site.host });
    const named = (name: string) =>
      ({
        [name]: class extends ProductPage {
          static override fields = ['name'];
          get name() {
            return name;
          }
        },
      })[name] as Type;
    const use = named('FirstPage');
    const rule = registry.addRule({ use, include: site.host });
    const { again } = await save(Product, site.url, { registry });

    const replacement = registry.addRule({ use: named('OtherPage'), include: site.host, insteadOf: use });
    expect((await again()).item.name).toBe('FirstPage');
    registry.removeRule(replacement);
    const moved = registry.replaceRule(rule, { use, include: 'elsewhere.example' });
    await expect(again()).rejects.toThrow('No rule of FirstPage matches');
    const renamed = registry.replaceRule(moved, { use: named('SecondPage'), include: site.host });
    expect((await again()).item.name).toBe('SecondPage');
    registry.removeRule(renamed);
    await expect(again()).rejects.toThrow('Cannot find the page FirstPage');
  });

  test('that depends on chance is reported, or refused if it could never replay', async () => {
    const site = await serve({ '*': 'ok' });
    let count = 0;
    const { drift } = await save(
      asking(async () => ++count),
      site.url,
    );
    expect(drift).toEqual([{ path: 'answer', expected: '1', actual: '2' }]);
    const page = asking((http) => http.get(`${site.url}/${++count}`));
    await expect(save(page, site.url)).rejects.toThrow('works live but not from its recording, so nothing was saved');
  });
});

test('fixtures that run side by side each have their own time, and other work has the real one', async () => {
  vi.stubEnv('TZ', 'Asia/Kolkata');
  onTestFinished(() => void vi.unstubAllEnvs());
  const site = await serve({ '/': 'ok' });
  let meet = async () => {};
  const page = asking(async () => {
    await meet();
    await sleep(2);
    return [new Date().getHours(), Date.now(), new Intl.DateTimeFormat('en').format()];
  });
  const fixture = readFixture((await save(page, site.url)).path);
  const at = async (time: string) => (await replay({ ...fixture, time }, { load: async () => ({ page }) })).result;
  const [RealDate, start] = [Date, Date.now()];
  meet = barrier(3);
  const results = Promise.all([at('1970-01-01T00:00:00Z'), at('1970-01-02T23:00:00Z')]);
  await meet();
  expect(Date.now()).toBeGreaterThanOrEqual(start);
  expect(await results).toEqual([
    { item: { answer: [0, 0, '1/1/1970'] } },
    { item: { answer: [23, 47 * 3_600_000, '1/2/1970'] } },
  ]);
  expect([Date, new Date(0).getHours()]).toEqual([RealDate, 5]);
});

describe('the files', () => {
  const page = asking(async (_http, { response }) => response.body.toString('hex'));

  test('keep every byte through a git that converts line ends', async () => {
    const body = Buffer.from('<p>\xe9\r\n\n</p>\n', 'latin1');
    const site = await serve({ '/': { body } });
    const root = folder();
    const { path } = await save(page, site.url, {}, root);
    for (const args of [['init'], ['add', '.'], ['checkout-index', '-a', '--prefix=copy/']]) {
      expect((await run('git', ['-c', 'core.autocrlf=true', ...args], root)).code).toBe(0);
    }
    expect(readFileSync(join(root, 'copy', relative(root, path), 'HttpResponse.html'))).toEqual(body);
  });

  test('stay in their folder whatever the names are, and never overwrite', async () => {
    const site = await serve({ '*': 'ok' });
    const fixture = readFixture((await save(page, site.url)).path);
    const root = folder();
    const write = (page: string, path: string, name?: string) => {
      const request = { ...fixture.request, url: `https://shop.example${path}` };
      return relative(root, writeFixture(root, { ...fixture, page, request }, name)).replaceAll('\\', '/');
    };
    expect(write('../../Up', '/..%2F..%5Cout')).toBe('Up/out');
    expect(write('CON', '/nul.html')).toBe('CON_/nul_');
    expect(write('商品', '/商品')).toBe('Page/shop-example');
    expect([write('A', '/Théière/index.html'), write('A', '/theiere')]).toEqual(['A/theiere', 'A/theiere-2']);
    expect(() => write('A', '/', 'theiere')).toThrow('exists already');
    expect(() => write('A', '/', '../b')).toThrow('Try "b"');
    expect(readdirSync(join(root, 'A'))).toEqual(['theiere', 'theiere-2']);
    expect(findFixtures(root)).toHaveLength(5);
  });

  test.each([
    ['application/ld+json', '{}', 'json'],
    ['application/xhtml+xml', '<p/>', 'html'],
    ['application/rss+xml', '<rss/>', 'xml'],
    ['text/javascript', 'x()', 'txt'],
    ['application/octet-stream', '\0', 'bin'],
  ])('a body of %s has a fitting ending', async (type, body, ending) => {
    const site = await serve({ '/': { headers: { 'content-type': type }, body } });
    expect(read((await save(page, site.url)).path, `HttpResponse.${ending}`)).toBe(body);
  });

  test.each([
    ['"HttpResponse.html"', '"../../secret.txt"', 'Expected the name of a file in this folder'],
    ['"HttpResponse.html"', '"lost.html"', 'lost.html: it is missing'],
    ['"format": 1', '"format": 2', 'has the format 2, and this version reads up to 1. Upgrade crawlee-poet.'],
    ['"time": "', '"time": "noon', 'at time'],
  ])('are refused when %s becomes %s', async (before, after, message) => {
    const { path } = await save(page, (await serve({ '/': 'ok' })).url);
    writeFileSync(join(path, 'fixture.json'), read(path, 'fixture.json').replace(before, after));
    expect(() => readFixture(path)).toThrow(basename(path));
    expect(() => readFixture(path)).toThrow(message);
  });
});
