import { extname } from 'node:path';
import { checkOptionNames, parseJson, RequestFailure, type StatValue, UsageError, warn } from '@crawlee-poet/core';
import {
  baselineAt,
  JobDamagedError,
  type JobReader,
  keptBaseline,
  type Progress,
  readJob,
  removeJob,
  toRequestFailure,
  type WorkerStatus,
  withoutHealth,
} from '@crawlee-poet/job';
import { sampleBaseline } from '../comparison/baseline.ts';
import type { Comparison, JobSample } from '../comparison/compare.ts';
import type { Finding } from '../comparison/finding.ts';
import { parseColumns, withOnlyFields } from '../delivery/columns.ts';
import { exportRecords, type Written } from '../delivery/export.ts';
import { failureRecords, itemRecords } from '../delivery/records.ts';
import { checkedOutputs, type Outputs } from '../delivery/resolve.ts';
import type { Diff, DiffOptions, DiffSummary, ItemChange } from '../diff/diff.ts';
import { findBaseline } from '../diff/notes.ts';
import type { Format } from '../files/formats.ts';
import { exportText } from '../files/target.ts';
import { assess, findingsOfLastRun } from '../findings/findings.ts';
import type { Output } from '../output.ts';
import { type Changes, readChanges } from '../report/changes.ts';
import { readReportData } from '../report/data.ts';
import { reportPage } from '../report/page.ts';

export interface OpenJobOptions {
  /** The URL of the Redis server that holds the job. Without it, the name is a folder. */
  redis?: string;
}

export interface ExportOptions {
  /** Default: by the file's extension. */
  format?: Format;
  /** Write only these fields. */
  fields?: readonly string[];
  /** Pick, rename and flatten fields, as in `['name', 'brand=brand.name']`. Default: all, as they are. */
  columns?: readonly string[];
  /** Write the failed requests instead of the items. Default false. */
  failed?: boolean;
}

type ExportDiffOptions = DiffOptions & Pick<ExportOptions, 'format' | 'columns'>;

const DIFF_OPTIONS = ['baseline', 'key', 'fields', 'ignore'];

export interface ReportOptions {
  /** An earlier job to compare with. Default: the baseline that the job was last crawled against, if any. */
  baseline?: string;
}

/** A request that has failed for good. */
export interface FailedRequest extends RequestFailure {
  method: string;
  handler: string;
  attempts: number;
}

export interface JobStatus {
  job: string;
  /** The class name of the spider that made the job. */
  spider: string | undefined;
  state: 'running' | 'stopped' | 'finished';
  progress: Progress;
  workers: WorkerStatus[];
}

/**
 * A job that is open for reading. It may be running meanwhile, in this process or another.
 *
 * @example
 * const job = await openJob('jobs/shop');
 * for await (const { url, cause } of job.failed()) console.log(url, cause);
 * await job.close();
 */
export class JobHandle {
  readonly name: string;
  readonly #job: JobReader;
  readonly #redis: string | undefined;

  /** @internal */
  constructor(job: JobReader, redis: string | undefined) {
    this.name = job.name;
    this.#job = job;
    this.#redis = redis;
  }

