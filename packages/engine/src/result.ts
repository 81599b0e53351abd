import type { StatValue } from '@crawlee-poet/core';
import type { Progress } from '@crawlee-poet/job';
import type { Finding } from '@crawlee-poet/outputs';

export type { Finding };

export interface CrawlResult {
  /** The job's name, for resuming or exporting it. */
  job: string;
  /** `finished`, `max_requests`, `interrupted`, `error`, or the reason given to `CloseCrawl`. */
  reason: string;
  /** What closed the crawl, if a fault did. */
  error?: unknown;
  /** The first of `outputs`. */
  output?: string;
  /** The names of the outputs that were written. Absent if none was. */
  outputs?: string[];
  /** Counts for the whole job, earlier runs included. */
  progress: Progress;
  stats: Record<string, StatValue>;
  /** What needs attention besides failed requests, such as fields that fell against the baseline. Usually empty. */
  findings: Finding[];
  /** The job's items as plain data. */
  items<T = Record<string, unknown>>(): AsyncIterable<T>;
}
