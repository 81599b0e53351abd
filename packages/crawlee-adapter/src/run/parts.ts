import type { Job } from '@crawlee-poet/job';
import type { Duplicates } from '../duplicates/duplicates.ts';
import type { Network } from './network.ts';
import type { Pipelines } from './pipelines.ts';

/** Everything that one crawl has. Two crawls in a process share none of it. */
export interface CrawlParts extends Network {
  readonly job: Job;
  readonly pipelines: Pipelines;
  readonly duplicates: Duplicates;
}
