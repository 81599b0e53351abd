import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { createSecureServer, type SecureServerOptions } from 'node:http2';
import { createServer, type ServerOptions } from 'node:https';
import { join } from 'node:path';
import { createServer as createTlsServer, type TLSSocket } from 'node:tls';
import { describe, expect, test } from 'vitest';
import { folder, serve } from '#kit';
import { serveProxy } from '../../../../test/kit/browser.ts';
import { certifier, chainWith, listening, serveSocks } from '../../../../test/kit/peers.ts';

const certify = certifier();
const root = certify('Root', { isCa: true });
const shop = certify('shop.test', { issuer: root });
const TRUSTING = { tlsCa: root.paths.cert };

async function serveTls(options: ServerOptions, answer: RequestListener = (_, response) => response.end('hi')) {
  return `https://shop.test:${await listening(createServer(options, answer))}/`;
}
const outcome = (pending: Promise<{ text: string }>) => pending.then(({ text }) => text, String);

describe('an invalid certificate', () => {
  test.each([
    ['has no trusted issuer', () => certify('shop.test', { issuer: certify('Other', { isCa: true }) })],
    ['is self-signed', () => certify('shop.test')],
    ['expired on', () => certify('shop.test', { issuer: root, isExpired: true })],
    ['is for other.test', () => certify('other.test', { issuer: root })],
  ])('that %s is refused by name, and accepted only for a named host', async (problem, make) => {
    const url = await serveTls(make());
    const { get } = chainWith({ ...TRUSTING, tlsAllowInvalid: 'other.test' });
    // The second connection must not get through on a resumed session.
    for (const _ of [1, 2])
      expect(await outcome(get(url))).toMatch(
        new RegExp(`${problem}.*add "shop.test" to the setting "tlsAllowInvalid"`),
      );
    expect(await outcome(chainWith({ tlsAllowInvalid: 'shop.test' }).get(url))).toBe('hi');
  });
});

test('old TLS is spoken to named hosts only, whose certificates are still checked', async () => {
  const url = await serveTls({ ...shop, minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers: 'DEFAULT:@SECLEVEL=0' });
  const refusal = await outcome(chainWith({ ...TRUSTING, tlsAllowOld: 'other.test' }).get(url));
  expect(refusal).toMatch(/has no TLS version that is allowed.*"tlsAllowOld"\.$/);
  expect(refusal).not.toMatch(/openssl|routines|\.c:/i);
  expect(await outcome(chainWith({ ...TRUSTING, tlsAllowOld: 'shop.test' }).get(url))).toBe('hi');
  expect(await outcome(chainWith({ tlsAllowOld: 'shop.test' }).get(url))).toContain('no trusted issuer');
});

test('a site that is asked for by its address is checked against the Host header', async () => {
  const url = (await serveTls(shop)).replace('shop.test', '127.0.0.1');
  const { get } = chainWith(TRUSTING);
  expect(await outcome(get(url, { headers: { host: 'shop.test' } }))).toBe('hi');
  expect(await outcome(get(url, { headers: { host: 'other.test' } }))).toContain('is for shop.test');
});

test('a client certificate goes to its hosts alone, from PEM files or a PKCS #12 file', async () => {
  const { paths } = certify('crawler', { issuer: root });
  const pfx = join(folder(), 'client.p12');
  execFileSync('openssl', [
    'pkcs12',
    '-export',
    '-in',
    paths.cert,
    '-inkey',
    paths.key,
    '-out',
    pfx,
    '-passout',
    'pass:x',
  ]);
  const url = await serveTls({ ...shop, ca: root.cert, requestCert: true }, ({ socket }, response) =>
    response.end((socket as TLSSocket).getPeerCertificate().subject.CN),
  );
  const as = (hosts: string, files: object) => chainWith({ ...TRUSTING, tlsClientCertificates: [{ hosts, ...files }] });
  expect(await outcome(as('shop.test', paths).get(url))).toBe('crawler');
  expect(await outcome(as('shop.test', { pfx, passphrase: 'x' }).get(url))).toBe('crawler');
  expect(await outcome(as('other.test', paths).get(url))).toMatch(/no client certificate.*"tlsClientCertificates"/);
  expect(() => as('shop.test', { pfx, passphrase: 'wrong' })).toThrow(/Cannot use the client certificate.*passphrase/);
  expect(() => as('shop.test', { cert: paths.cert, key: shop.paths.key })).toThrow('key values mismatch');
});

