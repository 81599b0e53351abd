import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError, warn } from '@crawlee-poet/core';
import { DISALLOWED } from '@crawlee-poet/download';
import { type Job, type JobAddress, JobMissingError, openJobToCrawl, type Progress, readJob } from '@crawlee-poet/job';
import { Cleanup } from '../cleanup.ts';
import { Driver } from '../runner/driver.ts';
import type { Settings } from '../settings/settings.ts';
import { keepFingerprints, saveRunConditions } from '../setup/run-conditions.ts';
import type { Setup } from '../setup/setup.ts';
import { warnOfUnusedSessionSettings } from '../spider/usage-warnings.ts';
import type { CrawlOptions } from './options.ts';
import { StartRequests } from './start-requests.ts';

/**
 * Opens a crawl's job. A new job is made only after the spider has given its first requests and its handlers have been
 * checked, so that a mistake leaves nothing behind.
 */
export async function openAndCheck(
  setup: Setup,
  options: CrawlOptions,
  log: (message: string) => void,
  cleanup: Cleanup,
): Promise<{ job: Job; queueStartRequests(driver: Driver): Promise<void> | undefined }> {
  const { spider, settings, handlers, injector, requests } = setup;
  const { name } = spider.constructor;
  const starts = new StartRequests(spider, requests, settings);
  const open = () => cleanup.closing(openJobOf(name, options, settings, log));
  const existing = (await jobExists(options)) ? await open() : undefined;
  if (existing) await keepFingerprints(setup, existing);
  const areQueued = !!existing && (await starts.areQueuedIn(existing));
  const first = areQueued ? [] : await starts.nextBatch();
  if (!first.length && !areQueued && !(await existing?.getState('seeded'))) {
    throw new UsageError(`${name} has nowhere to start. Give it startUrls or a start() method, or pass --url.`);
  }
  if (options.urls?.length && first.length && starts.ignoreStartUrls)
    warn(`${name}.start() never reads this.startUrls, so the start URLs that were given are not crawled.`);
  if (first.length) warnOfUnusedSessionSettings(settings, first);
  injector.check(
    handlers.byName.values(),
    first.map(({ url }) => new URL(url).hostname),
  );

  const job = existing ?? (await open());
  await saveRunConditions(setup, job);
  if (options.retryFailed) await job.retryFailed();
  if (existing && !settings.obeyRobots) await job.restoreSkipped(DISALLOWED);
  const queueStartRequests = (driver: Driver) =>
    areQueued
      ? undefined
      : starts.queue(first, job, async () => !!driver.stopped || isAtLimit(await job.progress(), settings));
  return { job, queueStartRequests };
}

function isAtLimit({ done, failed }: Progress, { maxRequests = Infinity }: Settings): boolean {
  return done + failed >= maxRequests;
}

/** Opens a spider's job, or makes it. Without a name, it gets one that no other job has. */
function openJobOf(
  spider: string,
  { job, redis, signal }: Partial<JobAddress> & { signal?: AbortSignal },
  { perHost, delay, maxRequests = Infinity, workerTimeout }: Settings,
  log: (message: string) => void,
): Promise<Job> {
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  const name = `${/^_?(class|default)?$/.test(spider) ? 'spider' : spider.toLowerCase()}-${time}-${randomBytes(2).toString('hex')}`;
  return openJobToCrawl(
    { job: job ?? (redis ? name : join('.poet', 'jobs', name)), redis },
    { spider, perHost, delayMs: delay * 1000, maxRequests, lockMs: Math.ceil(workerTimeout * 1000), log, signal },
  );
}

/** Finds out without making the job. */
async function jobExists({ job, redis }: Partial<JobAddress>): Promise<boolean> {
  if (!job || !redis) return !!job && existsSync(job);
  try {
    await (await readJob({ job, redis })).close();
    return true;
  } catch (error) {
    if (error instanceof JobMissingError) return false;
    throw error;
  }
}
