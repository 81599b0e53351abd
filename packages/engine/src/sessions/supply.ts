import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCrawl, messageOf, type Stats, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { abortable, HostOnHold, RequestDeclined } from '@crawlee-poet/download';
import { HandlerTimeout } from '../errors.ts';
import { Initialisation, type InitNetwork, isFaultOf, type Trigger } from './init.ts';
import type { Member } from './member.ts';

/** What a crawl's pools have in common. */
export interface Backstage {
  readonly network: InitNetwork;
  /** For work that belongs to no request. */
  readonly stats: Stats;
  /** Aborted when the crawl ends. */
  readonly signal: AbortSignal;
}

/** The pause after a bad initialisation doubles up to this many times `retryDelay`. */
const MAX_BACK_OFF = 4;

/** Makes one pool's sessions, and judges when that is hopeless. */
export class Supply {
  /** Failures in a row. Those that overlap count as one, or one outage would use up the limit at a stroke. */
  badInits = 0;

  constructor(
    private readonly backstage: Backstage,
    private readonly pool: string,
    private readonly maxBadInits: number,
    private readonly count: (name: string) => void,
  ) {}

  /** Gives nothing after a bad initialisation. Throws `CloseCrawl`, or what the requests that wait must hear. */
  async make(trigger: Trigger): Promise<Member | undefined> {
    const { network, stats, signal } = this.backstage;
    const before = this.badInits;
    if (before)
      await sleep(network.settings.retryDelay * 1000 * Math.min(2 ** (before - 1), MAX_BACK_OFF), 0, { signal });
    const [limited, clear] = this.#limitedSignal();
    const init = new Initialisation(network, trigger, stats, limited);
    try {
      const member = await abortable(init.run(), limited);
      this.count('init/check-passed');
      this.badInits = 0;
      return member;
    } catch (error) {
      if (signal.aborted || error instanceof HostOnHold || isFaultOf(trigger, error)) throw error;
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
    const isLasting = error instanceof UsageError || error instanceof RequestDeclined;
    if (!isLasting && this.badInits < this.maxBadInits) return;
    const tries = isLasting ? '' : ` in ${this.badInits} ${this.badInits === 1 ? 'try' : 'tries'}`;
    const message = `No session for the pool "${this.pool}" could be initialised${tries}: ${messageOf(error)}`;
    throw new CloseCrawl('bad_session_inits', withoutPasswords(message));
  }

  /** An initialisation has as long as a try has. */
  #limitedSignal(): [AbortSignal, clear: () => void] {
    const { network, signal } = this.backstage;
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
