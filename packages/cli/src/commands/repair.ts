import { Command } from 'commander';
import { redisOption } from '../flags/job.ts';
import { withProjectFlags } from '../flags/page.ts';
import { repeated } from '../flags/parsers.ts';
import type { RepairFlags } from '../learning/repair.ts';

const EXAMPLES = `
Examples:
  poet repair pages/shop.ts
  poet repair pages/shop.ts --page https://shop.example/p/2 --write
  poet repair pages/shop.ts --job jobs/today --baseline jobs/last-week`;

export const repairCommand: Command = withProjectFlags(
  new Command('repair')
    .description('Find the fields of a page object again after a redesign')
    .argument('<file>', 'the file of page objects')
    .option('--write', 'change the file (default: only print the diff)')
    .option('--page <url>', 'a URL or a saved file in the new layout (repeatable)', repeated)
    .option('--job <name>', 'a crawl in which fields fell or changed')
    .option('--baseline <name>', 'an earlier crawl, in which they were right')
    .addOption(redisOption())
    .option('--item <class>', 'only this page object of the file')
    .option('--dir <folder>', 'where the fixtures are kept', 'fixtures'),
)
  .addHelpText('after', EXAMPLES)
  .action(async (file: string, flags: RepairFlags) => {
    const code = await (await import('../learning/repair.ts')).runRepair(file, flags);
    process.exitCode ||= code;
  });
