import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '#kit';
import { chainWith, listening } from '../../../../test/kit/peers.ts';
import { redirect } from '../../../../test/kit/walker.ts';

const echo = {
  '*': ({ headers }: { headers: { cookie?: string } }) => `${Buffer.from(headers.cookie ?? '', 'latin1')}`,
};
const hash = (text: string) => createHash('sha256').update(text).digest('base64url').slice(0, 12);

test.each([
  ['numbered', 8192, (path: string) => `seen_${path}=${'x'.repeat(20)}`],
  ['large', 8192, (path: string) => `seen_${path}=${'x'.repeat(900)}`],
  ['unrelated', 8192, (path: string) => `${hash(path)}=${'x'.repeat(60)}`],
  ['numbered', 4096, (path: string) => `seen_${path}=${'x'.repeat(60)}`],
])(
  'a shop that sets %s cookies and takes %i bytes serves every page, and keeps the login',
  async (_, maxHeaderSize, cookieFor) => {
    let refusals = 0;
    const server = createServer({ maxHeaderSize }, ({ url = '', headers }, response) => {
      response
        .setHeader('set-cookie', url === '/' ? 'member=7; HttpOnly' : cookieFor(url.slice(1)))
        .end(headers.cookie);
    }).on('clientError', (_, socket) =>
      socket.end(`HTTP/1.1 431 Too Large\r\nconnection: close\r\nx: ${++refusals}\r\n\r\n`),
    );
    const url = `http://127.0.0.1:${await listening(server)}/`;
    const { get } = chainWith();
    await get(url);
    for (let page = 1; page <= 250; page++) {
      const { text } = await get(url + page);
      expect(text).toContain('member=7');
      if (page > 1) expect(text).toContain(cookieFor(`${page - 1}`));
    }
    expect(refusals > 0).toBe(maxHeaderSize < 8192);
  },
);

test('a login that is split over a few large cookies is sent whole', async () => {
  const parts = [0, 1, 2].map((part) => `id.${part}=${'x'.repeat(4000)}`);
  const site = await serve({ '/in': { headers: { 'set-cookie': parts } }, ...echo });
  const { get } = chainWith();
  await get(`${site.url}/in`);
  expect((await get(site.url)).text).toBe(parts.join('; '));
});

test('a request that is refused for its URL costs no cookie, and a site keeps at most 180', async () => {
  const token = `token=${'x'.repeat(2000)}`;
  const many = Array.from({ length: 181 }, (_, at) => `seen=1; Path=/${at}`);
  const site = await serve({
    '/in': { headers: { 'set-cookie': [token, ...many] } },
    '/long': { status: 431 },
    ...echo,
  });
  const { get, jar } = chainWith();
  await get(`${site.url}/in`);
  expect((await get(`${site.url}/long?${'q'.repeat(3000)}`)).status).toBe(431);
  expect([(await get(site.url)).text, jar.serializeSync()?.cookies.length]).toEqual([token, 150]);
});

test('a request’s cookie replaces the jar’s, until a redirect sets it', async () => {
  const site = await serve({
    '/set': { headers: { 'set-cookie': ['cur=USD', 'id=7'] } },
    '/switch': redirect('/', 302, { 'set-cookie': 'cur=GBP' }),
    ...echo,
  });
  const { get } = chainWith();
  const own = { headers: { cookie: 'cur=EUR' } };
  await get(`${site.url}/set`);
  expect([(await get(site.url, own)).text, (await get(site.url)).text]).toEqual(['cur=EUR; id=7', 'cur=USD; id=7']);
  expect((await get(`${site.url}/switch`, own)).text).toBe('id=7; cur=GBP');
});

test('text from a header or a jar is sent in UTF-8, also as an older job stored it', async () => {
  const site = await serve({
    '/set': { headers: { 'set-cookie': Buffer.from('a=voilà').toString('latin1') } },
    ...echo,
  });
  const { get, jar } = chainWith();
  await get(`${site.url}/set`);
  expect(jar.getCookieStringSync(site.url)).toBe('a=voilà');
  jar.setCookieSync(`b=${Buffer.from('Köln').toString('latin1')}`, site.url);
  const own = { headers: { cookie: 'c=Київ; d=Köln' } };
  expect((await get(site.url, own)).text).toBe('c=Київ; d=Köln; a=voilà; b=Köln');
  expect((await chainWith({ cookies: false }).get(site.url, own)).text).toBe('c=Київ; d=Köln');
});

test('Max-Age counts from when a cookie was set, however often it is sent', async () => {
  const site = await serve({ '/set': { headers: { 'set-cookie': 'a=1; Max-Age=100' } }, ...echo });
  const { get } = chainWith();
  await get(`${site.url}/set`);
  onTestFinished(() => void vi.useRealTimers());
  const after60 = async () => {
    vi.setSystemTime(Date.now() + 60_000);
    return (await get(site.url)).text;
  };
  expect([await after60(), await after60()]).toEqual(['a=1', '']);
});
