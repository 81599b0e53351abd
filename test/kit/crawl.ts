import { join } from 'node:path';
import { type Failure, readLocalJob } from '@crawlee-poet/job';
import type { CrawlOptions, CrawlResult } from 'crawlee-poet';
import { folder, type Json } from './poet.ts';

export interface Crawled extends Omit<CrawlResult, 'items'> {
  items: Json[];
  failures: Failure[];
  log: string[];
}

export async function toArray<T>(values: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const value of values) all.push(value);
  return all;
}

/** Crawls in this process, into a job that lasts until the test ends, with no wait before retries. */
export async function crawled(
  spider: Parameters<typeof import('crawlee-poet').crawl>[0],
  options: CrawlOptions = {},
): Promise<Crawled> {
  const { crawl } = await import('crawlee-poet');
  const log: string[] = [];
  const settings = { retryDelay: 0, ...options.settings };
  const result = await crawl(spider, {
    job: join(folder(), 'job'),
    log: (line) => log.push(line),
    ...options,
    settings,
  });
  const job = await readLocalJob(result.job);
  const failures = await toArray(job.failures()).finally(() => job.close());
  return { ...result, items: await toArray(result.items<Json>()), failures, log };
}
