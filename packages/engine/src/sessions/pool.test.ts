import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CloseCrawl,
  getRequestSession,
  HttpClient,
  HttpRequest,
  HttpResponse,
  handler,
  RequestUrl,
  Spider,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { barrier, crawled, folder, type Site, serve } from '#kit';
import { crawledWith, MEMBERS, pagesOf, serveClub, textsOf, visitorOf } from '../../../../test/kit/sessions.ts';
import { redirect, walk } from '../../../../test/kit/walker.ts';

const ONE = { ...MEMBERS, sessionPoolSize: 1, concurrency: 1 };

class WithExtra extends Spider {
  @handler async parse(response: HttpResponse, http: HttpClient) {
    return { text: `${response.text} ${(await http.get(`${response.url}/stock`)).text}` };
  }
}

test('sessions are off by default', async () => {
  const club = await serveClub();
  const { texts, stats } = await walk(club.url, { sessionParams: { url: '/login' } });
  expect([texts, club.logins, Object.keys(stats).filter((key) => /session/.test(key))]).toEqual([['stranger'], [], []]);
});

test('a pool grows to 8 sessions, each with its own cookie, and none of them reaches a request without one', async () => {
  const club = await serveClub();
  const requests = pagesOf(club, 40).map((url, at): [string, boolean?] => [url, at < 39 ? undefined : false]);
  const { stats } = await crawledWith(requests, { ...MEMBERS, concurrency: 1, cookies: false });
  expect(club.hits.filter(({ path }) => path === '/login').map(visitorOf)).toEqual(Array(8).fill(undefined));
  expect(new Set(club.visitors().slice(-9, -1))).toEqual(new Set([0, 1, 2, 3, 4, 5, 6, 7]));
  expect(club.visitors().at(-1)).toBeUndefined();
  expect(stats).toMatchObject({
    'sessions/init/check-passed': 8,
    'sessions/use/check-passed': 39,
    'sessions/use/disabled': 1,
    'download/requests': 48,
  });
});

test.each([
  [1, {}],
  [3, { perHost: 32 }],
  [3, { perHost: 32, sessionPoolSize: 1 }],
  [2, { perHost: 1 }],
  [2, { concurrency: 1, perHost: 1, sessionPoolSize: 1 }],
])('with sessions that last %i requests and %j, one retry is enough for every page', async (life, settings) => {
  const club = await serveClub(life);
  const { texts, stats } = await walk(pagesOf(club, 40), { ...MEMBERS, ...settings });
  expect(texts).toEqual(Array(40).fill('member'));
  expect(Math.max(...club.hits.filter(({ path }) => path !== '/login').map(({ count }) => count))).toBe(2);
  expect(stats['retry/reason_count/session_expired']).toBe(stats['sessions/use/check-failed']);
});

test("a page's extra requests use its session, and are checked", async () => {
  const club = await serveClub(3);
  const result = await crawled(WithExtra, { urls: pagesOf(club, 40), settings: { ...MEMBERS, perHost: 32 } });
  expect(textsOf(result)).toEqual(Array(40).fill('member member'));
  const lastVisitor = (path: string) => visitorOf(club.hits.findLast((hit) => hit.path === path)!);
  for (let page = 0; page < 40; page++) expect(lastVisitor(`/${page}/stock`)).toBe(lastVisitor(`/${page}`));
});

test('a session is made for an extra request when the page is not downloaded, and not when nothing is', async () => {
  const club = await serveClub();
  class ApiOnly extends Spider {
    @handler async parse(url: RequestUrl, request: HttpRequest, http: HttpClient) {
      const text = String(url).endsWith('/api') ? (await http.get(`${club.url}/data`)).text : 'nothing';
      return { text, cookie: getRequestSession(request)?.getCookieString(club.url) };
    }
  }
  const run = async (path: string) => (await crawled(ApiOnly, { urls: [club.url + path], settings: MEMBERS })).items;
  expect([await run('/idle'), club.paths()]).toEqual([[{ text: 'nothing' }], []]);
  expect([await run('/api'), club.paths()]).toEqual([[{ text: 'member', cookie: 'id=0' }], ['/login', '/data']]);
});

test('redirects keep the session', async () => {
  const club = await serveClub(Infinity, { '/old': redirect('/new') });
  expect([(await walk(`${club.url}/old`, MEMBERS)).texts, club.visitors()]).toEqual([['member'], [0, 0]]);
});

