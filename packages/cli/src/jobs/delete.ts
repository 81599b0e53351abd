import { printable } from '@crawlee-poet/core';
import type { JobAddress } from '@crawlee-poet/job';
import { deleteJob } from '@crawlee-poet/outputs';
import { say } from '../terminal/messages.ts';

export interface DeleteFlags extends JobAddress {
  force?: boolean;
}

/** Runs `poet delete`. */
export async function runDelete({ job, redis, force }: DeleteFlags): Promise<void> {
  await deleteJob(job, { redis, force });
  say(`Deleted the ${redis ? 'shared ' : ''}job ${printable(job)}.`);
}
