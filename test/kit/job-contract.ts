import {
  type Job,
  type JobAddress,
  type JobOptions,
  type Lease,
  type Outcome,
  openJobToCrawl,
  type QueuedRequest,
  readJob,
  removeJob,
} from '@crawlee-poet/job';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toArray } from './crawl.ts';

export const request = (key: string, more: Partial<QueuedRequest> = {}): QueuedRequest => ({
  key,
  url: `https://a.test/${key}`,
  host: 'a.test',
  root: 'a.test',
  handler: 'parse',
  priority: 0,
  depth: 0,
  ...more,
});
export const fault = { cause: 'HTTP 500', message: 'no' };
export const done = (items: string[] = [], requests: QueuedRequest[] = []): Outcome => ({
  kind: 'done',
  requests,
  items: items.map((json) => ({ type: '', json })),
});
export const next = (job: Job) => vi.waitUntil(() => job.take(), { interval: 5, timeout: 10_000 });

export async function drain(job: Job): Promise<string[]> {
  const keys: string[] = [];
  while (!(await job.isFinished())) {
    const lease = await next(job);
    keys.push(lease.request.key);
    await job.commit(lease, done());
  }
  return keys;
}

export const OPTIONS: JobOptions = { spider: 'Shop', perHost: 8, delayMs: 0, maxRequests: Infinity };

