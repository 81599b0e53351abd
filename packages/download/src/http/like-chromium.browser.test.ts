// Differential tests: one server answers Chromium and the download chain, and must see and give both the same.

import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { type Site, serve } from '#kit';
import { chainWith, listening } from '../../../../test/kit/peers.ts';
import { chromiumPath } from '../../../../test/kit/tools.ts';
import { named, redirect } from '../../../../test/kit/walker.ts';
import { referrerOf } from './referer.ts';

let browser: Browser;
beforeAll(async () => {
  const args = ['--host-resolver-rules=MAP * 127.0.0.1', '--no-proxy-server', '--disable-site-isolation-trials'];
  browser = await chromium.launch({ executablePath: await chromiumPath(), args });
});
afterAll(() => browser.close());

async function newPage(): Promise<Page> {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  return page;
}

const bytes = (text: string) => Buffer.from(text).toString('latin1');
/** One header of the requests that a site has seen since the last call, by their host and path. */
const take = (site: Site, header: string) =>
  site.hits
    .splice(0)
    .filter(({ path }) => path !== '/favicon.ico')
    .map(
      ({ path, headers }) => `${headers.host?.split(':')[0]}${path} ${String(headers[header]).replaceAll('; ', ';\n')}`,
    );

test('cookies are kept and sent alike, in all their attributes', async () => {
  const lines = [
    ...['plain=1', ' spaced = a b ', 'quoted="a,b"', 'empty=', 'nameless', 'eq=a=b', 'tab=a\tb', '=', '=a=b'],
    ...[bytes('city=Київ'), bytes('ends=voilà'), bytes('ключ=1'), 'latin=K\xf6ln', bytes(bytes('twice=Köln'))],
    ...[`fits=${'x'.repeat(4092)}`, `big=${'x'.repeat(4094)}`, `longpath=1; Path=/${'p'.repeat(1024)}`],
    ...['root=1; Path=/', 'dir=1; Path=/a', 'slash=1; Path=/a/', 'rel=1; Path=a', 'last=1; Path=/x; Path=/'],
    ...[
      'escaped=1; Path=/caf%C3%A9',
      'same=outer; Path=/',
      'same=inner; Path=/a/b',
      'changed=1; Path=/',
      'kept=1; Path=/',
    ],
    ...['shop.test', '.SHOP.test', 'www.shop.test', 'test', 'other.test', 'hop.test', ''].map(
      (domain, at) => `domain${at}=1; Path=/; Domain=${domain}`,
    ),
    ...['0', '-1', '99', '+99', 'x', '9'.repeat(30)].map((age, at) => `age${at}=1; Max-Age=${age}`),
    ...['Thu, 01 Jan 1970 00:00:00 GMT', 'Fri, 01-Jan-68 00:00:00 GMT', 'never', 'Sat, 01 Jan 2000 01:00:00 GMT'].map(
      (date, at) => `date${at}=1; Expires=${date}`,
    ),
    'both=1; Max-Age=99; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
    ...[
      'Secure',
      'HttpOnly',
      'SameSite=None',
      'SameSite=None; Secure',
      'SameSite=Strict',
      'SameSite=odd',
      'Partitioned',
    ].map((flag, at) => `flag${at}=1; ${flag}`),
    ...['__Secure-a=1', '__secure-b=1', '__Secure-c=1; Secure', '__Host-a=1; Secure', '__Host-b=1; Secure; Path=/'],
    ...['__Http-a=1; Secure', '__Http-b=1; Secure; HttpOnly', 'gone=1; Path=/', 'ip=1; Domain=127.0.0.1'],
  ];
  const site = await serve({
    // The server's clock is years behind.
    '/a/set': { headers: { 'set-cookie': lines, date: 'Sat, 01 Jan 2000 00:00:00 GMT' }, body: 'set' },
    '/change': { headers: { 'set-cookie': ['changed=2', 'kept=1', 'gone=; Max-Age=0'] }, body: 'changed' },
    '*': 'page',
  });
  const [www, bare] = [named(site, 'www.shop.test'), named(site, 'shop.test')];
  const urls = [www, site.url].flatMap((origin) =>
    ['/a/set', '/change', '/a/b', '/ab', '/café/'].map((path) => origin + path),
  );
  urls.push(`${bare}/`, `${named(site, 'deep.www.shop.test')}/a/`, `${named(site, 'other.test')}/`);
  const [page, { get }] = [await newPage(), chainWith()];
  for (const url of urls) await page.goto(url);
  const expected = take(site, 'cookie');
  for (const url of urls) await get(url);
  expect(take(site, 'cookie')).toEqual(expected);
  expect(expected[2]).toContain(bytes('city=Київ'));
});

