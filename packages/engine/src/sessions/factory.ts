import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCrawl, messageOf, type Stats, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { HostPaused, RequestDeclined } from '@crawlee-poet/download';
import { TimeLimit } from '../time-limit.ts';
import { Initialisation, type InitNetwork, isFaultOf, type Trigger } from './init.ts';
import type { PooledSession } from './pooled-session.ts';

/** What a crawl's pools have in common. */
export interface PoolContext {
  readonly network: InitNetwork;
  /** For work that belongs to no request. */
  readonly stats: Stats;
  /** Aborted when the crawl ends. */
  readonly signal: AbortSignal;
}

/** The pause after a bad initialisation doubles up to this many times `retryDelay`. */
const MAX_BACK_OFF = 4;

/** Creates one pool's sessions, and closes the crawl when that keeps failing. */
export class SessionFactory {
  /** Failures in a row. Concurrent failures count as one, or a single outage would use up the whole limit. */
  badInits = 0;

  constructor(
    private readonly context: PoolContext,
    private readonly pool: string,
    private readonly maxBadInits: number,
    private readonly count: (name: string) => void,
  ) {}

  /** Gives nothing after a bad initialisation. Throws `CloseCrawl`, or what the requests that wait must hear. */
  async make(trigger: Trigger): Promise<PooledSession | undefined> {
    const { network, stats, signal } = this.context;
    const before = this.badInits;
    if (before)
      await sleep(network.settings.retryDelay * 1000 * Math.min(2 ** (before - 1), MAX_BACK_OFF), 0, { signal });
    const limit = new TimeLimit(network.settings.handlerTimeout, 'it');
    const stop = () => limit.abort(signal.reason);
    signal.addEventListener('abort', stop);
    const init = new Initialisation(network, trigger, stats, limit.signal);
    try {
      const pooled = await limit.run(() => init.run());
      this.count('init/check-passed');
      this.badInits = 0;
      return pooled;
    } catch (error) {
      if (signal.aborted || error instanceof HostPaused || isFaultOf(trigger, error)) throw error;
      this.count(`init/${init.result}`);
      if (error instanceof CloseCrawl) throw error;
      if (this.badInits === before) this.badInits++;
      this.#giveUpIfHopeless(error);
      return undefined;
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  #giveUpIfHopeless(error: unknown): void {
    const isPermanent = error instanceof UsageError || error instanceof RequestDeclined;
    if (!isPermanent && this.badInits < this.maxBadInits) return;
    const tries = isPermanent ? '' : ` in ${this.badInits} ${this.badInits === 1 ? 'try' : 'tries'}`;
    const message = `No session for the pool "${this.pool}" could be initialised${tries}: ${messageOf(error)}`;
    throw new CloseCrawl('bad_session_inits', withoutPasswords(message));
  }
}