test('a mistake in the TLS settings is named before the crawl', () => {
  expect(() => chainWith({ tlsCa: 'no-such.pem' })).toThrow(/Cannot read no-such.pem.*"tlsCa"/);
  expect(() => chainWith({ tlsCa: root.paths.key })).toThrow('holds no certificate');
  expect(() => chainWith({ tlsAllowInvalid: '*' })).toThrow('must name each host');
});

describe('a missing intermediate certificate', () => {
  const der = ({ cert }: { cert: string }) => ({ body: new X509Certificate(cert).raw });

  test('is fetched once, in each format, two deep, and without the crawl’s headers', async () => {
    const ca = await serve({
      '/upper': () => ({
        body: execFileSync('openssl', ['crl2pkcs7', '-nocrl', '-certfile', upper.paths.cert, '-outform', 'DER']),
      }),
      '/lower.der': () => der(lower),
      '/lower.pem': () => lower.cert,
    });
    const upper = certify('Upper', { issuer: root, isCa: true });
    const lower = certify('Lower', { issuer: upper, isCa: true, issuerUrl: `${ca.url}/upper` });
    const { get } = chainWith({ ...TRUSTING, headers: { 'x-key': 'secret' } });
    for (const file of ['lower.der', 'lower.pem']) {
      const url = await serveTls(certify('shop.test', { issuer: lower, issuerUrl: `${ca.url}/${file}` }));
      expect(await Promise.all([get(url), get(url), get(url, { method: 'POST' })].map(outcome))).toEqual([
        'hi',
        'hi',
        'hi',
      ]);
    }
    expect(ca.paths()).toEqual(['/lower.der', '/upper', '/lower.pem']);
    expect(ca.hits.flatMap(({ headers }) => headers['x-key'] ?? [])).toEqual([]);
  });

  test('is never taken for a root', async () => {
    const ca = await serve({ '/root': () => der(ownRoot), '/middle': () => der(middle), '/twin': () => der(twin) });
    const ownRoot = certify('Own', { isCa: true });
    const middle = certify('Middle', { issuer: ownRoot, isCa: true, issuerUrl: `${ca.url}/root` });
    // OpenSSL takes "OWN" and "Own" for one name, and so this certificate for a self-signed one.
    const twin = certify('OWN', { issuer: ownRoot, isCa: true });
    for (const [path, issuer] of Object.entries({ root: ownRoot, middle, twin })) {
      const url = await serveTls(certify('shop.test', { issuer, issuerUrl: `${ca.url}/${path}` }));
      expect(await outcome(chainWith(TRUSTING).get(url))).toContain('no trusted issuer');
    }
    expect(ca.paths()).toEqual(['/root', '/middle', '/root', '/twin']);
  });

  test('is not fetched from an address that the guard refuses', async () => {
    const ca = await serve({ '*': () => der(middle) });
    const middle = certify('Middle', { issuer: root, isCa: true });
    const url = await serveTls(certify('shop.test', { issuer: middle, issuerUrl: `${ca.url}/middle` }));
    // A start host that has no address counts as public.
    const resolveHost = (name: string) => (name === 'shop.test' ? ['127.0.0.1'] : []);
    const { get } = chainWith({ ...TRUSTING, resolveHost, allowPrivateAddresses: 'shop.test' });
    expect(await outcome(get(url, {}, { root: 'public.test' }))).toMatch(/could not be fetched: .*private address/);
    expect(ca.hits).toEqual([]);
  });
});

