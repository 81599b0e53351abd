import type { ServerResponse } from 'node:http';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { GotScrapingHttpClient } from '@crawlee/basic';
import { HttpClient, handler, type Settings, Spider } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { barrier, crawled, serve } from '#kit';
import { links, named, redirect, toLoopback, Walker, walk } from '../../../../test/kit/walker.ts';

const PAGE = `<p>${Array.from({ length: 500 }, (_, index) => `Größe ${index}`).join(' ')}</p>`;
const coded = (coding: string, body: Buffer | string) => ({ headers: { 'content-encoding': coding }, body });
const half = (body: Buffer) => body.subarray(0, body.length >> 1);
const raw = (response: ServerResponse, text: string) => void response.socket?.end(text);

describe.each<[string, Settings]>([
  ['undici', {}],
  ['got-scraping', { httpClient: new GotScrapingHttpClient() }],
])('with %s', (_, client) => {
  test('bodies are decoded as servers really send them', async () => {
    const routes = {
      '/gzip': coded('gzip', gzipSync(PAGE)),
      '/old-name': coded('X-GZIP', gzipSync(PAGE)),
      '/members': coded('gzip', Buffer.concat([gzipSync(PAGE.slice(0, 99)), gzipSync(PAGE.slice(99))])),
      '/trailing-junk': coded('gzip', Buffer.concat([gzipSync(PAGE), Buffer.from('\n<!-- cached -->')])),
      '/trailing-break': coded('gzip', Buffer.concat([gzipSync(PAGE), Buffer.from('\n')])),
      '/zlib': coded('deflate', deflateSync(PAGE)),
      '/raw': coded('deflate', deflateRawSync(PAGE)),
      '/gzip-as-deflate': coded('deflate', gzipSync(PAGE)),
      '/brotli': coded('br', brotliCompressSync(PAGE)),
      '/twice': coded('gzip, br', brotliCompressSync(gzipSync(PAGE))),
      '/plain-as-gzip': coded('gzip', PAGE),
      '/plain-as-brotli': coded('br', PAGE),
      '/charset': coded('UTF-8', PAGE),
    };
    const site = await serve(routes);
    const paths = Object.keys(routes);
    const { texts, causes } = await walk(
      paths.map((path) => site.url + path),
      client,
    );
    expect([causes, texts]).toEqual([[], paths.map(() => PAGE)]);
  });

  test('a body that is cut in any way is tried again, and never reaches the handler', async () => {
    const head = 'HTTP/1.1 200 OK\r\n';
    const cuts: Record<string, (response: ServerResponse) => ReturnType<typeof coded> | undefined> = {
      '/length': (response) => raw(response, `${head}content-length: 99\r\n\r\n<p>cut`),
      '/length-close': (response) => raw(response, `${head}connection: close\r\ncontent-length: 99\r\n\r\n<p>cut`),
      '/chunks': (response) => raw(response, `${head}transfer-encoding: chunked\r\n\r\n6\r\n<p>cut\r\n`),
      '/chunks-close': (response) =>
        raw(response, `${head}connection: close\r\ntransfer-encoding: chunked\r\n\r\n6\r\n<p>cut\r\n`),
      '/reset-in-body': (response) => void response.write('<p>cut', () => response.socket?.resetAndDestroy()),
      '/reset': (response) => void response.socket?.resetAndDestroy(),
      '/silence': (response) => raw(response, ''),
      '/not-http': (response) => raw(response, 'hello\r\n\r\n'),
      '/gzip': () => coded('gzip', half(gzipSync(PAGE))),
      '/member': () => coded('gzip', Buffer.concat([gzipSync(PAGE), half(gzipSync(PAGE))])),
      '/raw': () => coded('deflate', half(deflateRawSync(PAGE))),
      '/brotli': () => coded('br', half(brotliCompressSync(PAGE))),
    };
    const site = await serve({ '*': ({ path, count }, response) => (count > 1 ? 'whole' : cuts[path]!(response)) });
    const { items } = await walk(
      Object.keys(cuts).map((path) => site.url + path),
      client,
    );
    expect(Object.fromEntries(items.map(({ url, text }) => [new URL(url).pathname, text]))).toEqual(
      Object.fromEntries(Object.keys(cuts).map((path) => [path, 'whole'])),
    );
  });

  test('each hop of a redirect passes the chain', async () => {
    const site = await serve({
      '/': redirect('/next', 302, { 'set-cookie': 'id=7' }),
      '/next': ({ headers }) => `${headers.cookie}`,
      '/loop': redirect('/loop'),
    });
    const { texts, causes } = await walk([site.url, `${site.url}/loop`], { ...client, maxRedirects: 3 });
    expect([texts, causes, site.hits.length]).toEqual([['id=7'], ['over maxRedirects × 1'], 6]);
  });

  test('every method is sent, with a body or without', async () => {
    const site = await serve({ '*': ({ method, body }) => `${method} ${body}` });
    class Methods extends Walker {
      start() {
        return ['POST', 'PUT', 'DELETE'].flatMap((method) =>
          ['', 'x'].map((body) => this.follow(site.url, 'parse', { method, body })),
        );
      }
    }
    const { texts } = await walk([], client, Methods);
    expect(texts).toEqual(['DELETE ', 'DELETE x', 'POST ', 'POST x', 'PUT ', 'PUT x']);
  });

  test('a server that is silent or stalls times out, and its connection is closed', async () => {
    const closed = barrier(3);
    const site = await serve({
      '/silent': (_, response) => void response.on('close', closed),
      '/stalls': (_, response) => void response.on('close', closed).write('<p>'),
    });
    const settings = { ...client, timeout: 1, maxRetries: 0, obeyRobots: false };
    const { causes, log } = await walk([`${site.url}/silent`, `${site.url}/stalls`], settings);
    await closed();
    expect(causes).toEqual(['ETIMEDOUT × 1', 'ETIMEDOUT × 1']);
    expect(log[0]).toContain('the setting "timeout"');
  });

  test('a try that ends aborts its requests', async () => {
    const [arrived, closed] = [barrier(2), barrier(2)];
    const site = await serve({ '/': (_, response) => void response.on('close', closed).write('<p>', arrived) });
    class Quitter extends Spider {
      @handler async parse(http: HttpClient) {
        http.get(site.url).catch(() => {});
        await arrived();
        throw new Error('enough');
      }
    }
    const { failures } = await crawled(Quitter, { urls: [site.url], settings: { ...client, maxRetries: 0 } });
    await closed();
    expect(failures.map(({ message }) => message)).toEqual(['enough']);
  });

  test('a body that is too large fails at once, by the name of its limit', async () => {
    const site = await serve({
      '/': links('/announced', '/endless', '/bomb'),
      '/announced': (_, response) => response.writeHead(200, { 'content-length': 1e9 }).flushHeaders() as undefined,
      '/endless': (_, response) => void response.write(Buffer.alloc(20_000)),
      '/bomb': coded('gzip', gzipSync(Buffer.alloc(1e6))),
    });
    const { causes } = await walk(site.url, { ...client, maxBodySize: 10_000, maxDecodedSize: 100_000 });
    expect(causes).toEqual(['over maxBodySize × 1', 'over maxBodySize × 1', 'over maxDecodedSize × 1']);
  });

  test('names are looked up with resolveHost', async () => {
    const site = await serve({ '/': ({ headers }) => headers.host?.split(':')[0] });
    const { texts } = await walk(named(site, 'shop.test'), { ...client, resolveHost: toLoopback });
    expect(texts).toEqual(['shop.test']);
  });
});

test('the waits before retries double, and are spread', async () => {
  const times = new Map<string, number[]>();
  const site = await serve({
    '*': ({ path }) => {
      times.set(path, [...(times.get(path) ?? []), Date.now()]);
      return { status: 500 };
    },
  });
  const urls = Array.from({ length: 12 }, (_, index) => `${site.url}/${index}`);
  const { causes } = await walk(urls, { retryDelay: 0.1, maxRetries: 2 });
  const gaps = (retry: number) => [...times.values()].map((at) => at[retry]! - at[retry - 1]!);
  expect(new Set(causes)).toEqual(new Set(['HTTP 500 × 3']));
  expect(Math.min(...gaps(1))).toBeGreaterThanOrEqual(49);
  expect(Math.min(...gaps(2))).toBeGreaterThanOrEqual(99);
  expect(Math.max(...gaps(2)) - Math.min(...gaps(2))).toBeGreaterThan(30);
});