test('a page that never passes gives no item, and fails within the retry limit', async () => {
  const club = await serveClub(Infinity, { '/bad': 'stranger', '/gone': { status: 404, body: 'stranger' } });
  const { texts, causes, log } = await walk([`${club.url}/bad`, `${club.url}/gone`, club.url], MEMBERS);
  expect([texts, causes]).toEqual([['member'], ['failed session check on HTTP 404 × 4', 'failed session check × 4']]);
  expect(log.join()).toContain('/bad (HTTP 200) did not pass the session check of SessionConfig');
});

test.each([
  ['one failed check', {}, 'stranger', [0, 1, 2]],
  ['failed checks', { sessionMaxCheckFailures: 2 }, 'stranger', [0, 0, 1]],
  ['one error', {}, { status: 429 }, [0, 1, 2]],
  ['errors', { sessionMaxErrors: 2 }, { status: 429 }, [0, 0, 1]],
  ['lost connections', {}, undefined, [0, 1, 2]],
  ["nothing that is the server's own fault", {}, { status: 500 }, [0, 0, 0]],
])('a session is replaced after %s', async (_, settings, bad, visitors) => {
  const club = await serveClub(Infinity, {
    '/page': ({ count }, response) => (count > 2 ? 'member' : (bad ?? void response.destroy())),
  });
  const { texts } = await walk(`${club.url}/page`, { ...ONE, ...settings });
  expect([texts, club.visitors()]).toEqual([['member'], visitors]);
});

test('a check that throws replaces its session at once', async () => {
  const club = await serveClub(Infinity, { '/page': ({ count }) => (count > 1 ? '{}' : '<p>') });
  const sessionChecker = ({ text }: { text: string }) => text === 'member' || !!JSON.parse(text);
  const { stats } = await walk(`${club.url}/page`, { ...ONE, sessionChecker, sessionMaxCheckFailures: 5 });
  expect([club.visitors(), stats['sessions/use/check-error']]).toEqual([[0, 1], 1]);
});

test('an old session is replaced, at the cost of no retry', async () => {
  const club = await serveClub(Infinity, { '*': () => sleep(30, 'member') });
  const { stats } = await walk(pagesOf(club, 3), { ...ONE, sessionMaxAge: 0.001 });
  expect([club.visitors(), stats['retry/count']]).toEqual([[0, 1, 2], undefined]);
  expect(stats['sessions/use/expired']).toBeGreaterThanOrEqual(2);
});

test('the delay comes after the initialisation and between uses, extra requests included', async () => {
  const club = await serveClub();
  const started = Date.now();
  const sessionPools = { [club.host]: { size: 1, delay: 0.1, randomizeDelay: false } };
  const settings = { ...MEMBERS, sessionPools, sessionWaitTimeout: 30 };
  const { items } = await crawled(WithExtra, { urls: pagesOf(club, 3), settings });
  expect([items.length, club.logins.length, Date.now() - started >= 590]).toEqual([3, 1, true]);
});

test('a session keeps its proxy, and the next one takes the next', async () => {
  const club = await serveClub(2);
  const used = new Map<string | undefined, Set<string | undefined>>();
  const { texts } = await walk(pagesOf(club, 6), {
    ...ONE,
    proxy: ['http://one.test', 'http://two.test'],
    obeyRobots: false,
    downloadSteps: [
      (request, context, next) => {
        used.set(context.session?.id, (used.get(context.session?.id) ?? new Set()).add(context.proxyUrl));
        return next(request, { ...context, proxyUrl: undefined });
      },
    ],
  });
  expect(texts).toHaveLength(6);
  expect([...used.values()].map((urls) => [...urls].join())).toEqual(
    ['one', 'two', 'one'].map((name) => `http://${name}.test`),
  );
});

