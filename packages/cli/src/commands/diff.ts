import { Command } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import { formatOption, withOutputFlags } from '../flags/output.ts';
import { names } from '../flags/parsers.ts';
import type { DiffFlags } from '../jobs/diff.ts';

export const diffCommand: Command = withOutputFlags(
  withJobFlags(
    new Command('diff').description('List the items that were added, changed or removed since an earlier job'),
  )
    .requiredOption('--baseline <job>', 'the earlier job')
    .option('--key <names>', 'the fields that tell items apart (default: those of uniqueItems, else url)', names)
    .option('--fields <names>', 'count only changes in these fields, as in price,availability', names)
    .option('--ignore <names>', 'do not count changes in these fields', names),
  'change,url=item.url,was=before.price',
)
  .addOption(formatOption())
  .addHelpText(
    'after',
    '\nExample:\n  poet diff --job jobs/tuesday --baseline jobs/monday --fields price -o changes.jsonl',
  )
  .action(async (flags: DiffFlags) => {
    const { runDiff } = await import('../jobs/diff.ts');
    await runDiff(flags);
  });
