import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { systemReason } from '@crawlee-poet/core';
import { type JobReader, JobRefusedError } from '../job.ts';
import { lock } from './database.ts';
import { readLocalJob } from './reader.ts';

const FILES = ['job.sqlite', 'job.sqlite-wal', 'job.sqlite-shm', 'lock'];

/** Removes a job's files unless `approve` throws, and its folder if nothing else is in it. */
export async function deleteLocalJob(directory: string, approve: (job: JobReader) => Promise<void>): Promise<void> {
  // Read first, because taking the lock would make a folder where there is no job.
  const job = await readLocalJob(directory);
  let unlock: (() => void) | undefined;
  try {
    unlock = lock(directory, 'Stop that before you delete the job');
    await approve(job);
  } finally {
    await job.close();
    unlock?.();
  }
  try {
    for (const file of FILES) rmSync(join(directory, file), { force: true });
    if (!readdirSync(directory).length) rmdirSync(directory);
  } catch (cause) {
    throw new JobRefusedError(`Cannot delete the job in ${directory}: ${systemReason(cause)}.`, { cause });
  }
}
