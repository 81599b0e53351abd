import { setMaxListeners } from 'node:events';
import { CloseCrawl, entry, registrableDomain, Stats } from '@crawlee-poet/core';
import type { Lease } from '@crawlee-poet/job';
import type { InitNetwork } from './init.ts';
import type { StoredSession } from './policy.ts';
import { type PoolLimits, SessionPool } from './pool.ts';
import { Probation } from './probation.ts';

/**
 * An attempt does not signal its last request, so it keeps a reserved session until it has been silent this long. The
 * index is the number of earlier attempts, so a page that is slow to send its extra requests gets longer next time.
 */
const LINGER_MS = [50, 50, 500, 3000];

/** A crawl's pools of sessions. */
export class Sessions {
  readonly #pools = new Map<string, SessionPool>();
  /** By domain. */
  readonly #probations = new Map<string, Probation>();
  readonly #closing = new AbortController();
  readonly #stats = new Stats();
  /** The keys of the requests whose last attempt met a dead session. */
  readonly #metExpiredSession = new Set<string>();
  readonly #expiring = new Set<SessionPool>();

  constructor(readonly network: InitNetwork) {
    setMaxListeners(0, this.#closing.signal);
  }

  /** `identity` is the pool's name with its recipe, so that a session never serves another location than its own. */
  pool(identity: string, stored: StoredSession, url: string): SessionPool {
    return entry(this.#pools, identity, () => {
      const { hostname } = new URL(url);
      return new SessionPool(stored.pool, this.#limitsOf(stored), {
        network: this.network,
        stats: this.#stats,
        signal: this.#closing.signal,
        probation: entry(this.#probations, registrableDomain(hostname), () => new Probation()),
        closeCrawl: (reason) => this.close(reason),
      });
    });
  }

  noteExpiry(pool: SessionPool, { request }: Lease): void {
    this.#metExpiredSession.add(request.key);
    this.#expiring.add(pool);
  }

  /**
   * A request that met an expired session gets a new one to itself, so that expiry costs it only one retry. In a pool
   * where sessions expire, so does every last attempt, since its earlier attempts may have run in another process.
   */
  reservationFor(pool: SessionPool, { request, attempts }: Lease): number | undefined {
    const isLastTry = attempts > 0 && attempts >= (request.maxRetries ?? this.network.settings.maxRetries);
    const needsNew = this.#metExpiredSession.delete(request.key) || (isLastTry && this.#expiring.has(pool));
    return needsNew ? LINGER_MS[Math.min(attempts, LINGER_MS.length - 1)] : undefined;
  }

  /** Moves the stats of background work into those of an attempt, with which they reach the job. */
  handOverStats(stats: Stats): void {
    const { inc, set } = this.#stats.changes;
    for (const [key, value] of Object.entries(set)) if (delete set[key]) stats.set(key, value);
    for (const [key, by] of Object.entries(inc)) if (delete inc[key]) stats.inc(key, by);
  }

  /** Stops the initialisations. Each request that waits for a session, or asks for one later, gets the reason. */
  close(reason: CloseCrawl = new CloseCrawl('interrupted')): void {
    this.#closing.abort(reason);
  }

  #limitsOf({ pool, limits }: StoredSession): PoolLimits {
    const { settings } = this.network;
    const named = Object.hasOwn(settings.sessionPools, pool) ? settings.sessionPools[pool] : undefined;
    return {
      size: named?.size ?? limits?.size ?? settings.sessionPoolSize,
      delay: named?.delay ?? limits?.delay ?? settings.sessionDelay,
      randomizeDelay: named?.randomizeDelay ?? limits?.randomizeDelay ?? settings.sessionRandomizeDelay,
      maxBadInits: named?.maxBadInits ?? settings.sessionMaxBadInits,
    };
  }
}