/** The tests that every kind of job must pass. `newAddress` gives a place that has no job yet. */
export function jobContract(newAddress: () => Promise<JobAddress>): void {
  /** A function that opens one job, again and again. */
  function opener(address = newAddress()) {
    let last: Job | undefined;
    const close = async () => {
      await last?.close();
      last = undefined;
    };
    const open = async (options: Partial<JobOptions> = {}) => {
      await close();
      last = await openJobToCrawl(await address, { ...OPTIONS, ...options });
      return last;
    };
    onTestFinished(close);
    return Object.assign(open, { address, close });
  }

  test('takes each key once, by priority across hosts and then in order', async () => {
    const job = await opener()();
    await job.add([
      request('1'),
      request('2'),
      request('1'),
      request('low', { priority: -1, host: 'c.test' }),
      request('top', { priority: 5, host: 'b.test' }),
    ]);
    expect(await drain(job)).toEqual(['top', '1', '2', 'low']);
    await job.add([request('2')]);
    expect([await job.isFinished(), (await job.stats())['requests/duplicate']]).toEqual([true, 2]);
  });

  test('keeps the order of a queue that is longer than what it holds in memory', async () => {
    const job = await opener()();
    const all = Array.from({ length: 300 }, (_, index) => request(String(index), { priority: (index * 7) % 5 }));
    await job.add(all.slice(0, 150));
    await job.add(all.slice(150));
    expect(await drain(job)).toEqual(all.toSorted((a, b) => b.priority - a.priority).map(({ key }) => key));
  });

  test('commits a request’s items, requests and stats together, and only once', async () => {
    const job = await opener()();
    await job.add([request('1')]);
    const lease = await next(job);
    const stats = { set: { label: 'x' }, inc: { pages: 2 } };
    await Promise.all([1, 2].map(() => job.commit(lease, done(['{"a":1}', '{"a":2}'], [request('2')]), stats)));
    expect(await job.progress()).toEqual({ done: 1, failed: 0, skipped: 0, waiting: 1, items: 2 });
    expect(await job.stats()).toMatchObject({ label: 'x', pages: 2 });
    const [first] = await toArray(job.items());
    expect((await toArray(job.items(first?.position))).map(({ json }) => json)).toEqual(['{"a":2}']);
  });

  test('keeps the first item with a key', async () => {
    const job = await opener()();
    await job.add([request('1')]);
    const items = ['k', 'k', undefined, undefined].map((key, index) => ({
      type: 'Product',
      key,
      json: `{"n":${index}}`,
    }));
    await job.commit(await next(job), { kind: 'done', items, requests: [] });
    expect((await toArray(job.items())).map(({ json }) => JSON.parse(json).n)).toEqual([0, 2, 3]);
    expect((await job.stats())['items/duplicate']).toBe(1);
  });

  test('resumes with what had not ended, and refuses another spider', async () => {
    const open = opener();
    let job = await open();
    await job.add(['done', 'retrying', 'released', 'waiting'].map((key) => request(key)));
    await job.commit(await next(job), done(['{}']));
    await job.commit(await next(job), { kind: 'retry', fault, delayMs: 30 });
    await job.commit(await next(job), { kind: 'released' });
    await job.setState('note', { a: [1] });
    await expect(open({ spider: 'Other' })).rejects.toThrow('belongs to the spider Shop, not Other');
    job = await open();
    expect((await drain(job)).sort()).toEqual(['released', 'retrying', 'waiting']);
    expect([(await job.progress()).items, await job.getState('note')]).toEqual([1, { a: [1] }]);
  });

  test('holds a retry back, counts its attempts, and keeps a failure until it is retried', async () => {
    const job = await opener()();
    await job.add([request('1')]);
    const [first, started] = [await next(job), Date.now()];
    await job.commit(first, { kind: 'retry', fault, delayMs: 300 });
    expect(await job.isFinished()).toBe(false);
    const second = await next(job);
    expect(Date.now() - started).toBeGreaterThanOrEqual(300);
    await job.commit(second, { kind: 'failed', fault });
    expect([second.attempts, await job.isFinished()]).toEqual([1, true]);
    expect(await toArray(job.failures())).toEqual([{ ...fault, attempts: 2, request: request('1') }]);
    expect(await job.retryFailed()).toBe(1);
    expect([await drain(job), await toArray(job.failures())]).toEqual([['1'], []]);
  });

  test('tries exactly maxRequests distinct requests over all runs; retries are free and skips do not count', async () => {
    const open = opener();
    let job = await open({ maxRequests: 2 });
    await job.add(['1', '2', '3', '4', '5'].map((key) => request(key)));
    const leases = [await next(job), await next(job)] as [Lease, Lease];
    expect(await job.take()).toBeUndefined();
    await job.commit(leases[0], { kind: 'retry', fault, delayMs: 0 });
    await job.commit(leases[1], { kind: 'skipped', fault });
    expect((await drain(job)).sort()).toEqual(['1', '3']);
    job = await open({ maxRequests: 3 });
    expect([await drain(job), (await job.progress()).waiting]).toEqual([['4'], 1]);
  });

  test('a release can wait without using up a try, and skipped requests can be restored by their cause', async () => {
    const job = await opener()();
    await job.add(['1', '2', '3'].map((key) => request(key)));
    const first = await next(job);
    await job.commit(await next(job), { kind: 'skipped', fault });
    await job.commit(await next(job), { kind: 'skipped', fault: { ...fault, cause: 'other' } });
    const started = Date.now();
    await job.commit(first, { kind: 'released', delayMs: 300 });
    const again = await next(job);
    expect(Date.now() - started).toBeGreaterThanOrEqual(300);
    await job.commit(again, done());
    expect([again.attempts, await job.restoreSkipped(fault.cause), await drain(job)]).toEqual([0, 1, ['2']]);
  });

  test('an outcome’s state is committed with it, and can be listed by prefix', async () => {
    const job = await opener()();
    const state = Object.fromEntries(Array.from({ length: 1200 }, (_, n) => [`a*/${n}`, { n }]));
    await job.add([request('1')]);
    await job.commit(await next(job), { ...done(), state: { ...state, a: 0, 'ab/1': 0 } });
    expect(Object.fromEntries(await toArray(job.states('a*/')))).toEqual(state);
  });

  test('a host that is full or on hold does not keep the others waiting', async () => {
    const job = await opener()({ perHost: 1 });
    await job.paceHost('held.test', { holdMs: 60_000 });
    await job.add([
      request('held', { host: 'held.test', priority: 9 }),
      request('1'),
      request('2'),
      request('other', { host: 'b.test', priority: -1 }),
    ]);
    expect([(await next(job)).request.key, (await next(job)).request.key, await job.take()]).toEqual([
      '1',
      'other',
      undefined,
    ]);
  });

  test('gives out turns at a host within its limit, and a wait can be aborted', async () => {
    const job = await opener()({ perHost: 1 });
    const leave = await job.enterHost('a.test', new AbortController().signal);
    const impatient = new AbortController();
    const [aborted, patient] = [
      job.enterHost('a.test', impatient.signal),
      job.enterHost('a.test', new AbortController().signal),
    ];
    const entered = vi.fn();
    void patient.then(entered);
    impatient.abort(new Error('gave up'));
    await expect(aborted).rejects.toThrow('gave up');
    (await job.enterHost('b.test', new AbortController().signal))();
    expect(entered).not.toHaveBeenCalled();
    leave();
    (await patient)();
  });

  test('spaces the turns at a host by its delay', async () => {
    const job = await opener()({ delayMs: 40 });
    const started = Date.now();
    await Promise.all([1, 2, 3, 4].map(async () => (await job.enterHost('a.test', new AbortController().signal))()));
    expect(Date.now() - started).toBeGreaterThanOrEqual(120);
  });

  test('gives back a request as it was given, whatever text is in it', async () => {
    const job = await opener()();
    const odd = 'a b\n"é:*{}\u{1F600}';
    const given = request(odd, {
      host: '[::1]:8080',
      priority: -0.25,
      pageParams: { [odd]: [], none: null, big: 2 ** 53 - 1 },
    });
    await job.add([given]);
    await job.commit(await next(job), { kind: 'skipped', fault: { cause: odd, message: odd } });
    await job.restoreSkipped(odd);
    await job.commit(await next(job), { kind: 'failed', fault: { cause: odd, message: odd } });
    expect(await toArray(job.failures())).toEqual([{ cause: odd, message: odd, attempts: 1, request: given }]);
    await job.retryFailed();
    const last = await next(job);
    expect(last.request).toEqual(given);
    await job.commit(last, done([JSON.stringify(odd)]), {
      set: { [odd]: odd, on: true },
      inc: { half: 0.5 },
    });
    expect(await toArray(job.items())).toEqual([{ position: 1, type: '', json: JSON.stringify(odd) }]);
    expect(await job.stats()).toEqual({ [odd]: odd, on: true, half: 0.5, 'items/stored/object': 1 });
  });

  test('orders priorities of any size', async () => {
    const job = await opener()();
    const priorities = [
      -Number.MAX_VALUE,
      -1e9,
      -3,
      -0.5,
      0,
      0.001,
      0.002,
      100,
      101,
      499_999,
      500_000,
      1e7,
      Number.MAX_VALUE,
    ];
    await job.add(priorities.map((priority) => request(String(priority), { priority })));
    expect((await drain(job)).map(Number)).toEqual(priorities.toReversed());
  });

  test('among equal priorities, the host with the fewest requests in progress goes first', async () => {
    const job = await opener()();
    await job.add(['a1', 'a2', 'a3', 'b1', 'b2', 'b3'].map((key) => request(key, { host: `${key[0]}.test` })));
    const leases = [await next(job), await next(job), await next(job), await next(job)];
    expect(leases.map(({ request }) => request.key).sort()).toEqual(['a1', 'a2', 'b1', 'b2']);
  });

  test('is not finished during exclusive work, even work that fails', async () => {
    const job = await opener()();
    const work = job.exclusively('seeds', async () => {
      throw new Error(`finished: ${await job.isFinished()}`);
    });
    await expect(work).rejects.toThrow('finished: false');
    expect(await job.isFinished()).toBe(true);
  });

  test('shows a reader its workers until it is closed, and then gives back what they had', async () => {
    const open = opener();
    const job = await open({ maxRequests: 1 });
    await job.add([request('1')]);
    await next(job);
    await job.setWorkers([{ name: 'one', inProgress: 1 }]);
    const reader = await readJob(await open.address);
    onTestFinished(() => reader.close());
    await expect.poll(() => reader.workers(), { timeout: 10_000 }).toMatchObject([{ inProgress: 1 }]);
    await open.close();
    expect(await reader.workers()).toEqual([]);
    expect((await (await open({ maxRequests: 1 })).take())?.request.key).toBe('1');
  });

  test('is deleted only when it is not running, and if it is unfinished only by force', async () => {
    const open = opener();
    const address = await open.address;
    await expect(removeJob(address)).rejects.toThrow('There is no job');
    await (await open()).add([request('1')]);
    await expect(removeJob(address, { force: true })).rejects.toThrow('in use by a running crawl');
    await open.close();
    await expect(removeJob(address)).rejects.toThrow('1 request is waiting');
    await removeJob(address, { force: true });
    await expect(readJob(address)).rejects.toThrow('There is no job');
    const again = await open({ spider: 'Other' });
    await again.add([request('1')]);
    expect(await drain(again)).toEqual(['1']);
  });
}