test('bad initialisations close the crawl, which resumes once they work', async () => {
  let isDown = true;
  const site = await serve({ '/login': () => (isDown ? 'stranger' : 'member'), '*': 'member' });
  const job = join(folder(), 'job');
  const settings = { ...MEMBERS, sessionPools: { [site.host]: { maxBadInits: 3 } } };
  const closed = await crawledWith([[site.url]], settings, job);
  expect(closed).toMatchObject({ reason: 'bad_session_inits', progress: { waiting: 1, failed: 0 } });
  expect(String(closed.error)).toMatch(/pool "127.+ in 3 tries: .+\/login did not pass the check/);
  expect([closed.stats['sessions/init/check-failed'], site.hits.length]).toEqual([3, 3]);
  isDown = false;
  expect(textsOf(await crawledWith([[site.url]], settings, job))).toEqual(['member']);
});

test('initialisations that fail side by side count as one, and a success starts the count again', async () => {
  const outage = barrier(7);
  const site: Site = await serve({
    '/login': ({ count }) => (count === 1 || count > 8 ? 'member' : outage().then(() => ({ status: 500 }))),
    // The crawl lasts until the pool has recovered.
    '*': () =>
      expect
        .poll(() => site.paths().filter((path) => path === '/login').length, { timeout: 30_000 })
        .toBeGreaterThan(9)
        .then(() => 'ok'),
  });
  const { reason, texts, stats } = await walk(pagesOf(site, 20), { ...MEMBERS, perHost: 32, sessionMaxBadInits: 2 });
  expect([reason, texts.length, stats['sessions/init/failed']]).toEqual(['finished', 20, 7]);
});

test('an initialisation that is asked to pause costs the waiting requests no retry', async () => {
  const pause = { status: 429, headers: { 'retry-after': '2.2' } };
  const site = await serve({ '/login': ({ count }) => (count > 1 ? 'member' : pause), '*': 'ok' });
  const { texts, stats } = await walk(site.url, { ...ONE, maxRetries: 0 });
  expect([texts, stats['requests/postponed'], site.paths()]).toEqual([['ok'], 1, ['/login', '/login', '/']]);
});

test('pages that are gone or disallowed fail alone when they are what initialises a session', async () => {
  const site = await serve({ '/robots.txt': 'User-agent: *\nDisallow: /secret', '/here': 'ok' });
  const urls = [...pagesOf(site, 10), `${site.url}/secret`, `${site.url}/here`];
  const result = await walk(urls, { sessions: true, sessionMaxBadInits: 1, concurrency: 2 });
  expect(result).toMatchObject({ reason: 'finished', texts: ['ok'], progress: { skipped: 1 } });
  expect(result.causes).toEqual(Array(10).fill('HTTP 404 × 1'));
});

test('a reason that the check throws closes the crawl, also from an extra request', async () => {
  const club = await serveClub(1);
  const sessionChecker = ({ text }: { text: string }) => {
    if (text === 'stranger') throw new CloseCrawl('account_locked');
    return true;
  };
  const result = await crawled(WithExtra, { urls: [club.url], settings: { ...MEMBERS, sessionChecker } });
  expect(result).toMatchObject({ reason: 'account_locked', items: [], progress: { waiting: 1, failed: 0 } });
});

test('a request gives up on a pool that stays empty, and the end of the crawl stops the initialisation', async () => {
  let closed: Promise<unknown> | undefined;
  const site = await serve({
    '/login': (_, response) => {
      closed = new Promise((resolve) => response.on('close', () => resolve('closed')));
      return undefined;
    },
  });
  const { causes } = await walk(site.url, { ...ONE, sessionWaitTimeout: 0.5, maxRetries: 1 });
  expect([causes, await closed, site.paths()]).toEqual([['no session × 2'], 'closed', ['/login']]);
});

test('the cache keeps pools apart and holds nothing that failed its check; offline, no session is made', async () => {
  const club = await serveClub(1, { '/bad': 'stranger' });
  const as = (who: string) => ({ params: { url: `/login?who=${who}` } });
  const requests = ['ann', 'bob'].flatMap((who) =>
    ['/1', '/2', '/bad'].map((path): [string, object] => [club.url + path, as(who)]),
  );
  const settings = { ...ONE, cache: folder(), cacheErrors: true };
  await crawledWith(requests, settings);
  const sent = club.hits.length;
  const offline = await crawledWith(requests, { ...settings, offline: true });
  expect([textsOf(offline), club.hits.length]).toEqual([['ann', 'ann', 'bob', 'bob'], sent]);
  expect(offline.failures.map(({ cause }) => cause)).toEqual(['CacheMissError', 'CacheMissError']);
});

test('the cache does not serve a page that was fetched under other session settings', async () => {
  const [club, cache] = [await serveClub(), folder()];
  const as = async (who: string) =>
    (await walk(club.url, { ...MEMBERS, cache, sessionParams: { url: '/login', form: { who } } })).texts;
  expect([await as('ann'), await as('bob'), await as('ann'), club.logins]).toEqual([
    ['ann'],
    ['bob'],
    ['ann'],
    ['ann', 'bob'],
  ]);
});

test('a sitemap is read without a session, and its pages with one', async () => {
  const club = await serveClub(Infinity, { '/map.txt': ({ headers }) => `http://${headers.host}/page` });
  const { texts } = await walk([], { ...MEMBERS, sitemaps: `${club.url}/map.txt` });
  expect([texts, club.visitors()]).toEqual([['member'], [undefined, 0]]);
});
