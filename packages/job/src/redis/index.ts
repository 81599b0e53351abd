import { type Job, type JobOptions, type JobReader, JobRefusedError } from '../job.ts';

export async function openSharedJob(_url: string, _name: string, _options: JobOptions): Promise<Job> {
  throw new JobRefusedError('This version has no shared jobs.');
}

export async function readSharedJob(_url: string, _name: string): Promise<JobReader> {
  throw new JobRefusedError('This version has no shared jobs.');
}

export async function deleteSharedJob(
  _url: string,
  _name: string,
  _approve: (job: JobReader) => Promise<void>,
): Promise<void> {
  throw new JobRefusedError('This version has no shared jobs.');
}
