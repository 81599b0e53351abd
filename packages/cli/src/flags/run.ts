import type { Command } from 'commander';
import { withOutputFlags } from './output.ts';
import { pairs, positiveInteger, repeated, workerCount } from './parsers.ts';

/** The flags of every command that runs a spider. */
export interface RunFlags {
  arg?: Record<string, string>;
  set?: Record<string, string>;
  /** An empty one is standard output. False for none. */
  output?: string[] | false;
  columns?: string[];
  job?: string;
  redis?: string;
  workers?: number;
  concurrency?: number;
  perHost?: number;
  maxRequests?: number;
  fields?: string;
  files?: string;
  pages?: string[];
  cache?: string;
  offline?: boolean;
  urlRules?: string[];
  baseline?: string;
  strict?: boolean;
}

export function withRunFlags(command: Command): Command {
  return withOutputFlags(command.optionsGroup('Output:'))
    .option('--no-output', 'leave the items in the job, for poet export')
    .option('--fields <names>', 'compute and output only these fields, as in name,price')
    .option('--files <dir>', "download the items' pictures and files to this folder")
    .option('--baseline <job>', 'name the fields that went empty or look wrong since this earlier job')
    .option('--strict', 'exit with 1 if a request failed or there is a finding, such as a field that fell')
    .optionsGroup('Spider:')
    .option('-a, --arg <name=value>', 'an argument for the spider (repeatable)', pairs)
    .option('-s, --set <setting=value>', 'a setting (repeatable)', pairs)
    .option('--pages <path>', 'load the page objects in this file or folder (repeatable)', repeated)
    .option('--url-rules <file>', 'rules that say which URLs are the same page (repeatable)', repeated)
    .option('--cache <dir>', 'keep what is downloaded in this folder, and use it again')
    .option('--offline', 'use only the cache, and download nothing')
    .optionsGroup('Speed and limits:')
    .option('--workers <n>', 'processes that download and read pages; one per core is best (default: 1)', workerCount)
    .option('--concurrency <n>', 'requests in progress at once in each worker (default: 32)', positiveInteger)
    .option(
      '--per-host <n>',
      'requests in progress at once on one host, over all workers (default: 8)',
      positiveInteger,
    )
    .option('--max-requests <n>', 'stop after this many distinct requests', positiveInteger);
}

export interface CrawlFlags extends RunFlags {
  url?: string[];
  urlsFile?: string[];
  urlsEncoding?: string;
}

export interface RetryFlags extends RunFlags {
  job: string;
}
