import {
  LoginRefused,
  LoginSessionConfig,
  SessionConfig,
  type SessionInit,
  type Settings,
  sessionConfig,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { type Site, serve } from '#kit';
import { crawledWith, MEMBERS, pagesOf, serveClub } from '../../../../test/kit/sessions.ts';
import { named, toLoopback, walk } from '../../../../test/kit/walker.ts';

const LOGIN = { url: '/login', form: { password: 'hunter2' } };

class InSteps extends SessionConfig {
  override async initSession({ session, download }: SessionInit) {
    await download({ url: '/form' });
    session.userData.token = (await download(LOGIN)).json<{ token: string }>().token;
  }
}

class Careful extends SessionConfig {
  override async initSession({ download }: SessionInit) {
    throw new LoginRefused((await download(LOGIN)).css('.error').text() ?? undefined);
  }
}

class Once extends LoginSessionConfig {
  override params() {
    return LOGIN;
  }
}

/** Refuses every login, and from the second says only that the account is locked. */
async function refusing(status: number) {
  const site = await serve({
    '/form': '',
    '/login': ({ count }) => ({
      status,
      body: `<h1>Shop</h1><p class=error>${count > 1 ? 'Locked' : 'hunter2 is wrong'}`,
    }),
  });
  return { ...site, logins: () => site.hits.filter(({ path }) => path === '/login') };
}

function crawlAs(config: typeof SessionConfig, site: Site, settings: Settings = {}) {
  // A name of its own, since a later server may get the same port.
  const url = named(site, `${config.name.toLowerCase()}.test`);
  sessionConfig(new URL(url).host)(config);
  return walk(pagesOf({ ...site, url }, 20), { sessions: true, resolveHost: toLoopback, ...settings });
}

test.each([200, 401, 429])(
  'a wrong password that gets HTTP %i is sent three times, and the first answer is told',
  async (status) => {
    const site = await refusing(status);
    const { reason, error, progress } = await crawlAs(InSteps, site);
    expect([reason, site.logins().length, progress.waiting]).toEqual(['bad_session_inits', 3, 20]);
    expect(String(error)).toMatch(/in 3 tries: .*\*\*\* is wrong"$/);
    expect(String(error)).not.toMatch(/Locked|hunter2/);
    expect(site.logins()[0]?.headers.referer).toBe(`${named(site, 'insteps.test')}/form`);
  },
);

test('the pools of one site count their refusals together', async () => {
  const site = await refusing(403);
  const requests = pagesOf(site, 10).map((url): [string, object] => [url, { pool: url }]);
  const { reason } = await crawledWith(requests, { sessionParams: LOGIN });
  expect([reason, site.logins().length]).toEqual(['bad_session_inits', 3]);
});

test('a wrong password is sent three times also where another account works', async () => {
  const club = await serveClub(Infinity, { '/wrong': { status: 401 } });
  const requests = pagesOf(club, 10).map((url, at): [string, object] => [
    url,
    { params: { url: at ? '/wrong' : '/login' } },
  ]);
  const { reason } = await crawledWith(requests);
  expect([reason, club.logins.length, club.paths().filter((path) => path === '/wrong').length]).toEqual([
    'bad_session_inits',
    1,
    3,
  ]);
});

test.each([
  ['sessionMaxBadInits is set', 401, { sessionMaxBadInits: 5 }, 5],
  ['the site is down', 503, {}, 8],
])('there are more attempts if %s', async (_, status, settings, logins) => {
  const site = await refusing(status);
  await crawlAs(InSteps, site, settings);
  expect(site.logins()).toHaveLength(logins);
});

test.each([
  [Careful.name, Careful, 200, 'login_refused'],
  [Once.name, Once, 401, 'bad_session_inits'],
])('%s stops at the first refusal', async (_, config, status, expected) => {
  const site = await refusing(status);
  const { reason, error } = await crawlAs(config, site);
  expect([reason, site.logins().length, String(error)]).toEqual([expected, 1, expect.stringContaining('is wrong')]);
});

test('a login serves the whole crawl, whatever its age and its errors', async () => {
  const club = await serveClub(Infinity, {
    '/3': { status: 403 },
    '/5': ({ count }) => (count > 1 ? 'member' : { status: 429 }),
  });
  const { texts } = await crawlAs(Once, club, { sessions: false, sessionMaxAge: 0.001 });
  expect([texts, club.logins.length]).toEqual([Array(19).fill('member'), 1]);
});

test('a login that expires is made again once, however many requests meet it', async () => {
  const club = await serveClub(15);
  const { texts } = await crawlAs(Once, club, { sessionChecker: MEMBERS.sessionChecker });
  expect([texts, club.logins.length]).toEqual([Array(20).fill('member'), 2]);
});

test('logins that seem to work but open no page end after three', async () => {
  const club = await serveClub(0);
  const { reason, error } = await crawlAs(Once, club, { sessionChecker: MEMBERS.sessionChecker });
  expect([reason, club.logins.length]).toEqual(['bad_session_inits', 3]);
  expect(String(error)).toContain('No page passed the check after 3 logins');
});
