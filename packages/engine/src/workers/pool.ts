import type { ChildProcess } from 'node:child_process';
import type { Job, Lease, Outcome } from '@crawlee-poet/job';
import { Driver, type Presence } from '../runner/driver.ts';
import { failureLog, type OnSettled } from '../runner/failure-log.ts';
import type { Settings } from '../settings/settings.ts';
import { Child, type Loss } from './child.ts';
import { Dealer } from './dealer.ts';

/** A shared job cannot tell of every change that other machines make. */
const LOOK_EVERY_MS = 500;
/** How many workers in a row may be replaced in vain, beyond losing all of them at once. */
const SPARE_WORKERS = 8;

export interface WorkerOptions {
  count: number;
  /** Starts a process that runs a `PoolWorker`, with an IPC channel. */
  start(): ChildProcess;
}

/**
 * Serves a job to worker processes, and replaces those that are lost. It visits no request itself, so no page can
 * kill it or keep it from answering.
 */
export class WorkerPool extends Driver {
  /** The workers that are served. `#alive` also has the frozen ones. */
  readonly #children = new Set<Child>();
  readonly #alive = new Set<Child>();
  readonly #dealer: Dealer;
  readonly #logFailure: OnSettled;
  /** Who first said each line of the log. */
  readonly #speakers = new Map<string, Child>();
  readonly #settling = new Set<Promise<void>>();
  /** Workers lost since a replacement last got a request done. */
  #lostInVain = 0;
  #isEnding = false;
  #hasNews = false;
  #onNews = (): void => {};

  constructor(
    private readonly job: Job,
    private readonly settings: Settings,
    private readonly options: WorkerOptions,
    private readonly log: (message: string) => void,
  ) {
    super();
    this.#dealer = new Dealer(settings.concurrency);
    this.#logFailure = failureLog(log);
    job.onChange(() => this.wake());
    this.onStop(({ reason }) => this.#dismissAll(reason));
  }

  get workers(): Presence[] {
    return [...this.#children].map(({ name, served }) => ({ name, inProgress: served.load }));
  }

  protected wake(): void {
    this.#hasNews = true;
    this.#onNews();
  }

  protected async drive(): Promise<void> {
    const killAll = () => this.#alive.forEach((child) => void child.kill());
    const timer = setInterval(() => this.wake(), LOOK_EVERY_MS);
    process.on('exit', killAll);
    try {
      for (let started = 0; started < this.options.count && !this.stopped; started++) this.#start(false);
      while (!this.stopped && !(await this.#dispatch().catch((error) => this.fail(error)))) await this.#news();
      this.#dismissAll();
      for (const lease of this.#dealer.held.splice(0)) this.#settle(lease, { kind: 'released' });
      while (this.#children.size) await this.#news();
      await Promise.all(this.#settling);
    } finally {
      this.#isEnding = true;
      clearInterval(timer);
      killAll();
      await Promise.all([...this.#alive].map(({ ended }) => ended));
      process.off('exit', killAll);
    }
  }

  async #news(): Promise<void> {
    if (!this.#hasNews) {
      await new Promise<void>((resolve) => {
        this.#onNews = resolve;
      });
    }
    this.#hasNews = false;
  }

  /** Fills the workers up, and tells whether the job is finished. */
  async #dispatch(): Promise<boolean> {
    while (!this.stopped && this.#dealer.deal(this.#children)) {
      const lease = await this.job.take();
      if (!lease) break;
      this.#dealer.held.push(lease);
    }
    const isBusy = this.isSeeding || this.#dealer.held.length || [...this.#children].some(({ served }) => served.load);
    return !isBusy && this.job.isFinished();
  }

  #start(isReplacement: boolean): void {
    const child: Child = new Child(this.options.start(), this.job, this.settings.workerTimeout * 1000, {
      ready: () => this.wake(),
      closing: (stop) => this.stop(stop),
      gone: (leases, loss) => this.#onGone(child, leases, loss),
      log: (message) => {
        // What each worker finds by itself, such as a fault in the settings, is said once.
        if (!this.#speakers.has(message)) this.#speakers.set(message, child);
        if (this.#speakers.get(message) === child) this.log(message);
      },
      settled: (lease, outcome) => {
        if (isReplacement && outcome.kind === 'done') this.#lostInVain = 0;
        this.#dealer.settled(child, lease, outcome);
        this.#logFailure(lease, outcome);
        this.wake();
      },
    });
    this.#children.add(child);
    this.#alive.add(child);
    void child.ended.then(() => this.#alive.delete(child));
  }

  #onGone(child: Child, leases: Lease[], loss: Loss | undefined): void {
    this.#children.delete(child);
    this.#dealer.forget(child);
    for (const lease of leases) this.#settle(lease, this.#dealer.outcomeOf(lease, this.stopped ? undefined : loss));
    this.wake();
    const what = `The worker ${child.name} ${loss?.words ?? 'has left'}.`;
    if (this.#isEnding) {
      if (loss) this.log(what);
    } else if (++this.#lostInVain > this.options.count + SPARE_WORKERS) {
      this.fail(new Error(`${what} That is ${this.#lostInVain} in a row, and no new worker got a request done.`));
    } else {
      this.log(`${what} A new one takes its place.`);
      this.#start(true);
    }
  }

  #settle(lease: Lease, outcome: Outcome): void {
    const settling: Promise<void> = this.job
      .settle(lease, outcome)
      .then(
        () => this.#logFailure(lease, outcome),
        (error) => this.fail(error),
      )
      .finally(() => this.#settling.delete(settling));
    this.#settling.add(settling);
  }

  #dismissAll(reason?: string): void {
    if (this.#isEnding && !reason) return;
    this.#isEnding = true;
    for (const child of this.#children) child.dismiss(reason);
  }
}
