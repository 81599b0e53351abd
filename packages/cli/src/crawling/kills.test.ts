import { hash } from 'node:crypto';
import { readdirSync, statSync, watch } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { readLocalJob } from '@crawlee-poet/job';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet, type Running, read, serve, toArray } from '#kit';

const PAGES = 5000;
const SEED = 'kills-1';

/** A number below `count` that the seed and the words decide, whatever the order of the requests. */
const drawn = (count: number, ...words: unknown[]) =>
  hash('sha256', [SEED, ...words].join(), 'buffer').readUInt32BE() % count;

const FAULTS: ((response: ServerResponse, page: string) => unknown)[] = [
  (response) => response.writeHead(500).end(),
  (response) => response.writeHead(503, { 'retry-after': '0' }).end(),
  (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
  (response) => response.socket?.resetAndDestroy(),
  (response) => response.socket?.end('not HTTP\r\n\r\n'),
  (response, page) =>
    response.writeHead(200, { 'content-length': page.length }).write(page.slice(0, 20), () => response.destroy()),
  (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(Buffer.from('1f8b0800000000000003b3', 'hex')),
  // The handler yields an item from this page, and then throws.
  (response, page) => response.writeHead(200, { 'content-type': 'text/html' }).end(`${page}<hr>`),
];

const walker = `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class Walker extends Spider {
  settings = { retryDelay: 0, maxRetries: 30, timeout: 2, perHost: 32 };
  @handler *parse(response: HttpResponse) {
    yield { page: Number(response.css('h1').text()) };
    yield* this.followAll(response.css('a'), 'parse');
    if (response.css('hr').length) throw new Error('after the item');
  }
}`;

test(`${PAGES} pages, a fifth of the answers faulty, and ten kills give every item exactly once`, async () => {
  let running: Running | undefined;
  let killAt = Infinity;
  let faults = 0;
  const { url, hits } = await serve({
    '*': ({ path, count }, response) => {
      if (hits.length >= killAt) running?.child.kill('SIGKILL');
      const page = Number(path.slice(1));
      const links = [4 * page + 1, 4 * page + 2, 4 * page + 3, 4 * page + 4, drawn(PAGES, page)].filter(
        (to) => to < PAGES,
      );
      const html = `<h1>${page}</h1>${links.map((to) => `<a href="/${to}"></a>`).join('')}`;
      if (drawn(5, path, count, 'fails')) return html;
      faults++;
      // A few get no answer at all, and time out.
      if (drawn(100, path, count, 'hangs')) FAULTS[drawn(FAULTS.length, path, count)]?.(response, html);
      return undefined;
    },
  });
  const cwd = folder({ 'walker.ts': walker });
  const args = ['crawl', 'walker.ts', '--url', `${url}/0`, '--job', 'job', '-o', 'out.jsonl'];
  let finished = new Set<string>();
  for (let kills = 0; kills <= 10; kills++) {
    const before = hits.length;
    killAt = kills < 10 ? before + 100 + drawn(500, kills) : Infinity;
    running = poet([...args, '--strict'], cwd);
    const { code, stderr } = await running;
    expect(code, stderr).toBe(kills < 10 ? null : 0);
    expect(hits.slice(before).filter(({ path }) => finished.has(path))).toEqual([]);
    const job = await readLocalJob(join(cwd, 'job'));
    finished = new Set((await toArray(job.items())).map(({ json }) => `/${JSON.parse(json).page}`));
    await job.close();
  }
  const pages = jsonLines(read(cwd, 'out.jsonl')).map(({ page }) => page);
  expect(pages.sort((a, b) => a - b)).toEqual([...Array(PAGES).keys()]);
  expect(faults / hits.length).toBeCloseTo(0.2, 1);
}, 600_000);

const seeder = `import { handler, RequestUrl, Spider } from 'crawlee-poet';
export default class Seeder extends Spider {
  *start() {
    for (let page = 0; page < 2500; page++) {
      if (page === 2200 && process.env.DIE) process.kill(process.pid, 'SIGKILL');
      yield 'http://127.0.0.1:1/' + page;
    }
  }
  @handler parse(url: RequestUrl) { return { url: String(url), padding: 'x'.repeat(8000) }; }
}`;

test('a kill while the job is made, seeded or exported loses nothing and leaves nothing behind', async () => {
  const cwd = folder({ 'seeder.ts': seeder, 'job/lock': '', 'job/job.sqlite': '', 'out/items.csv': 'earlier' });
  const args = ['crawl', 'seeder.ts', '--job', 'job', '-o', 'out/items.csv'];
  const killedAt = async (place: string, isNow: (name: string) => boolean, signal: NodeJS.Signals, command = args) => {
    const running = poet(command, cwd);
    const watcher = watch(join(cwd, place), (_, name) => isNow(String(name)) && running.child.kill(signal));
    return (await running.finally(() => watcher.close())).code;
  };
  const drafts = () => readdirSync(join(cwd, 'out')).filter((name) => name !== 'items.csv');

  expect(await killedAt('job', (name) => name.startsWith('job.sqlite'), 'SIGKILL')).toBe(null);
  expect((await poet(args, cwd, { DIE: '1' })).code).toBe(null);
  expect(read(cwd, 'out/items.csv')).toBe('earlier');
  expect((await poet(args, cwd)).code).toBe(0);
  const whole = read(cwd, 'out/items.csv');
  const urls = whole.match(/^http[^,]+/gm) ?? [];
  expect([urls.length, new Set(urls).size]).toEqual([2500, 2500]);

  const exporting = ['export', '--job', 'job', '-o', 'out/items.csv'];
  const isWritten = (name: string) => (statSync(join(cwd, 'out', name), { throwIfNoEntry: false })?.size ?? 0) > 1;
  for (const [signal, code, left] of [
    ['SIGKILL', null, 1],
    ['SIGKILL', null, 1],
    ['SIGINT', 130, 0],
  ] as const) {
    expect([await killedAt('out', isWritten, signal, exporting), drafts().length]).toEqual([code, left]);
    expect(read(cwd, 'out/items.csv') === whole).toBe(true);
  }
}, 120_000);
