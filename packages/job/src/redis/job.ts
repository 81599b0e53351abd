import { setTimeout as sleep } from 'node:timers/promises';
import type { StatChanges } from '@crawlee-poet/core';
import type { Committed, Job, JobOptions, Lease, Outcome, Pace, QueuedRequest } from '../job.ts';
import { outcomeArguments, requestRows, statRows, valueRows } from './arguments.ts';
import { keyPart, restore } from './format.ts';
import { paceHost, pickHost, reviewHost } from './lua/hosts.ts';
import { addRequests, claimTry, commitTry, isFinished, reopenRequests, setState } from './lua/requests.ts';
import { enterExclusive } from './lua/workers.ts';
import type { Presence } from './presence.ts';
import { HostQueues, type Locked, MOST_STALLS } from './queues.ts';
import { BATCH, RedisJobReader } from './reader.ts';
import type { Store } from './store.ts';
import { HostTurns } from './turns.ts';

/** How often a worker with free slots looks for work. A message at each commit would cost a call by every worker. */
const POLL_MS = 100;
/** Another worker may be quicker to a host's last request. After this many such misses, `take` waits for a poll. */
const PICKS = 5;

const STALLED = {
  cause: 'worker lost',
  message: `${MOST_STALLS} workers in a row died or froze while they had this request.`,
};

export class RedisJob extends RedisJobReader implements Job {
  readonly #queues: HostQueues;
  readonly #turns: HostTurns;
  readonly #leases = new Map<Lease, Locked>();
  /** The locks to renew: those of the leases, and of the commits that are under way. */
  readonly #locks = new Set<Locked>();
  readonly #writes = new Set<Promise<unknown>>();
  readonly #heart: NodeJS.Timeout;
  #poll: NodeJS.Timeout | undefined;
  #isBeating = false;
  #isSweeping = false;
  #isClosed = false;
  #exclusive = 0;
  #lossToldAt = -Infinity;
  #listener = (): void => {};

  constructor(
    store: Store,
    private readonly presence: Presence,
    private readonly log: JobOptions['log'],
  ) {
    super(store);
    this.#queues = new HostQueues(store, presence.lockMs, presence.beatMs);
    this.#turns = new HostTurns(store, presence);
    this.#heart = setInterval(() => this.#beat(), presence.beatMs).unref();
  }

  async add(requests: readonly QueuedRequest[], stats?: StatChanges): Promise<void> {
    await this.#open(addRequests, [...statRows(stats), ...requestRows(requests)]);
  }

  take(): Promise<Lease | undefined> {
    return this.#track(this.#takeBest());
  }

  onChange(listener: () => void): void {
    this.#listener = listener;
  }

  async commit(lease: Lease, outcome: Outcome, stats?: StatChanges): Promise<Committed | undefined> {
    const locked = this.#leases.get(lease);
    if (!locked) return undefined;
    this.#leases.delete(lease);
    return this.#track(this.#commit(locked, outcome, stats));
  }

  async isFinished(): Promise<boolean> {
    return !this.#exclusive && !!(await this.store.run(isFinished));
  }

  enterHost(host: string, signal: AbortSignal): Promise<() => void> {
    return this.#turns.enter(host, signal);
  }

  async paceHost(host: string, { delayMs, holdMs }: Pace): Promise<void> {
    await this.store.run(paceHost, [keyPart(host), delayMs ?? '', holdMs ?? '']);
  }

  retryFailed(): Promise<number> {
    return this.#reopen('failed');
  }

  restoreSkipped(cause: string): Promise<number> {
    return this.#reopen(`skipped:${keyPart(cause)}`);
  }

  async setState(name: string, value: unknown): Promise<void> {
    await this.store.run(setState, valueRows({ [name]: value }));
  }

  async setWorkers(): Promise<void> {}

