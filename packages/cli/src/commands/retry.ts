import { Command } from 'commander';
import { withJobFlags } from './job-flags.ts';
import { type RunFlags, withRunFlags } from './run-flags.ts';

export interface RetryFlags extends RunFlags {
  job: string;
}

export const retryCommand: Command = withRunFlags(
  withJobFlags(new Command('retry').description("Run a job's failed requests again")),
)
  .addHelpText('after', '\nExample:\n  poet retry --job jobs/shop -o products.jsonl -s timeout=120')
  .action(async (flags: RetryFlags) => {
    const { startRetry } = await import('../crawling/start.ts');
    process.exitCode = await startRetry(flags);
  });
