import { join } from 'node:path';
import { runCrawl } from '@crawlee-poet/engine';
import type { Settings } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, serve } from '#kit';
import { links, redirect, Walker, walk } from '../../../../test/kit/walker.ts';
import { RobotsFile } from './robots-file.ts';

/** Those of the paths that are fetched under a robots.txt. */
async function fetched(robots: string, paths: string[], settings?: Settings): Promise<string[]> {
  const site = await serve({ '/robots.txt': robots, '*': '' });
  await walk(
    paths.map((path) => site.url + path),
    { ...settings, concurrency: 1 },
  );
  return site.paths().filter((path) => path !== '/robots.txt');
}

test('our agent’s groups apply, and the general one only without them', async () => {
  const robots = [
    '\ufeffUser-agent: *\nDisallow: /all',
    'User-Agent: Crawlee-Poet/9 # us\r\nSitemap: /map.xml\r\nUser-agent: other\r\nDISALLOW : /one',
    'User-agent: crawlee\nDisallow: /\nUser-agent: crawlee-poet\rDisallow: /two',
    'User-agent: shopbot\nDisallow: /two',
  ].join('\n\n');
  const paths = ['/all', '/one', '/two'];
  expect(await fetched(robots, paths)).toEqual(['/all']);
  expect(await fetched(robots, paths, { userAgent: 'Mozilla/5.0 (compatible; ShopBot/2)' })).toEqual(['/all', '/one']);
  expect(await fetched(robots, paths, { headers: { 'User-Agent': 'stranger' } })).toEqual(['/one', '/two']);
  expect(await fetched(robots, paths, { obeyRobots: false })).toEqual(paths);
});

test('the longest rule wins, with wildcards and any spelling of a path', async () => {
  const disallowed = ['/shop', '/tie', '/*.pdf$', '/größe', '/%62az', '/qux', '/*?f[', '/star%2A', '/a%2fb', ''];
  const robots = `User-agent: *\nAllow: /shop/open\nAllow: /tie\n${disallowed.map((path) => `Disallow: ${path}\n`).join('')}`;
  const open = ['/shop/open/1', '/Shop', '/tie', '/a.pdf?x', '/starry', '/a/b'];
  const closed = ['/shop/1', '/a.pdf', '/gr%c3%b6%c3%9fe', '/baz', '/%71ux', '/list?f[a]=1', '/star*', '/a%2Fb'];
  expect(await fetched(robots, [...open, ...closed])).toEqual(open);
});

test('a rule covers the escaped form of its query, and its own bytes in any encoding', () => {
  const rules = [
    '/a?u=https://b.example',
    '/b?u=https%3A%2F%2Fc.example',
    '/*%2Fx',
    '/c?q=1&r',
    '/caf\xe9',
    '/voil\xc3\xa0',
  ];
  const body = `User-agent: *\nAllow: /caf\xe9?to=/open\n${rules.map((rule) => `Disallow: ${rule}\n`).join('')}`;
  const file = new RobotsFile('http://shop.test', 'poet', Buffer.from(body, 'latin1'));
  const open = ['/a?u=https://c.example', '/d/x', '/c?q=1%26r', '/café', '/caf%E9?to=%2Fopen', '/voil%C3%A1'];
  const closed = ['/a?u=https%3A%2F%2Fb.example', '/a?u=https://b.example/', '/b?u=https://c.example', '/d%2Fx'];
  closed.push('/d?p=%2fx', '/c?q=1&r', '/caf%E9', '/caf%e9/menu', '/voilà');
  expect([...open, ...closed].filter((path) => file.allows(new URL(path, 'http://shop.test')))).toEqual(open);
});

test('500 KiB of a large file are read, however low the other limits are', async () => {
  const filler = `# ${'x'.repeat(97)}\n`.repeat(5100);
  const robots = `User-agent: *\n${filler}Disallow: /in\n${filler}Disallow: /beyond`;
  expect(await fetched(robots, ['/in', '/beyond'], { maxBodySize: 100 })).toEqual(['/beyond']);
});

