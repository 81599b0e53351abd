import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type RedisServer, serveRedis, toArray } from '#kit';
import { done, drain, fault, next, OPTIONS, request } from '../../../../test/kit/job-contract.ts';
import { type Job, type JobOptions, openJobToCrawl } from '../index.ts';

const PATIENT = { timeout: 20_000, interval: 10 };
const signal = new AbortController().signal;

async function worker({ url }: { url: string }, options: Partial<JobOptions> = {}, name = 'shop'): Promise<Job> {
  const job = await openJobToCrawl({ redis: url, job: name }, { ...OPTIONS, lockMs: 1000, ...options });
  onTestFinished(() => job.close());
  return job;
}

/** A way to Redis that can be cut. `cutAfter(n)` lets the nth write from now through, and loses the reply. */
async function cable(redis: RedisServer, { isMended = false } = {}) {
  let [left, isCut] = [Infinity, false];
  const proxy = createServer((near) => {
    if (isCut && !isMended) return void near.destroy();
    const far = connect(redis.port, '127.0.0.1').on('error', () => {});
    far.setNoDelay().pipe(near.setNoDelay());
    near.on('error', () => {}).on('close', () => far.resume().end());
    near.on('data', (bytes) => {
      if (left !== 0) far.write(bytes);
      if (--left > 0) return;
      [left, isCut] = [Infinity, true];
      near.destroy();
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  return {
    url: `redis://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    cutAfter(writes: number) {
      left = writes;
    },
    wasCut: () => isCut,
  };
}

/** Request 1 leads to 2, whose first try fails. Each gives an item with no key, so a second commit would show. */
async function crawl(job: Job): Promise<void> {
  while (!(await job.isFinished())) {
    const lease = await job.take();
    if (!lease) {
      await new Promise((resolve) => setTimeout(resolve, 250));
      continue;
    }
    const { key, host } = lease.request;
    (await job.enterHost(host, new AbortController().signal))();
    const found = key === '1' ? [request('2', { host: 'b.test' })] : [];
    const outcome = key === '2' && !lease.attempts ? { kind: 'retry' as const, fault, delayMs: 5 } : done([key], found);
    await job.commit(lease, outcome, { set: {}, inc: { tries: 1 } });
  }
}

test.each([
  ['a worker that is cut off at any command leaves the others all that they need', false],
  ['a reply that is lost at any command doubles nothing', true],
])(
  '%s',
  async (_, isMended) => {
    const redis = await serveRedis();
    const crawlWithCut = async (index: number) => {
      const way = await cable(redis, { isMended });
      const options = { perHost: 1, maxRequests: 2, lockMs: 1500 };
      const first = await worker(
        way,
        { ...options, signal: isMended ? undefined : AbortSignal.abort() },
        `job ${index}`,
      );
      way.cutAfter(index + 1);
      const ended = first.add([request('1')], { set: {}, inc: { adds: 1 } }).then(() => crawl(first));
      await (isMended ? ended : ended.catch(() => {}));
      const wasCut = way.wasCut();
      const second = await worker(redis, options, `job ${index}`);
      // The cut may have come at a heartbeat, before the first request was sent.
      if (!(await second.stats()).adds) await second.add([request('1')], { set: {}, inc: { adds: 1 } });
      await crawl(second);
      expect((await toArray(second.items())).map(({ json }) => json)).toEqual(['1', '2']);
      expect(await second.stats()).toEqual({ adds: 1, tries: 3, 'items/stored/object': 2 });
      expect(await second.progress()).toEqual({ done: 2, failed: 0, skipped: 0, waiting: 0, items: 2 });
      await Promise.all([first.close(), second.close()]);
      return wasCut;
    };
    // Ever later cuts, some at a time, until a crawl ends before its cut.
    const wereCut: boolean[] = [];
    while (!wereCut.includes(false)) {
      wereCut.push(
        ...(await Promise.all(Array.from({ length: 12 }, (_, index) => crawlWithCut(wereCut.length + index)))),
      );
    }
    expect(wereCut.indexOf(false)).toBeGreaterThan(20);
  },
  240_000,
);

/** Ends BullMQ's locks now, as a long freeze would. */
async function expireLocks(redis: RedisServer): Promise<void> {
  await redis.call('DEL', ...(await redis.call<string[]>('KEYS', '*:lock')));
}

test('a worker that has lost its lock adds nothing, before or after another has the request', async () => {
  const redis = await serveRedis();
  const log = vi.fn();
  const [frozen, other] = [await worker(redis, { log }), await worker(redis)];
  await frozen.add([request('1'), request('2')]);
  const leases = [await next(frozen), await next(frozen)];
  const late = { ...done(['"late"'], [request('late')]), state: { late: true } };
  await expireLocks(redis);
  await frozen.commit(leases[0]!, late, { set: { late: true }, inc: {} });
  const taken = [await next(other), await next(other)];
  await frozen.commit(leases[1]!, late);
  for (const lease of taken) await other.commit(lease, done());
  expect(await other.progress()).toEqual({ done: 2, failed: 0, skipped: 0, waiting: 0, items: 0 });
  expect([await other.stats(), await other.getState('late')]).toEqual([{}, undefined]);
  expect(log.mock.calls).toEqual([[expect.stringContaining('out of touch')]]);
});

test('a living worker keeps its request, its turn and its exclusive work for longer than the lock', async () => {
  const redis = await serveRedis();
  const options = { perHost: 1, lockMs: 1500 };
  const [slow, other] = [await worker(redis, options), await worker(redis, options)];
  await slow.add([request('1')]);
  const [lease, leave] = [await next(slow), await slow.enterHost('a.test', signal)];
  const overtaken = vi.fn();
  let waits: Promise<unknown>[] = [];
  await slow.exclusively('seeds', async () => {
    waits = [other.exclusively('seeds', overtaken), other.enterHost('a.test', signal).then(overtaken)];
    await expect(vi.waitUntil(() => other.take(), { timeout: 2500 })).rejects.toThrow('Timed out');
    await slow.commit(lease, done(['1']));
    expect([overtaken.mock.calls, await other.isFinished()]).toEqual([[], false]);
  });
  leave();
  await Promise.all(waits);
  expect([overtaken.mock.calls.length, (await other.progress()).items, await other.isFinished()]).toEqual([2, 1, true]);
});

test('a dead worker’s exclusive work is taken over, and it leaves the list of workers', async () => {
  const redis = await serveRedis();
  const way = await cable(redis);
  const [dead, heir, bystander] = [await worker(way), await worker(redis), await worker(redis)];
  await new Promise((started) => void dead.exclusively('seeds', () => new Promise(started)));
  way.cutAfter(0);
  const takeover = heir.exclusively('seeds', () => heir.add([request('1')]));
  expect(await drain(bystander)).toEqual(['1']);
  await takeover;
  await expect.poll(() => heir.workers(), PATIENT).toHaveLength(2);
});

test('a request that ten workers in a row lose is failed, and can be retried', async () => {
  const redis = await serveRedis();
  const job = await worker(redis, { lockMs: 300, perHost: 20 });
  await job.add([request('poison')]);
  const faults: unknown[] = [];
  await vi.waitUntil(async () => {
    const lease = await job.take();
    if (lease) {
      faults.push(lease.fault?.cause);
      await expireLocks(redis).catch(() => {});
    }
    return job.isFinished();
  }, PATIENT);
  // The last lease is only for the request's onFailure handler.
  expect(faults).toEqual([...Array(10).fill(undefined), 'worker lost']);
  expect(await toArray(job.failures())).toMatchObject([{ cause: 'worker lost' }]);
  expect([await job.retryFailed(), await drain(job)]).toEqual([1, ['poison']]);
});

test('Redis back without its data is an error, not a finished crawl', async () => {
  const redis = await serveRedis();
  const job = await worker(redis);
  await job.add([request('1')]);
  await redis.stop();
  await redis.start();
  await worker(redis);
  await expect(job.isFinished()).rejects.toThrow('Redis came back without its data');
});

test('an abort ends the wait for Redis', async () => {
  const redis = await serveRedis();
  const [stop, log] = [new AbortController(), vi.fn()];
  const job = await worker(redis, { signal: stop.signal, log });
  await redis.stop();
  const taking = job.take();
  await vi.waitFor(() => expect(log).toHaveBeenCalledWith(expect.stringContaining('Waiting for Redis')), PATIENT);
  stop.abort();
  await expect(taking).rejects.toThrow('the connection is lost');
});

test('a full Redis is reported, and the job goes on once there is room', async () => {
  const redis = await serveRedis();
  const job = await worker(redis);
  await job.add([request('1')]);
  const lease = await next(job);
  await redis.call('CONFIG', 'SET', 'maxmemory', 1);
  await expect(job.add([request('3')])).rejects.toThrow('it is out of memory');
  await job.commit(lease, done(['1'], [request('2')])).catch(() => {});
  await redis.call('CONFIG', 'SET', 'maxmemory', 0);
  await crawl(job);
  expect((await toArray(job.items())).map(({ json }) => json)).toEqual(['1', '2']);
});
