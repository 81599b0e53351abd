import { Command } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import type { StatusFlags } from '../jobs/status.ts';

export const statusCommand: Command = withJobFlags(
  new Command('status').description("Show a job's progress and workers"),
)
  .option('--json', 'print one JSON object')
  .addHelpText('after', '\nExample:\n  poet status --job jobs/shop')
  .action(async (flags: StatusFlags) => {
    const { showStatus } = await import('../jobs/status.ts');
    await showStatus(flags);
  });
