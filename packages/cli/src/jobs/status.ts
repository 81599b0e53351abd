import { duration, number, printable, stringifyJson } from '@crawlee-poet/core';
import type { JobAddress } from '@crawlee-poet/job';
import { type JobStatus, openJob } from '@crawlee-poet/outputs';
import { print, printJson } from '../terminal/stdout.ts';

export interface StatusFlags extends JobAddress {
  json?: boolean;
}

/** Runs `poet status`. */
export async function showStatus({ job: name, redis, json }: StatusFlags): Promise<void> {
  const job = await openJob(name, { redis });
  const status = await job.status().finally(() => job.close());
  await (json ? printJson(stringifyJson(status)) : print(printable(describe(status))));
}

function describe({ job, spider, state, progress, workers }: JobStatus): string {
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
