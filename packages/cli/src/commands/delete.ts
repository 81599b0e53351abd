import { Command } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import type { DeleteFlags } from '../jobs/delete.ts';

export const deleteCommand: Command = withJobFlags(
  new Command('delete').description('Delete a finished job, with its items'),
)
  .option('--force', 'delete it even if requests are waiting; a running job is still refused')
  .addHelpText('after', '\nExample:\n  poet delete --job shop --redis redis://localhost')
  .action(async (flags: DeleteFlags) => {
    const { runDelete } = await import('../jobs/delete.ts');
    await runDelete(flags);
  });
