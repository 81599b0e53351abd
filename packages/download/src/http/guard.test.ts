import { GotScrapingHttpClient } from '@crawlee/basic';
import { resolveSettings } from '@crawlee-poet/engine';
import { type DownloadStep, HttpClient, HttpResponse, handler, type Settings } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { serve } from '#kit';
import { links, named, redirect, toLoopback, Walker, walk } from '../../../../test/kit/walker.ts';
import { isPublicAddress, socketLookup } from './addresses.ts';
import { TlsPolicy } from './tls.ts';
import { UndiciHttpClient } from './undici-client.ts';

test('only addresses of the open internet are public', () => {
  const inside = `127.0.0.1 127.9.9.9 0.0.0.0 10.1.2.3 172.16.0.1 172.31.255.255 192.168.0.1 169.254.0.7 100.64.0.1
    192.0.0.8 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fc00::1 fd12::1 fec0::1 ff02::1
    ::ffff:10.0.0.1 ::ffff:7f00:1 ::7f00:1 64:ff9b::a00:1 64:ff9b:1::1 2002:c0a8:1:: 2001::1 2001:db8::1 nonsense`;
  const outside = '11.0.0.1 172.32.0.1 100.128.0.1 2a00::1 ::ffff:11.0.0.1 64:ff9b::b00:1 2002:b00:1::';
  expect(inside.split(/\s+/).filter(isPublicAddress)).toEqual([]);
  expect(outside.split(' ').filter((address) => !isPublicAddress(address))).toEqual([]);
});

const START = 'http://public.test/';
type Answer = { status?: number; headers?: Record<string, string>; body?: string };

/**
 * Settings for a start host that counts as public. Nothing connects to it: a step gives its answers, and its address
 * is told only once, to the guard. Any other name is the tests' own server.
 */
function fromPublicHost(answers: Record<string, Answer>, resolveOther: () => string[] = toLoopback): Settings {
  let isTold = false;
  const answer: DownloadStep = async (request, context, next) => {
    const { hostname, pathname } = new URL(request.url);
    if (hostname !== 'public.test') return next(request, context);
    return new HttpResponse({ url: request.url, ...(answers[pathname] ?? { status: 404 }) });
  };
  const resolveHost = (name: string) => {
    if (name !== 'public.test') return resolveOther();
    const addresses = isTold ? [] : ['11.0.0.1'];
    isTold = true;
    return addresses;
  };
  return { downloadSteps: [answer], resolveHost };
}

const clients: [string, Settings][] = [
  ['undici', {}],
  ['got-scraping', { httpClient: new GotScrapingHttpClient() }],
];

test.each(clients)('links and redirects from a public host do not reach loopback, with %s', async (_, client) => {
  const inside = await serve({ '/robots.txt': '', '*': '' });
  const spellings = [
    '127.0.0.1',
    '2130706433',
    '0x7f.1',
    '0177.0.0.1',
    '[::ffff:127.0.0.1]',
    'in.localhost',
    'in.test',
  ];
  const urls = spellings.map((host, index) => `${named(inside, host)}/${index}`);
  const settings = fromPublicHost({ '/': { body: links('/hop', ...urls) }, '/hop': redirect(inside.url) });
  const { stats } = await walk(START, { ...settings, ...client });
  expect([inside.hits, stats['requests/skipped/private address']]).toEqual([[], 8]);
});

test('nor do a page’s extra requests, which cannot read files either', async () => {
  const inside = await serve({ '*': '' });
  class Curious extends Walker {
    @handler(HttpResponse, HttpClient) *parse({ url }: HttpResponse, http?: HttpClient) {
      for (const target of [inside.url, 'file:///no/such/file'])
        yield http?.get(target).catch(({ reason }) => ({ url, text: reason })) as never;
    }
  }
  const { texts } = await walk(START, fromPublicHost({ '/': {} }), Curious);
  expect([texts, inside.hits]).toEqual([['not an HTTP URL', 'private address'], []]);
});

test('the address that is connected to is judged, whatever an earlier look-up said', async () => {
  const inside = await serve({ '*': '' });
  let lookups = 0;
  const changing = () => (lookups++ ? toLoopback() : []);
  const settings = fromPublicHost({ '/': { body: links(named(inside, 'changing.test')) } }, changing);
  const { stats } = await walk(START, { ...settings, httpClient: new GotScrapingHttpClient(), obeyRobots: false });
  expect([lookups, inside.hits, stats['requests/skipped/private address']]).toEqual([2, [], 1]);
});

test('a connection that a private start opened is not lent to a guarded request', async () => {
  const inside = await serve({ '*': '' });
  const [url, client] = [named(inside, 'in.test'), new UndiciHttpClient(new TlsPolicy(resolveSettings([])), 1000)];
  const get = (publicOnly: boolean) => client.sendRequest({ url, dnsLookup: socketLookup(toLoopback, publicOnly) });
  await get(false);
  await expect(get(true)).rejects.toThrow('in.test has no public address');
  await client.close();
  expect(inside.hits).toHaveLength(1);
});

test('a setting allows some private hosts or all', async () => {
  const inside = await serve({ '*': '' });
  const home = { '/': { body: links(`${named(inside, 'a.test')}/a`, `${named(inside, 'b.test')}/b`) } };
  const reached = async (allowPrivateAddresses: Settings['allowPrivateAddresses']) =>
    (await walk(START, { ...fromPublicHost(home), allowPrivateAddresses })).paths;
  expect([await reached(['a.test']), await reached(true)]).toEqual([
    ['/', '/a'],
    ['/', '/a', '/b'],
  ]);
});

test('a private start may go anywhere, and does not lift the guard for a public one', async () => {
  const inside = await serve({ '/own': links('/free'), '*': '' });
  const settings = fromPublicHost({ '/': { body: links(`${inside.url}/guarded`) } });
  expect((await walk([START, `${inside.url}/own`], settings)).paths).toEqual(['/', '/free', '/own']);
});