test('it is fetched once for each origin, even with one slot, and judges every hop', async () => {
  const other = await serve({ '/robots.txt': 'User-agent: *\nDisallow: /', '*': '' });
  const site = await serve({
    '/robots.txt': redirect('/moved.txt', 301),
    '/moved.txt': 'User-agent: *\nDisallow: /no',
    '/hop': redirect(`${other.url}/page`),
    '*': links('/no', '/hop', '/yes'),
  });
  const urls = ['/1', '/2', '/3'].map((path) => site.url + path);
  for (const perHost of [1, 8]) {
    const { paths, stats } = await walk(urls, { perHost, concurrency: perHost });
    expect([paths, stats['requests/skipped/robots.txt']]).toEqual([['/1', '/2', '/3', '/yes'], 2]);
  }
  expect(site.paths().filter((path) => path === '/robots.txt')).toHaveLength(2);
  expect(other.paths()).toEqual(['/robots.txt', '/robots.txt']);
});

test('a file that is missing, forbidden or lost in redirects allows everything', async () => {
  const answers = [{ status: 404 }, { status: 403, body: 'User-agent: *\nDisallow: /' }, redirect('/robots.txt')];
  const sites = await Promise.all(answers.map((answer) => serve({ '/robots.txt': answer, '/': '' })));
  expect((await walk(sites.map(({ url }) => url))).items).toHaveLength(3);
});

test('while it cannot be read nothing is fetched, and the requests fail so that they can be retried', async () => {
  let isDown = true;
  const site = await serve({ '/robots.txt': () => ({ status: isDown ? 503 : 200 }), '/': '' });
  const options = { urls: [site.url], job: join(folder(), 'job') };
  const { failures, log } = await crawled(Walker, options);
  expect([failures[0]?.cause, site.paths()]).toEqual(['HTTP 503 for robots.txt', Array(4).fill('/robots.txt')]);
  expect(log[0]).toContain('was not sent, as robots.txt could not be read: HTTP 503');
  isDown = false;
  expect((await runCrawl(Walker, { ...options, retryFailed: true })).progress).toMatchObject({ done: 1, failed: 0 });
});

test('a network fault keeps its own name, and one that passes costs only a retry', async () => {
  const flaky = (failures: number) =>
    serve({
      '/robots.txt': ({ count }, response) => (count > failures ? '' : void response.socket?.resetAndDestroy()),
      '/': '',
    });
  const { items, causes } = await walk([(await flaky(1)).url, (await flaky(99)).url]);
  expect([items.length, causes]).toEqual([1, ['ECONNRESET × 4']]);
});

test('Crawl-delay spaces requests, up to a cap, and those that wait for it hold no slot', async () => {
  const times: number[] = [];
  const site = await serve({
    '/robots.txt': 'User-agent: *\nCrawl-delay: 3600',
    '*': () => `${times.push(Date.now())}`,
  });
  const urls = ['/1', '/2', '/3'].map((path) => site.url + path);
  const { items, stats } = await walk(urls, { maxCrawlDelay: 1.1, handlerTimeout: 2, maxRetries: 0 });
  expect([items.length, stats['requests/postponed']]).toEqual([3, 2]);
  expect(times[2]! - times[0]!).toBeGreaterThan(2000);
});

test('a resume that no longer obeys robots.txt fetches what was skipped', async () => {
  const site = await serve({ '/robots.txt': 'User-agent: *\nDisallow: /b', '/': links('/b'), '/b': '' });
  const run = { urls: [site.url], job: join(folder(), 'job') };
  expect((await crawled(Walker, run)).progress).toMatchObject({ done: 1, skipped: 1 });
  const { progress } = await crawled(Walker, { ...run, settings: { obeyRobots: false } });
  expect(progress).toMatchObject({ done: 2, skipped: 0 });
});
