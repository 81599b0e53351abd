import { existsSync } from 'node:fs';
import { UsageError } from '@crawlee-poet/core';
import { type JobAddress, readJob } from '../address/open.ts';
import { type Job, type JobReader, JobRefusedError } from '../job.ts';
import { type Health, readHealth } from './health.ts';

/** The state that holds the `Health` of a job's baseline, so that the report needs neither its name nor its folder. */
const KEPT = 'health/1/baseline';

/** An earlier job is looked for where this one is, unless it is a local folder. */
export function baselineAt(job: string, redis: string | undefined): JobAddress {
  return existsSync(job) ? { job } : { job, redis };
}

export async function readBaseline(address: JobAddress): Promise<Health> {
  try {
    const job = await readJob(address);
    return await readHealth(job).finally(() => job.close());
  } catch (cause) {
    if (!(cause instanceof JobRefusedError)) throw cause;
    throw new UsageError(`--baseline needs the job of an earlier crawl. ${cause.message}`, { cause });
  }
}

/** Stores a baseline's counts in the job that is compared with it. Its sample URLs are never shown, and are left out. */
export function keepBaseline(job: Job, baseline: Health): Promise<void> {
  const rows = baseline.rows.map((row) => ({ ...row, fields: row.fields.map((one) => ({ ...one, samples: [] })) }));
  return job.setState(KEPT, { ...baseline, rows });
}

/** The baseline that a job was last crawled against. */
export function keptBaseline(job: JobReader): Promise<Health | undefined> {
  return job.getState<Health>(KEPT);
}
