import type { Format, JobAddress } from '@crawlee-poet/job';
import { Command, Option } from 'commander';
import { outputFile } from '../flags.ts';
import { withJobFlags } from './job-flags.ts';

export interface ExportFlags extends JobAddress {
  output?: string;
  format?: Format;
  failed?: boolean;
  fields?: string;
}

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
    const { runExport } = await import('../exporting/run.ts');
    await runExport(flags);
  });
