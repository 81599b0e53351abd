import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { type AddressInfo, connect, type Server } from 'node:net';
import { join } from 'node:path';
import { GotScrapingHttpClient, ProxyConfiguration } from '@crawlee/basic';
import type { DownloadStep, Settings } from 'crawlee-poet';
import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, poet, read, serve } from '#kit';
import { redirect, toLoopback, walk } from '../../../../test/kit/walker.ts';

/** A proxy that answers for every site by itself, with its own name. */
const proxyNamed = (name: string) =>
  serve({ '*': ({ path }) => (path.endsWith('/hop') ? redirect('/landed') : `${name} ${path}`) });
const base: Settings = { resolveHost: toLoopback, obeyRobots: false, concurrency: 1 };

async function listening(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

test('proxies are used in turn, and a request keeps its own through redirects', async () => {
  const urls = [(await proxyNamed('a')).url, (await proxyNamed('b')).url];
  for (const proxy of [urls, urls.join(), new ProxyConfiguration({ proxyUrls: urls })]) {
    const { texts } = await walk(
      ['hop', '2', '3'].map((path) => `http://shop.test/${path}`),
      { ...base, proxy },
    );
    expect(texts).toEqual(['a http://shop.test/3', 'a http://shop.test/landed', 'b http://shop.test/2']);
  }
});

test('rules choose a proxy, or none, by URL pattern, and a step has the last word', async () => {
  const [general, shop, own] = [await proxyNamed('general'), await proxyNamed('shop'), await proxyNamed('own')];
  const site = await serve({ '/': 'direct' });
  const step: DownloadStep = (request, context, next) =>
    next(request, request.url.endsWith('/own') ? { ...context, proxyUrl: own.url } : context);
  const proxyRules = [
    { include: 'shop.test', exclude: '/free', proxy: shop.url },
    { include: site.host, proxy: null },
  ];
  const urls = [site.url, ...['p', 'free', 'own'].map((path) => `http://shop.test/${path}`)];
  const { texts } = await walk(urls, { ...base, proxy: general.url, proxyRules, downloadSteps: [step] });
  expect(texts.map((text) => text.split(' ')[0])).toEqual(['direct', 'general', 'own', 'shop']);
  expect(general.paths()).toEqual(['http://shop.test/free']);
});

test('robots.txt goes through the proxy too, with either client', async () => {
  for (const httpClient of [undefined, new GotScrapingHttpClient()]) {
    const proxy = await proxyNamed('a');
    await walk('http://shop.test/', {
      ...base,
      httpClient,
      obeyRobots: true,
      proxy: `http://key:p%40ss@${proxy.host}`,
    });
    expect(proxy.paths()).toEqual(['http://shop.test/robots.txt', 'http://shop.test/']);
    expect(proxy.hits[1]?.headers['proxy-authorization']).toBe(`Basic ${btoa('key:p@ss')}`);
  }
});

test('a retry takes the next proxy, and no fault shows a proxy’s password', async () => {
  const [refusing, working] = [await serve({ '*': { status: 407 } }), await proxyNamed('b')];
  const bad = `http://user:hunter2@${refusing.host}`;
  expect((await walk('http://shop.test/', { ...base, proxy: [bad, working.url] })).items).toHaveLength(1);
  const failed = await walk('http://shop.test/', { ...base, proxy: bad });
  expect(failed.causes).toEqual(['HTTP 407 from the proxy × 4']);
  const mistake = await walk([], { proxy: 'user:hunter2@proxy.test:80' }).catch(String);
  expect(mistake).toContain('must be URLs that begin with http://');
  expect(JSON.stringify([failed, mistake])).not.toContain('hunter2');
});

test('an https site is reached through a tunnel, and never sees the proxy’s login', async () => {
  const cwd = folder({
    'spider.ts': `import { handler, HttpResponse, Spider } from 'crawlee-poet';
      export default class extends Spider {
        settings = { resolveHost: () => ['127.0.0.1'], maxRetries: 0 };
        @handler parse(response: HttpResponse) { return response.json(); }
      }`,
  });
  const certify = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem';
  execFileSync('openssl', `${certify} -subj /CN=shop.test -addext subjectAltName=DNS:shop.test`.split(' '), {
    cwd,
    stdio: 'ignore',
  });
  const keys = { key: read(cwd, 'key.pem'), cert: read(cwd, 'cert.pem') };
  const sitePort = await listening(
    createTlsServer(keys, ({ headers }, response) => response.end(JSON.stringify(headers))),
  );
  const tunnels = new Set<string>();
  const proxy = createServer().on('connect', ({ url, headers }, socket) => {
    tunnels.add(`${url} ${headers['proxy-authorization']}`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const upstream = connect(sitePort, '127.0.0.1').on('error', () => socket.destroy());
    socket
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .pipe(socket);
  });
  const args = ['--url', 'https://shop.test/', '--url', 'https://forged.test/'];
  args.push('-s', `proxy=http://apikey@127.0.0.1:${await listening(proxy)}`);
  const { stdout, stderr } = await poet(['crawl', 'spider.ts', ...args], cwd, {
    NODE_EXTRA_CA_CERTS: join(cwd, 'cert.pem'),
  });
  expect(jsonLines(stdout).map((headers) => [headers.host, headers['proxy-authorization']])).toEqual([
    ['shop.test', undefined],
  ]);
  expect(tunnels).toContain(`shop.test:443 Basic ${btoa('apikey:')}`);
  expect(stderr).toMatch(/1 × \w*(CERT|TLS)/);
});
