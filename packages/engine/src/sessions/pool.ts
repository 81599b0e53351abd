import type { Stats } from '@crawlee-poet/core';
import { HostPaused } from '@crawlee-poet/download';
import { NoSession } from '../errors.ts';
import { type PoolContext, SessionFactory } from './factory.ts';
import type { Trigger } from './init.ts';
import type { PooledSession } from './pooled-session.ts';

export interface PoolLimits {
  readonly size: number;
  readonly delay: number;
  readonly randomizeDelay: boolean;
  readonly maxBadInits: number | undefined;
}

interface Waiter {
  readonly trigger: Trigger;
  /** Set if it wants a session that nobody has used, for itself alone. See `Member.reservation`. */
  readonly lingerMs: number | undefined;
  resolve(pooled: PooledSession): void;
  reject(error: unknown): void;
}

/** Hands out sessions in turn, and keeps up their number in the background. */
export class SessionPool {
  /** How many sessions have failed a page's check before any page passed one. Undefined once a page has. */
  uselessSessions: number | undefined = 0;
  /** The next to be handed out comes first. */
  readonly #sessions = new Set<PooledSession>();
  /**
   * Sessions that were retired to make room. Each counts towards the pool's size until its requests end, since a new
   * login may invalidate the old one.
   */
  readonly #leaving = new Set<PooledSession>();
  readonly #waiters = new Set<Waiter>();
  readonly #factory: SessionFactory;
  /** One for each request so far, up to the pool's size. */
  #wanted = 0;
  #starting = 0;
  #handedOut = 0;
  /**
   * A request that has initialised a session before. It is preferred, since a request that failed a check may be for a
   * bad page.
   */
  #proven: Trigger | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly name: string,
    private readonly limits: PoolLimits,
    private readonly context: PoolContext,
  ) {
    this.#factory = new SessionFactory(context, name, limits.maxBadInits, (stat) => this.count(context.stats, stat));
    context.signal.addEventListener('abort', () => this.#close());
  }

  count(stats: Stats, name: string): void {
    stats.inc(`sessions/${this.context.network.settings.sessionStatsPerPool ? `pools/${this.name}/` : ''}${name}`);
  }

  /** The session comes with its first request counted as in flight. Call `leave` when that is back. */
  acquire(trigger: Trigger, signal: AbortSignal, lingerMs?: number): Promise<PooledSession> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      this.context.signal.throwIfAborted();
      const ending =
        <T>(end: (value: T) => void) =>
        (value: T) => {
          this.#waiters.delete(waiter);
          clearInterval(watch);
          signal.removeEventListener('abort', abort);
          end(value);
        };
      const waiter: Waiter = { trigger, lingerMs, resolve: ending(resolve), reject: ending(reject) };
      const abort = () => waiter.reject(signal.reason);
      const watch = this.#watch(waiter);
      signal.addEventListener('abort', abort);
      this.#waiters.add(waiter);
      this.#wanted = Math.min(this.#wanted + 1, this.limits.size);
      this.#dropAged(() => true);
      this.#serve();
    });
  }

  /** Counts one more request of a session as in flight, and returns how long it has to wait for its turn. */
  enter(pooled: PooledSession): number {
    const waitMs = Math.max(pooled.readyAt - Date.now(), 0);
    pooled.readyAt = Date.now() + waitMs + this.#gapMs();
    pooled.inFlight++;
    clearTimeout(pooled.reservation?.timer);
    return waitMs;
  }

  leave(pooled: PooledSession): void {
    const { reservation } = pooled;
    if (--pooled.inFlight > 0) return;
    if (this.#leaving.delete(pooled)) this.#serve();
    if (!reservation || !this.#sessions.has(pooled)) return;
    reservation.timer = setTimeout(() => {
      pooled.reservation = undefined;
      this.#serve();
    }, reservation.lingerMs);
  }

  has(pooled: PooledSession): boolean {
    return this.#sessions.has(pooled);
  }

  /** Replaces a session. However many requests report it, that happens once. */
  discard(pooled: PooledSession): void {
    if (this.#sessions.delete(pooled)) this.#serve();
  }

  #close(): void {
    clearTimeout(this.#timer);
    for (const { reservation } of this.#sessions) clearTimeout(reservation?.timer);
    this.#sessions.clear();
    for (const waiter of this.#waiters) waiter.reject(this.context.signal.reason);
  }

  /**
   * Rejects a waiting request if the pool hands out no session for `sessionWaitTimeout`, but not if the queue is only
   * long.
   */
  #watch(waiter: Waiter): NodeJS.Timeout {
    const seconds = this.context.network.settings.sessionWaitTimeout;
    let seen = this.#handedOut;
    return setInterval(() => {
      if (!this.#sessions.size && seen === this.#handedOut) waiter.reject(new NoSession(this.name, seconds));
      seen = this.#handedOut;
    }, seconds * 1000);
  }

  #gapMs(): number {
    const { delay, randomizeDelay } = this.limits;
    return delay * 1000 * (randomizeDelay ? 0.5 + Math.random() : 1);
  }

  #dropAged(mayGo: (pooled: PooledSession) => boolean): void {
    for (const pooled of this.#sessions) {
      if (!pooled.session.isExpired() || !mayGo(pooled)) continue;
      this.#sessions.delete(pooled);
      this.count(this.context.stats, 'use/expired');
    }
  }

  #serve(): void {
    if (this.context.signal.aborted) return;
    // A session that was made for a waiting request serves it, however long that took.
    this.#dropAged(({ uses }) => uses > 0);
    const now = Date.now();
    const waiters = [...this.#waiters];
    for (const waiter of [...waiters.filter(wantsNew), ...waiters.filter((one) => !wantsNew(one))]) {
      const suits = ({ reservation, readyAt, uses }: PooledSession) =>
        !reservation && readyAt <= now && !(uses && wantsNew(waiter));
      const pooled = [...this.#sessions].find(suits);
      if (pooled) this.#handOut(pooled, waiter);
    }
    this.#makeRoom();
    this.#fill();
    clearTimeout(this.#timer);
    const next = Math.min(...[...this.#sessions].map(({ readyAt }) => (readyAt > now ? readyAt : Infinity)));
    if (this.#waiters.size && next < Infinity)
      this.#timer = setTimeout(() => this.#serve(), Math.min(next - now, 2 ** 30));
  }

  #handOut(pooled: PooledSession, { lingerMs, resolve }: Waiter): void {
    this.#sessions.delete(pooled);
    this.#sessions.add(pooled);
    this.#handedOut++;
    pooled.uses++;
    if (lingerMs !== undefined) pooled.reservation = { lingerMs };
    this.enter(pooled);
    resolve(pooled);
  }

  /** Gives up the most used sessions, until a new one is there or on its way for each request that wants one. */
  #makeRoom(): void {
    const sessions = [...this.#sessions];
    const used = sessions.filter(({ uses }) => uses > 0);
    const lacking = [...this.#waiters].filter(wantsNew).length - (this.#wanted - used.length);
    const spare = used.filter(({ reservation }) => !reservation).sort((a, b) => b.uses - a.uses);
    for (const pooled of spare.slice(0, Math.max(lacking, 0))) {
      this.#sessions.delete(pooled);
      if (pooled.inFlight) this.#leaving.add(pooled);
    }
  }

  /** Initialisations run one at a time until the first has succeeded, and while they fail. */
  #fill(): void {
    const triggers = [...this.#waiters].map(({ trigger }) => trigger);
    while (this.#sessions.size + this.#leaving.size + this.#starting < this.#wanted) {
      const trigger = this.#proven ?? triggers[(this.#starting + this.#factory.badInits) % triggers.length];
      const isInDoubt = !this.#factory.hasMadeSession || this.#factory.badInits > 0;
      if (!trigger || (isInDoubt && this.#starting)) return;
      this.#starting++;
      void this.#start(trigger);
    }
  }

  async #start(trigger: Trigger): Promise<void> {
    const pooled = await this.#factory.make(trigger).catch((error: unknown) => this.#passOn(error, trigger));
    this.#starting--;
    if (pooled) {
      pooled.readyAt = Date.now() + this.#gapMs();
      this.#sessions.add(pooled);
      this.#proven = trigger;
    }
    this.#serve();
  }

  /**
   * A pause of the host sends all waiting requests back to the job. A page that is gone or declined fails only its own
   * request.
   */
  #passOn(error: unknown, trigger: Trigger): undefined {
    this.#proven = undefined;
    for (const waiter of this.#waiters)
      if (error instanceof HostPaused || waiter.trigger === trigger) waiter.reject(error);
    return undefined;
  }
}

function wantsNew({ lingerMs }: Waiter): boolean {
  return lingerMs !== undefined;
}