test('links carry the same Referer and SameSite cookies, under each policy and through redirects', async () => {
  const heads = ['', '<meta name=referrer content=never>', '<META NAME="Referrer" CONTENT="unsafe-url">'];
  const policies = ['no-referrer', 'same-origin', 'origin', 'origin-when-cross-origin', 'odd, strict-origin, odd'];
  const site: Site = await serve({
    '/set': { headers: { 'set-cookie': ['strict=1; SameSite=Strict', 'lax=1; SameSite=Lax'] }, body: 'set' },
    '/from': ({ path }) => {
      const at = Number(path.split('?')[1]);
      const policy = policies[at - heads.length];
      return { headers: { ...(policy && { 'referrer-policy': policy }) }, body: heads[at] ?? '<p>' };
    },
    '/out': () => redirect(`${other}/back`),
    '/back': () => redirect(`${shop}/end`),
    '/quiet': redirect('/end', 302, { 'referrer-policy': 'no-referrer' }),
    '/end': 'end',
  });
  const [shop, other] = [named(site, 'shop.test'), named(site, 'other.test')];
  const journeys = [...heads, ...policies].map((_, at) => [`${shop}/from?${at}#top`, `${shop}/out`]);
  journeys.push(
    [`${shop}/from?0`, `${shop}/quiet`],
    [`${other}/from?0`, `${shop}/end`],
    [`${other}/from?1`, `${shop}/end`],
  );
  const seen = () => {
    const hits = [...site.hits];
    return [take(site, 'referer'), take({ ...site, hits }, 'cookie')];
  };
  const [page, { get }] = [await newPage(), chainWith()];
  await page.goto(`${shop}/set`);
  for (const [from = '', to] of journeys) {
    await page.goto(from);
    await page.evaluate(`Object.assign(document.createElement('a'), { href: '${to}' }).click()`);
    await page.waitForURL('**/end');
  }
  const expected = seen();
  await get(`${shop}/set`);
  for (const [from = '', to = ''] of journeys) await get(to, {}, { referrer: referrerOf(await get(from)) });
  expect(seen()).toEqual(expected);
  expect(expected[0]).toContain(`other.test/back ${shop}/`);
});

test('a refresh leads to the same page, or to none', async () => {
  const meta = (content: string) => `<meta http-equiv="refresh" content="${content}">`;
  const pages = [
    ...[
      '0;url=/to',
      "0; URL = '/to?a=1&amp;b=2' junk",
      '0,/to',
      '0 /to',
      '.5; url=/to',
      '1;url=/to/é',
      "0;url='/to",
    ].map(meta),
    ...[
      '0;urlish',
      'url=/to',
      '-1;url=/to',
      '0x;url=/to',
      '600;url=/to',
      '0;url=#part',
      '0;url=javascript:void(0)',
    ].map(meta),
    '<META HTTP-EQUIV=Refresh CONTENT=0;URL=/to>',
    `<base href="/base/">${meta('0;url=to')}`,
    `<body>${'<p>é'.repeat(20_000)}${meta('0;url=/to')}`,
    meta('600;url=/late') + meta('0;url=/to'),
    ...['noscript', 'template', 'textarea', 'script', 'title', 'iframe'].map(
      (tag) => `<${tag}>${meta('0;url=/to')}</${tag}>`,
    ),
    `<noscript><img></noscript>${meta('0;url=/to')}`,
    `<!-- ${meta('0;url=/to')} -->`,
    { headers: { refresh: '0; url=/to' }, body: 'stub' },
  ];
  const site = await serve({ ...Object.fromEntries(pages.map((page, at) => [`/${at}`, page])), '*': 'arrived' });
  const urls = pages.map((_, at) => `${site.url}/${at}`);
  const page = await newPage();
  await page.goto(`${site.url}/frames`);
  // A refresh with the same delay as the longest above, begun after all have loaded, shows that their time is over.
  const expected = await page.evaluate(`(async () => {
    const open = (attributes) => document.body.appendChild(Object.assign(document.createElement('iframe'), attributes));
    const load = (frame) => new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    const frames = ${JSON.stringify(urls)}.map((src) => open({ src }));
    await Promise.all(frames.map(load));
    const clock = open({ src: '/5' });
    await load(clock).then(() => load(clock));
    await new Promise((resolve) => setTimeout(resolve, 500));
    return frames.map((frame) => frame.contentWindow.location.href.split('#')[0]);
  })()`);
  const { get } = chainWith();
  expect(await Promise.all(urls.map(async (url) => (await get(url)).url))).toEqual(expected);
  expect(expected).toContain(`${site.url}/base/to`);
});

