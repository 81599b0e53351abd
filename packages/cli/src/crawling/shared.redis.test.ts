import { join } from 'node:path';
import { readJob } from '@crawlee-poet/job';
import { expect, test, vi } from 'vitest';
import { folder, freePort, type Hit, jsonLines, poet, type Running, run, serve, serveRedis, toArray } from '#kit';

const PATIENT = { timeout: 90_000, interval: 20 };

const walker = `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class Walker extends Spider {
  settings = { retryDelay: 0, concurrency: 2, perHost: 5, workerTimeout: 3, headers: { 'x-worker': process.env.WORKER ?? '' } };
  @handler *parse(response: HttpResponse) {
    yield { page: Number(response.css('h1').text()) };
    yield* this.followAll(response.css('a'), 'parse');
  }
}`;

/** A tree of pages that grows until `finish` is called, so that a test never races the crawl's end. */
async function setUp(redis: string, beforeAnswer: (hit: Hit) => unknown = () => {}) {
  const load = { now: 0, most: 0 };
  const linked = new Set([0]);
  const linksOf = new Map<number, number[]>();
  let isGrowing = true;
  const site = await serve({
    '*': async (hit) => {
      const page = Number(hit.path.slice(1));
      const links =
        linksOf.get(page) ?? (isGrowing ? (page < 8 ? [1, 2] : [1]).map(() => linked.add(linked.size).size - 1) : []);
      linksOf.set(page, links);
      load.most = Math.max(load.most, ++load.now);
      await Promise.all([beforeAnswer(hit), new Promise((resolve) => setTimeout(resolve, 50))]);
      load.now--;
      return `<h1>${page}</h1>${[...links, ...links].map((to) => `<a href="/${to}"></a>`).join('')}`;
    },
  });
  const cwd = folder({ 'walker.ts': walker });
  const job = ['--redis', redis, '--job', 'walk'];
  const lastWords = new Map<string, string>();
  const hitsBy = (name: string) => site.hits.filter(({ headers }) => headers['x-worker'] === name).length;
  return {
    site,
    load,
    command: (...args: string[]) => poet([...args, ...job], cwd),
    start(name: string, env = {}): Running {
      const running = poet(['crawl', 'walker.ts', '--url', `${site.url}/0`, ...job], cwd, { WORKER: name, ...env });
      void running.then(({ stderr }) => lastWords.set(name, stderr));
      return running;
    },
    /** Waits until each of these workers has asked for five more pages. */
    async progressOf(...names: string[]): Promise<void> {
      const goals = names.map((name) => hitsBy(name) + 5);
      await vi.waitUntil(() => {
        for (const name of names) if (lastWords.has(name)) throw new Error(`${name} ended: ${lastWords.get(name)}`);
        return names.every((name, index) => hitsBy(name) >= goals[index]!);
      }, PATIENT);
    },
    everyPage: () => [...linked],
    /** Lets the crawl end, and gives what the workers said. Each of them must have seen every item once. */
    async finish(...workers: Running[]): Promise<string[]> {
      isGrowing = false;
      const ended = await Promise.all(workers);
      for (const { code, stdout, stderr } of ended) expect([code, pagesIn(stdout)], stderr).toEqual([0, [...linked]]);
      return ended.map(({ stderr }) => stderr);
    },
  };
}

const pagesIn = (lines: string) =>
  jsonLines(lines)
    .map(({ page }) => page)
    .sort((a, b) => a - b);

test('workers start together, join late and leave, and are as polite as one', async () => {
  const redis = await serveRedis();
  const { site, load, start, progressOf, finish, command, everyPage } = await setUp(redis.url);
  const [a, b, c] = [start('a'), start('b'), start('c')];
  await progressOf('a', 'b');
  const late = start('late');
  await vi.waitUntil(async () => JSON.parse((await command('status', '--json')).stdout).workers.length === 4, PATIENT);
  a.child.kill('SIGTERM');
  expect((await a).code).toBe(130);
  await progressOf('late');
  await finish(b, c, late);

  expect([site.hits.length, load.most]).toEqual([everyPage().length, 5]);
  expect(pagesIn((await command('export')).stdout)).toEqual(everyPage());
  expect(await command('report')).toMatchObject({ code: 0, stdout: expect.stringContaining('page') });
  expect([(await command('delete')).code, await redis.call('DBSIZE')]).toEqual([0, 0]);
}, 240_000);

