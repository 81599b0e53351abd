import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCrawl, messageOf, type Stats, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { HostPaused, RequestDeclined } from '@crawlee-poet/download';
import { TimeLimit } from '../time-limit.ts';
import { Initialisation, type InitNetwork, isFaultOf, type Trigger } from './init.ts';
import { LoginSessionConfig } from './login.ts';
import type { PooledSession } from './pooled-session.ts';
import { Probation } from './probation.ts';

/** What a pool shares with the other pools of its crawl. */
export interface PoolContext {
  readonly network: InitNetwork;
  /** For work that belongs to no request. */
  readonly stats: Stats;
  /** Aborted when the crawl ends. */
  readonly signal: AbortSignal;
  readonly probation: Probation;
  closeCrawl(reason: CloseCrawl): void;
}

/** The pause after a bad initialisation doubles up to this many times `retryDelay`. */
const MAX_BACK_OFF = 4;
const MAX_BAD_INITS = 8;
/** Sites commonly lock an account at the fifth wrong password. */
export const MAX_REFUSALS = 3;

/** Creates one pool's sessions, and closes the crawl when that keeps failing. */
export class SessionFactory {
  /** Failures in a row. Concurrent failures count as one, or a single outage would use up the whole limit. */
  badInits = 0;
  /** What the first refusal among those failures said. Later ones may only say that the account is locked. */
  #firstRefusal: string | undefined;
  /** This pool's own, since its account may be refused where another pool's is not. */
  readonly #ownProbation = new Probation();

  /** `maxBadInits` is undefined unless the user has set it. */
  constructor(
    private readonly context: PoolContext,
    private readonly pool: string,
    private readonly maxBadInits: number | undefined,
    private readonly count: (name: string) => void,
  ) {}

  get hasMadeSession(): boolean {
    return this.#ownProbation.isPassed;
  }

  /** Gives nothing after a bad initialisation. Throws `CloseCrawl`, or what the requests that wait must hear. */
  async make(trigger: Trigger): Promise<PooledSession | undefined> {
    const { network, signal, probation, closeCrawl } = this.context;
    const before = this.badInits;
    if (before)
      await sleep(network.settings.retryDelay * 1000 * Math.min(2 ** (before - 1), MAX_BACK_OFF), 0, { signal });
    // The crawl is closed before the turn ends, so that no other pool gets one more attempt.
    return probation.inTurn(() =>
      this.#initialise(trigger, before).catch((error: unknown) => {
        if (error instanceof CloseCrawl) closeCrawl(error);
        throw error;
      }),
    );
  }

  async #initialise(trigger: Trigger, badInitsBefore: number): Promise<PooledSession | undefined> {
    const { network, stats, signal, probation } = this.context;
    signal.throwIfAborted();
    const limit = new TimeLimit(network.settings.handlerTimeout, 'it');
    const stop = () => limit.abort(signal.reason);
    signal.addEventListener('abort', stop);
    const init = new Initialisation(network, trigger, stats, limit.signal);
    try {
      const pooled = await limit.run(() => init.run());
      this.count('init/check-passed');
      this.badInits = 0;
      this.#firstRefusal = undefined;
      probation.pass();
      this.#ownProbation.pass();
      return pooled;
    } catch (error) {
      if (signal.aborted || error instanceof HostPaused || isFaultOf(trigger, error)) throw error;
      this.count(`init/${init.result}`);
      if (error instanceof CloseCrawl) throw error;
      if (error instanceof UsageError || error instanceof RequestDeclined) throw this.#givenUp(messageOf(error));
      if (this.badInits === badInitsBefore) this.badInits++;
      const refusal = init.refusalIn(error);
      if (refusal) this.#noteRefusal(refusal, trigger);
      if (this.badInits < (this.maxBadInits ?? MAX_BAD_INITS)) return undefined;
      throw this.#givenUp(this.#firstRefusal ?? messageOf(error), this.badInits);
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  #noteRefusal(refusal: string, { config }: Trigger): void {
    const probations = [this.context.probation, this.#ownProbation];
    this.#firstRefusal ??= refusal;
    for (const probation of probations) probation.noteRefusal(refusal);
    if (this.maxBadInits !== undefined) return;
    if (config instanceof LoginSessionConfig) throw this.#givenUp(refusal, this.badInits);
    for (const { refusals } of probations)
      if (refusals.length >= MAX_REFUSALS) throw this.#givenUp(refusals[0] as string, refusals.length);
  }

  #givenUp(cause: string, tries?: number): CloseCrawl {
    const effort = tries ? ` in ${tries} ${tries === 1 ? 'try' : 'tries'}` : '';
    const message = `No session for the pool "${this.pool}" could be initialised${effort}: ${cause}`;
    return new CloseCrawl('bad_session_inits', withoutPasswords(message));
  }
}