describe('HTTP/2', () => {
  const serveHttp2 = async (options: SecureServerOptions) => {
    const server = createSecureServer({ ...shop, ...options }, (request, response) => {
      const { httpVersion, url, method, headers } = request;
      if (httpVersion !== '2.0' && url === '/new') return void response.writeHead(505).end();
      if (url === '/reset') return void response.write('cut', () => response.stream.destroy(new Error('reset')));
      if (url === '/trailers') response.addTrailers({ a: 'b' });
      if (url === '/gone') return void response.write('cut', () => response.stream.session?.destroy());
      if (url === '/short') return void response.writeHead(200, { 'content-length': 9 }).end('cut');
      response.setHeader('set-cookie', ['a=1', 'b=2']);
      request.pipe(response.writeHead(200, { 'x-seen': `${httpVersion} ${method} ${headers.cookie}` }));
    });
    return `https://shop.test:${await listening(server)}`;
  };
  const seen = ({ headers }: { headers: { get(name: string): string | null } }) => headers.get('x-seen');

  test('is spoken to a server that has nothing else, also through proxies', async () => {
    const url = await serveHttp2({});
    const tunnel = await serveProxy({ url: url.replace('shop.test', '127.0.0.1') } as never);
    for (const proxy of [undefined, `socks5://${(await serveSocks()).host}`, tunnel.url]) {
      const { get } = chainWith({ ...TRUSTING, proxy });
      const posted = await get(url, { method: 'POST', body: 'sent', headers: { connection: 'keep-alive' } });
      expect([seen(posted), posted.text]).toEqual(['2.0 POST undefined', 'sent']);
      expect(new Set((await Promise.all([get(url), get(url), get(url)])).map(seen))).toEqual(
        new Set(['2.0 GET a=1; b=2']),
      );
    }
  });

  test('is spoken to a server that has both only once it refuses HTTP/1.1', async () => {
    const url = await serveHttp2({ allowHTTP1: true });
    const { get } = chainWith({ ...TRUSTING, cookies: false });
    expect(seen(await get(url))).toBe('1.1 GET undefined');
    const answers = await Promise.all([get(`${url}/new`), get(`${url}/new`)]);
    expect(answers.map(seen)).toEqual(['2.0 GET undefined', '2.0 GET undefined']);
  });

  test.each(['/reset', '/gone', '/short'])('a stream that ends as %s is no whole answer', async (path) => {
    const url = await serveHttp2({});
    const { get } = chainWith(TRUSTING);
    await expect(get(url + path)).rejects.toThrow('failed');
    expect((await get(url)).status).toBe(200);
  });

  test('a connection outlasts the 1,000 resets at which a server would hang up', async () => {
    let connections = 0;
    const server = createSecureServer(shop, (_, response) => response.end('hi')).on('session', () => connections++);
    const url = `https://shop.test:${await listening(server)}/`;
    const { get } = chainWith(TRUSTING);
    for (let round = 0; round < 25; round++) await Promise.all(Array.from({ length: 50 }, () => get(url)));
    expect(connections).toBe(1);
  });

  test('a large body is whole, also before trailers', async () => {
    const body = 'x'.repeat(1e6);
    const { text } = await chainWith(TRUSTING).get(`${await serveHttp2({})}/trailers`, { method: 'POST', body });
    expect(text.length).toBe(body.length);
  });

  // Node's own server cannot end a stream in these ways, so the frames are written as RFC 9113 lays them out.
  const frame = (type: number, flags: number, stream: number, payload: number[]) =>
    Buffer.of(0, 0, payload.length, type, flags, 0, 0, 0, stream, ...payload);
  test.each([
    ['ends it', frame(0, 1, 1, []), 'hi'],
    ['cancels it', frame(3, 0, 1, [0, 0, 0, 8]), expect.stringContaining('failed')],
    ['hangs up', Buffer.of(), expect.stringContaining('failed')],
  ])('a stream whose server %s is read accordingly', async (_, end, expected) => {
    const server = createTlsServer({ ...shop, ALPNProtocols: ['h2'] }, (socket) => {
      const [settings, status200, data] = [frame(4, 0, 0, []), frame(1, 4, 1, [0x88]), frame(0, 0, 1, [104, 105])];
      const requestFlags = Buffer.of(1, 5, 0, 0, 0, 1);
      socket.on('error', () => {}).write(settings);
      socket.on('data', (got) => got.includes(requestFlags) && socket.end(Buffer.concat([status200, data, end])));
    });
    expect(await outcome(chainWith(TRUSTING).get(`https://shop.test:${await listening(server)}/`))).toEqual(expected);
  });

  test('a server that knows no ALPN gets each request once, and may answer sloppily', async () => {
    let requests = 0;
    const server = createTlsServer(shop, (socket) => {
      socket.on('error', () => {});
      socket.once('data', () => socket.end(++requests > 1 ? 'HTTP/1.1 200 OK\n\nhi' : 'HTTP/1.0 200 OK\r\n\r\nhi'));
    });
    const url = `https://shop.test:${await listening(server)}/`;
    const { get } = chainWith(TRUSTING);
    expect([await outcome(get(url)), requests, await outcome(get(url))]).toEqual(['hi', 1, 'hi']);
  });
});

test('a proxy may itself speak TLS', async () => {
  const url = await serveTls(shop, (request, response) => response.end(`${request.url} ${request.headers.host}`));
  const { get } = chainWith({ ...TRUSTING, proxy: url });
  expect(await outcome(get('http://site.test/a'))).toBe('http://site.test/a site.test');
});
