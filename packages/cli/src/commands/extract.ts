import { Command } from 'commander';
import { withPageFlags } from '../flags/page.ts';
import type { ExtractFlags } from '../single-page/extract.ts';

const EXAMPLES = `
Examples:
  poet extract https://shop.example/p/1
  poet extract https://shop.example/p/1 --pages pages --watch
  poet extract saved.html --url https://news.example/story --item Article`;

export const extractCommand: Command = withPageFlags(
  new Command('extract').description('Print the item of one page as JSON'),
)
  .option('--fields <names>', 'compute and output only these fields, as in name,price')
  .option('--watch', 'run again on every edit, without downloading again')
  .addHelpText('after', EXAMPLES)
  .action(async (page: string, flags: ExtractFlags) => {
    const { WATCH_FOLDER } = await import('@crawlee-poet/loader');
    const watchFolder = flags.watch ? process.env[WATCH_FOLDER] : undefined;
    process.exitCode =
      flags.watch && !watchFolder
        ? await (await import('../single-page/watch.ts')).watch(page)
        : await (await import('../single-page/extract.ts')).runExtract(page, flags, watchFolder);
  });