  /** The items as plain data, in the order in which they were stored. */
  async *items<T = Record<string, unknown>>(): AsyncIterable<T> {
    for await (const { json } of this.#job.items()) yield parseJson(json);
  }

  async *failed(): AsyncIterable<FailedRequest> {
    for await (const failure of this.#job.failures()) {
      const { request, attempts } = failure;
      yield {
        ...toRequestFailure(request, failure),
        method: request.method ?? 'GET',
        handler: request.handler,
        attempts,
      };
    }
  }

  progress(): Promise<Progress> {
    return this.#job.progress();
  }

  async stats(): Promise<Record<string, StatValue>> {
    return withoutHealth(await this.#job.stats());
  }

  /** Whether the job is running, and which workers it has. */
  async status(): Promise<JobStatus> {
    const job = this.#job;
    const workers = (await job.workers()).sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    const progress = await job.progress();
    const hasMore = progress.waiting > 0 || !(await job.getState('seeded'));
    const state = workers.length ? 'running' : hasMore ? 'stopped' : 'finished';
    return { job: job.name, spider: await job.getState<string>('spider'), state, progress, workers };
  }

  /**
   * Writes the items to one output or several, and returns their number. A file appears only when whole, and a Postgres
   * table gets only the items that it does not have yet.
   *
   * @example await job.export(['products.parquet', 'products.xlsx'], { columns: ['name', 'brand=brand.name'] });
   */
  async export(output: string | Output | readonly (string | Output)[], options: ExportOptions = {}): Promise<number> {
    return countOf(await this.exportEach(output, options));
  }

  /**
   * What was added, changed and removed since an earlier job. An item that the crawl may only have failed to reach is
   * not called removed, and a warning says so.
   *
   * @example for await (const { change, item } of job.diff({ baseline: 'jobs/monday' })) console.log(change, item.url);
   */
  async *diff<T = Record<string, unknown>>(options: DiffOptions): AsyncIterable<ItemChange<T>> {
    checkOptionNames('diff()', options ?? {}, DIFF_OPTIONS);
    const diff = await this.#diff(options ?? {});
    try {
      for (const message of diff.summary.warnings) warn(message);
      yield* diff.rows() as AsyncIterable<ItemChange<T>>;
    } finally {
      diff.close();
    }
  }

  /**
   * Writes the rows of `diff()` to one output or several, and returns their counts.
   *
   * @example const { changed } = await job.exportDiff('changes.jsonl', { baseline: 'jobs/monday', fields: ['price'] });
   */
  async exportDiff(
    output: string | Output | readonly (string | Output)[],
    options: DiffOptions & Pick<ExportOptions, 'format' | 'columns'>,
  ): Promise<DiffSummary> {
    const { summary, written } = await this.exportDiffEach(output, options ?? {});
    countOf(written);
    return summary;
  }

  /**
   * What needs attention besides failed requests, as in the result of the crawl.
   *
   * @example const broken = (await job.findings({ baseline: 'jobs/monday' })).filter(({ field }) => field);
   */
  async findings(options: ReportOptions = {}): Promise<Finding[]> {
    checkOptionNames('findings()', options, ['baseline']);
    const job = this.#job;
    const baseline = await this.#baseline(options);
    const { findings } = await assess(job, { progress: await job.progress(), stats: await job.stats() }, baseline);
    return [...findings, ...(await findingsOfLastRun(job))];
  }

  /** The report as one HTML document. It is also written to `file`, if that is given. */
  async report(file?: string, options: ReportOptions = {}): Promise<string> {
    return (await this.reportWithComparison(file, options)).html;
  }

  close(): Promise<void> {
    return this.#job.close();
  }

  /** @internal */
  async exportEach(output: Outputs, options: ExportOptions): Promise<Written[]> {
    checkOptionNames('export()', options, ['format', 'fields', 'columns', 'failed']);
    const { format, fields, failed } = options;
    const columns = parseColumns(options.columns);
    const records = failed ? failureRecords(this.#job) : itemRecords(this.#job);
    const chosen = fields?.length ? withOnlyFields(records, fields) : records;
    return exportRecords(chosen, await required(output, format), columns);
  }

  /** @internal */
  async exportDiffEach(
    output: Outputs,
    options: ExportDiffOptions,
  ): Promise<{ summary: DiffSummary; written: Written[] }> {
    checkOptionNames('exportDiff()', options, [...DIFF_OPTIONS, 'format', 'columns']);
    const columns = parseColumns(options.columns);
    const outputs = await required(output, options.format);
    const diff = await this.#diff(options);
    const written = await exportRecords(diff.records(), outputs, columns).finally(() => diff.close());
    return { summary: diff.summary, written };
  }

  /** @internal */
  async reportWithComparison(
    file: string | undefined,
    options: ReportOptions,
  ): Promise<{ html: string; comparison?: Comparison; others: Finding[] }> {
    checkOptionNames('report()', options, ['baseline']);
    checkReportName(file);
    const data = await readReportData(this.#job, await this.#baseline(options));
    const html = `${reportPage(data, await this.#changes(options))}\n`;
    if (file) await exportText(file, html);
    return { html, comparison: data.comparison, others: data.others };
  }

  async #diff({ baseline, ...options }: DiffOptions): Promise<Diff> {
    if (!baseline || typeof baseline !== 'string')
      throw new UsageError("A diff needs the name of an earlier job, as in { baseline: 'jobs/monday' }.");
    const { Diff } = await import('../diff/diff.ts');
    return Diff.open(this.#job, baselineAt(baseline, this.#redis), options);
  }

  /** A job keeps its baseline's counts and not its items, so there are no changes once that job is gone. */
  async #changes(options: ReportOptions): Promise<Changes | undefined> {
    try {
      const baseline = options.baseline || (await findBaseline(this.#job, (name) => baselineAt(name, this.#redis)));
      if (!baseline) return undefined;
      const diff = await this.#diff({ baseline });
      return await readChanges(diff).finally(() => diff.close());
    } catch (error) {
      if (error instanceof JobDamagedError) return { unreadable: error.message };
      throw error;
    }
  }

  #baseline({ baseline }: ReportOptions): Promise<JobSample | undefined> {
    return baseline ? sampleBaseline(baselineAt(baseline, this.#redis)) : keptBaseline(this.#job);
  }
}

/**
 * Opens a job to read, export or report on, whether or not it is running. Close it when you are done.
 *
 * @example
 * const job = await openJob('jobs/shop');
 * await job.report('report.html').finally(() => job.close());
 */
export async function openJob(name: string, { redis }: OpenJobOptions = {}): Promise<JobHandle> {
  return new JobHandle(await readJob({ job: checkedName(name), redis }), redis);
}

/**
 * Deletes a job with its items. A running job is refused, and so is one with requests waiting unless `force` is set.
 *
 * @example await deleteJob('jobs/monday');
 */
export async function deleteJob(
  name: string,
  { redis, force }: OpenJobOptions & { force?: boolean } = {},
): Promise<void> {
  await removeJob({ job: checkedName(name), redis }, { force });
}

/** Every output has had its turn by now, so the first failure can be thrown. */
function countOf(written: Written[]): number {
  const failed = written.find(({ error }) => error);
  if (failed) throw failed.error;
  return Math.max(...written.map(({ count, skipped }) => count + skipped));
}

async function required(given: Outputs, format: Format | undefined): Promise<Output[]> {
  const outputs = await checkedOutputs(given, format);
  if (outputs.length) return outputs;
  throw new UsageError("Name an output, as in export('products.csv').");
}

function checkedName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw new UsageError('A job is named by its folder, or on Redis by its name. A crawl\'s result has that as "job".');
}

/** A report must not replace a file of items that was named by mistake. */
export function checkReportName(file: unknown): void {
  if (file !== undefined && typeof file !== 'string')
    throw new UsageError("report() takes a file's name first, as in report('report.html', { baseline }).");
  if (file && !/^(\.html?)?$/i.test(extname(file))) {
    throw new UsageError(`A report is HTML, and ${file} is not named so. End its name with .html.`);
  }
}
