import type { StatChanges, StatValue } from '@crawlee-poet/core';
import type {
  Committed,
  Failure,
  Job,
  Lease,
  Outcome,
  Pace,
  Progress,
  QueuedRequest,
  StoredItem,
  WorkerStatus,
} from '../job.ts';
import type { Channel } from './channel.ts';
import type { Listing } from './served-job.ts';

/** A job that another process has open, and serves as a `ServedJob`. */
export class RemoteJob implements Job {
  readonly #granted: Lease[] = [];
  readonly #tickets = new Map<Lease, number>();
  #lastId = 0;
  #isFinished = false;
  #listener = (): void => {};

  constructor(
    readonly name: string,
    private readonly channel: Channel,
  ) {
    channel.offer({
      grant: (ticket: number, lease: Lease) => {
        this.#tickets.set(lease, ticket);
        this.#granted.push(lease);
        this.#listener();
      },
      finish: () => {
        this.#isFinished = true;
        this.#listener();
      },
    });
  }

  async take(): Promise<Lease | undefined> {
    return this.#granted.shift();
  }

  onChange(listener: () => void): void {
    this.#listener = listener;
  }

  async commit(lease: Lease, outcome: Outcome, stats?: StatChanges): Promise<Committed | undefined> {
    const ticket = this.#tickets.get(lease);
    return this.#tickets.delete(lease) ? this.channel.ask('commit', ticket, outcome, stats) : undefined;
  }

  async isFinished(): Promise<boolean> {
    return this.#isFinished;
  }

  enterHost(host: string, signal: AbortSignal): Promise<() => void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const id = ++this.#lastId;
      const leave = () => this.channel.tell('release', id);
      const end = (error: unknown) => {
        leave();
        reject(error);
      };
      const giveUp = () => end(signal.reason);
      signal.addEventListener('abort', giveUp, { once: true });
      this.channel
        .ask('enterHost', id, host)
        .finally(() => signal.removeEventListener('abort', giveUp))
        .then(() => resolve(leave), end);
    });
  }

  async exclusively(name: string, work: () => Promise<void>): Promise<void> {
    const id = ++this.#lastId;
    try {
      await this.channel.ask('enterExclusive', id, name);
      await work();
    } finally {
      this.channel.tell('release', id);
    }
  }

  add(requests: readonly QueuedRequest[], stats?: StatChanges): Promise<void> {
    return this.channel.ask('add', requests, stats);
  }

  paceHost(host: string, pace: Pace): Promise<void> {
    return this.channel.ask('paceHost', host, pace);
  }

  retryFailed(): Promise<number> {
    return this.channel.ask('retryFailed');
  }

  restoreSkipped(cause: string): Promise<number> {
    return this.channel.ask('restoreSkipped', cause);
  }

  setState(name: string, value: unknown): Promise<void> {
    return this.channel.ask('setState', name, value);
  }

  getState<T>(name: string): Promise<T | undefined> {
    return this.channel.ask('getState', name);
  }

  setWorkers(workers: readonly Omit<WorkerStatus, 'seenAt'>[]): Promise<void> {
    return this.channel.ask('setWorkers', workers);
  }

  workers(): Promise<WorkerStatus[]> {
    return this.channel.ask('workers');
  }

  progress(): Promise<Progress> {
    return this.channel.ask('progress');
  }

  stats(): Promise<Record<string, StatValue>> {
    return this.channel.ask('stats');
  }

  items(after?: number): AsyncIterable<StoredItem> {
    return this.#list('items', after);
  }

  failures(): AsyncIterable<Failure> {
    return this.#list('failures');
  }

  states<T>(prefix: string): AsyncIterable<[name: string, value: T]> {
    return this.#list('states', prefix);
  }

  /** The job itself is closed by the process that opened it. */
  async close(): Promise<void> {}

  async *#list<Row>(listing: Listing, argument?: string | number): AsyncIterable<Row> {
    const id = ++this.#lastId;
    try {
      for (let isLast = false; !isLast; ) {
        const batch = await this.channel.ask<{ rows: Row[]; isLast: boolean }>('read', id, listing, argument);
        isLast = batch.isLast;
        yield* batch.rows;
      }
    } finally {
      this.channel.tell('release', id);
    }
  }
}
