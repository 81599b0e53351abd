import { type Job, type JobOptions, type JobReader, JobRefusedError } from '../job.ts';
import { deleteLocalJob } from '../sqlite/delete.ts';
import { openLocalJob } from '../sqlite/job.ts';
import { readLocalJob } from '../sqlite/reader.ts';

/** Where a job is: a folder, or with `redis` a name on that server. */
export interface JobAddress {
  job: string;
  redis?: string;
}

/** Opens a job to crawl with, and makes it if there is none. Redis's libraries load only for a shared job. */
export async function openJobToCrawl({ job, redis }: JobAddress, options: JobOptions): Promise<Job> {
  return redis ? (await import('../redis/index.ts')).openSharedJob(redis, job, options) : openLocalJob(job, options);
}

/** Opens a job for reading, whether or not it is running. */
export async function readJob({ job, redis }: JobAddress): Promise<JobReader> {
  return redis ? (await import('../redis/index.ts')).readSharedJob(redis, job) : readLocalJob(job);
}

/**
 * Deletes a job, and nothing else in its folder or on its server. A running job is always refused, and one that has
 * requests waiting unless `force` is given.
 */
export async function removeJob(
  { job, redis }: JobAddress,
  { force = false }: { force?: boolean } = {},
): Promise<void> {
  const approve = async (reader: JobReader) => {
    // Nothing is read then, so that a damaged job can be deleted too.
    if (force) return;
    const { waiting } = await reader.progress();
    if (!waiting) return;
    const count = waiting === 1 ? '1 request is' : `${waiting} requests are`;
    throw new JobRefusedError(
      `The job ${reader.name} is not finished: ${count} waiting. To delete it anyway, add --force.`,
    );
  };
  return redis
    ? (await import('../redis/index.ts')).deleteSharedJob(redis, job, approve)
    : deleteLocalJob(job, approve);
}
