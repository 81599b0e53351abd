import type { Stats } from '@crawlee-poet/core';
import type { Job, Lease, Outcome } from '@crawlee-poet/job';
import type { Setup } from '../run/setup.ts';

/** Learns which URLs are the same page. */
export class Duplicates {
  static async open(_setup: Setup, _job: Job, _log: (message: string) => void): Promise<Duplicates> {
    return new Duplicates();
  }

  /** Runs around a request's work, which it may skip or learn from. */
  around(_lease: Lease, _stats: Stats, work: () => Promise<Outcome>): Promise<Outcome> {
    return work();
  }

  async close(): Promise<void> {}
}
