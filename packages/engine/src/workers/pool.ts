import type { ChildProcess } from 'node:child_process';
import { warn } from '@crawlee-poet/core';
import type { Job, Lease, Outcome } from '@crawlee-poet/job';
import { Driver, type OnCommitted, type WorkerLoad } from '../runner/driver.ts';
import type { Settings } from '../settings/settings.ts';
import { Dispatcher } from './dispatcher.ts';
import type { Assignment } from './protocol.ts';
import { type Loss, WorkerProcess } from './worker-process.ts';

/** A shared job cannot tell of every change that other machines make. */
const LOOK_EVERY_MS = 500;
/** How many replacements in a row may be lost without finishing a request, in addition to one for each worker. */
const SPARE_WORKERS = 8;

export interface WorkerOptions {
  count: number;
  /** Starts a process that runs a `PoolWorker`, with an IPC channel. */
  start(): ChildProcess;
  assignment: Assignment;
  log(message: string): void;
  onCommitted: OnCommitted;
  /** Hears of a promise that was rejected in a worker with nothing awaiting it. */
  onRejection(description: string): void;
}

/**
 * Serves a job to worker processes, and replaces those that are lost. It visits no request itself, so no page can
 * kill it or keep it from answering.
 */
export class WorkerPool extends Driver {
  /** The workers that are served. `#alive` also has the frozen ones. */
  readonly #children = new Set<WorkerProcess>();
  readonly #alive = new Set<WorkerProcess>();
  readonly #dispatcher: Dispatcher;
  readonly #warnings = new Set<string>();
  /** The worker that first logged each line. */
  readonly #firstLoggedBy = new Map<string, WorkerProcess>();
  readonly #commits = new Set<Promise<void>>();
  /** Workers lost since a replacement last got a request done. */
  #lostInARow = 0;
  #isEnding = false;
  #isWoken = false;
  #onWake = (): void => {};

  constructor(
    private readonly job: Job,
    private readonly settings: Settings,
    private readonly options: WorkerOptions,
  ) {
    super();
    this.#dispatcher = new Dispatcher(settings.concurrency);

    job.onChange(() => this.wake());
    this.onStop(({ reason }) => this.#stopAll(reason));
  }

  get workers(): WorkerLoad[] {
    return [...this.#children].map(({ name, served }) => ({ name, inProgress: served.load }));
  }

  protected wake(): void {
    this.#isWoken = true;
    this.#onWake();
  }

  protected async drive(): Promise<void> {
    const killAll = () => this.#alive.forEach((child) => void child.kill());
    const timer = setInterval(() => this.wake(), LOOK_EVERY_MS);
    process.on('exit', killAll);
    try {
      for (let started = 0; started < this.options.count && !this.stopped; started++) this.#start(false);
      while (!this.stopped && !(await this.#dispatch().catch((error) => this.fail(error)))) await this.#nextWake();
      this.#stopAll();
      for (const lease of this.#dispatcher.held.splice(0)) this.#commit(lease, { kind: 'released' });
      while (this.#children.size) await this.#nextWake();
      await Promise.all(this.#commits);
    } finally {
      this.#isEnding = true;
      clearInterval(timer);
      killAll();
      await Promise.all([...this.#alive].map(({ ended }) => ended));
      process.off('exit', killAll);
    }
  }

  async #nextWake(): Promise<void> {
    if (!this.#isWoken) {
      await new Promise<void>((resolve) => {
        this.#onWake = resolve;
      });
    }
    this.#isWoken = false;
  }

  /** Fills the workers up, and tells whether the job is finished. */
  async #dispatch(): Promise<boolean> {
    while (!this.stopped && this.#dispatcher.dispatch(this.#children)) {
      const lease = await this.job.take();
      if (!lease) break;
      this.#dispatcher.held.push(lease);
    }
    const isBusy =
      this.isSeeding || this.#dispatcher.held.length || [...this.#children].some(({ served }) => served.load);
    return !isBusy && this.job.isFinished();
  }

  #start(isReplacement: boolean): void {
    const child: WorkerProcess = new WorkerProcess(this.options.start(), this.job, this.settings.workerTimeout * 1000, {
      assignment: () => this.options.assignment,
      ready: () => this.wake(),
      rejection: this.options.onRejection,
      warning: (message) => {
        if (!this.#warnings.has(message)) warn(message);
        this.#warnings.add(message);
      },
      closing: (stop) => this.stop(stop),
      gone: (leases, loss) => this.#onGone(child, leases, loss),
      log: (message) => {
        // A line that every worker logs, such as a fault in the settings, is shown once.
        if (!this.#firstLoggedBy.has(message)) this.#firstLoggedBy.set(message, child);
        if (this.#firstLoggedBy.get(message) === child) this.options.log(message);
      },
      committed: (lease, outcome, committed) => {
        if (isReplacement && outcome.kind === 'done') this.#lostInARow = 0;
        this.#dispatcher.committed(child, lease, outcome);
        this.wake();
        return committed && this.options.onCommitted(lease, outcome, committed);
      },
    });
    this.#children.add(child);
    this.#alive.add(child);
    void child.ended.then(() => this.#alive.delete(child));
  }

  #onGone(child: WorkerProcess, leases: Lease[], loss: Loss | undefined): void {
    this.#children.delete(child);
    this.#dispatcher.forget(child);
    for (const lease of leases) {
      const outcome = this.#dispatcher.outcomeOf(lease, this.stopped ? undefined : loss);
      if (outcome) this.#commit(lease, outcome);
    }
    this.wake();
    const what = `The worker ${child.name} ${loss?.description ?? 'has left'}.`;
    if (this.#isEnding) {
      if (loss) this.options.log(what);
    } else if (++this.#lostInARow > this.options.count + SPARE_WORKERS) {
      this.fail(new Error(`${what} That is ${this.#lostInARow} in a row, and no new worker got a request done.`));
    } else {
      this.options.log(`${what} A new one takes its place.`);
      this.#start(true);
    }
  }

  #commit(lease: Lease, outcome: Outcome): void {
    const commit: Promise<void> = this.job
      .commit(lease, outcome)
      .then(
        (committed) => committed && this.options.onCommitted(lease, outcome, committed),
        (error) => this.fail(error),
      )
      .finally(() => this.#commits.delete(commit));
    this.#commits.add(commit);
  }

  #stopAll(reason?: string): void {
    if (this.#isEnding && !reason) return;
    this.#isEnding = true;
    for (const child of this.#children) child.stop(reason);
  }
}
