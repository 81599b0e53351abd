import { existsSync } from 'node:fs';
import { type StatValue, UsageError, warn } from '@crawlee-poet/core';
import { DISALLOWED } from '@crawlee-poet/download';
import { type Job, type JobAddress, type JobReader, JobWriteError, type Progress, readJob } from '@crawlee-poet/job';
import { checkOutput, exportItems } from '@crawlee-poet/outputs';
import { Cleanup } from '../cleanup.ts';
import { warnOfMistypedClasses } from '../items/unique-items.ts';
import type { Driver, Stop } from '../runner/driver.ts';
import { failureLog } from '../runner/failure-log.ts';
import { Runner } from '../runner/runner.ts';
import type { Settings, SettingsInit } from '../settings/settings.ts';
import { openParts, pipelinesOf } from '../setup/parts.ts';
import { keepFingerprints, saveRunConditions } from '../setup/run-conditions.ts';
import { setUp } from '../setup/setup.ts';
import type { SpiderArgs, SpiderClass } from '../spider/spider.ts';
import { warnOfUnusedSessionSettings } from '../spider/usage-warnings.ts';
import { announceWorkers, shareClosing } from '../workers/announcements.ts';
import { type WorkerOptions, WorkerPool } from '../workers/pool.ts';
import { jobExists, openJobOf } from './job-opening.ts';
import { StartRequests } from './start-requests.ts';

export interface CrawlOptions {
  /** Start here instead of at the spider's `startUrls`. */
  urls?: readonly string[];
  args?: SpiderArgs;
  /** The job's folder, or with `redis` its name. An existing job is resumed. Default: a new one, in `.poet/jobs`. */
  job?: string;
  /** The URL of a Redis server to keep the job on. All the processes that name one job there share the crawl. */
  redis?: string;
  /** A `.jsonl`, `.json` or `.csv` file for the job's items. */
  output?: string;
  /** Over the spider's own settings. */
  settings?: SettingsInit;
  /** Interrupts the crawl. The job can then be resumed. */
  signal?: AbortSignal;
  /** Gets a line for failures and warnings. Default: standard error. */
  log?: (message: string) => void;
}

/** What the command line adds. */
export interface RunOptions extends CrawlOptions {
  /** Under the spider's own settings. */
  config?: readonly [source: string, settings: SettingsInit];
  /** Queue the job's failed requests again before crawling. */
  retryFailed?: boolean;
  /** Have other processes visit the requests. */
  workers?: WorkerOptions;
  /** Runs once the job is open. What it returns runs when the crawl has ended, before the job is closed. */
  watch?: (job: Job, settings: Settings) => Promise<() => Promise<void>>;
}

export interface CrawlResult {
  /** The job's name, for resuming or exporting it. */
  job: string;
  /** `finished`, `max_requests`, `interrupted`, `error`, or the reason given to `CloseCrawl`. */
  reason: string;
  /** What closed the crawl, if a fault did. */
  error?: unknown;
  /** The output file, if it was written. */
  output?: string;
  /** Counts for the whole job, earlier runs included. */
  progress: Progress;
  stats: Record<string, StatValue>;
  /** The job's items as plain data. */
  items<T = Record<string, unknown>>(): AsyncIterable<T>;
}

/**
 * Runs a spider. It throws for what keeps the crawl from starting; how a started crawl ended is in the result.
 *
 * @example const { progress } = await crawl(Shop, { output: 'products.jsonl' });
 */
export function crawl(spider: SpiderClass, options: CrawlOptions = {}): Promise<CrawlResult> {
  return runCrawl(spider, options);
}

export function runCrawl(type: SpiderClass, options: RunOptions): Promise<CrawlResult> {
  return Cleanup.around(async (cleanup) => {
    const { log = (message: string) => void process.stderr.write(`${message}\n`) } = options;
    if (options.output) checkOutput(options.output);
    const setup = await setUp(type, options, cleanup);
    const { spider, settings, handlers, injector, requests } = setup;
    const pipelines = pipelinesOf(setup);
    const startRequests = new StartRequests(spider, requests, settings);

    // A new job is made only once the spider is known to be sound, so that a typing mistake leaves nothing behind.
    const open = () => cleanup.closing(openJobOf(type.name, options, settings, log));
    const existing = (await jobExists(options)) ? await open() : undefined;
    if (existing) await keepFingerprints(setup, existing);
    const isSeeded = !!existing && (await startRequests.areQueuedIn(existing));
    const first = isSeeded ? [] : await startRequests.nextBatch();
    if (!first.length && !isSeeded && !(await existing?.getState('seeded'))) {
      throw new UsageError(`${type.name} has nowhere to start. Give it startUrls or a start() method, or pass --url.`);
    }
    if (options.urls?.length && first.length && startRequests.ignoreStartUrls)
      warn(`${type.name}.start() never reads this.startUrls, so the start URLs that were given are not crawled.`);
    if (first.length) warnOfUnusedSessionSettings(settings, first);
    injector.check(
      handlers.byName.values(),
      first.map(({ url }) => new URL(url).hostname),
    );
    const job = existing ?? (await open());
    await saveRunConditions(setup, job);
    if (options.retryFailed) await job.retryFailed();
    if (existing && !settings.obeyRobots) await job.restoreSkipped(DISALLOWED);

    const { workers, redis } = options;
    const driver: Driver = workers
      ? new WorkerPool(job, settings, workers, log)
      : new Runner(await openParts(setup, { job, pipelines, log, isShared: !!redis }, cleanup), failureLog(log));
    if (redis) await shareClosing(job, driver, cleanup);
    else announceWorkers(job, driver, cleanup);
    const interrupt = () => driver.stop({ reason: 'interrupted' });
    if (options.signal?.aborted) interrupt();
    options.signal?.addEventListener('abort', interrupt);
    cleanup.add(() => options.signal?.removeEventListener('abort', interrupt));
    const unwatch = await options.watch?.(job, settings);
    const shouldStop = async () => !!driver.stopped || isAtLimit(await job.progress(), settings);
    await driver.run(isSeeded ? undefined : startRequests.queue(first, job, shouldStop)).finally(unwatch);
    const result = await conclude(job, driver.stopped, options);
    warnOfMistypedClasses(settings, result.stats);
    return result;
  });
}

function isAtLimit({ done, failed }: Progress, { maxRequests = Infinity }: Settings): boolean {
  return done + failed >= maxRequests;
}

async function conclude(job: JobReader, stop: Stop | undefined, { output, redis }: CrawlOptions): Promise<CrawlResult> {
  const progress = await job.progress();
  // The counts behind the health of fields are many, and are for the report.
  const stats = Object.fromEntries(Object.entries(await job.stats()).filter(([key]) => !key.startsWith('health/')));
  const items = <T>() => itemsOf<T>({ job: job.name, redis });
  const reason = progress.waiting ? 'max_requests' : 'finished';
  const result: CrawlResult = { job: job.name, reason, ...stop, progress, stats, items };
  // A crawl that got nowhere does not put an empty file in the place of an earlier one.
  const gotNowhere = !progress.items && (!!stop || !progress.done);
  if (!output || (gotNowhere && existsSync(output)) || stop?.error instanceof JobWriteError) return result;
  return exportItems(job, output).then(
    () => ({ ...result, output }),
    (error: unknown) => (result.error ? result : { ...result, reason: 'error', error }),
  );
}

async function* itemsOf<T>(address: JobAddress): AsyncIterable<T> {
  const job = await readJob(address);
  try {
    for await (const { json } of job.items()) yield JSON.parse(json);
  } finally {
    await job.close();
  }
}