test('the requests of a killed worker and of a frozen one go to the others, and every item comes once', async () => {
  const redis = await serveRedis();
  const signals = new Map<unknown, () => void>();
  const caught: string[] = [];
  const { site, start, progressOf, finish } = await setUp(redis.url, ({ headers, path }) => {
    signals.get(headers['x-worker'])?.();
    if (signals.delete(headers['x-worker'])) caught.push(path);
  });
  const [killed, frozen, survivor] = [start('killed'), start('frozen'), start('survivor')];
  await progressOf('killed', 'frozen', 'survivor');
  signals.set('killed', () => killed.child.kill('SIGKILL')).set('frozen', () => frozen.child.kill('SIGSTOP'));
  const isRedone = (path: string) => site.paths().filter((one) => one === path).length > 1;
  await vi.waitUntil(() => caught.length === 2 && caught.every(isRedone), PATIENT);
  frozen.child.kill('SIGCONT');
  await progressOf('frozen');
  const [said] = await finish(frozen, survivor);
  expect(said).toContain('out of touch for too long');
}, 240_000);

test('workers wait for a Redis that is killed and comes back with its append-only file', async () => {
  const redis = await serveRedis({ appendonly: 'yes' });
  const { start, progressOf, finish } = await setUp(redis.url);
  const workers = [start('a'), start('b')];
  await progressOf('a', 'b');
  const told = workers.map(
    ({ child }) =>
      new Promise((resolve) => child.stderr?.on('data', (text) => text.includes('Waiting for Redis') && resolve(0))),
  );
  await redis.stop();
  await Promise.all(told);
  await redis.start();
  await progressOf('a', 'b');
  for (const said of await finish(...workers)) expect(said).toContain(`Redis at ${redis.url} is back.`);
  const job = await readJob({ redis: redis.url, job: 'walk' });
  const [stats, items] = await Promise.all([job.stats(), toArray(job.items())]).finally(() => job.close());
  expect(stats['items/stored/object']).toBe(items.length);
}, 240_000);

test('a TLS URL works with a trusted certificate and the right password, and fails at once without', async () => {
  const keys = folder();
  const [key, certificate] = [join(keys, 'key.pem'), join(keys, 'certificate.pem')];
  const request = 'req -x509 -nodes -newkey rsa:2048 -subj /CN=redis -addext subjectAltName=IP:127.0.0.1'.split(' ');
  expect((await run('openssl', [...request, '-keyout', key, '-out', certificate], keys)).code).toBe(0);
  const port = await freePort();
  const tls = { 'tls-port': port, 'tls-key-file': key, 'tls-cert-file': certificate, 'tls-auth-clients': 'no' };
  await serveRedis({ ...tls, requirepass: 'secret' });
  const trust = { NODE_EXTRA_CA_CERTS: certificate };
  const [right, wrong] = [
    await setUp(`rediss://:secret@127.0.0.1:${port}`),
    await setUp(`rediss://:secrets@127.0.0.1:${port}`),
  ];

  const [untrusting, mistaken] = await Promise.all([right.start('a'), wrong.start('a', trust)]);
  expect(untrusting).toMatchObject({ code: 2, stderr: expect.stringContaining('certificate is not trusted') });
  expect(mistaken).toMatchObject({ code: 2, stderr: expect.stringContaining('password is wrong') });
  const said = await right.finish(right.start('a', trust));
  expect([...said, untrusting.stderr, mistaken.stderr].join()).not.toContain('secret');
}, 240_000);

test('poet retry does a shared job’s failed requests again, and no others', async () => {
  const job = ['--redis', (await serveRedis()).url, '--job', 'walk'];
  const { url, paths } = await serve({
    '/0': '<h1>0</h1><a href="/1"></a>',
    '/1': ({ count }) => (count === 1 ? { status: 404 } : '<h1>1</h1>'),
  });
  const cwd = folder({ 'walker.ts': walker });
  expect(pagesIn((await poet(['crawl', 'walker.ts', '--url', `${url}/0`, ...job], cwd)).stdout)).toEqual([0]);
  expect(pagesIn((await poet(['retry', ...job], cwd)).stdout)).toEqual([0, 1]);
  expect(paths()).toEqual(['/0', '/1', '/1']);
}, 240_000);

test('a crawl loads BullMQ and ioredis only with --redis', async () => {
  const { url } = await serve({ '/0': '<h1>0</h1>' });
  // Both are CommonJS, so they are in this cache however they were imported.
  const probe = "process.on('exit', () => console.error(Object.keys(require.cache).join()));";
  const cwd = folder({ 'walker.ts': walker, 'probe.cjs': probe });
  const loadedWith = async (...flags: string[]) => {
    const args = ['crawl', 'walker.ts', '--url', `${url}/0`, ...flags];
    const { code, stderr } = await poet(args, cwd, { NODE_OPTIONS: '--require ./probe.cjs' });
    return [code, ...['bullmq', 'ioredis'].filter((name) => stderr.includes(join('node_modules', name)))];
  };
  expect(await loadedWith()).toEqual([0]);
  expect(await loadedWith('--redis', (await serveRedis()).url)).toEqual([0, 'bullmq', 'ioredis']);
}, 240_000);
