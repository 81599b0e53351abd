import { Command } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import { formatOption, withOutputFlags } from '../flags/output.ts';
import type { ExportFlags } from '../jobs/export.ts';

export const exportCommand: Command = withOutputFlags(
  withJobFlags(new Command('export').description("Write out a job's items, even while it runs")),
)
  .addOption(formatOption())
  .option('--fields <names>', 'write only these fields, as in name,price')
  .option('--failed', 'list the failed requests with their reasons instead')
  .addHelpText(
    'after',
    '\nExamples:\n  poet export --job jobs/shop -o products.csv\n  poet export --job jobs/shop --failed',
  )
  .action(async (flags: ExportFlags) => {
    const { runExport } = await import('../jobs/export.ts');
    await runExport(flags);
  });