  async exclusively(name: string, work: () => Promise<void>): Promise<void> {
    const [key, token] = [`exclusive:${keyPart(name)}`, this.presence.newToken()];
    this.#exclusive++;
    for (const held of [key, 'exclusive']) this.presence.hold(held, token);
    try {
      while (!(await this.store.run(enterExclusive, [key, token, this.presence.lockMs]))) {
        await sleep(POLL_MS);
        if (this.#isClosed) return;
      }
      await work();
    } finally {
      await Promise.all([key, 'exclusive'].map((held) => this.presence.release(held, token)));
      this.#exclusive--;
      this.#listener();
    }
  }

  override async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#heart);
    clearTimeout(this.#poll);
    // What cannot be handed back now is found by the other workers, as a killed worker's is.
    this.store.connection.failOnOutage();
    await Promise.allSettled(this.#writes);
    await Promise.allSettled([...this.#leases.keys()].map((lease) => this.commit(lease, { kind: 'released' })));
    await this.presence.leave().catch(() => {});
    await super.close();
  }

  async #takeBest(): Promise<Lease | undefined> {
    let waitMs = POLL_MS;
    for (let pick = 0; pick < PICKS && !this.#isClosed; pick++) {
      const token = this.presence.newToken();
      const host = await this.store.run<string | number>(pickHost, [token, this.presence.lockMs]);
      if (typeof host === 'number') {
        waitMs = Math.min(host, POLL_MS);
        break;
      }
      const lease = await this.#takeFrom(host, token);
      if (lease) return lease;
    }
    clearTimeout(this.#poll);
    if (!this.#isClosed) this.#poll = setTimeout(() => this.#listener(), waitMs);
    return undefined;
  }

  async #takeFrom(host: string, token: string): Promise<Lease | undefined> {
    const locked = await this.#queues.lockNext(host, token);
    const claim = locked && (await this.store.run<[number, string] | 'ended' | 'limit'>(claimTry, [host, locked.id]));
    if (!locked || !Array.isArray(claim)) {
      if (locked) await (claim === 'ended' ? this.#queues.remove(locked) : this.#queues.putBack(locked));
      await this.store.run(reviewHost, [host, token]);
      return undefined;
    }
    const { deferredFailure, stalledCounter } = locked.job;
    // It is handed out once more, for its `onFailure` handler and the hooks. If that worker is lost too, it fails here.
    if (deferredFailure && stalledCounter > MOST_STALLS) {
      await this.#commit(locked, { kind: 'failed', fault: STALLED });
      return undefined;
    }
    const lease: Lease = { id: locked.id, attempts: claim[0], request: restore(claim[1]) };
    if (deferredFailure) lease.fault = STALLED;
    this.#leases.set(lease, locked);
    this.#locks.add(locked);
    this.presence.hold(`leases:${host}`, token);
    return lease;
  }

  /** The script is the commit. If this worker dies before the two steps after it, a later sweep does them. */
  async #commit(locked: Locked, outcome: Outcome, stats?: StatChanges): Promise<Committed | undefined> {
    const { host, id, token } = locked;
    try {
      const reply = await this.store.run<[opened: string[], duplicates: number[]] | null>(commitTry, [
        host,
        id,
        token,
        ...outcomeArguments(outcome, stats),
      ]);
      if (!reply) return void this.#tellOfLoss();
      const [opened, duplicates] = reply;
      await Promise.all([this.#queues.remove(locked), this.#queues.add(opened)]);
      return { duplicates };
    } finally {
      this.#locks.delete(locked);
      this.presence.forget(`leases:${host}`, token);
      this.#listener();
    }
  }

  #tellOfLoss(): void {
    if (Date.now() - this.#lossToldAt < this.presence.lockMs) return;
    this.#lossToldAt = Date.now();
    this.log?.('This worker was out of touch for too long. The requests that it had are handed out again.');
  }

  /** Runs a script that opens attempts, queues them, and gives their number. */
  #open(lua: string, args: (string | number)[]): Promise<number> {
    const queued = this.store.runOnce<string[]>(lua, args).then(async (opened) => {
      await this.#queues.add(opened);
      this.#listener();
      return opened.length;
    });
    return this.#track(queued);
  }

  /** Only as many as there are now: running workers may add the same requests to the list again. */
  async #reopen(list: string): Promise<number> {
    const length = await this.store.at(list, (client, key) => client.llen(key));
    let total = 0;
    for (let left = length; left > 0; left -= BATCH)
      total += await this.#open(reopenRequests, [list, Math.min(left, BATCH)]);
    return total;
  }

  #track<T>(write: Promise<T>): Promise<T> {
    this.#writes.add(write);
    return write.finally(() => this.#writes.delete(write));
  }

  /** An error here is ignored. The next `take` or `commit` meets it and reports it. */
  async #beat(): Promise<void> {
    if (this.#isBeating) return;
    this.#isBeating = true;
    for (const locked of this.#locks) this.#queues.renew(locked).catch(() => {});
    const now = await this.presence.beat(this.#leases.size).catch(() => null);
    this.#isBeating = false;
    if (!now || this.#isSweeping) return;
    this.#isSweeping = true;
    await this.#queues.sweep(now).catch(() => {});
    this.#isSweeping = false;
  }
}
