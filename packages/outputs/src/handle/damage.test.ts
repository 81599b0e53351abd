import { cpSync, existsSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CloseCrawl, crawl, deleteJob, handler, openJob, RequestUrl, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, jsonLines, poet, read } from '#kit';

const BLOCK = 4096;
const urls = ['https://a.example/'];
const items = Array.from({ length: 300 }, (_, id) => ({ id, text: 'é'.repeat(id === 150 ? 6000 : 100) }));

class Many extends Spider {
  @handler(RequestUrl) parse() {
    return items;
  }
}

function withZeros(job: string, from: number, length: number): string {
  const copy = join(folder(), 'job');
  cpSync(job, copy, { recursive: true });
  const file = join(copy, 'job.sqlite');
  writeFileSync(file, readFileSync(file).fill(0, from, from + length));
  return copy;
}

test('whichever block of a job is zeroed, an export has only whole items, and has all or says how many are lost', async () => {
  const { job } = await crawled(Many, { urls });
  const size = readFileSync(join(job, 'job.sqlite')).length;
  const places = Array.from({ length: size / BLOCK - 1 }, (_, at) => (at + 1) * BLOCK);
  const losses: number[] = [];
  for (const [from, length] of places.flatMap(
    (at) =>
      [
        [at, BLOCK],
        [at + 2048, 512],
      ] as const,
  )) {
    const file = join(folder(), 'items.json');
    const handle = await openJob(withZeros(job, from, length));
    const error = await handle.export(file).then(
      () => '',
      ({ message }) => message,
    );
    await handle.close();
    const saved: typeof items = JSON.parse(read(file));
    expect(saved).toEqual(saved.map(({ id }) => items[id]));
    const lost = items.length - saved.length;
    expect(error).toMatch(
      lost ? `is damaged: ${lost} of its 300 items cannot be read. Wrote the ${saved.length} ` : /^$/,
    );
    losses.push(lost);
  }
  // A block holds about 17 items. One other block is the table's index of them all.
  expect(losses.filter((lost) => lost > 0).length).toBeGreaterThan(15);
  expect(losses.filter((lost) => lost > 20).length).toBeLessThanOrEqual(1);
  await expect(openJob(withZeros(job, 0, BLOCK))).rejects.toThrow('its job.sqlite is damaged');
});

test('poet export of a damaged job ends with 1, and keeps the earlier file; a resume says so, and it can be deleted', async () => {
  const { job } = await crawled(Many, { urls });
  const block = Math.floor(readFileSync(join(job, 'job.sqlite')).indexOf('{"id":50,') / BLOCK) * BLOCK;
  const cwd = folder({ 'items.jsonl': 'whole\n' });
  const { code, stderr } = await poet(['export', '--job', withZeros(job, block, BLOCK), '-o', 'items.jsonl'], cwd);
  expect([code, read(cwd, 'items.earlier.jsonl')]).toEqual([1, 'whole\n']);
  expect(stderr).toMatch(/^error: The job in \S+ is damaged: .* kept as items\.earlier\.jsonl\.\n$/);
  expect(jsonLines(read(cwd, 'items.jsonl')).length).toBeGreaterThan(280);
  const resumed = await crawl(Many, { urls, job: withZeros(job, block, BLOCK) });
  expect(resumed.findings).toMatchObject([{ kind: 'job-damaged' }]);
  const noQueue = withZeros(job, BLOCK, BLOCK);
  await expect(crawl(Many, { urls, job: noQueue })).rejects.toThrow('is damaged');
  await deleteJob(noQueue, { force: true });
  expect(existsSync(noQueue)).toBe(false);
});

test.each(['jsonl', 'json', 'csv'])('a crawl that does not end keeps the earlier .%s file, once', async (format) => {
  let last = Infinity;
  class Pages extends Spider {
    @handler(RequestUrl) *parse(url: RequestUrl) {
      const page = Number(String(url).split('/')[3]);
      if (page > last) throw new CloseCrawl('stopped');
      yield { page };
      if (page < 9) yield this.follow(`/${page + 1}`, 'parse');
    }
  }
  const cwd = folder();
  const output = join(cwd, `items.${format}`);
  await crawled(Pages, { urls, output });
  const whole = read(output);
  last = 3;
  const { job, log } = await crawled(Pages, { urls, output });
  expect(log).toEqual([
    expect.stringContaining(`The earlier file is kept as ${join(cwd, `items.earlier.${format}`)}.`),
  ]);
  last = 6;
  expect((await crawled(Pages, { urls, output, job })).log).toEqual([]);
  expect([readdirSync(cwd).length, read(cwd, `items.earlier.${format}`)]).toEqual([2, whole]);
});

test.runIf(existsSync('/proc/self/fd'))(
  'no file of a job stays open after a crawl, a reading or a refusal',
  async () => {
    const { job } = await crawled(Many, { urls });
    const handle = await openJob(job);
    await handle.report();
    await handle.close();
    await expect(crawl(class Other extends Many {}, { urls, job })).rejects.toThrow('belongs to the spider Many');
    const open = readdirSync('/proc/self/fd').flatMap((fd) =>
      existsSync(`/proc/self/fd/${fd}`) ? readlinkSync(`/proc/self/fd/${fd}`) : [],
    );
    expect(open.filter((file) => file.startsWith(job))).toEqual([]);
  },
);
