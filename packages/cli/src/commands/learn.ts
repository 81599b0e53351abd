import { Command } from 'commander';
import { withProjectFlags } from '../flags/page.ts';
import type { LearnFlags } from '../learning/learn.ts';

const EXAMPLES = `
Examples:
  poet learn https://shop.example/p/1 name="Steel kettle" price=24.90 -o pages/shop.ts
  poet learn --examples examples.json --name ShopPage -o pages/shop.ts
  poet learn https://shop.example/ --item Product -o pages/shop.ts`;

export const learnCommand: Command = withProjectFlags(
  new Command('learn')
    .description('Write a page object from values that you see, or from a site’s address')
    .argument('[examples...]', 'a URL or a saved file, then its values as field=text; and so on for further pages')
    .option('--examples <file>', 'a JSON list of { "page", "values" }, for lists and records')
    .option('--item <name>', 'serve this standard item; with no values, sample the site')
    .option('--name <class>', 'the name of the class (default: after the site)')
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .option('--force', 'overwrite that file')
    .option('--fixtures', 'save the pages as fixtures, without asking')
    .option('--no-fixtures', 'save no fixtures, without asking')
    .option('--dir <folder>', 'where the fixtures are kept', 'fixtures')
    .option('--render', 'read the pages in a browser'),
)
  .option('--url <url>', "a saved file's address (default: the one that the file gives)")
  .option('--encoding <name>', "a saved file's encoding (default: detected)")
  .option('--cache <dir>', 'keep what is downloaded in this folder, and use it again')
  .option('--offline', 'use only the cache, and download nothing')
  .addHelpText('after', EXAMPLES)
  .action(async (words: string[], flags: LearnFlags) => {
    process.exitCode = await (await import('../learning/learn.ts')).runLearn(words, flags);
  });
