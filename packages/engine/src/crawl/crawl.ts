import type { ChildProcess } from 'node:child_process';
import { counted } from '@crawlee-poet/core';
import { baselineAt, type JobReader, keepBaseline } from '@crawlee-poet/job';
import {
  type Assessment,
  CrawlOutputs,
  keepBaselinePlace,
  keepFindingsOfRun,
  keepItemKeys,
  keepJobId,
  pageNotes,
  parseColumns,
} from '@crawlee-poet/outputs';
import { Cleanup } from '../cleanup.ts';
import { warnOfAbsentFiles } from '../files/warnings.ts';
import { HookRunner } from '../hooks/hook-runner.ts';
import { warnOfMistypedClasses } from '../items/unique-items.ts';
import type { CrawlResult, Finding } from '../result.ts';
import { Driver, type OnCommitted } from '../runner/driver.ts';
import { failureLog } from '../runner/failure-log.ts';
import { Runner } from '../runner/runner.ts';
import type { Settings } from '../settings/settings.ts';
import { openParts, pipelinesOf } from '../setup/parts.ts';
import type { SpiderClass } from '../spider/spider.ts';
import { announceWorkers, shareClosing } from '../workers/announcements.ts';
import { forkWorker } from '../workers/fork.ts';
import { WorkerPool } from '../workers/pool.ts';
import { conclude, warnOfAbsentFields } from './conclude.ts';
import { openAndCheck } from './job-opening.ts';
import type { CrawlOptions } from './options.ts';
import { type Loaded, prepare } from './prepare.ts';
import { saveCommand } from './saved-command.ts';

/** How the `poet` command connects a crawl to its terminal. */
export interface Terminal extends Loaded {
  /** Runs once the job is open. What it returns runs when the crawl has ended, before the job is closed. */
  watch?(job: JobReader, settings: Settings): Promise<() => Promise<void>>;
  /** Starts a worker process, with its output going to the terminal. */
  startWorker?(): ChildProcess;
  /** Hears of a promise that was rejected in a worker with nothing awaiting it. */
  onRejection?(description: string): void;
  /** Hears where the result's first findings come from. Those of the run itself follow them. */
  onAssessment?(assessment: Assessment): void;
}

/**
 * Runs the spider in a `.ts` or `.js` file, or a built-in one by its name: `ecommerce`, `article`, `forum` or `jobs`.
 *
 * @example const { findings } = await crawl('shop.ts', { workers: 2, job: 'jobs/tuesday', baseline: 'jobs/monday' });
 */
export function crawl(spider: string, options?: CrawlOptions): Promise<CrawlResult>;
/**
 * Runs a spider. It throws for what keeps the crawl from starting; how a started crawl ended is in the result.
 *
 * @example const { progress } = await crawl(Shop, { output: 'products.jsonl' });
 */
export function crawl(spider: SpiderClass, options?: CrawlOptions): Promise<CrawlResult>;
export function crawl(spider: SpiderClass | string, options: CrawlOptions = {}): Promise<CrawlResult> {
  return runCrawl(spider, options);
}

/** `crawl()`, with a terminal to show it on. */
export function runCrawl(
  spider: SpiderClass | string,
  options: CrawlOptions,
  terminal?: Terminal,
): Promise<CrawlResult> {
  return Cleanup.around(async (cleanup) => {
    const { log = (message: string) => void process.stderr.write(`${message}\n`), redis, workers = 1 } = options;
    const prepared = await prepare(spider, options, terminal, cleanup);
    const { type, setup, command, assignment, baseline } = prepared;
    const { settings } = setup;
    const pipelines = pipelinesOf(setup);
    const { job, queueStartRequests } = await openAndCheck(setup, options, log, cleanup);
    await Promise.all([
      saveCommand(job, command, !!redis),
      baseline && keepBaseline(job, baseline),
      options.baseline && keepBaselinePlace(job, baselineAt(options.baseline, redis)),
      keepItemKeys(job, settings.uniqueItems),
      keepJobId(job),
    ]);

    const hooks = new HookRunner(settings.hooks, {
      timeout: settings.handlerTimeout,
      log,
      close: (reason) => driver.fail(reason),
    });
    const logFailure = failureLog(log);
    const notePage = pageNotes(job);
    const onCommitted: OnCommitted = (lease, outcome, committed) => {
      logFailure(lease, outcome);
      notePage(lease, outcome);
      return hooks.committed(lease, outcome, committed);
    };
    const rejections = new Rejections();
    const { startWorker = forkWorker, onRejection = rejections.note } = terminal ?? {};
    const driver: Driver = assignment
      ? new WorkerPool(job, settings, { count: workers, start: startWorker, assignment, log, onCommitted, onRejection })
      : new Runner(await openParts(setup, { job, pipelines, log, isShared: !!redis }, cleanup), onCommitted);
    if (redis) await shareClosing(job, driver, cleanup);
    else announceWorkers(job, driver, cleanup);
    interruptOn(options.signal, driver, cleanup);

    const unwatch = await terminal?.watch?.(job, settings);
    const stopHooks = await hooks.start(job, type.name);
    const columns = parseColumns(options.columns);
    const outputs = await cleanup.closing(
      new CrawlOutputs(job, prepared.outputs, { columns, log, signal: options.signal }),
    );
    await driver.run(queueStartRequests(driver)).finally(stopHooks).finally(unwatch);

    const { result, assessment } = await conclude(job, driver.stopped, options, outputs, baseline, log);
    result.findings.push(...rejections.findings());
    terminal?.onAssessment?.(assessment);
    warnOfMistypedClasses(settings, result.stats);
    if (result.progress.items) await warnOfAbsentFiles(job, settings, result.stats);
    await warnOfAbsentFields(job, settings.fields);
    await hooks.end(result);
    const ofRun = result.findings.filter((finding) => !assessment.findings.includes(finding));
    // The result has them already, and a job that cannot be written has been reported.
    await keepFindingsOfRun(job, ofRun).catch(() => {});
    return result;
  });
}

function interruptOn(signal: AbortSignal | undefined, driver: Driver, cleanup: Cleanup): void {
  const interrupt = () => driver.stop({ reason: 'interrupted' });
  if (signal?.aborted) interrupt();
  signal?.addEventListener('abort', interrupt);
  cleanup.add(() => signal?.removeEventListener('abort', interrupt));
}

/** The promises that were rejected in workers with nothing awaiting them. */
class Rejections {
  #count = 0;
  #first = '';

  readonly note = (description: string): void => {
    if (!this.#count++) this.#first = description;
  };

  findings(): Finding[] {
    const message = `Workers met ${counted(this.#count, 'unhandled rejection')}. The first was: ${this.#first}`;
    return this.#count ? [{ kind: 'unhandled-rejection', message }] : [];
  }
}
