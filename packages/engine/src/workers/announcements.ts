import { randomUUID } from 'node:crypto';
import { CloseCrawl } from '@crawlee-poet/core';
import type { Job } from '@crawlee-poet/job';
import type { Cleanup } from '../cleanup.ts';
import { repeat } from '../repeat.ts';
import type { Driver } from '../runner/driver.ts';

const EVERY_MS = 1000;

/** The state `closed` of a shared job: the last `CloseCrawl` that any of its workers threw. */
interface Closing {
  id: string;
  reason: string;
  message: string;
}

/** Keeps a local job's list of workers up to date, for `poet status`. */
export function announceWorkers(job: Job, driver: Driver, cleanup: Cleanup): void {
  const announce = () => job.setWorkers(driver.workers);
  announce().catch(() => {});
  cleanup.add(repeat(EVERY_MS, announce));
}

/**
 * Makes a `CloseCrawl` on one machine stop the others. One that was stored before this process started is ignored,
 * since the job is being resumed.
 */
export async function shareClosing(job: Job, driver: Driver, cleanup: Cleanup): Promise<void> {
  const earlier = await job.getState<Closing>('closed');
  let isHeard = false;
  driver.onStop(({ error }) => {
    if (isHeard || !(error instanceof CloseCrawl)) return;
    const closing: Closing = { id: randomUUID(), reason: error.reason, message: error.message };
    const told = job.setState('closed', closing).catch((failure) => driver.fail(failure));
    cleanup.add(() => told);
  });
  const stop = repeat(EVERY_MS, async () => {
    const closing = await job.getState<Closing>('closed');
    if (!closing || closing.id === earlier?.id) return;
    isHeard = true;
    driver.fail(new CloseCrawl(closing.reason, `Another worker closed the crawl: ${closing.message}`));
  });
  // While Redis is away the last read has no answer, so it is not waited for.
  cleanup.add(() => void stop());
}
