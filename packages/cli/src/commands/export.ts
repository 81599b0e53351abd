import { Command, Option } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import { outputFile } from '../flags/parsers.ts';
import type { ExportFlags } from '../jobs/export.ts';

export const exportCommand: Command = withJobFlags(
  new Command('export').description("Write out a job's items, even while it runs"),
)
  .option('-o, --output <file>', 'a .jsonl, .json or .csv file (default: standard output)', outputFile)
  .addOption(
    new Option('--format <name>', "the format (default: by the file's ending, else jsonl)").choices([
      'jsonl',
      'json',
      'csv',
    ]),
  )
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
