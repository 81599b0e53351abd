import { printable, userFrames, withoutPasswords } from '@crawlee-poet/core';
import { type Fault, JobWriteError, type Lease, type Outcome } from '@crawlee-poet/job';
import { CrawleeLoop } from './crawlee-loop.ts';
import { CloseCrawl } from './faults.ts';
import type { CrawlParts } from './parts.ts';
import { Visit } from './visit.ts';

/** How long requests in progress get to end by themselves once a crawl stops. */
const GRACE_MS = 2000;
/** Failures with one cause are logged this often. The job keeps them all. */
const LOGGED_PER_CAUSE = 3;

/** Why a crawl stopped before its end. */
export interface Stop {
  reason: string;
  error?: unknown;
}

/** Hands the job's requests to visits and commits their outcomes, until none is left or the crawl is stopped. */
export class Runner {
  stopped: Stop | undefined;
  readonly #loop: CrawleeLoop;
  readonly #visits = new Set<Visit>();
  readonly #logged = new Map<string, number>();
  #isSeeding = true;
  #grace: NodeJS.Timeout | undefined;

  constructor(private readonly parts: CrawlParts) {
    const { job, settings } = parts;
    const work = {
      take: async () => (this.stopped ? undefined : job.take().catch((error) => this.#fail(error))),
      handle: (lease: Lease) => this.#handle(lease).catch((error) => this.#fail(error)),
      isFinished: async () =>
        !!this.stopped || (!this.#isSeeding && !!(await job.isFinished().catch((error) => this.#fail(error)))),
    };
    this.#loop = new CrawleeLoop(work, settings.concurrency);
    job.onChange(() => this.#loop.wake());
  }

  async run(seeding: Promise<void>): Promise<void> {
    void seeding
      .catch((error) => this.#fail(error))
      .then(() => {
        this.#isSeeding = false;
        this.#loop.wake();
      });
    // Crawlee takes the first SIGINT for itself, and would wait long for a request that hangs.
    const interrupt = () => this.stop({ reason: 'interrupted' });
    process.once('SIGINT', interrupt);
    try {
      await this.#loop.run();
    } finally {
      process.off('SIGINT', interrupt);
      clearTimeout(this.#grace);
      this.#abortVisits();
    }
  }

  /** Takes no more requests. Those that do not end in time wait in the job for a resume. */
  stop(stop: Stop): void {
    if (this.stopped) return;
    this.stopped = stop;
    this.#grace = setTimeout(() => this.#abortVisits(), GRACE_MS).unref();
    this.#loop.wake();
  }

  #abortVisits(): void {
    for (const visit of this.#visits) visit.abort(new CloseCrawl(this.stopped?.reason ?? 'interrupted'));
  }

  #fail(error: unknown): undefined {
    // A job that cannot be written must be reported even if the crawl was already stopping.
    if (this.stopped && error instanceof JobWriteError) this.stopped = { reason: 'error', error };
    this.stop({ reason: error instanceof CloseCrawl ? error.reason : 'error', error });
    return undefined;
  }

  async #handle(lease: Lease): Promise<void> {
    const visit = new Visit(this.parts, lease);
    this.#visits.add(visit);
    const outcome = await visit.run().catch((closing: unknown): Outcome => {
      this.#fail(closing);
      return { kind: 'released' };
    });
    this.#visits.delete(visit);
    await this.parts.job.settle(lease, outcome, visit.stats.changes);
    if (outcome.kind === 'failed') this.#logFailure(lease, outcome.fault);
  }

  #logFailure({ request, attempts }: Lease, { cause, message, stack }: Fault): void {
    const count = (this.#logged.get(cause) ?? 0) + 1;
    this.#logged.set(cause, count);
    if (count > LOGGED_PER_CAUSE) return;
    const tries = attempts ? ` after ${attempts + 1} tries` : '';
    const url = withoutPasswords(request.url).slice(0, 200);
    const where = message.includes(url) ? '' : ` ${url}`;
    const frames = count === 1 && stack ? userFrames(stack) : '';
    this.parts.log(printable(`Failed${where}${tries}: ${message}${frames}`));
  }
}
