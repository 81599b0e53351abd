import { hash } from 'node:crypto';
import { type StatValue, stableJson } from '@crawlee-poet/core';
import type { JobReader, Progress } from '../job.ts';
import { type FieldCoverage, type PageCoverage, readCoverage } from './coverage.ts';

/** All that a comparison needs of a job. A job keeps its baseline's, so this is part of the job's format. */
export interface Health {
  job: string;
  /** Whether it ran to its end. */
  isWhole: boolean;
  /** A hash of the start URLs and arguments that the crawl was given. */
  start: string;
  /**
   * More hashes of its start, any of which shows that two jobs started alike: one that ignores ports and `www.`, and
   * that of its start requests, which is all that a program's job had in the first release.
   */
  startAliases?: string[];
  rows: PageCoverage[];
}

/** A field was filled on so many of so many pages. */
export interface Rate {
  filled: number;
  of: number;
}

interface Counts {
  progress: Progress;
  stats: Record<string, StatValue>;
}

export async function readHealth(job: JobReader, known?: Counts): Promise<Health> {
  // In this order: a job that ends meanwhile must not pass for whole with a part of its counts.
  const { progress, stats } = known ?? { progress: await job.progress(), stats: await job.stats() };
  const urls = (await job.getState<string[]>('urls')) ?? [];
  const { args = {} } = (await job.getState<{ args: object }>('command')) ?? {};
  const seeded = await job.getState<string>('seeded');
  const hashOf = (starts: string[]) => hash('sha256', stableJson([starts.toSorted(), args]));
  const bareUrls = urls.map((url) => url.replace(/\/\/(?:www\.)?([^/:]+)(?::\d+)?/, '//$1'));
  return {
    job: job.name,
    isWhole: !progress.waiting && !!seeded,
    start: hashOf(urls),
    startAliases: [hashOf(bareUrls), ...(seeded ? [seeded] : [])],
    rows: await readCoverage(job, stats),
  };
}

/**
 * A page on which the page object gave nothing counts against each of its fields. There is no rate for a field that
 * the crawl did not ask for, as under `--fields`. Without `field`, the page object no longer has it.
 */
export function rateOf(row: PageCoverage, field: FieldCoverage | undefined): Rate | undefined {
  const lost = row.fallbacks + row.failures;
  if (!field || lost === row.pages) return { filled: 0, of: row.pages };
  const read = field.filled + field.empty + field.failed + field.invalid;
  return read ? { filled: field.filled, of: read + lost } : undefined;
}

export function share({ filled, of }: Rate): number {
  return of ? filled / of : 0;
}

export function fieldOf(row: PageCoverage | undefined, name: string): FieldCoverage | undefined {
  return row?.fields.find((field) => field.name === name);
}
