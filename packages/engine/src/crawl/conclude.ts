import { messageOf, warn } from '@crawlee-poet/core';
import { type JobReader, JobWriteError, withoutHealth } from '@crawlee-poet/job';
import { type Assessment, assess, type CrawlOutputs, type JobSample, openJob } from '@crawlee-poet/outputs';
import type { CrawlResult } from '../result.ts';
import type { Stop } from '../runner/driver.ts';
import type { CrawlOptions } from './options.ts';

/** Reads the result of a crawl that has ended, compares it with the baseline, and finishes the outputs. */
export async function conclude(
  job: JobReader,
  stop: Stop | undefined,
  { redis }: CrawlOptions,
  outputs: CrawlOutputs,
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
  const written =
    stop?.error instanceof JobWriteError ? [] : await outputs.finish({ partial: !!stop, keepFiles: gotNowhere });
  for (const { output, error } of written) {
    if (!error)
      Object.assign(result, {
        output: result.output ?? output.name,
        outputs: [...(result.outputs ?? []), output.name],
      });
    else if (result.error) log(messageOf(error));
    else Object.assign(result, { reason: 'error', error });
  }
  // The outputs go first, since an interrupted crawl has only seconds left.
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
