import { join } from 'node:path';
import { type Lease, type Outcome, openLocalJob } from '@crawlee-poet/job';
import { Spider, Stats } from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '#kit';
import { Cleanup } from '../cleanup.ts';
import { setUp } from '../setup/setup.ts';
import { Duplicates } from './duplicates.ts';

/** Workers that share only a job, stepped by hand, since the order of their steps is what is tested. */
async function sharedJob() {
  const limits = { spider: 'Shop', perHost: 8, delayMs: 0, maxRequests: Infinity };
  const job = await openLocalJob(join(folder(), 'job'), limits);
  onTestFinished(() => job.close());
  const worker = (learningSample = 0) =>
    Cleanup.around(async (cleanup) => {
      const settings = { learnUrlRules: true, learningEvidence: 2, learningSample };
      return Duplicates.open(await setUp(Spider, { settings }, cleanup), job, () => {});
    });
  const take = async (path: string) => {
    const host = 'a.example';
    await job.add([
      { key: path, url: `https://${host}${path}`, host, root: host, handler: 'parse', priority: 0, depth: 0 },
    ]);
    return (await job.take()) as Lease;
  };
  const handle = (
    by: Duplicates,
    lease: Lease,
    name = `thing ${new URL(lease.request.url).pathname}`,
  ): Promise<Outcome> =>
    by.around(lease, new Stats(), async () => ({
      kind: 'done',
      items: [{ type: '', json: JSON.stringify({ name }) }],
      requests: [],
    }));
  const visit = async (by: Duplicates, path: string, name?: string) => {
    const lease = await take(path);
    const outcome = await handle(by, lease, name);
    await job.commit(lease, outcome);
    return outcome.kind;
  };
  const [skipper, sampler] = [await worker(), await worker(1)];
  for (const id of [1, 2, 3, 4]) await visit(skipper, `/p/${id}?ref=a`);
  await visit(skipper, '/p/1?ref=b');
  await visit(sampler, '/p/2?ref=b');
  return { job, worker, take, handle, visit, skipper, sampler };
}

test("workers pool their evidence, and follow each other's rules and withdrawals", async () => {
  const { job, visit, skipper, sampler } = await sharedJob();
  expect(await visit(skipper, '/p/3?ref=b')).toBe('skipped');
  await visit(sampler, '/p/4?ref=b', 'another');
  expect((await job.take())?.request.key).toBe('/p/3?ref=b');
  await visit(skipper, '/p/5?ref=a');
  expect(await visit(skipper, '/p/5?ref=b')).toBe('done');
});

test('a skip that is committed just after a withdrawal is restored too', async () => {
  const { job, take, handle, visit, skipper, sampler } = await sharedJob();
  const late = await take('/p/3?ref=b');
  const skip = await handle(skipper, late);
  const reads = vi.spyOn(job, 'getState');
  const withdrawal = visit(sampler, '/p/4?ref=b', 'another');
  await vi.waitUntil(() => reads.mock.calls.some(([name]) => name.includes('/skipping/')), 10_000);
  await job.commit(late, skip);
  await withdrawal;
  expect([skip.kind, await job.progress()]).toMatchObject(['skipped', { skipped: 0, waiting: 1 }]);
});

test('the next run completes a withdrawal that was cut short', async () => {
  const { job, worker, visit, skipper, sampler } = await sharedJob();
  await visit(skipper, '/p/3?ref=b');
  vi.spyOn(job, 'restoreSkipped').mockRejectedValueOnce(new Error('killed'));
  await expect(visit(sampler, '/p/4?ref=b', 'another')).rejects.toThrow('killed');
  expect((await job.progress()).skipped).toBe(1);
  await worker();
  expect((await job.progress()).skipped).toBe(0);
});

test('a variant waits while another worker fetches its twin', async () => {
  const { job, take, handle, visit, skipper, sampler } = await sharedJob();
  const first = await take('/p/9?ref=a');
  const outcome = await handle(sampler, first);
  const second = await take('/p/9?ref=b');
  expect((await handle(skipper, second)).kind).toBe('released');
  await job.commit(first, outcome);
  expect((await handle(skipper, second)).kind).toBe('skipped');
  expect(await visit(skipper, '/p/8?ref=b')).toBe('done');
});
