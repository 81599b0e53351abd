import { UsageError } from '@crawlee-poet/core';
import { type JobAddress, JobDamagedError, readBaseline, readJob } from '@crawlee-poet/job';
import type { JobSample } from './compare.ts';
import { readProfile } from './profile.ts';

/** All that a comparison needs of an earlier job. The values come from its items, so a job of any release will do. */
export async function sampleBaseline(address: JobAddress): Promise<JobSample> {
  try {
    const health = await readBaseline(address);
    const job = await readJob(address);
    return { ...health, values: await readProfile(job).finally(() => job.close()) };
  } catch (cause) {
    if (!(cause instanceof JobDamagedError)) throw cause;
    throw new UsageError(`--baseline needs a whole job. ${cause.message}`, { cause });
  }
}
