import type { ChildProcess } from 'node:child_process';
import { signalChild } from '@crawlee-poet/core';
import { Channel, type Committed, type Job, type Lease, type Outcome, ServedJob } from '@crawlee-poet/job';
import { type Stop, workerName } from '../runner/driver.ts';
import { type Assignment, type PackedStop, unpackStop, type Welcome } from './protocol.ts';

/** A worker sends no heartbeat while it loads the spider, which can be slow on a busy machine. */
const START_UP_MS = 60_000;
/** How long a worker may be silent while stopping. The whole stop must fit in the 8 s that Ctrl-C allows. */
const SILENCE_WHILE_STOPPING_MS = 4000;
/** A frozen worker exits when it wakes up. One in an endless loop never does, and is killed after this long. */
const KILL_AFTER_MS = 60_000;
/**
 * How long to wait for an exited worker's remaining output. A process that it started can keep the pipes open for ever.
 */
const OUTPUT_DRAIN_MS = 500;

/** Why a worker was lost, if it did not shut down normally. */
export interface Loss {
  cause: 'worker died' | 'worker froze';
  /** Completes a sentence that begins with the worker's name: `was killed by SIGKILL`. */
  description: string;
}

export interface WorkerEvents {
  ready(): void;
  assignment(): Assignment;
  committed(lease: Lease, outcome: Outcome, committed: Committed | undefined): unknown;
  warning(message: string): void;
  rejection(description: string): void;
  log(message: string): void;
  /** It has met something that closes the whole crawl. */
  closing(stop: Stop): void;
  /** Called once, with the leases that it had. */
  gone(leases: Lease[], loss: Loss | undefined): void;
}

/** One worker process, as its pool sees it. */
export class WorkerProcess {
  readonly name: string;
  readonly served: ServedJob;
  /** Resolves when the process has exited. */
  readonly ended: Promise<void>;
  readonly #channel: Channel;
  readonly #watch: NodeJS.Timeout;
  #state: 'loading' | 'joined' | 'ready' | 'leaving' | 'left' | 'gone' = 'loading';
  /** Counted in this process's timer ticks, so that a freeze of this process does not count against the worker. */
  #silentMs = 0;

  constructor(
    private readonly process: ChildProcess,
    job: Job,
    private timeoutMs: number,
    private readonly events: WorkerEvents,
  ) {
    const beatMs = Math.min(timeoutMs / 4, 500);
    this.name = workerName(process.pid);
    this.#channel = new Channel(process);
    this.served = new ServedJob(job, this.#channel, events.committed);
    this.#listen({ job: job.name, beatMs });
    this.#watch = setInterval(() => this.#tick(beatMs), beatMs);
    this.ended = new Promise((resolve) => {
      process.on('close', () => resolve());
      process.on('exit', (code, signal) => {
        this.#lose({
          cause: 'worker died',
          description: signal ? `was killed by ${signal}` : `ended with code ${code}`,
        });
        // After a disconnect there is no `close` event, and this timer may be all that keeps the pool's process alive.
        const timer = setTimeout(resolve, OUTPUT_DRAIN_MS);
        process.once('close', () => clearTimeout(timer));
      });
      process.on('error', (error) => {
        this.#lose({ cause: 'worker died', description: `could not be started (${error.message})` });
        resolve();
      });
    });
  }

  get isReady(): boolean {
    return this.#state === 'ready';
  }

  /**
   * Asks it to shut down. With a reason it stops as on an interruption, and without one as when the job is finished.
   */
  stop(reason?: string): void {
    if (reason) this.timeoutMs = Math.min(this.timeoutMs, SILENCE_WHILE_STOPPING_MS);
    if (this.#state === 'loading') {
      // It has set nothing up yet.
      this.#state = 'left';
      this.kill();
    } else if (reason) this.#channel.tell('stop', reason);
    else this.served.finish();
  }

  kill(): void {
    signalChild(this.process, 'SIGKILL');
  }

  #listen(welcome: Welcome): void {
    this.process.on('message', () => {
      this.#silentMs = 0;
    });
    this.#channel.offer({
      join: () => {
        if (this.#state === 'loading') this.#state = 'joined';
        return welcome;
      },
      ready: () => {
        if (this.#state === 'joined') this.#state = 'ready';
        this.events.ready();
      },
      stopping: (stop: PackedStop) => {
        this.#state = 'leaving';
        if (stop.error) this.events.closing(unpackStop(stop));
      },
      end: () => {
        this.#state = 'left';
      },
      assignment: this.events.assignment,
      log: this.events.log,
      warning: this.events.warning,
      rejection: this.events.rejection,
      beat: () => {},
    });
  }

  #tick(ms: number): void {
    this.#silentMs += ms;
    const isStarting = this.#state === 'loading' || this.#state === 'joined';
    const limit = Math.max(this.timeoutMs, isStarting ? START_UP_MS : 0);
    if (this.#silentMs <= limit) return;
    this.#lose({ cause: 'worker froze', description: `was silent for ${limit / 1000} s` });
    if (this.process.connected) this.process.disconnect();
    setTimeout(() => this.kill(), KILL_AFTER_MS).unref();
  }

  #lose(loss: Loss): void {
    if (this.#state === 'gone') return;
    const hasLeft = this.#state === 'left';
    this.#state = 'gone';
    clearInterval(this.#watch);
    this.events.gone(this.served.revoke(), hasLeft ? undefined : loss);
  }
}
