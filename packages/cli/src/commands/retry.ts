import { Command } from 'commander';
import { type RunFlags, withRunFlags } from './run-flags.ts';

export interface RetryFlags extends RunFlags {
  job: string;
}

export const retryCommand: Command = withRunFlags(
  new Command('retry')
    .description("Run a job's failed requests again")
    .requiredOption('--job <dir>', "the job's folder; it remembers the spider, its arguments and its settings"),
)
  .addHelpText('after', '\nExample:\n  poet retry --job jobs/shop -o products.jsonl -s timeout=120')
  .action(async (flags: RetryFlags) => {
    const { startRetry } = await import('../crawling/start.ts');
    process.exitCode = await startRetry(flags);
  });
