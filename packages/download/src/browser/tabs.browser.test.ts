// What goes from one page to the next in a tab that is used again, and what must not.

import { Downloader, Renderer } from '@crawlee-poet/download';
import { resolveSettings } from '@crawlee-poet/engine';
import { HttpRequest, Stats } from 'crawlee-poet';
import { CookieJar } from 'tough-cookie';
import { afterAll, expect, test } from 'vitest';
import { serve } from '#kit';
import { app } from '../../../../test/kit/rendering.ts';

const policies: Pick<Downloader, 'filterHeaders' | 'navigate' | 'vet'> = {
  filterHeaders: (headers) => headers,
  navigate: (request, context, open) => open(request, context),
  vet: async () => {},
};
const renderer = new Renderer(resolveSettings([]), policies as Downloader);
afterAll(() => renderer.close());

/** Renders pages with one cookie jar, and gives the text of their `<main>`. */
function visitor() {
  const context = { signal: new AbortController().signal, stats: new Stats(), cookies: new CookieJar() };
  const see = async (url: string) =>
    (await renderer.render(new HttpRequest({ url }), {}, { ...context, root: '', isExtra: false })).css('main').text();
  return Object.assign(see, context);
}

const cacheable = (type: string, body: string, control = 'max-age=3600') => ({
  headers: { 'content-type': type, 'cache-control': control },
  body,
});

test("a visitor's pages share a tab and its cached scripts, and another visitor gets neither", async () => {
  const site = await serve({
    '/lib.js': ({ count }) => cacheable('text/javascript', `const copy = ${count}`),
    '*': `<script src="/lib.js"></script>${app("say(copy + document.cookie); document.cookie = 'seen=1'")}`,
  });
  const [first, second] = [visitor(), visitor()];
  const texts = [await first(`${site.url}/a`), await first(`${site.url}/b`), await second(`${site.url}/c`)];
  first.cookies.removeAllCookiesSync();
  expect([...texts, await first(`${site.url}/d`)]).toEqual(['1', '1seen=1', '2', '1']);
  expect(first.stats.toJSON()['browser/tabs']).toBe(1);
});

test('nothing that a page or its frames stored is there for the next page', async () => {
  const script = `const stored = async () => {
    const found = [...Object.keys(localStorage), ...Object.keys(sessionStorage), name, ...await caches.keys(),
      ...(await indexedDB.databases()).map((base) => base.name)].join('') || 'nothing';
    localStorage.local = sessionStorage.session = name = 'name';
    onpagehide = () => { localStorage.late = sessionStorage.late = 1; };
    await caches.open('cache');
    await new Promise((done) => { indexedDB.open('base').onsuccess = done; });
    return found;
  };`;
  // Another origin of the same site: a private profile gives another site's frames no storage at all.
  const other = await serve({
    '/frame': `<script>${script} stored().then((found) => parent.postMessage(found, '*'))</script>`,
  });
  const site = await serve({
    '/alone': app(`${script} stored().then((found) => { say(found); document.body.id = 'done'; })`),
    '/framing': app(
      `onmessage = ({ data }) => { say(data); document.body.id = 'done'; }`,
      `<iframe src="${other.url}/frame"></iframe>`,
    ),
  });
  const { signal, stats, cookies } = visitor();
  const texts = [];
  for (const path of ['/alone?1', '/alone?2', '/framing?1', '/framing?2', '/alone?3']) {
    const context = { signal, stats, cookies, root: '', isExtra: false };
    const options = { actions: [{ waitFor: '#done' }] };
    texts.push((await renderer.render(new HttpRequest({ url: site.url + path }), options, context)).css('main').text());
  }
  expect([texts, stats.toJSON()['browser/tabs']]).toEqual([Array(5).fill('nothing'), 1]);
});

test('cached data is fetched again when the cookies have changed, or the page is opened again', async () => {
  const site = await serve({
    '/price': ({ headers, count }) => cacheable('text/plain', `${headers.cookie} ${count}`),
    '*': app("get('/price').then(say)"),
  });
  const see = visitor();
  see.cookies.setCookieSync('currency=EUR', site.url);
  const before = await see(`${site.url}/a`);
  see.cookies.setCookieSync('currency=USD', site.url);
  expect([before, await see(`${site.url}/b`), await see(`${site.url}/b`)]).toEqual([
    'currency=EUR 1',
    'currency=USD 2',
    'currency=USD 3',
  ]);
});

test('a page is not read before its timers, frames, imports and messages have run', async () => {
  const late = {
    timer: "setTimeout(() => setTimeout(say, 100, 'timer'), 100)",
    interval: "let n = 0; const id = setInterval(() => ++n === 3 && (clearInterval(id), say('interval')), 50)",
    frames: "let n = 0; const next = () => (++n < 10 ? requestAnimationFrame(next) : say('frames')); next()",
    import: "import('/module.js').then(({ word }) => say(word))",
    channel: `const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => (data < 200 ? port2.postMessage(data + 1) : say('channel')); port2.postMessage(0)`,
    fetch: "setTimeout(() => get('/word').then(say), 100)",
  };
  const site = await serve({
    '/module.js': cacheable('text/javascript', "export const word = 'import'"),
    '/word': 'fetch',
    '*': ({ path }) => app(late[path.slice(1) as keyof typeof late] ?? '', '<h1>Shown at once</h1>'),
  });
  const see = visitor();
  for (const name of Object.keys(late)) expect(await see(`${site.url}/${name}`)).toBe(name);
});

test('open shadow roots are in the markup, nested ones too, without their styles and unused slots', async () => {
  const site = await serve({
    '/': app(`const host = document.querySelector('main').appendChild(document.createElement('x-card'));
      host.innerHTML = 'light ';
      const root = host.attachShadow({ mode: 'open' });
      root.innerHTML = '<style>b {}</style><slot>unused</slot>a &lt;b&gt; <span></span><p></p>';
      root.querySelector('span').attachShadow({ mode: 'open' }).innerHTML = '<b>inner</b>';
      root.querySelector('p').attachShadow({ mode: 'closed' }).innerHTML = 'closed';`),
  });
  expect(await visitor()(site.url)).toBe('light a <b> inner');
});
