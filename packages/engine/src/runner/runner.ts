import { CloseCrawl } from '@crawlee-poet/core';
import type { Lease, Outcome } from '@crawlee-poet/job';
import type { CrawlParts } from '../setup/parts.ts';
import { warnOfDroppedFollows } from '../spider/usage-warnings.ts';
import { Visit } from '../visits/visit.ts';
import { CrawleeLoop } from './crawlee-loop.ts';
import type { OnCommitted } from './driver.ts';
import { Driver, type WorkerLoad, workerName } from './driver.ts';

/** How long requests in progress get to end by themselves once a crawl stops. */
const GRACE_MS = 2000;

/** Hands the job's requests to visits in this process, and commits their outcomes. */
export class Runner extends Driver {
  readonly #loop: CrawleeLoop;
  readonly #visits = new Set<Visit>();
  #grace: NodeJS.Timeout | undefined;
  #isGraceOver = false;
  /**
   * True once an attempt gave an item or did not finish. Until then, a `follow()` that was never yielded is worth a
   * warning.
   */
  #mayHaveGivenFollows = false;

  constructor(
    private readonly parts: CrawlParts,
    private readonly onCommitted?: OnCommitted,
  ) {
    super();
    const { job, settings } = parts;
    const work = {
      take: async () => (this.stopped ? undefined : job.take().catch((error) => this.fail(error))),
      handle: (lease: Lease) => this.#handle(lease).catch((error) => this.fail(error)),
      isFinished: async () =>
        !!this.stopped || (!this.isSeeding && !!(await job.isFinished().catch((error) => this.fail(error)))),
    };
    this.#loop = new CrawleeLoop(work, settings);
    job.onChange(() => this.wake());
    this.onStop(() => {
      this.#grace = setTimeout(() => this.#abortVisits(), GRACE_MS).unref();
    });
  }

  get workers(): WorkerLoad[] {
    return [{ name: workerName(process.pid), inProgress: this.#visits.size }];
  }

  protected wake(): void {
    this.#loop.wake();
  }

  protected async drive(): Promise<void> {
    try {
      await this.#loop.run();
      if (!this.stopped && !this.#mayHaveGivenFollows) warnOfDroppedFollows(this.parts.spider);
    } finally {
      clearTimeout(this.#grace);
      this.#abortVisits();
    }
  }

  #abortVisits(): void {
    this.#isGraceOver = true;
    for (const visit of this.#visits) visit.abort(new CloseCrawl(this.stopped?.reason ?? 'interrupted'));
  }

  async #handle(lease: Lease): Promise<void> {
    const { job, jobCookies } = this.parts;
    await jobCookies.refresh(lease.request.url);
    if (this.#isGraceOver) return void (await job.commit(lease, { kind: 'released' }));
    const visit = new Visit(this.parts, lease);
    this.#visits.add(visit);
    const outcome = await visit.run().catch((closing: unknown): Outcome => {
      this.fail(closing);
      return { kind: 'released' };
    });
    this.#visits.delete(visit);
    this.#mayHaveGivenFollows ||= outcome.kind !== 'done' || outcome.items.length > 0;
    const committed = await jobCookies.commitWith(outcome, (whole) => job.commit(lease, whole, visit.stats.changes));
    if (committed) await this.onCommitted?.(lease, outcome, committed);
  }
}
