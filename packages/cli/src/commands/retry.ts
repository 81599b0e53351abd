import { Command } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import { type RetryFlags, withRunFlags } from '../flags/run.ts';

export const retryCommand: Command = withRunFlags(
  withJobFlags(new Command('retry').description("Run a job's failed requests again")),
)
  .addHelpText('after', '\nExample:\n  poet retry --job jobs/shop -o products.jsonl -s timeout=120')
  .action(async (flags: RetryFlags) => {
    const { startRetry } = await import('../crawling/start.ts');
    process.exitCode = await startRetry(flags);
  });
