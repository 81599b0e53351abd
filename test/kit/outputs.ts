import { stringifyJson } from '@crawlee-poet/core';
import { type Lease, openLocalJob } from '@crawlee-poet/job';
import { type JobHandle, openJob } from '@crawlee-poet/outputs';
import { onTestFinished } from 'vitest';
import { folder } from './poet.ts';

/** A finished job with these items, open until the test ends. A string is an item's JSON. */
export async function jobWith(items: readonly (object | string)[], type = ''): Promise<JobHandle> {
  const job = await openLocalJob(folder(), { spider: 'Shop', perHost: 1, delayMs: 0, maxRequests: Infinity });
  await job.add([{ key: 'a', url: '', host: '', root: '', handler: '', priority: 0, depth: 0 }]);
  const stored = items.map((item) => ({ type, json: typeof item === 'string' ? item : stringifyJson(item) }));
  await job.commit((await job.take()) as Lease, { kind: 'done', items: stored, requests: [] });
  await Promise.all([job.setState('seeded', 'all'), job.setState('id', job.name)]);
  await job.close();
  const handle = await openJob(job.name);
  onTestFinished(() => handle.close());
  return handle;
}

/** Gathers the product's warnings until the test ends. They arrive a tick after their cause. */
export function warnings(): () => Promise<string[]> {
  const messages: string[] = [];
  const note = ({ message }: Error) => void messages.push(message);
  process.on('warning', note);
  onTestFinished(() => void process.off('warning', note));
  return () => new Promise((resolve) => setImmediate(resolve, messages));
}
