import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCrawl, messageOf, type Stats, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { abortable, HostPaused, RequestDeclined } from '@crawlee-poet/download';
import { HandlerTimeout } from '../errors.ts';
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

/** Makes one pool's sessions, and judges when that is hopeless. */
export class SessionFactory {
  /** Failures in a row. Those that overlap count as one, or one outage would use up the limit at a stroke. */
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
    const [limited, clear] = this.#limitedSignal();
    const init = new Initialisation(network, trigger, stats, limited);
    try {
      const pooled = await abortable(init.run(), limited);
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
      clear();
    }
  }

  #giveUpIfHopeless(error: unknown): void {
    const isPermanent = error instanceof UsageError || error instanceof RequestDeclined;
    if (!isPermanent && this.badInits < this.maxBadInits) return;
    const tries = isPermanent ? '' : ` in ${this.badInits} ${this.badInits === 1 ? 'try' : 'tries'}`;
    const message = `No session for the pool "${this.pool}" could be initialised${tries}: ${messageOf(error)}`;
    throw new CloseCrawl('bad_session_inits', withoutPasswords(message));
  }

  /** An initialisation has as long as a try has. */
  #limitedSignal(): [AbortSignal, clear: () => void] {
    const { network, signal } = this.context;
    const { handlerTimeout } = network.settings;
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    const stop = () => controller.abort(signal.reason);
    const late = `it was not done after ${handlerTimeout} s (the setting "handlerTimeout")`;
    const timer = setTimeout(() => controller.abort(new HandlerTimeout(late)), handlerTimeout * 1000);
    signal.addEventListener('abort', stop);
    const clear = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
    };
    return [controller.signal, clear];
  }
}
