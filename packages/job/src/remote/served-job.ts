import type { StatChanges } from '@crawlee-poet/core';
import type { Committed, Job, Lease, Outcome } from '../job.ts';
import type { Channel } from './channel.ts';

/** The methods whose arguments and results are plain JSON. */
const PLAIN = [
  'progress',
  'stats',
  'getState',
  'workers',
  'add',
  'paceHost',
  'retryFailed',
  'restoreSkipped',
  'setState',
  'setWorkers',
] as const;
const ROWS_PER_READ = 500;

export type Listing = 'items' | 'failures' | 'states';

/** The last in line for each name of exclusive work. A job keeps other jobs' workers out, but not its own. */
const lines = new WeakMap<Job, Map<string, Promise<void>>>();

/** Serves a job to one worker process. It tracks everything that the worker holds, and can take all of it back. */
export class ServedJob {
  readonly #leases = new Map<number, Lease>();
  /** How to give up each host turn, exclusive work and listing, by the number that the worker gave it. */
  readonly #holds = new Map<number, () => void>();
  readonly #listings = new Map<number, AsyncIterator<unknown>>();
  #lastTicket = 0;

  constructor(
    private readonly job: Job,
    private readonly channel: Channel,
    onCommitted: (lease: Lease, outcome: Outcome, committed: Committed | undefined) => unknown,
  ) {
    for (const name of PLAIN) channel.offer({ [name]: job[name].bind(job) });
    channel.offer({
      commit: async (ticket: number, outcome: Outcome, stats?: StatChanges) => {
        const lease = this.#leases.get(ticket);
        if (!lease) return undefined;
        this.#leases.delete(ticket);
        const committed = await job.commit(lease, outcome, stats);
        await onCommitted(lease, outcome, committed);
        return committed;
      },
      enterHost: (id: number, host: string) => this.#enterHost(id, host),
      enterExclusive: (id: number, name: string) => this.#enterExclusive(id, name),
      read: (id: number, listing: Listing, argument?: never) => this.#read(id, listing, argument),
      release: (id: number) => this.#release(id),
    });
  }

  /** How many leases the worker has. */
  get load(): number {
    return this.#leases.size;
  }

  /** Leases are pushed, so that a worker never waits to ask for one and the server can spread them evenly. */
  grant(lease: Lease): void {
    this.#leases.set(++this.#lastTicket, lease);
    this.channel.tell('grant', this.#lastTicket, lease);
  }

  /** Tells the worker that no more will come. */
  finish(): void {
    this.channel.tell('finish');
  }

  /** Stops listening to the worker, and frees its host slots. Returns its leases, for the caller to commit. */
  revoke(): Lease[] {
    this.channel.close();
    for (const id of this.#holds.keys()) this.#release(id);
    const leases = [...this.#leases.values()];
    this.#leases.clear();
    return leases;
  }

  #release(id: number): void {
    this.#holds.get(id)?.();
    this.#holds.delete(id);
  }

  async #enterHost(id: number, host: string): Promise<void> {
    const waiting = new AbortController();
    this.#holds.set(id, () => waiting.abort());
    const leave = await this.job.enterHost(host, waiting.signal);
    if (waiting.signal.aborted) leave();
    else this.#holds.set(id, leave);
  }

  #enterExclusive(id: number, name: string): Promise<void> {
    const released = new Promise<void>((release) => this.#holds.set(id, release));
    const line = lines.get(this.job) ?? new Map<string, Promise<void>>();
    return new Promise((enter, fail) => {
      const work = () => {
        enter();
        return released;
      };
      const turn = (line.get(name) ?? Promise.resolve()).then(() => this.job.exclusively(name, work));
      lines.set(this.job, line.set(name, turn.catch(fail)));
    });
  }

  async #read(id: number, listing: Listing, argument: undefined): Promise<{ rows: unknown[]; isLast: boolean }> {
    const source = this.#listings.get(id) ?? this.job[listing](argument as never)[Symbol.asyncIterator]();
    this.#listings.set(id, source);
    this.#holds.set(id, () => this.#listings.delete(id));
    const rows: unknown[] = [];
    while (rows.length < ROWS_PER_READ) {
      const next = await source.next();
      if (next.done) return { rows, isLast: true };
      rows.push(next.value);
    }
    return { rows, isLast: false };
  }
}
