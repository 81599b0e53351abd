import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '@crawlee-poet/core';
import { type Health, type JobAddress, type JobReader, JobRefusedError, readHealth, readJob } from '@crawlee-poet/job';

/** The state that holds the `Health` of a job's baseline, so that the report needs neither its name nor its folder. */
export const KEPT = 'health/1/baseline';

export function readBaseline(address: JobAddress): Promise<Health> {
  return reading(address, (job) => readHealth(job)).catch((cause) => {
    if (!(cause instanceof JobRefusedError)) throw cause;
    throw new UsageError(`--baseline needs the job of an earlier crawl. ${cause.message}`, { cause });
  });
}

/** The baseline that a job was last crawled against. */
export function keptBaseline(job: JobReader): Promise<Health | undefined> {
  return job.getState<Health>(KEPT);
}

/** An earlier job is looked for where this one is, unless it is a local folder. */
export function baselineAt(job: string, redis: string | undefined): JobAddress {
  return existsSync(job) ? { job } : { job, redis };
}

export async function reading<T>(address: JobAddress, read: (job: JobReader) => Promise<T>): Promise<T> {
  const job = await readJob(address);
  return read(job).finally(() => job.close());
}

/** A baseline's misses are never shown, and their URLs would be most of its size. */
export function withoutSamples(baseline: Health): Health {
  const rows = baseline.rows.map((row) => ({ ...row, fields: row.fields.map((one) => ({ ...one, samples: [] })) }));
  return { ...baseline, rows };
}

export function isSameJob(one: JobAddress, other: JobAddress): boolean {
  return (one.redis || '') === (other.redis || '') && resolve(one.job) === resolve(other.job);
}
