import { existsSync } from 'node:fs';
import { warn } from '@crawlee-poet/core';
import { type JobReader, JobWriteError, withoutHealth } from '@crawlee-poet/job';
import { type Assessment, assess, exportItems, type JobSample, openJob } from '@crawlee-poet/outputs';
import type { CrawlResult } from '../result.ts';
import type { Stop } from '../runner/driver.ts';
import type { CrawlOptions } from './options.ts';

/** Reads the result of a crawl that has ended, compares it with the baseline, and writes the output. */
export async function conclude(
  job: JobReader,
  stop: Stop | undefined,
  { output, redis }: CrawlOptions,
  baseline: JobSample | undefined,
  log: (message: string) => void,
): Promise<{ result: CrawlResult; assessment: Assessment }> {
  const counts = { progress: await job.progress(), stats: await job.stats() };
  const { progress } = counts;
  const stats = withoutHealth(counts.stats);
  const items = <T>() => itemsOf<T>(job.name, redis);
  const reason = progress.waiting ? 'max_requests' : 'finished';
  const result: CrawlResult = { job: job.name, reason, ...stop, progress, stats, findings: [], items };
  // A crawl that got nowhere does not replace an earlier file with an empty one.
  const gotNowhere = !progress.items && (!!stop || !progress.done);
  if (output && !(gotNowhere && existsSync(output)) && !(stop?.error instanceof JobWriteError)) {
    await exportItems(job, output, { isPartial: !!stop }).then(
      ({ earlier }) => {
        result.output = output;
        if (earlier)
          log(`The crawl did not end, so ${output} has only a part. The earlier file is kept as ${earlier}.`);
      },
      (error: unknown) => result.error || Object.assign(result, { reason: 'error', error }),
    );
  }
  // The output goes first, since an interrupted crawl has only seconds left.
  const assessment = await assess(job, counts, baseline);
  result.findings.push(...assessment.findings);
  return { result, assessment };
}

/** Warns of the names in the setting `fields` that no item has. */
export async function warnOfAbsentFields(job: JobReader, fields: readonly string[] = []): Promise<void> {
  if (!fields.length || !(await job.progress()).items) return;
  const absent = new Set(fields);
  for await (const { json } of job.items()) {
    for (const name of Object.keys(JSON.parse(json))) absent.delete(name);
    if (!absent.size) break;
  }
  for (const name of absent) warn(`No item has the field "${name}". Check its spelling.`);
}

async function* itemsOf<T>(name: string, redis: string | undefined): AsyncIterable<T> {
  const job = await openJob(name, { redis });
  try {
    yield* job.items<T>();
  } finally {
    await job.close();
  }
}
