import type { Stats } from '@crawlee-poet/core';
import { CloseCrawl } from '@crawlee-poet/core';
import { HostOnHold } from '@crawlee-poet/download';
import { NoSession } from '../errors.ts';
import type { Trigger } from './init.ts';
import type { Member } from './member.ts';
import { type Backstage, Supply } from './supply.ts';

export interface PoolLimits {
  readonly size: number;
  readonly delay: number;
  readonly randomizeDelay: boolean;
  readonly maxBadInits: number;
}

interface Waiter {
  readonly trigger: Trigger;
  /** Set if it wants a session that nobody has used, for itself alone. See `Member.reservation`. */
  readonly lingerMs: number | undefined;
  resolve(member: Member): void;
  reject(error: unknown): void;
}

/** Hands out sessions in turn, and keeps up their number in the background. */
export class Pool {
  /** The next to be handed out comes first. */
  readonly #members = new Set<Member>();
  /** Given up to make room. Each keeps its place until its requests are back, as a new login may end the old one. */
  readonly #leaving = new Set<Member>();
  readonly #waiters = new Set<Waiter>();
  readonly #supply: Supply;
  /** One for each request so far, up to the pool's size. */
  #wanted = 0;
  #starting = 0;
  #handedOut = 0;
  /** A request from which a session was made before. That of a failed check may well be a bad page. */
  #proven: Trigger | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly name: string,
    private readonly limits: PoolLimits,
    private readonly backstage: Backstage,
    private readonly closeCrawl: (reason: CloseCrawl) => void,
  ) {
    this.#supply = new Supply(backstage, name, limits.maxBadInits, (stat) => this.count(backstage.stats, stat));
    backstage.signal.addEventListener('abort', () => this.#close());
  }

  count(stats: Stats, name: string): void {
    stats.inc(`sessions/${this.backstage.network.settings.sessionStatsPerPool ? `pools/${this.name}/` : ''}${name}`);
  }

  /** The session comes with its first request counted as in flight. Call `leave` when that is back. */
  draw(trigger: Trigger, signal: AbortSignal, lingerMs?: number): Promise<Member> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      this.backstage.signal.throwIfAborted();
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
  enter(member: Member): number {
    const waitMs = Math.max(member.readyAt - Date.now(), 0);
    member.readyAt = Date.now() + waitMs + this.#gapMs();
    member.inFlight++;
    clearTimeout(member.reservation?.timer);
    return waitMs;
  }

  leave(member: Member): void {
    const { reservation } = member;
    if (--member.inFlight > 0) return;
    if (this.#leaving.delete(member)) this.#serve();
    if (!reservation || !this.#members.has(member)) return;
    reservation.timer = setTimeout(() => {
      member.reservation = undefined;
      this.#serve();
    }, reservation.lingerMs);
  }

  has(member: Member): boolean {
    return this.#members.has(member);
  }

  /** Replaces a session. However many requests report it, that happens once. */
  discard(member: Member): void {
    if (this.#members.delete(member)) this.#serve();
  }

  #close(): void {
    clearTimeout(this.#timer);
    for (const { reservation } of this.#members) clearTimeout(reservation?.timer);
    this.#members.clear();
    for (const waiter of this.#waiters) waiter.reject(this.backstage.signal.reason);
  }

  /** Turns a request away from a pool that is stuck, but not from one that is merely slow to reach it. */
  #watch(waiter: Waiter): NodeJS.Timeout {
    const seconds = this.backstage.network.settings.sessionWaitTimeout;
    let seen = this.#handedOut;
    return setInterval(() => {
      if (!this.#members.size && seen === this.#handedOut) waiter.reject(new NoSession(this.name, seconds));
      seen = this.#handedOut;
    }, seconds * 1000);
  }

  #gapMs(): number {
    const { delay, randomizeDelay } = this.limits;
    return delay * 1000 * (randomizeDelay ? 0.5 + Math.random() : 1);
  }

  #dropAged(mayGo: (member: Member) => boolean): void {
    for (const member of this.#members) {
      if (!member.session.isExpired() || !mayGo(member)) continue;
      this.#members.delete(member);
      this.count(this.backstage.stats, 'use/expired');
    }
  }

  #serve(): void {
    if (this.backstage.signal.aborted) return;
    // A session that was made for a waiting request serves it, however long that took.
    this.#dropAged(({ draws }) => draws > 0);
    const now = Date.now();
    const waiters = [...this.#waiters];
    for (const waiter of [...waiters.filter(wantsNew), ...waiters.filter((one) => !wantsNew(one))]) {
      const suits = ({ reservation, readyAt, draws }: Member) =>
        !reservation && readyAt <= now && !(draws && wantsNew(waiter));
      const member = [...this.#members].find(suits);
      if (member) this.#handOut(member, waiter);
    }
    this.#makeRoom();
    this.#fill();
    clearTimeout(this.#timer);
    const next = Math.min(...[...this.#members].map(({ readyAt }) => (readyAt > now ? readyAt : Infinity)));
    if (this.#waiters.size && next < Infinity)
      this.#timer = setTimeout(() => this.#serve(), Math.min(next - now, 2 ** 30));
  }

  #handOut(member: Member, { lingerMs, resolve }: Waiter): void {
    this.#members.delete(member);
    this.#members.add(member);
    this.#handedOut++;
    member.draws++;
    if (lingerMs !== undefined) member.reservation = { lingerMs };
    this.enter(member);
    resolve(member);
  }

  /** Gives up the most used sessions, until a new one is there or on its way for each request that wants one. */
  #makeRoom(): void {
    const members = [...this.#members];
    const used = members.filter(({ draws }) => draws > 0);
    const lacking = [...this.#waiters].filter(wantsNew).length - (this.#wanted - used.length);
    const spare = used.filter(({ reservation }) => !reservation).sort((a, b) => b.draws - a.draws);
    for (const member of spare.slice(0, Math.max(lacking, 0))) {
      this.#members.delete(member);
      if (member.inFlight) this.#leaving.add(member);
    }
  }

  /** While initialisations fail, they are tried one at a time. */
  #fill(): void {
    const triggers = [...this.#waiters].map(({ trigger }) => trigger);
    while (this.#members.size + this.#leaving.size + this.#starting < this.#wanted) {
      const trigger = this.#proven ?? triggers[(this.#starting + this.#supply.badInits) % triggers.length];
      if (!trigger || (this.#supply.badInits && this.#starting)) return;
      this.#starting++;
      void this.#start(trigger);
    }
  }

  async #start(trigger: Trigger): Promise<void> {
    const member = await this.#supply.make(trigger).catch((error: unknown) => this.#passOn(error, trigger));
    this.#starting--;
    if (member) {
      member.readyAt = Date.now() + this.#gapMs();
      this.#members.add(member);
      this.#proven = trigger;
    }
    this.#serve();
  }

  /** A hold sends all that wait back to the job. A page that is gone or declined ends only its own request. */
  #passOn(error: unknown, trigger: Trigger): undefined {
    if (error instanceof CloseCrawl) this.closeCrawl(error);
    this.#proven = undefined;
    for (const waiter of this.#waiters)
      if (error instanceof HostOnHold || waiter.trigger === trigger) waiter.reject(error);
    return undefined;
  }
}

function wantsNew({ lingerMs }: Waiter): boolean {
  return lingerMs !== undefined;
}
