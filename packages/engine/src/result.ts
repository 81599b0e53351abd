import type { StatValue } from '@crawlee-poet/core';
import type { Progress } from '@crawlee-poet/job';

/** Something in a crawl's result that needs attention, other than a failed request. */
export interface Finding {
  /** `field-fell`, `pages-lost`, `hook-error`, `failure-handler-error` or `unhandled-rejection`. More may be added. */
  kind: string;
  /** What happened, in a sentence for a person. */
  message: string;
  /** The page object's class name, its host and its field, where the finding is about one. */
  page?: string;
  site?: string;
  field?: string;
  /** A few pages on which to see it. */
  urls?: string[];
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
  /** What needs attention besides failed requests, such as fields that fell against the baseline. Usually empty. */
  findings: Finding[];
  /** The job's items as plain data. */
  items<T = Record<string, unknown>>(): AsyncIterable<T>;
}
