import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Job, type JobAddress, JobMissingError, openJob, readJob } from '@crawlee-poet/job';
import type { Settings } from '../settings/settings.ts';

/** Opens a spider's job, or makes it. Without a name, it gets one that no other job has. */
export function openJobOf(
  spider: string,
  { job, redis, signal }: Partial<JobAddress> & { signal?: AbortSignal },
  { perHost, delay, maxRequests = Infinity, workerTimeout }: Settings,
  log: (message: string) => void,
): Promise<Job> {
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  const name = `${/^_?(class|default)?$/.test(spider) ? 'spider' : spider.toLowerCase()}-${time}-${randomBytes(2).toString('hex')}`;
  return openJob(
    { job: job ?? (redis ? name : join('.poet', 'jobs', name)), redis },
    { spider, perHost, delayMs: delay * 1000, maxRequests, lockMs: Math.ceil(workerTimeout * 1000), log, signal },
  );
}

/** Finds out without making the job. */
export async function jobExists({ job, redis }: Partial<JobAddress>): Promise<boolean> {
  if (!job || !redis) return !!job && existsSync(job);
  try {
    await (await readJob({ job, redis })).close();
    return true;
  } catch (error) {
    if (error instanceof JobMissingError) return false;
    throw error;
  }
}
