import { didYouMean, UsageError, warn } from '@crawlee-poet/core';
import type { Output } from '@crawlee-poet/outputs';
import type { SettingsInit } from '../settings/settings.ts';
import type { SpiderArgs } from '../spider/spider.ts';

export interface CrawlOptions {
  /** Start here instead of at the spider's `startUrls`. */
  urls?: readonly string[];
  args?: SpiderArgs;
  /** The job's folder, or with `redis` its name. An existing job is resumed. Default: a new one, in `.poet/jobs`. */
  job?: string;
  /** The URL of a Redis server to keep the job on. All the processes that name one job there share the crawl. */
  redis?: string;
  /** Where the job's items go: a file, whose extension gives the format, or a `postgres://` URL. */
  output?: string;
  /** More places for the items, each as in `output` or an `Output` of your own. */
  outputs?: readonly (string | Output)[];
  /** Pick, rename and flatten fields for the outputs, as in `['name', 'brand=brand.name']`. The job keeps whole items. */
  columns?: readonly string[];
  /** Over the spider's own settings. */
  settings?: SettingsInit;
  /** A config file, whose settings go under the spider's. `true` is the current folder's `poet.config.ts`. Default: none. */
  config?: string | boolean;
  /** How many processes download and read pages. They load the spider from its file. Default 1: this process. */
  workers?: number;
  /** An earlier job to compare this one with. The fields that fell or look wrong are in the result's `findings`. */
  baseline?: string;
  /** Queue the job's failed requests again before crawling. Default false. */
  retryFailed?: boolean;
  /** Interrupts the crawl. The job can then be resumed. */
  signal?: AbortSignal;
  /** Gets a line for failures and warnings. Default: standard error. */
  log?: (message: string) => void;
}

/** Each worker takes about 100 MB, so a mistyped number could bring the machine down. */
const MAX_WORKERS = 256;

const NAMES = [
  'urls',
  'args',
  'job',
  'redis',
  'output',
  'outputs',
  'columns',
  'settings',
  'config',
  'workers',
  'baseline',
  'retryFailed',
  'signal',
  'log',
];

export function checkCrawlOptions(options: CrawlOptions): void {
  const { workers = 1, config = false, baseline = '', retryFailed, job } = options;
  for (const name of Object.keys(options)) {
    if (!NAMES.includes(name)) warn(`crawl() has no option "${name}", and ignores it.${didYouMean(name, NAMES)}`);
  }
  if (!Number.isInteger(workers) || workers < 1 || workers > MAX_WORKERS)
    throw new UsageError(`The option "workers" must be a whole number from 1 to ${MAX_WORKERS}, not ${workers}.`);
  if (typeof config !== 'string' && typeof config !== 'boolean')
    throw new UsageError(
      'The option "config" must be the path of a file, or true. Give settings in the option "settings".',
    );
  if (typeof baseline !== 'string')
    throw new UsageError('The option "baseline" must be the name of an earlier job, such as its result\'s "job".');
  if (retryFailed && !job) throw new UsageError('The option "retryFailed" needs the option "job".');
}
