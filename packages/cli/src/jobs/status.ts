import { duration, number, printable } from '@crawlee-poet/core';
import { type JobAddress, type JobReader, type Progress, readJob, type WorkerStatus } from '@crawlee-poet/job';
import { print, printJson } from '../terminal/stdout.ts';

export interface StatusFlags extends JobAddress {
  json?: boolean;
}

interface Status {
  job: string;
  spider: string | undefined;
  state: 'running' | 'stopped' | 'finished';
  progress: Progress;
  workers: WorkerStatus[];
}

/** Runs `poet status`. */
export async function showStatus({ job: name, redis, json }: StatusFlags): Promise<void> {
  const job = await readJob({ job: name, redis });
  const status = await statusOf(job).finally(() => job.close());
  await (json ? printJson(JSON.stringify(status)) : print(printable(describe(status))));
}

async function statusOf(job: JobReader): Promise<Status> {
  const workers = (await job.workers()).sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const progress = await job.progress();
  const hasMore = progress.waiting > 0 || !(await job.getState('seeded'));
  const state = workers.length ? 'running' : hasMore ? 'stopped' : 'finished';
  return { job: job.name, spider: await job.getState<string>('spider'), state, progress, workers };
}

function describe({ job, spider, state, progress, workers }: Status): string {
  const requests = (['done', 'waiting', 'failed', 'skipped'] as const)
    .filter((kind) => kind === 'done' || progress[kind])
    .map((kind) => `${number(progress[kind])} ${kind}`);
  const widest = Math.max(...workers.map(({ name }) => name.length));
  const rows: [label: string, text: string | undefined][] = [
    ['Job', job],
    ['Spider', spider],
    ['State', state === 'stopped' ? 'stopped before its end' : state],
    ['Requests', requests.join(', ')],
    ['Items', number(progress.items)],
    ...workers.map(({ name, inProgress, seenAt }, at): [string, string] => [
      at ? '' : 'Workers',
      `${name.padEnd(widest)}  ${number(inProgress)} in progress, seen ${duration(Math.max(Date.now() - seenAt, 0))} ago`,
    ]),
  ];
  return rows.map(([label, text]) => (text ? `${label.padEnd(10)}${text}\n` : '')).join('');
}
