import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { Limits } from '../job.ts';
import { heartbeat, joinJob, leaveJob } from './lua/workers.ts';
import type { Store } from './store.ts';

/** A dead worker's locks run out after this long, and are found within three more beats. */
const LOCK_MS = 12_000;
const BEATS_PER_LOCK = 10;

/** This worker's place in a job: its line in the list of workers, and the tokens that run out if it falls silent. */
export class Presence {
  readonly lockMs: number;
  readonly beatMs: number;
  readonly #id = randomBytes(6).toString('base64url');
  readonly #name = `${hostname()}:${process.pid}`;
  /** Each is `key token`. */
  readonly #held = new Set<string>();
  #tokens = 0;

  constructor(
    private readonly store: Store,
    lockMs: number = LOCK_MS,
  ) {
    this.lockMs = Math.ceil(lockMs);
    this.beatMs = Math.ceil(lockMs / BEATS_PER_LOCK);
  }

  /** Gives the limits that hold, which are those of the workers that are already running, if any are. */
  async join({ perHost, delayMs, maxRequests }: Limits): Promise<Limits> {
    const wanted = [perHost, delayMs, maxRequests].map((limit) => Math.min(limit, Number.MAX_SAFE_INTEGER));
    const reply = await this.store.run<string[]>(joinJob, [this.#id, this.lockMs, this.#name, ...wanted]);
    const held = reply.map((limit) => (Number(limit) === Number.MAX_SAFE_INTEGER ? Infinity : Number(limit)));
    return { perHost: held[0], delayMs: held[1], maxRequests: held[2] } as Limits;
  }

  newToken(): string {
    return `${this.#id}.${this.#tokens++}`;
  }

  /** Keeps a token in a sorted set from running out. */
  hold(key: string, token: string): void {
    this.#held.add(`${key} ${token}`);
  }

  /** For a token that a script removes. */
  forget(key: string, token: string): void {
    this.#held.delete(`${key} ${token}`);
  }

  /** It never fails: a token that cannot be removed runs out. */
  async release(key: string, token: string): Promise<void> {
    this.forget(key, token);
    await this.store.at(key, (client, name) => client.zrem(name, token)).catch(() => {});
  }

  /** Gives Redis's time if it is this worker's turn to sweep. */
  beat(inProgress: number): Promise<number | null> {
    const sweepMs = Math.ceil(this.beatMs * 0.8);
    return this.store.run(heartbeat, [this.#id, this.lockMs, this.#name, inProgress, sweepMs, ...this.#holdings()]);
  }

  async leave(): Promise<void> {
    await this.store.run(leaveJob, [this.#id, ...this.#holdings()]);
  }

  #holdings(): string[] {
    return [...this.#held].flatMap((holding) => holding.split(' '));
  }
}
