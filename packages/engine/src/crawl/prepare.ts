import { resolve } from 'node:path';
import { defaultRegistry, warn } from '@crawlee-poet/core';
import { baselineAt } from '@crawlee-poet/job';
import { droppedImportWarnings, loadConfig } from '@crawlee-poet/loader';
import { checkedOutputs, type JobSample, type Output, parseColumns, sampleBaseline } from '@crawlee-poet/outputs';
import { Cleanup } from '../cleanup.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import { checkNotLoading, loadSpider } from '../spider/load.ts';
import type { SpiderClass } from '../spider/spider.ts';
import type { Assignment } from '../workers/protocol.ts';
import { assignmentOf, commandOf, importedFiles } from './command.ts';
import { type CrawlOptions, checkCrawlOptions } from './options.ts';
import type { CrawlCommand } from './saved-command.ts';

/** All that is known about a crawl before its job is opened. */
export interface Prepared {
  type: SpiderClass;
  setup: Setup;
  command: CrawlCommand;
  /** Set if the crawl has workers. */
  assignment: Assignment | undefined;
  baseline: JobSample | undefined;
  outputs: Output[];
}

/** What the command line has loaded for a job that a program made. */
export interface Loaded {
  /** Which of the file's spiders the job belongs to. */
  className?: string;
  imports?: string[];
}

/** Loads the spider, its config and the baseline, so that a wrong name is found before anything is stored. */
export async function prepare(
  spider: SpiderClass | string,
  options: CrawlOptions,
  commandLine: Loaded | undefined,
  cleanup: Cleanup,
): Promise<Prepared> {
  checkNotLoading();
  checkCrawlOptions(options);
  const imported = commandLine ? (commandLine.imports ?? []) : importedFiles();
  const type = typeof spider === 'string' ? await loadSpider(spider, commandLine?.className) : spider;
  const config = await loadConfig(options.config ?? false);
  const baseline = options.baseline ? await openBaseline(options.baseline, options) : undefined;
  parseColumns(options.columns);
  const outputs = await checkedOutputs([options.output ?? [], options.outputs ?? []].flat());
  const settingsSource = commandLine ? 'the command line' : 'the options of crawl()';
  const { urls, args, settings } = options;
  const setup = await setUp(type, { urls, args, settings, config, settingsSource }, cleanup);
  for (const message of droppedImportWarnings(defaultRegistry)) warn(message);
  const command = commandOf(spider, options, imported);
  const assignment = (options.workers ?? 1) > 1 ? assignmentOf(command, type, settingsSource) : undefined;
  return { type, setup, command, assignment, baseline, outputs };
}

async function openBaseline(name: string, { job, redis }: CrawlOptions): Promise<JobSample> {
  const address = baselineAt(name, redis);
  const baseline = await sampleBaseline(address);
  if (!baseline.rows.length && !baseline.values?.groups.length)
    warn(`The baseline ${name} has no counts of fields and no items, so there is nothing to compare with.`);
  if (job && (address.redis || '') === (redis || '') && resolve(job) === resolve(name))
    warn('The baseline is this job itself. Give each crawl a job of its own.');
  return baseline;
}
