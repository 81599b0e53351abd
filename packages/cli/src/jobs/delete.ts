import { printable } from '@crawlee-poet/core';
import { deleteJob } from '@crawlee-poet/job';
import type { DeleteFlags } from '../commands/delete.ts';
import { say } from '../terminal/messages.ts';

/** Runs `poet delete`. */
export async function runDelete({ job, redis, force }: DeleteFlags): Promise<void> {
  await deleteJob({ job, redis }, { force });
  say(`Deleted the ${redis ? 'shared ' : ''}job ${printable(job)}.`);
}
