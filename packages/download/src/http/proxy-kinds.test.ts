import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '#kit';
import { chainWith, serveSocks } from '../../../../test/kit/peers.ts';
import { named, redirect } from '../../../../test/kit/walker.ts';

describe('a SOCKS proxy', () => {
  test.each([
    ['socks5://', undefined],
    ['socks5h://me:p%40ss%23%3A@', 'me:p@ss#:'],
  ])('at %s looks the name up, and its connection is kept', async (start, login) => {
    const socks = await serveSocks(login);
    const site = await serve({ '*': ({ path, headers }) => `${path} ${headers['proxy-authorization']}` });
    const { get } = chainWith({ proxy: start + socks.host, resolveHost: () => [] });
    for (const path of ['/a', '/b', '/c', '/d'])
      expect((await get(named(site, 'shop.test') + path)).text).toBe(`${path} undefined`);
    expect([new Set(socks.names), socks.names.length < 4]).toEqual([new Set(['shop.test']), true]);
  });

  test('that refuses the login says so, without the password', async () => {
    const socks = await serveSocks('me:right');
    const error = await chainWith({ proxy: `socks5://me:hunter2@${socks.host}` })
      .get('http://shop.test/')
      .catch((thrown) => thrown);
    expect(error.message).toContain(`the SOCKS proxy ${socks.host} refused the login`);
    expect(JSON.stringify([error, error.cause, error.stack])).not.toContain('hunter2');
  });
});

test('a malformed answer is read through either kind of proxy', async () => {
  const site = await serve({ '*': (_, response) => void response.socket?.end('HTTP/1.1 200 OK\nA b: c\n\nhi') });
  for (const proxy of [site.url, `socks5://${(await serveSocks()).host}`])
    expect((await chainWith({ proxy }).get(named(site, 'shop.test'))).text).toBe('hi');
});

test.each([
  ['http://me:hunter#2@proxy.test:80', '%23'],
  ['http://me:12#hunter@proxy.test:80', '%23'],
  ['socks5://me:hunter/2@proxy.test', '%2F'],
])('the proxy %s is told to write %s', async (proxy, escaped) => {
  const inSetting = await Promise.resolve()
    .then(() => chainWith({ proxy }))
    .catch(String);
  const inStep = await chainWith().get('http://shop.test/', {}, { proxyUrl: proxy }).catch(String);
  for (const message of [inSetting, inStep])
    expect(message).toMatch(new RegExp(`^(?!.*hunter).*written as ${escaped}`));
});

describe('the environment', () => {
  afterEach(() => void vi.unstubAllEnvs());

  /** Sets these variables alone, and gives the warnings that follow. */
  function setEnvironment(variables: Record<string, string>): () => string[] {
    for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'ALL_PROXY', 'NO_PROXY'])
      for (const spelling of [name, name.toLowerCase()]) vi.stubEnv(spelling, variables[spelling]);
    const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
    onTestFinished(() => warning.mockRestore());
    return () => warning.mock.calls.map(([message]) => String(message));
  }

  test('is not followed unasked, and one warning says so', async () => {
    const [site, proxy] = [await serve({ '*': 'direct' }), await serve({ '*': 'proxied' })];
    const warnings = setEnvironment({ HTTP_PROXY: `http://me:hunter2@${proxy.host}` });
    for (const { get } of [chainWith(), chainWith({ proxy: 'none' })])
      expect([(await get(site.url)).text, (await get(site.url)).text]).toEqual(['direct', 'direct']);
    expect(warnings()).toEqual([expect.stringMatching(/^(?!.*hunter2).*HTTP_PROXY.*proxy=env/)]);
  });

  test('is followed under proxy=env, for each hop by its scheme and NO_PROXY', async () => {
    const site = await serve({ '*': 'direct', '/out': redirect('http://far.test/') });
    const [proxy, socks] = [await serve({ '*': 'proxied' }), await serveSocks()];
    const port = new URL(site.url).port;
    const NO_PROXY = `near.test, .dot.test port.test:${port},other.test:1,127.0.0.0/8`;
    const warnings = setEnvironment({ http_proxy: proxy.host, HTTPS_PROXY: `socks5://${socks.host}`, NO_PROXY });
    const { get } = chainWith({ proxy: 'env' });
    const ways = (names: string[]) => Promise.all(names.map(async (name) => (await get(named(site, name))).text));
    expect(await ways(['near.test', 'www.near.test', 'a.dot.test', 'port.test', '127.0.0.1'])).toEqual(
      Array(5).fill('direct'),
    );
    expect(await ways(['far.test', 'notnear.test', 'other.test'])).toEqual(Array(3).fill('proxied'));
    expect((await get(`${site.url}/out`)).text).toBe('proxied');
    await expect(get(`https://secure.test:${port}/`)).rejects.toThrow('does not speak TLS');
    expect([socks.names, warnings()]).toEqual([['secure.test'], []]);
  });

  test('that names no proxy or a bad one is reported under proxy=env', () => {
    const warnings = setEnvironment({});
    chainWith({ proxy: 'env' });
    expect(warnings()).toEqual([expect.stringContaining('neither HTTP_PROXY nor HTTPS_PROXY')]);
    vi.stubEnv('HTTPS_PROXY', 'http://me:a#b@proxy.test');
    expect(() => chainWith({ proxy: 'env' })).toThrow(/HTTPS_PROXY.*%23/);
  });
});
