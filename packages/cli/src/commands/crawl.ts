import { Command } from 'commander';
import { redisOption } from '../flags/job.ts';
import { repeated } from '../flags/parsers.ts';
import { type CrawlFlags, withRunFlags } from '../flags/run.ts';

export const crawlCommand: Command = withRunFlags(
  new Command('crawl')
    .description('Run a spider')
    .argument('<spider>', 'a .ts or .js file that exports a spider, or a built-in one: ecommerce, article, forum, jobs')
    .option('--url <url>', "start here instead of at the spider's startUrls (repeatable)", repeated)
    .option(
      '--urls-file <file>',
      'start at the addresses in a text, CSV, JSON or Excel file; - is standard input',
      repeated,
    )
    .option('--urls-encoding <name>', "that file's code page, such as windows-1250 (default: detected)")
    .option(
      '--job <name>',
      "the job's folder, or with --redis its name; an existing job is resumed or joined (default: a new one)",
    )
    .addOption(redisOption()),
)
  .addHelpText('after', '\nExample:\n  poet crawl shop.ts -o products.jsonl --job jobs/shop')
  .action(async (spider: string, flags: CrawlFlags) => {
    const { startCrawl } = await import('../crawling/start.ts');
    process.exitCode = await startCrawl(spider, flags);
  });
