import { extname } from 'node:path';
import { checkOptionNames, parseJson, RequestFailure, type StatValue, UsageError } from '@crawlee-poet/core';
import {
  baselineAt,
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
import { checkOutput, exportItems, exportText } from '../files/file.ts';
import type { Format } from '../files/formats.ts';
import { failureRecords, type Records, withOnlyFields } from '../files/records.ts';
import { assess, findingsOfLastRun } from '../findings/findings.ts';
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
  /** Write the failed requests instead of the items. Default false. */
  failed?: boolean;
}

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

/** A job that is open for reading. It may be running meanwhile, in this process or another. */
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

  /** Writes the items to a `.jsonl`, `.json` or `.csv` file, which appears only when whole. Returns their number. */
  async export(file: string, options: ExportOptions = {}): Promise<number> {
    checkOptionNames('export()', options, ['format', 'fields', 'failed']);
    checkOutput(file, options.format);
    return (await exportItems(this.#job, file, { records: this.records(options), format: options.format })).count;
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

  /** What `export()` writes. @internal */
  records({ fields, failed }: ExportOptions): Records {
    const records = failed ? failureRecords(this.#job) : () => this.#job.items();
    return fields?.length ? withOnlyFields(records, fields) : records;
  }

  /** @internal */
  async reportWithComparison(
    file: string | undefined,
    options: ReportOptions,
  ): Promise<{ html: string; comparison?: Comparison; others: Finding[] }> {
    checkOptionNames('report()', options, ['baseline']);
    checkReportName(file);
    const data = await readReportData(this.#job, await this.#baseline(options));
    const html = `${reportPage(data)}\n`;
    if (file) await exportText(file, html);
    return { html, comparison: data.comparison, others: data.others };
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

/** Deletes a job with its items. A running job is refused, and so is one with requests waiting unless `force` is set. */
export async function deleteJob(
  name: string,
  { redis, force }: OpenJobOptions & { force?: boolean } = {},
): Promise<void> {
  await removeJob({ job: checkedName(name), redis }, { force });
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
