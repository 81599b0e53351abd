import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { type Hit, jsonLines, poet, read, type Site, serve } from '#kit';
import { links } from '../../../../test/kit/walker.ts';
import { gate, pagePaths, pathsIn, pidOf, pidsOf, workerProject } from '../../../../test/kit/workers.ts';

vi.setConfig({ testTimeout: 180_000 });

const PAGES = pagePaths(20);
const ALL = ['/', ...PAGES].sort();
const until = <T>(check: () => T) => vi.waitUntil(check, { timeout: 120_000, interval: 20 });
/** A process that nobody has reaped yet is still listed, as a zombie. */
const isRunning = (pid: number) => /^\s*[^Z\s]/.test(String(spawnSync('ps', ['-o', 'stat=', '-p', `${pid}`]).stdout));

function crawl({ url }: Site, cwd: string, flags = '') {
  return poet(`crawl site.ts --url ${url}/ --job job --workers 2 ${flags}`.trim().split(' '), cwd);
}

/** A site whose pages wait until the test lets them go. */
async function heldSite() {
  const { passed, open } = gate();
  const site = await serve({ '/': links(...PAGES), '*': () => passed.then(() => '') });
  const held = () => site.hits.slice(1);
  /** With `--concurrency 2`: both workers, once each has its two requests at the server. */
  const busyWorkers = () => until(() => held().length >= 4 && (pidsOf(held()) as [number, number]));
  return { site, open, held, busyWorkers };
}

test('workers share the limits, the duplicate filter, the cookies and one voice', async () => {
  const both = gate();
  const seen = new Set<number>();
  let [inside, most] = [0, 0];
  const page = async (hit: Hit) => {
    most = Math.max(most, ++inside);
    if (seen.add(pidOf(hit)).size === 2) both.open();
    await both.passed.then(() => sleep(10));
    inside--;
    if (hit.headers.cookie !== 'login=ann') return { status: 403 };
    if (Number(hit.path.slice(1)) >= 15) return { status: 404 };
    return links(...PAGES) + ({ '/0': '<b>log</b>', '/1': '<b>reject</b>' }[hit.path] ?? '');
  };
  const site = await serve({ '/': { headers: { 'set-cookie': 'login=ann' }, body: links(...PAGES) }, '*': page });
  const cwd = workerProject();
  const running = crawl(site, cwd, '--concurrency 2 --per-host 3 --max-requests 20');
  const { code, stdout, stderr } = await running;

  expect(code, stderr).toBe(0);
  expect(pathsIn(jsonLines(stdout))).toEqual(['/', ...PAGES.slice(0, 15)].sort());
  expect([site.hits.length, most]).toEqual([20, 3]);
  expect(seen).not.toContain(running.child.pid);
  expect(read(cwd, 'torn-down').trim().split('\n').map(Number).sort()).toEqual([...seen].sort());
  expect(stderr.match(/^Failed.*404/gm)).toHaveLength(3);
  for (const text of [
    'Mind the gap',
    'said by the spider',
    'nothing awaited it: unawaited',
    'Reached the request limit',
  ])
    expect(stderr.split(text), text).toHaveLength(2);
  expect(stderr).toMatch(/16 done, 4 failed, 1 waiting, 300 repeats[\s\S]*1 unhandled rejection[\s\S]*--workers 2/);
});

test("a killed worker's requests and host turns go to the others, and poet status shows who has them", async () => {
  const { site, open, held, busyWorkers } = await heldSite();
  const cwd = workerProject();
  const running = crawl(site, cwd, '--concurrency 2 --per-host 4 -o items.jsonl');
  const [victim, survivor] = await busyWorkers();
  process.kill(victim, 'SIGKILL');
  await until(() => held().length === 6);
  const heir = pidOf(held()[5] as Hit);
  await vi.waitFor(
    async () => {
      const { stdout } = await poet(['status', '--job', 'job'], cwd);
      expect(stdout).toMatch(/State +running\nRequests +1 done, 20 waiting\nItems +1\nWorkers/);
      const listed = [...stdout.matchAll(/:(\d+) +2 in progress/g)].map(([, pid]) => Number(pid));
      expect(listed.sort()).toEqual([survivor, heir].sort());
    },
    { timeout: 25_000 },
  );
  open();

  const { code, stderr } = await running;
  expect(code, stderr).toBe(0);
  expect(stderr).toContain(`:${victim} was killed by SIGKILL. A new one takes its place.`);
  expect(pathsIn(jsonLines(read(cwd, 'items.jsonl')))).toEqual(ALL);
});

