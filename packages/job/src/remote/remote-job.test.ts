import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, toArray } from '#kit';
import { Channel, type Job, type Lease, openLocalJob, RemoteJob, ServedJob } from '../index.ts';

const HOST = 'a.test';
const NEVER = new AbortController().signal;

async function newJob(): Promise<Job> {
  const job = await openLocalJob(join(folder(), 'job'), { spider: 'Shop', perHost: 1, delayMs: 0, maxRequests: 9 });
  onTestFinished(() => job.close());
  await job.add([{ key: 'a', url: `http://${HOST}/`, host: HOST, root: HOST, handler: '', priority: 0, depth: 0 }]);
  return job;
}

/** Both ends in this process, with JSON between them as in Node's IPC. */
function connect(job: Job) {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const [near, far] = [port1, port2].map(
    (port) =>
      new Channel({
        send: (message) => port.postMessage(JSON.parse(JSON.stringify(message))),
        on: (event, listener) => port.on(event, listener),
      }),
  ) as [Channel, Channel];
  return { served: new ServedJob(job, near, () => {}), remote: new RemoteJob(job.name, far) };
}

test('a granted lease settles once, and long listings come whole', async () => {
  const job = await newJob();
  const { served, remote } = connect(job);
  served.grant((await job.take()) as Lease);
  const lease = await vi.waitUntil(() => remote.take());
  const items = Array.from({ length: 1200 }, (_, at) => ({ type: '', json: String(at) }));
  for (const _ of [1, 2]) await remote.commit(lease, { kind: 'done', items, requests: [], state: { 'x/1': null } });
  expect(await toArray(remote.items())).toMatchObject(items);
  expect(await toArray(remote.items(1199))).toHaveLength(1);
  expect(await toArray(remote.states('x/'))).toEqual([['x/1', null]]);
  expect(await remote.getState('absent')).toBeUndefined();
});

test('revoking frees all that a worker holds, and what it settles then is ignored', async () => {
  const job = await newJob();
  const [lost, other] = [connect(job), connect(job)];
  const original = (await job.take()) as Lease;
  lost.served.grant(original);
  const lease = await vi.waitUntil(() => lost.remote.take());
  await lost.remote.enterHost(HOST, NEVER);
  await new Promise<void>((inside) => void lost.remote.exclusively('x', () => new Promise(() => inside())));
  const entered = vi.fn(async () => {});
  const waiting = [other.remote.enterHost(HOST, NEVER).then(entered), other.remote.exclusively('x', entered)];
  await other.remote.progress();
  expect(entered).not.toHaveBeenCalled();

  expect(lost.served.revoke()).toEqual([original]);
  void lost.remote.commit(lease, { kind: 'done', items: [{ type: '', json: '1' }], requests: [] });
  await Promise.all([...waiting, sleep(50)]);
  expect(await job.progress()).toMatchObject({ done: 0, items: 0 });
});

test('a wait for a host that is given up takes no turn', async () => {
  const { remote } = connect(await newJob());
  const leave = await remote.enterHost(HOST, NEVER);
  await expect(remote.enterHost(HOST, AbortSignal.timeout(10))).rejects.toMatchObject({ name: 'TimeoutError' });
  leave();
  await expect(remote.enterHost(HOST, NEVER)).resolves.toBeTypeOf('function');
});

test.each([{ holdMs: 60_000 }, { delayMs: 60_000 }])("one worker's %o at a host binds the others", async (pace) => {
  const job = await newJob();
  const [one, other] = [connect(job).remote, connect(job).remote];
  const leave = await one.enterHost(HOST, NEVER);
  await one.paceHost(HOST, pace);
  leave();
  await expect(other.enterHost(HOST, AbortSignal.timeout(100))).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(other.enterHost('b.test', NEVER)).resolves.toBeTypeOf('function');
});
