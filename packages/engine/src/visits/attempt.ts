import { CloseCrawl, Stats } from '@crawlee-poet/core';
import type { Lease, Outcome } from '@crawlee-poet/job';
import { isSitemap } from '../requests/sitemap-request.ts';
import type { Network } from '../setup/network.ts';
import { TimeLimit } from '../time-limit.ts';
import { outcomeOf } from './outcome.ts';
import { CrawlScope } from './scope.ts';

/** How an attempt ended without a result. */
export interface Unsuccessful {
  outcome: Outcome;
  error: unknown;
}

/**
 * One attempt at a request: its way to the network, its time limit, and the decision whether to retry. Crawls and
 * single-page commands both make their attempts here.
 */
export class Attempt {
  readonly limit: TimeLimit;
  readonly scope: CrawlScope;

  constructor(
    private readonly network: Network,
    private readonly lease: Lease,
    readonly stats: Stats = new Stats(),
  ) {
    this.limit = new TimeLimit(network.settings.handlerTimeout, 'The request');
    this.scope = new CrawlScope(network, lease, stats, this.limit.signal);
  }

  /** Throws only `CloseCrawl`. */
  async run<T>(work: () => Promise<T>): Promise<{ value: T } | Unsuccessful> {
    const { lease, network, scope } = this;
    try {
      const value = await this.limit.run(work);
      return this.#postponed() ?? { value };
    } catch (error) {
      if (error instanceof CloseCrawl) throw error;
      const isOwn = error === scope.ownError || isSitemap(lease.request);
      return this.#postponed(error) ?? { error, outcome: outcomeOf(error, isOwn, lease, network.settings, this.stats) };
    }
  }

  /** If a host is paused because another request got a 429, this attempt is not counted, and the request waits. */
  #postponed(error?: unknown): Unsuccessful | undefined {
    const pause = this.network.downloader.politeness.pauseBehind(this.limit.signal, error);
    if (!pause) return undefined;
    this.limit.abort(pause);
    this.stats.inc('requests/postponed');
    // The job holds back the requests for a paused host. It does not know of a pause at the host of a redirect.
    const delayMs = pause.host === this.lease.request.host ? 0 : pause.waitMs;
    return { error: pause, outcome: { kind: 'released', delayMs } };
  }
}
