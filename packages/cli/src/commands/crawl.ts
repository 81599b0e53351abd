import { Command } from 'commander';
import { pairs, positiveInteger, repeated } from '../flags.ts';

export interface CrawlFlags {
  url?: string[];
  arg?: Record<string, string>;
  set?: Record<string, string>;
  output?: string;
  job?: string;
  concurrency?: number;
  perHost?: number;
  maxRequests?: number;
  fields?: string;
  strict?: boolean;
}

export const crawlCommand: Command = new Command('crawl')
  .description('Run a spider')
  .argument('<spider>', 'a .ts or .js file that exports a spider')
  .option('--url <url>', "start here instead of at the spider's startUrls (repeatable)", repeated)
  .option('-a, --arg <name=value>', 'an argument for the spider (repeatable)', pairs)
  .option('-s, --set <setting=value>', 'a setting (repeatable)', pairs)
  .option('-o, --output <file>', 'write the items to a .jsonl, .json or .csv file (default: standard output)')
  .option('--job <dir>', "the job's folder; an existing job is resumed (default: a new one in .poet/jobs)")
  .option('--concurrency <n>', 'requests in progress at once (default: 32)', positiveInteger)
  .option('--per-host <n>', 'requests in progress at once on one host (default: 8)', positiveInteger)
  .option('--max-requests <n>', 'stop after this many distinct requests', positiveInteger)
  .option('--fields <names>', 'compute and output only these fields, as in name,price')
  .option('--strict', 'exit with 1 if any request failed')
  .addHelpText('after', '\nExample:\n  poet crawl shop.ts -o products.jsonl --job jobs/shop')
  .action(async (spider: string, flags: CrawlFlags) => {
    const { runCrawlCommand } = await import('../crawling/run.ts');
    process.exitCode = await runCrawlCommand(spider, flags);
  });
