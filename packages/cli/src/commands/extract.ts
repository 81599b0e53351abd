import { Command } from 'commander';
import { type PageFlags, withPageFlags } from '../trying/flags.ts';

export interface ExtractFlags extends PageFlags {
  fields?: string;
  watch?: boolean;
}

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
    const { WATCH_FOLDER } = await import('../loader/watched.ts');
    const watchFolder = flags.watch ? process.env[WATCH_FOLDER] : undefined;
    process.exitCode =
      flags.watch && !watchFolder
        ? await (await import('../trying/watch.ts')).watch(page)
        : await (await import('../trying/extract.ts')).runExtract(page, flags, watchFolder);
  });
