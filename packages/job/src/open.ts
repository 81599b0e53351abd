import type { Job, JobOptions, JobReader } from './job.ts';
import { openLocalJob } from './sqlite/job.ts';
import { readLocalJob } from './sqlite/reader.ts';

/** Where a job is: a folder, or with `redis` a name on that server. */
export interface JobAddress {
  job: string;
  redis?: string;
}

/** Opens a job to crawl with, and makes it if there is none. Redis's libraries load only for a shared job. */
export async function openJob({ job, redis }: JobAddress, options: JobOptions): Promise<Job> {
  return redis ? (await import('./redis/index.ts')).openSharedJob(redis, job, options) : openLocalJob(job, options);
}

/** Opens a job for reading, whether or not it is running. */
export async function readJob({ job, redis }: JobAddress): Promise<JobReader> {
  return redis ? (await import('./redis/index.ts')).readSharedJob(redis, job) : readLocalJob(job);
}
