import { BrowserResponse, HttpClient, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { barrier, crawled, serve } from '#kit';
import { app, render, type Visit } from '../../../../test/kit/rendering.ts';

const redirect = (location: string, status = 302) => ({ status, headers: { location } });
const slowly = (text: string) => () => new Promise<string>((done) => setTimeout(done, 700, text));
const never = () => undefined;
const containing = (text: string) => expect.stringContaining(text);

test('a page comes back complete, and /#/a and /#/b are two requests', async () => {
  const site = await serve({
    '/': app('onload = async () => say(await get(await get("/first")) + location.hash)'),
    '/first': slowly('/second'),
    '/second': 'data',
    '/moves': '<script>location.replace("/moved")</script>',
    '/moved': app('say("moved")', '<img src="/never">'),
    '/never': never,
  });
  const { texts, stats } = await render(
    ['/#/a', '/#/b', '/moves'].map((path) => [site.url + path]),
    { settleTimeout: 30 },
  );
  expect(texts).toEqual({ '/#/a': 'data#/a', '/#/b': 'data#/b', '/moves': 'moved' });
  expect(stats).toMatchObject({ 'browser/starts': 1, 'browser/pages': 3 });
});

test('actions run in order, and blocked resources are not asked for', async () => {
  const site = await serve({
    '/form': app(
      `q.onkeydown = ({ key }) => key === 'Enter' && say(q.value); size.onchange = () => say(size.value);
      go.onclick = async () => say(await get('/slow'))`,
      '<input id=q value=old><select id=size><option>S<option value=l>Large</select><button hidden></button><button id=go>Go</button>',
    ),
    '/slow': slowly('clicked'),
    '/feed': app(
      `let n = 0; onscroll = () => { if (scrollY + innerHeight >= document.body.scrollHeight && n < 2) { say(++n); tall.style.height = (n + 1) * 3000 + 'px'; } }`,
      '<div id=tall style="height: 3000px"></div>',
    ),
    '/late': app(`setTimeout(() => { say('late'); document.body.id = 'done'; }, 1000)`),
    '/link': '<a href="/target">On</a>',
    '/target': app('say("arrived")'),
    '/heavy': app(
      `get('/no-fetch').catch(() => say('blocked'))`,
      '<img src="/no-image"><link rel=stylesheet href="/style">',
    ),
  });
  const actions = [
    { click: '.banner', optional: true },
    { type: '"é"', into: '#q' },
    { press: 'Enter' },
    { select: 'Large', in: '#size' },
    { click: 'button' },
  ];
  const { texts, faults } = await render([
    [`${site.url}/form`, { actions }],
    [`${site.url}/feed`, { actions: [{ scroll: 10 }, { scroll: 'bottom' }] }],
    [`${site.url}/late`, { actions: [{ wait: 0.1 }, { waitFor: '#done' }] }],
    [`${site.url}/link`, { actions: [{ click: 'a' }] }],
    [`${site.url}/heavy`, { block: ['image', 'fetch'] }],
  ]);
  expect([texts, faults]).toEqual([
    { '/form': '"é" l clicked', '/feed': '1 2', '/late': 'late', '/link': 'arrived', '/heavy': 'blocked' },
    {},
  ]);
  expect(site.paths().filter((path) => /no-|style/.test(path))).toEqual(['/style']);
});

test('each way to fail has its name', async () => {
  const site = await serve({
    '/empty404': { status: 404 },
    '/404': { status: 404, body: '<h1>Gone</h1>' },
    '/401': { status: 401, headers: { 'www-authenticate': 'Basic realm="x"' }, body: 'No' },
    '/204': { status: 204 },
    '/file': { headers: { 'content-disposition': 'attachment' }, body: 'x' },
    '/loop': ({ count }) => redirect(`/loop?${count}${Math.random()}`),
    '/reset': (_, response) => void response.destroy(),
    '*': '<h1>Page</h1>',
  });
  const { texts, faults } = await render(
    [
      ...['/empty404', '/401', '/204', '/file', '/loop', '/reset'].map((path): Visit => [site.url + path]),
      [`${site.url}/404`, { actions: [{ waitFor: '.product' }] }],
      [`${site.url}/missing`, { actions: [{ wait: 0 }, { type: 'secret', into: '#none' }] }],
      [`${site.url}/typo`, { actions: [{ click: 'a[' }] }],
    ],
    { actionTimeout: 1, maxRedirects: 3 },
  );
  expect([texts, faults]).toEqual([
    { '/204': 204 },
    {
      '/empty404': containing('HTTP 404'),
      '/404': containing('HTTP 404'),
      '/401': containing('HTTP 401'),
      '/file': expect.stringMatching(/^UsageError.*Ask for an HttpResponse/),
      '/loop': containing('over maxRedirects'),
      '/reset': expect.stringMatching(/^ERR_/),
      '/missing': containing('browser action 2, {"type":"…","into":"#none"}, was not done'),
      '/typo': containing('UsageError: The browser action 1, {"click":"a["}, cannot work'),
    },
  ]);
});

test('dialogs, pop-ups, downloads and a request with no end do not hang a crawl', async () => {
  const site = await serve({
    '/noisy': app(
      `alert(1); say(confirm('?')); print(); open('/popup'); onbeforeunload = () => 'stay'; get('/never')`,
      '<a id=tab target=_blank href="/popup">Tab</a> <a id=file href="/file">File</a>',
    ),
    '/file': { headers: { 'content-disposition': 'attachment' }, body: 'x' },
    '/never': never,
  });
  const actions = [{ click: '#tab' }, { click: '#file' }];
  const { texts, faults } = await render([[`${site.url}/noisy`, { actions }]], { settleTimeout: 1 });
  expect([texts, faults]).toEqual([{ '/noisy': 'false' }, {}]);
  expect(site.paths()).not.toContain('/popup');
});

test('a page that never comes, or whose script never ends, times out', async () => {
  const site = await serve({ '/spins': app('onload = () => { for (;;); }'), '/never': never });
  const { faults } = await render([[`${site.url}/spins`], [`${site.url}/never`]], { timeout: 2 });
  expect(faults).toEqual({ '/spins': containing('ETIMEDOUT'), '/never': containing('ETIMEDOUT') });
});

test("the request's method, body and headers are sent, and other origins get none of them", async () => {
  const other = await serve({ '*': app('') });
  const site = await serve({
    '/post': redirect('/kept', 307),
    '/kept': redirect('/page', 303),
    '/page': app('get("/api")', `<img src="${other.url}/image">`),
    '/away': redirect(`${other.url}/landing`),
  });
  const headers = { 'x-own': '1', cookie: 'a=b', referer: 'http://from.test/list', 'content-type': 'text/x-test' };
  const { items, faults } = await render(
    [[`${site.url}/post`, {}, { method: 'POST', body: 'é=1', headers }], [`http://me:p%40ss@${site.host}/away`]],
    { userAgent: 'tester', headers: { 'x-key': 'k', 'accept-language': 'de' } },
  );
  expect([items.map(({ at }) => at).sort(), faults]).toEqual([[`${other.url}/landing`, `${site.url}/page`].sort(), {}]);
  const hit = (path: string) => [...site.hits, ...other.hits].find((one) => one.path === path)!;
  const crawls = { 'user-agent': 'tester', 'x-key': 'k', 'accept-language': 'de' };
  for (const path of ['/post', '/kept'])
    expect(hit(path)).toMatchObject({ method: 'POST', body: 'é=1', headers: { ...headers, ...crawls } });
  for (const path of ['/page', '/api']) {
    expect(hit(path)).toMatchObject({ method: 'GET', body: '', headers: { ...crawls, 'x-own': '1', cookie: 'a=b' } });
    expect(hit(path).headers).not.toHaveProperty('content-type');
  }
  expect(hit('/away').headers.authorization).toBe(`Basic ${btoa('me:p@ss')}`);
  expect(hit('/landing').headers).not.toHaveProperty('authorization');
  expect(Object.keys(hit('/image').headers).filter((name) => name.startsWith('x-'))).toEqual([]);
});

test('browserPages pages are open at once, and no more', async () => {
  const meet = barrier(2);
  const open = { now: 0, most: 0 };
  const page = async () => {
    open.most = Math.max(open.most, ++open.now);
    await meet().then(slowly(''));
    open.now--;
    return app('');
  };
  const site = await serve({ '/page': page });
  const { items } = await render(
    [1, 2, 3, 4].map((n) => [`${site.url}/page?${n}`]),
    { browserPages: 2, settleTimeout: 0 },
  );
  expect([items.length, open.most]).toEqual([4, 2]);
});

test.each([true, false])(
  'with perHost 1, extra requests and the browser share cookies if cookies is %s',
  async (cookies) => {
    const site = await serve({
      '/': { headers: { 'set-cookie': ['kept=1; HttpOnly', 'gone=1'] } },
      '/page': ({ headers }) =>
        app(`say('${headers.cookie}'); document.cookie = 'gone=; max-age=0'; document.cookie = 'script=2'`),
      '/api': ({ headers }) => String(headers.cookie),
    });
    class Mixed extends Spider {
      startUrls = [site.url];
      @handler async parse(http: HttpClient) {
        await http.get(site.url);
        return this.follow(`${site.url}/page`, 'page');
      }
      @handler async page(page: BrowserResponse, http: HttpClient) {
        return { browser: page.css('main').text(), plain: (await http.get(page.urljoin('/api'))).text };
      }
    }
    const { items } = await crawled(Mixed, { settings: { perHost: 1, browserPages: 1, cookies } });
    expect(items).toEqual([
      cookies ? { browser: 'kept=1; gone=1', plain: 'kept=1; script=2' } : { browser: 'undefined', plain: 'undefined' },
    ]);
  },
);

test('a document that is cut short fails at once, and not at the time limit', async () => {
  const site = await serve({
    '/': (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html', 'content-length': 9000 });
      response.write(`<main>Half</main>${' '.repeat(2000)}`, () => setTimeout(() => response.destroy(), 200));
      return undefined;
    },
  });
  const { items, failures } = await render([[site.url]], { timeout: 600 });
  expect([items, failures]).toMatchObject([[], [{ cause: expect.stringMatching(/^ERR_/) }]]);
});

test('a page that is read while loading is counted, a disabled optional click is skipped, and a missing option named', async () => {
  const site = await serve({
    '/slow': app("fetch('/never')"),
    '/never': () => undefined,
    '*': app('', '<button disabled>More</button><select><option>S</option></select>'),
  });
  const { stats, texts, faults } = await render(
    [
      [`${site.url}/slow`],
      [`${site.url}/click`, { actions: [{ click: 'button', optional: true }] }],
      [`${site.url}/select`, { actions: [{ select: 'XL', in: 'select' }] }],
    ],
    { settleTimeout: 1, actionTimeout: 3 },
  );
  expect([Object.keys(texts).sort(), stats['browser/still_loading']]).toEqual([['/click', '/slow'], 1]);
  expect(faults).toEqual({ '/select': expect.stringContaining('its list has no such option') });
});
