import { expect, onTestFinished, test, vi } from 'vitest';
import { type RedisServer, serveRedis } from '#kit';
import { done, drain, next, OPTIONS, request } from '../../../../test/kit/job-contract.ts';
import { type Job, type JobOptions, openJobToCrawl, readJob, removeJob } from '../index.ts';

const signal = new AbortController().signal;

async function worker({ url }: RedisServer, options: Partial<JobOptions> = {}, name = 'shop'): Promise<Job> {
  const job = await openJobToCrawl({ redis: url, job: name }, { ...OPTIONS, ...options });
  onTestFinished(() => job.close());
  return job;
}

const many = (count: number, host = 'a.test') =>
  Array.from({ length: count }, (_, n) => request(`${host}/${n}`, { host }));

test('workers that race for requests take exactly maxRequests, each once', async () => {
  const redis = await serveRedis();
  const jobs = await Promise.all([1, 2, 3, 4, 5].map(() => worker(redis, { maxRequests: 7 })));
  await Promise.all(jobs.map((job) => job.add(many(20))));
  const keys: string[] = [];
  const race = (job: Job) =>
    vi.waitUntil(
      async () => {
        const lease = await job.take();
        if (lease) await job.commit(lease, done()).then(() => keys.push(lease.request.key));
        return job.isFinished();
      },
      { interval: 1, timeout: 20_000 },
    );
  await Promise.all([...jobs, ...jobs].map(race));
  expect([keys.length, new Set(keys).size]).toEqual([7, 7]);
  expect(await jobs[0]!.progress()).toMatchObject({ done: 7, waiting: 13 });
});

test('one worker’s hold and delay at a host bind the others', async () => {
  const redis = await serveRedis();
  const [one, other] = [await worker(redis), await worker(redis)];
  await other.add([request('1')]);
  await one.paceHost('a.test', { holdMs: 60_000 });
  expect(await other.take()).toBeUndefined();
  await expect(other.enterHost('a.test', AbortSignal.timeout(200))).rejects.toThrow('timeout');

  await one.paceHost('b.test', { delayMs: 50 });
  const started = Date.now();
  await Promise.all([one, other, one, other].map(async (job) => (await job.enterHost('b.test', signal))()));
  expect(Date.now() - started).toBeGreaterThanOrEqual(150);
});

test('a worker that waits for a turn is not overtaken for ever by the one that has it', async () => {
  const redis = await serveRedis();
  const [greedy, other] = [await worker(redis, { perHost: 1 }), await worker(redis, { perHost: 1 })];
  let leave = await greedy.enterHost('a.test', signal);
  let [turns, isServed] = [0, false];
  void other.enterHost('a.test', signal).then((leave) => {
    isServed = true;
    leave();
  });
  for (; !isServed && turns < 50; turns++) {
    const again = greedy.enterHost('a.test', signal);
    await new Promise((resolve) => setTimeout(resolve, 20));
    leave();
    leave = await again;
  }
  expect(isServed).toBe(true);
});

test('passing over a held host costs the same however many requests it has', async () => {
  const redis = await serveRedis();
  const job = await worker(redis, { lockMs: 600_000 });
  await job.add([...many(2000), request('other', { host: 'b.test', priority: -1 })]);
  await job.paceHost('a.test', { holdMs: 60_000 });
  await redis.call('CONFIG', 'RESETSTAT');
  expect([(await job.take())?.request.key, await job.take()]).toEqual(['other', undefined]);
  const [, commands] = /total_commands_processed:(\d+)/.exec(await redis.call<string>('INFO', 'stats'))!;
  expect(Number(commands)).toBeLessThan(100);
});

test('a worker that joins keeps to the limits of those that run, and a new run sets its own', async () => {
  const redis = await serveRedis();
  const log = vi.fn();
  const [first, late] = [await worker(redis, { maxRequests: 1 }), await worker(redis, { perHost: 2, log })];
  await first.add(many(3));
  expect(await drain(late)).toHaveLength(1);
  expect(log.mock.calls).toEqual([[expect.stringContaining('running with perHost 8 and maxRequests 1')]]);
  await first.paceHost('a.test', { holdMs: 60_000 });
  await Promise.all([first.close(), late.close()]);
  expect(await drain(await worker(redis))).toHaveLength(2);
});

test('a host whose requests are done keeps no key of its own', async () => {
  const redis = await serveRedis();
  const job = await worker(redis, { lockMs: 1000 });
  await job.add(many(3));
  await job.commit(await next(job), { kind: 'released', delayMs: 1 });
  await drain(job);
  await expect.poll(() => redis.call('KEYS', '*a.test*'), { timeout: 10_000 }).toEqual([]);
});

test('a job’s name is text: deleting one leaves the keys of all others', async () => {
  const redis = await serveRedis();
  await redis.call('SET', 'poet:note', 'mine');
  const make = async (name: string) => {
    const job = await worker(redis, {}, name);
    await job.add([request('1')]);
    await job.close();
  };
  const keys = async () => (await redis.call<string[]>('KEYS', '*')).filter((key) => !key.endsWith('sweeper')).sort();
  await make('shop');
  await make('s}:q');
  const before = await keys();
  for (const name of ['*', 's', 'sho?', '[s]hop', 'shop:q', 'Shop ü/1']) {
    await make(name);
    await removeJob({ redis: redis.url, job: name }, { force: true });
  }
  expect(await keys()).toEqual(before);
});

test('a newer format is refused, and a deletion that was cut short can be finished', async () => {
  const redis = await serveRedis();
  const address = { redis: redis.url, job: 'shop' };
  await (await worker(redis)).close();
  await redis.call('HSET', 'poet:{shop}:job', 'format', 2);
  for (const use of [worker(redis), readJob(address), removeJob(address)].map((used) => used.catch(String)))
    expect(await use).toContain('has the newer format 2');
  await redis.call('HSET', 'poet:{shop}:job', 'format', 1, 'id', 'condemned');
  await expect(worker(redis)).rejects.toThrow('partly deleted');
  await removeJob(address);
  expect(await redis.call('DBSIZE')).toBe(0);
});
