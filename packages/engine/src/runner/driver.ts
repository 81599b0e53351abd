import { hostname } from 'node:os';
import { CloseCrawl } from '@crawlee-poet/core';
import { type Committed, JobWriteError, type Lease, type Outcome, type WorkerStatus } from '@crawlee-poet/job';

/** Why a crawl stopped before its end. */
export interface Stop {
  reason: string;
  error?: unknown;
}

export type WorkerLoad = Omit<WorkerStatus, 'seenAt'>;

/** Hears of each commit that was stored. The request keeps its place in the crawl's concurrency until this resolves. */
export type OnCommitted = (lease: Lease, outcome: Outcome, committed: Committed) => Promise<void> | undefined;

/** Gets a job's requests done, in this process or in others, until none is left or the crawl is stopped. */
export abstract class Driver {
  stopped: Stop | undefined;
  #isSeeding = true;
  readonly #listeners: ((stop: Stop) => void)[] = [];

  /** The processes that do the work. */
  abstract get workers(): WorkerLoad[];
  /** Looks for work now. */
  protected abstract wake(): void;
  protected abstract drive(): Promise<void>;

  protected get isSeeding(): boolean {
    return this.#isSeeding;
  }

  async run(seeding?: Promise<void>): Promise<void> {
    void Promise.resolve(seeding)
      .catch((error) => this.fail(error))
      .then(() => {
        this.#isSeeding = false;
        this.wake();
      });
    // Crawlee takes the first SIGINT for itself, and would wait long for a request that hangs.
    const interrupt = () => this.stop({ reason: 'interrupted' });
    process.once('SIGINT', interrupt);
    await this.drive().finally(() => process.off('SIGINT', interrupt));
  }

  /** Takes no more requests. Those that do not end in time wait in the job for a resume. */
  stop(stop: Stop): void {
    // A job that cannot be written must be reported even if the crawl was already stopping.
    if (this.stopped && stop.error instanceof JobWriteError) this.stopped = stop;
    if (this.stopped) return;
    this.stopped = stop;
    for (const listener of this.#listeners) listener(stop);
    this.wake();
  }

  fail(error: unknown): undefined {
    this.stop(stopFor(error));
    return undefined;
  }

  onStop(listener: (stop: Stop) => void): void {
    this.#listeners.push(listener);
  }
}

export function stopFor(error: unknown): Stop {
  return { reason: error instanceof CloseCrawl ? error.reason : 'error', error };
}

export function workerName(pid: number | undefined): string {
  return `${hostname()}:${pid}`;
}
