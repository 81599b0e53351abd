import { join } from 'node:path';
import { type Job, openLocalJob, readLocalJob } from '@crawlee-poet/job';
import { CookieJar } from 'tough-cookie';
import { expect, onTestFinished, test } from 'vitest';
import { crawled, folder, serve, toArray } from '#kit';
import { links, Walker } from '../../../../test/kit/walker.ts';
import { JobCookies } from './job-cookies.ts';

const SHOP = 'https://www.shop.test.com/';

async function twoWorkers() {
  const job = await openLocalJob(join(folder(), 'job'), { spider: 'Shop', perHost: 1, delayMs: 0, maxRequests: 1 });
  onTestFinished(() => job.close());
  return [await worker(job), await worker(job)] as const;
}

async function worker(job: Job) {
  const jar = new CookieJar();
  const cookies = new JobCookies(job, jar);
  await cookies.start({ isShared: true });
  return {
    jar,
    set: (line: string, url = SHOP) => jar.setCookieSync(line, url),
    async sends(url = SHOP) {
      await cookies.refresh(url);
      return jar
        .getCookiesSync(url)
        .map((cookie) => cookie.cookieString())
        .sort();
    },
    /** Returns how many states it wrote. */
    async commit() {
      let written: [string, unknown][] = [];
      await cookies.commitWith({ kind: 'released' }, async ({ state = {} }) => {
        written = Object.entries(state);
        await Promise.all(written.map(([name, value]) => job.setState(name, value)));
      });
      return written.length;
    },
  };
}

test("workers get each other's cookies, changes and removals, and none undoes another's", async () => {
  const [a, b] = await twoWorkers();
  a.set('login=ann; Domain=test.com');
  a.set('token=1', 'https://api.other.com/');
  b.set('seen=1');
  await Promise.all([a.commit(), b.commit()]);
  expect([await a.sends(), await b.sends()]).toEqual(Array(2).fill(['login=ann', 'seen=1']));
  expect(b.jar.getCookieStringSync('https://api.other.com/')).toBe('token=1');

  b.set('login=bob; Domain=test.com');
  await b.jar.store.removeCookie('www.shop.test.com', '/', 'seen');
  await b.commit();
  expect(await a.sends()).toEqual(['login=bob']);
  a.set('login=; Domain=test.com; Max-Age=0');
  await a.commit();
  expect(await b.sends()).toEqual([]);
  expect(await b.commit()).toBe(0);
});

test('a cookie that is set again as it was, or came from another worker, is not written', async () => {
  const [a, b] = await twoWorkers();
  a.set('login=ann; Max-Age=600');
  expect(await a.commit()).toBeGreaterThan(0);
  await b.sends();
  for (const one of [a, b]) {
    one.set('login=ann; Max-Age=600');
    expect(await one.commit()).toBe(0);
  }
});

test('a large jar is read site by site', async () => {
  const [a, b] = await twoWorkers();
  for (let site = 0; site < 300; site++) a.set('id=1', `https://site${site}.com/`);
  await a.commit();
  await b.sends();
  a.set('login=ann; Domain=test.com');
  a.set('id=2', 'https://site0.com/');
  await a.commit();
  expect(await b.sends()).toEqual(['login=ann']);
  expect(b.jar.getCookieStringSync('https://site0.com/')).toBe('id=1');
  expect(await b.sends('https://site0.com/')).toEqual(['id=2']);
});

test.each([true, false])('a resumed job has its login if cookies is %s', async (cookies) => {
  const site = await serve({ '/': { headers: { 'set-cookie': 'login=ann' }, body: links('/a') }, '/a': '' });
  const options = { urls: [site.url], job: join(folder(), 'job') };
  await crawled(Walker, { ...options, settings: { cookies, maxRequests: 1 } });
  await crawled(Walker, { ...options, settings: { cookies } });
  expect(site.hits.map(({ headers }) => headers.cookie)).toEqual([undefined, cookies ? 'login=ann' : undefined]);
  const job = await readLocalJob(options.job);
  expect(await toArray(job.states('cookies/')).finally(() => job.close())).toHaveLength(Number(cookies));
});
