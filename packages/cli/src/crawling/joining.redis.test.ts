import { expect, test, vi } from 'vitest';
import { freePort, jsonLines, poet, read, serve, serveRedis } from '#kit';
import { links } from '../../../../test/kit/walker.ts';
import { gate, pagePaths, pathsIn, pidsOf, workerProject } from '../../../../test/kit/workers.ts';

const PAGES = pagePaths(12);
const PATIENT = { timeout: 120_000, interval: 20 };

test('a machine joins --workers on Redis by the job’s name alone, with its login, and can retry it', async () => {
  const redis = await serveRedis({ requirepass: 'hunter2' });
  const url = redis.url.replace('//', '//:hunter2@');
  const { passed, open } = gate();
  const site = await serve({
    '/': { headers: { 'set-cookie': 'login=ann' }, body: links(...PAGES) },
    '*': ({ path, count, headers }) =>
      passed.then(() => (headers.cookie !== 'login=ann' || (path === '/11' && count === 1) ? { status: 404 } : '')),
  });
  const [here, there] = [workerProject(), workerProject()];
  const elsewhere = (line: string) => poet(`${line} --job shop`.split(' '), there, { POET_REDIS_URL: url });
  const flags = `--url ${site.url}/ --job shop --redis ${url} --workers 2 --concurrency 2 -o items.jsonl`;
  const first = poet(`crawl site.ts ${flags}`.split(' '), here);
  await vi.waitUntil(() => site.hits.length === 5, PATIENT);
  const joiner = elsewhere('crawl site.ts');
  await vi.waitUntil(() => site.hits.length === 7, PATIENT);
  open();

  const [started, joined] = [await first, await joiner];
  const found = ['/', ...PAGES.slice(0, 11)].sort();
  expect([started.code, joined.code], started.stderr + joined.stderr).toEqual([0, 0]);
  expect([pidsOf(site.hits).length, site.hits.length]).toEqual([3, 13]);
  expect(pathsIn(jsonLines(read(here, 'items.jsonl')))).toEqual(found);
  expect(pathsIn(jsonLines(joined.stdout))).toEqual(found);
  expect(started.stderr).toContain('poet retry --job shop --redis … --workers 2 -o items.jsonl\n');
  expect(joined.stderr).toMatch(/As before: 1 start URL, -s concurrency=2\nJoining shop[\s\S]*poet retry --job shop\n/);

  const retried = await elsewhere('retry --no-output');
  expect(retried).toMatchObject({ code: 0, stdout: '', stderr: expect.stringContaining('13 done') });
  expect(retried.stderr).not.toContain('Running in');
  for (const { stderr } of [started, joined, retried]) expect(stderr).not.toContain('hunter2');
}, 240_000);

test('a server that cannot be used is named before a spider that has nowhere to start', async () => {
  const url = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  const { code, stderr } = await poet(['crawl', 'site.ts', '--job', 'shop', '--redis', url], workerProject());
  expect([code, stderr]).toEqual([2, expect.stringContaining('error: Cannot use Redis')]);
  expect(stderr).not.toContain('hunter2');
});

test('Ctrl-C ends the wait for a Redis that is away, and says how to resume', async () => {
  const [redis, site] = [await serveRedis(), await serve({ '*': () => undefined })];
  const running = poet(['crawl', 'site.ts', '--url', site.url, '--redis', redis.url], workerProject());
  await vi.waitUntil(() => site.hits.length, PATIENT);
  const waiting = new Promise<void>((resolve) =>
    running.child.stderr?.on('data', (text) => text.includes('Waiting for Redis') && resolve()),
  );
  await Promise.all([waiting, redis.stop()]);
  running.child.kill('SIGINT');
  const { code, stderr } = await running;
  expect(code, stderr).toBe(130);
  expect(stderr).toMatch(
    /shared job (site-[\w-]+)\.[\s\S]*error: .*Redis[\s\S]*Resume with: poet crawl site.ts --job \1 --redis …/,
  );
}, 120_000);