test('a frozen worker loses its requests, adds nothing when it wakes, and leaves', async () => {
  const [first, last] = [gate(), gate()];
  const site = await serve({
    '/': links(...PAGES, '/last'),
    '/last': () => last.passed.then(() => ''),
    // An answer that only the frozen worker gets, if it is heard, adds a page.
    '*': (hit) => first.passed.then(() => (pidOf(hit) === frozen ? links('/stale') : '')),
  });
  const running = crawl(site, workerProject(), '--concurrency 2 -s workerTimeout=3');
  await until(() => site.hits.length >= 5);
  const frozen = pidOf(site.hits[1] as Hit);
  process.kill(frozen, 'SIGSTOP');
  first.open();
  await until(() => site.hits.filter(({ count }) => count === 2).length >= 2);
  process.kill(frozen, 'SIGCONT');
  await until(() => !isRunning(frozen));
  last.open();

  const { code, stdout, stderr } = await running;
  expect(code, stderr).toBe(0);
  expect(stderr).toContain(`:${frozen} was silent for 3 s.`);
  expect(pathsIn(jsonLines(stdout))).toEqual([...ALL, '/last']);
});

test('a request that kills every worker fails, and those beside it do not', async () => {
  const site = await serve({ '/': links('/poison', ...PAGES), '/poison': '<b>die</b>', '*': () => sleep(30, '') });
  const { code, stdout, stderr } = await crawl(site, workerProject(), '--concurrency 4');
  expect(code, stderr).toBe(0);
  expect(pathsIn(jsonLines(stdout))).toEqual(ALL);
  expect(stderr).toContain(`Failed ${site.url}/poison: 3 workers were lost with this request.`);
  expect(stderr).toContain('1 × worker died');
});

test('workers end with a killed parent, even from an endless loop, and the job resumes', async () => {
  const { passed, open } = gate();
  const site = await serve({
    '/': links(...PAGES),
    '*': ({ path, count }) => passed.then(() => (path === '/0' && count === 1 ? '<b>spin</b>' : '')),
  });
  const cwd = workerProject();
  const running = crawl(site, cwd, '--concurrency 2 -s workerTimeout=100');
  await until(() => site.hits.length >= 5);
  open();
  await until(() => existsSync(join(cwd, 'spinning')));
  running.child.kill('SIGKILL');
  await running;
  await until(() => !pidsOf(site.hits).some(isRunning));

  const { stdout } = await poet(['crawl', 'site.ts', '--job', 'job'], cwd);
  expect(pathsIn(jsonLines(stdout))).toEqual(ALL);
});

test('a worker that is told to end leaves in good order, and Ctrl-C stops them all once', async () => {
  const { site, held, busyWorkers } = await heldSite();
  const cwd = workerProject();
  const running = crawl(site, cwd, '--concurrency 2');
  const [leaver] = await busyWorkers();
  process.kill(leaver, 'SIGTERM');
  await until(() => held().length === 6);
  const all = pidsOf(held());
  // A terminal signals every process of the group.
  for (const pid of [running.child.pid as number, ...all.filter((one) => one !== leaver)]) process.kill(pid, 'SIGINT');

  const { code, stderr } = await running;
  expect(code, stderr).toBe(130);
  expect(stderr.match(/has left|Stopping|Interrupted|error/g)).toEqual(['has left', 'Stopping', 'Interrupted']);
  expect(stderr).toMatch(/1 done, 20 waiting[\s\S]*poet crawl site.ts --job job --workers 2/);
  expect(read(cwd, 'torn-down').trim().split('\n').map(Number).sort()).toEqual(all.sort());
  expect(all.filter(isRunning)).toEqual([]);
});

test.each([
  ['close', /error: All is sold\.\n.*site\.ts[\s\S]*Closed \(sold_out\)/],
  ['throw', /error: TypeError: from a timer\n.*site\.ts[\s\S]*Closed by an error/],
])('one worker closes the whole crawl: %s', async (trick, expected) => {
  const site = await serve({ '/': links('/bad', ...PAGES), '/bad': `<b>${trick}</b>`, '*': () => undefined });
  const { code, stderr } = await crawl(site, workerProject());
  expect(code, stderr).toBe(1);
  expect(stderr).toMatch(expected);
  expect(stderr.match(/error:/g)).toHaveLength(1);
  expect(stderr).toContain('1 done, 21 waiting');
});