test('an answer is read if Chromium reads it, with the same status and body', async () => {
  const OK = 'HTTP/1.1 200 OK\r\n';
  const CHUNKED = `${OK}Transfer-Encoding: chunked\r\n\r\n`;
  const gzipped = gzipSync('hi').toString('latin1');
  const statusLines = [
    'HTTP/1.1 201',
    'http/1.1 201 ok',
    'HTTP/1.1  201  OK',
    'HTTP/1.1 201OK',
    'HTTP/2 201',
    'HTTP/1.2 201 OK',
  ];
  statusLines.push('HTTP 201 OK', 'HTTP/1.1', 'HTTP/1.1 OK', '\r\nHTTP/1.1 201 OK', '\xef\xbb\xbfHTTP/1.1 201 OK');
  statusLines.push(
    'HTTP/1.1 200 \xe9\x01',
    'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 201 OK',
    'HTTP/1.1 103 Hints\r\n\r\nHTTP/1.1 201 OK',
  );
  const headers = [
    'no colon',
    ': no name',
    'A b: c',
    'A : b',
    '\xe9: b',
    'A: \x01',
    'A: b\r\n c',
    `A: ${'b'.repeat(100_000)}`,
  ];
  headers.push(
    ...['2, 2', 'two', '-2', '+2', '', '2 ', '02', '1', '9', '1\r\nContent-Length: 2'].map(
      (length) => `Content-Length: ${length}`,
    ),
  );
  headers.push('Transfer-Encoding: identity', 'Transfer-Encoding: odd\r\nContent-Length: 2', 'Content-Encoding: none');
  const chunks = [
    '2 \r\nhi\r\n0\r\n\r\n',
    '2\nhi\n0\n\n',
    '2;a=b c\r\nhi\r\n0\r\n\r\n',
    '02\r\nhi\r\n0\r\nA b\r\n\r\n',
  ];
  chunks.push('2\r\nhi\r\n0\r\n\r\njunk', '0x2\r\nhi\r\n0\r\n\r\n', '1\r\nhi\r\n0\r\n\r\n', '2\r\nhi\r\n', 'hi');
  const answers = [
    ...statusLines.map((line) => `${line}\r\n\r\nhi`),
    ...headers.map((line) => `${OK}${line}\r\n\r\nhi`),
    ...chunks.map((body) => CHUNKED + body),
    'HTTP/1.1 200 OK\nContent-Length: 2\n\nhi',
    'HTTP/1.0 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nhi',
    `${OK}Transfer-Encoding: chunked\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n`,
    `${OK}Content-Length: 9\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n`,
    ...[gzipped.slice(0, -8), gzipped.slice(0, -3)].map((body) => `${OK}Content-Encoding: gzip\r\n\r\n${body}`),
  ];
  const server = createServer((socket) =>
    socket.once('data', (data) =>
      socket.end(answers[Number(/\/(\d+) /.exec(String(data))?.[1])] ?? `${OK}\r\n<p>`, 'latin1'),
    ),
  );
  const origin = `http://127.0.0.1:${await listening(server)}`;
  const page = await newPage();
  await page.goto(`${origin}/start`);
  const [expected, ours]: string[][] = [[], []];
  for (const [at, answer] of answers.entries()) {
    const label = JSON.stringify(answer.slice(0, 90));
    const script = `fetch('/${at}').then(async (r) => r.status + ' ' + await r.text()).catch(() => 'fails')`;
    expected?.push(`${label} ${await page.evaluate(script)}`);
    const read = chainWith().get(`${origin}/${at}`);
    ours?.push(`${label} ${await read.then(({ status, text }) => `${status} ${text}`).catch(() => 'fails')}`);
  }
  expect(ours).toEqual(expected);
});
