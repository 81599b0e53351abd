import type { Session } from 'crawlee';
import {
  getRequestSession,
  HttpClient,
  HttpRequest,
  HttpResponse,
  handler,
  isSessionInitRequest,
  LocationSessionConfig,
  SessionConfig,
  type SessionInit,
  type SessionLocation,
  type Settings,
  Spider,
  sessionConfig,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { type Crawled, crawled, serve } from '#kit';
import { crawledWith, MEMBERS, serveClub, textsOf } from '../../../../test/kit/sessions.ts';
import { links, named, toLoopback, walk } from '../../../../test/kit/walker.ts';

// The registry lasts as long as the process, so each test has a host name of its own.
const NAMED = { resolveHost: toLoopback, sessionStatsPerPool: true };
const login = (who = '') => ({ url: `/login?who=${who}` });
const at = (postalCode: string) => ({ postalCode });
const poolsOf = ({ stats }: Crawled) =>
  Object.keys(stats)
    .flatMap((key) => /^sessions\/pools\/(.*)\/use\/check-passed$/.exec(key)?.[1]?.replace(/:\d+/, '') ?? [])
    .sort();

class Located extends LocationSessionConfig {
  override locationParams(_: HttpRequest, { postalCode }: SessionLocation) {
    return postalCode === 'nowhere' ? undefined : login(postalCode);
  }
}

test('the pool is the host, with any location or params, or a name; each pool fetches a URL once', async () => {
  const url = named(await serveClub(), 'pools.test');
  sessionConfig(url)(Located);
  const location = { postalCode: '10001', addressRegion: 'NY', addressCountry: 'US' };
  const options = [
    true,
    {},
    { location },
    { location: at('a,b') },
    { params: { url: '/login', form: { who: 'ann', password: 'secret' } } },
    { params: { form: { password: 'secret', who: 'ann' }, url: '/login' } },
    { pool: 'own', location: at('own') },
  ];
  const result = await crawledWith(
    options.map((option) => [url, option]),
    NAMED,
  );
  expect(textsOf(result)).toEqual(['10001', 'a,b', 'ann', 'own', 'stranger']);
  expect(poolsOf(result)).toEqual([
    'own',
    'pools.test',
    'pools.test@US,NY,10001',
    'pools.test@a%2Cb',
    expect.stringMatching(/^pools\.test\[[\da-f]{12}\]$/),
  ]);
});

test("a config's pool keeps locations apart, and its size yields only to the setting for that pool", async () => {
  const club = await serveClub();
  const url = named(club, 'sizes.test');
  @sessionConfig(url)
  class _ extends Located {
    override pool() {
      return { id: 'shop', size: 2 };
    }
  }
  const requests = ['a', 'b'].flatMap((code) =>
    [1, 2, 3, 4, 5, 6].map((page): [string, object] => [`${url}/${page}`, { location: at(code) }]),
  );
  const settings = { ...NAMED, concurrency: 1, sessionPoolSize: 5, sessionPools: { 'shop@b': { size: 1 } } };
  expect(poolsOf(await crawledWith(requests, settings))).toEqual(['shop@a', 'shop@b']);
  expect(club.logins.sort()).toEqual(['a', 'a', 'b']);
});

test('one pool never serves a location with the session of another', async () => {
  const url = named(await serveClub(), 'mixed.test');
  sessionConfig(url)(Located);
  const requests = ['a', 'b'].map((code): [string, object] => [`${url}/${code}`, { pool: 'one', location: at(code) }]);
  expect(textsOf(await crawledWith(requests, { ...NAMED, sessionPoolSize: 1 }))).toEqual(['a', 'b']);
});

test('params and locations follow their order of precedence', async () => {
  const url = named(await serveClub(), 'order.test');
  let siteLocation: SessionLocation | undefined = at('config-location');
  @sessionConfig(url)
  class _ extends SessionConfig {
    override location = () => siteLocation;
    override params = async (_: HttpRequest, location?: SessionLocation) => login(location?.postalCode ?? 'config');
  }
  const winner = async (option: object, settings: Settings) =>
    textsOf(await crawledWith([[url, option]], { ...NAMED, ...settings })).join();
  const location = at('request-location');
  const sessionLocation = at('setting-location');
  const both = { sessionLocation, sessionParams: login('setting-params') };
  expect(await winner({ location, params: login('request-params') }, both)).toBe('request-params');
  expect(await winner({ location }, both)).toBe('request-location');
  expect(await winner({}, both)).toBe('setting-params');
  expect(await winner({}, { sessionLocation })).toBe('setting-location');
  expect(await winner({}, {})).toBe('config-location');
  siteLocation = undefined;
  expect(await winner({}, {})).toBe('config');
});

test('a request goes before its config, and that before the setting', async () => {
  const url = named(await serveClub(), 'switch.test');
  @sessionConfig(url)
  class _ extends SessionConfig {
    override enabled = ({ url }: HttpRequest) => url.includes('/on');
  }
  const requests: [string, boolean?][] = [[`${url}/on`], [`${url}/off`], [`${url}/on2`, false], [`${url}/off2`, true]];
  for (const sessions of [true, false]) {
    const { items } = await crawledWith(requests, { ...NAMED, sessions, sessionParams: login('in') });
    const inside = items.filter(({ text }) => text === 'in').map((item) => item.url.slice(url.length));
    expect(inside.sort()).toEqual(['/off2', '/on']);
  }
});

test('links keep the location of their page within its site, and leave it behind elsewhere', async () => {
  const club = await serveClub(Infinity, {
    '/': () => links('/next', `${named(club, 'eu.links.test')}/sub`, `${named(club, 'other.test')}/away`),
  });
  const url = named(club, 'links.test');
  sessionConfig(url)(Located);
  const { items } = await crawledWith(
    ['a', 'b'].map((code) => [url, { location: at(code) }]),
    NAMED,
  );
  const seen = items.filter((item) => !item.url.endsWith('/')).map((item) => `${item.url.split('/')[3]} ${item.text}`);
  expect(seen.sort()).toEqual(['away stranger', 'next a', 'next b', 'sub a', 'sub b']);
});

test('patterns, priorities and chains of insteadOf choose the config, and each class is made once', async () => {
  const url = named(await serveClub(), 'chain.test');
  const made: string[] = [];
  class Named extends SessionConfig {
    readonly position = made.push(this.constructor.name);
    override pool = () => this.constructor.name;
    override params = () => login(this.constructor.name);
  }
  @sessionConfig(url, { exclude: '/plain' })
  class Site extends Named {}
  @sessionConfig(`${url}/low`, { priority: 1 })
  class Low extends Named {}
  @sessionConfig([`${url}/a`, `${url}/plain`], { insteadOf: Site })
  class Section extends Named {}
  @sessionConfig(`${url}/a/b`, { insteadOf: Section })
  class Corner extends Named {}
  const urls = ['/', '/low', '/a', '/a/b', '/plain'].map((path) => url + path);
  const { texts } = await walk(urls, { ...NAMED, sessions: true });
  expect(texts).toEqual([Corner.name, Section.name, Site.name, Site.name, 'stranger']);
  expect([made.length, made.includes(Low.name)]).toEqual([3, false]);
});

test('the hooks initialise in steps, tell init requests, and sign requests for their own site only', async () => {
  const elsewhere = await serve({ '*': 'stranger' });
  const club = await serveClub(Infinity, { '/token': ({ count }) => `t${count}` });
  const checked: unknown[] = [];
  const ids: string[] = [];
  @sessionConfig(named(club, 'hooks.test'))
  class _ extends SessionConfig {
    override async initSession({ session, download, params }: SessionInit) {
      ids.push(session.id);
      session.userData.token = (await download({ url: '/token' })).text;
      if (ids.length === 2) throw new Error('not yet');
      return ids.length > 1 && download(await params());
    }

    override params = () => ({ ...login('ann'), userData: { plan: 'gold' } });

    override processRequest(request: HttpRequest, { userData }: Session) {
      const headers = request.headers.with({ 'x-token': `${userData.token} ${userData.plan}` });
      return new HttpRequest({ ...request, headers });
    }

    override check({ text }: { text: string }, request: HttpRequest) {
      checked.push([new URL(request.url).pathname, isSessionInitRequest(request), getRequestSession(request)?.id]);
      return text === 'ann';
    }
  }
  class Reader extends Spider {
    @handler async parse(response: HttpResponse, http: HttpClient) {
      return { text: `${response.text} ${(await http.get(elsewhere.url)).text}` };
    }
  }
  const settings = { resolveHost: toLoopback, sessions: true, sessionChecker: () => false };
  const result = await crawled(Reader, { urls: [named(club, 'hooks.test')], settings });
  expect([textsOf(result), new Set(ids).size]).toEqual([['ann stranger'], 3]);
  expect(checked).toEqual([
    ['/login', true, ids[2]],
    ['/', false, ids[2]],
  ]);
  expect([club, elsewhere].map(({ hits }) => hits.at(-1)?.headers['x-token'])).toEqual(['t3 gold', undefined]);
  expect(result.stats).toMatchObject({ 'sessions/init/check-failed': 1, 'sessions/init/failed': 1 });
});

test('params can pin a session to a proxy', async () => {
  const club = await serveClub();
  const seen: unknown[] = [];
  await walk(club.url, {
    ...MEMBERS,
    obeyRobots: false,
    sessionParams: { url: '/login', proxy: 'http://own.test' },
    proxy: 'http://general.test',
    downloadSteps: [
      (request, context, next) => {
        seen.push([context.proxyUrl, !!context.isSessionInit]);
        return next(request, { ...context, proxyUrl: undefined });
      },
    ],
  });
  expect(seen).toEqual([true, false].map((isInit) => ['http://own.test', isInit]));
});

test.each([
  ['bare.test', 'a', /"postalCode":"a".+ on bare\.test:\d+: the site has no session config/],
  ['partial.test', 'nowhere', /Located gives no params for it/],
])('a location that %s cannot set closes the crawl before anything is sent', async (name, code, message) => {
  const club = await serveClub();
  sessionConfig(named(club, 'partial.test'))(Located);
  const result = await crawledWith([[named(club, name), { location: at(code) }]], NAMED);
  expect(result).toMatchObject({ reason: 'unsupported_set_location', progress: { waiting: 1, failed: 0 } });
  expect([String(result.error), club.hits]).toEqual([expect.stringMatching(message), []]);
});

test('a failure in pool() closes the crawl, and the page that found the link waits', async () => {
  const url = named(await serve({ '/': links('/next') }), 'broken.test');
  @sessionConfig(`${url}/next`)
  class Broken extends SessionConfig {
    override enabled = () => true;
    override pool = () => ({ size: 0 });
  }
  const result = await walk(url, NAMED);
  expect(result).toMatchObject({ reason: 'pool_error', progress: { waiting: 1, done: 0 } });
  expect(String(result.error)).toMatch(new RegExp(`${Broken.name}.pool\\(\\) failed for .+/next: .+ at "size"`));
  await expect(walk(`${url}/next`, NAMED)).rejects.toMatchObject({ reason: 'pool_error' });
});

test('params that can never work close the crawl at once', async () => {
  const url = named(await serveClub(), 'params.test');
  @sessionConfig(url)
  class _ extends SessionConfig {
    override params = () => ({ actions: [{ tap: 'button' }] }) as never;
  }
  const result = await walk(url, { resolveHost: toLoopback, sessions: true });
  expect([result.reason, result.stats['sessions/init/param-error']]).toEqual(['bad_session_inits', 1]);
  expect(String(result.error)).toMatch(/params\(\): Bad browser options/);
});

test.each([
  ['yes', /expected object/],
  [{ locaton: {} }, /"locaton"/],
  [{ location: { postalCode: 10001 } }, /expected string.* at "location.postalCode"/],
  [{ location: {} }, /at least one part/],
  [{ params: { form: {}, body: '' } }, /only one of/],
  [{ pool: '' }, /at "pool.id"/],
])('the option %j is refused', async (option, message) => {
  await expect(crawledWith([['http://127.0.0.1/', option as never]])).rejects.toThrow(message);
});

test('a bad registration is refused', () => {
  expect(() => sessionConfig(Located as never)).toThrow(/needs URL patterns/);
  expect(() => sessionConfig('a.test', { exlude: '/' } as never)).toThrow(/Did you mean "exclude"/);
  expect(() => sessionConfig('a.test')(Spider as never)).toThrow(/must extend SessionConfig/);
  expect(() => sessionConfig('/path')(Located)).toThrow(/needs a host/);
});
