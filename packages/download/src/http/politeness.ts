import { HttpResponseError, PageObjectAction, Retry } from '@crawlee-poet/core';

import type { DownloadContext, DownloadStep } from './step.ts';

/** What enforces each host's limits across all of a crawl's workers. The job implements it. */
export interface HostLimits {
  /** Waits for a turn to talk to a host. Call the result when the exchange is over. */
  enterHost(host: string, signal: AbortSignal): Promise<() => void>;
  paceHost(host: string, pace: { delayMs?: number; holdMs?: number }): Promise<void>;
}

/** An extra request waits out a pause up to this long, because giving up means downloading its page again. */
const EXTRA_REQUEST_WAIT_MS = 2000;

/**
 * Ends an attempt that would have to wait long for a paused host. Like `Retry`, it passes through a page's own code.
 */
export class HostPaused extends PageObjectAction {
  override name = 'HostPaused';

  constructor(
    readonly host: string,
    readonly waitMs: number,
  ) {
    super(`${host} has asked for a pause, which lasts another ${Math.ceil(waitMs / 1000)} s.`);
  }
}

/** How pauses affected one attempt. Only the attempt that caused a pause uses up a retry, so a crawl always ends. */
interface PauseRecord {
  began?: boolean;
  joined?: HostPaused;
  postponed?: HostPaused;
}

/**
 * Limits how fast each host is visited. The job enforces the limits. This class sends requests for a paused host back
 * to the queue, so that they do not use up the crawl's concurrency.
 */
export class Politeness {
  readonly #pausedUntil = new Map<string, number>();
  readonly #crawlDelays = new Map<string, number>();
  /** For each host, the callbacks that tell its waiting requests of a new pause. */
  readonly #waiting = new Map<string, Set<() => void>>();
  /** Keyed by an attempt's abort signal, which all its requests share. */
  readonly #pauseRecords = new WeakMap<AbortSignal, PauseRecord>();

  constructor(private readonly hosts: HostLimits) {}

  /** Waits for the host's turn, and holds it for one exchange. */
  readonly step: DownloadStep = async (request, context, next) => {
    const leave = await this.#enter(new URL(request.url).host, context);
    try {
      return await next(request, context);
    } finally {
      leave();
    }
  };

  async pause(host: string, holdMs: number, { signal }: DownloadContext): Promise<void> {
    const left = this.pauseLeft(host);
    this.#note(signal, left ? { joined: new HostPaused(host, left) } : { began: true });
    this.#pausedUntil.set(host, Date.now() + Math.max(holdMs, left));
    for (const recheck of this.#waiting.get(host) ?? []) recheck();
    await this.hosts.paceHost(host, { holdMs });
  }

  /** Sets a delay that `setDelay` does not go below. */
  setCrawlDelay(host: string, delayMs: number): Promise<void> {
    this.#crawlDelays.set(host, delayMs);
    return this.setDelay(host, delayMs);
  }

  setDelay(host: string, delayMs: number): Promise<void> {
    return this.hosts.paceHost(host, { delayMs: Math.max(delayMs, this.#crawlDelays.get(host) ?? 0) });
  }

  /** Returns the error that sends an attempt back to the queue. */
  postpone(host: string, waitMs: number, { signal }: DownloadContext): HostPaused {
    const postponed = new HostPaused(host, waitMs);
    this.#note(signal, { postponed });
    return postponed;
  }

  /** The pause that stopped an attempt, if another request caused it. It is found even if a page caught the error. */
  pauseBehind(signal: AbortSignal, error?: unknown): HostPaused | undefined {
    const { began, joined, postponed } = this.#pauseRecords.get(signal) ?? {};
    if (began) return undefined;
    if (postponed) return postponed;
    // An answer that asks for a pause may also have failed its session's check.
    const answer = error instanceof Retry ? error.cause : error;
    if (answer instanceof HttpResponseError) return asksForPause(answer.response.status) ? joined : undefined;
    return error instanceof HostPaused ? error : undefined;
  }

  /** In milliseconds, as far as this process knows. */
  pauseLeft(host: string): number {
    const left = (this.#pausedUntil.get(host) ?? 0) - Date.now();
    if (left <= 0) this.#pausedUntil.delete(host);
    return Math.max(left, 0);
  }

  #note(signal: AbortSignal, news: PauseRecord): void {
    this.#pauseRecords.set(signal, { ...this.#pauseRecords.get(signal), ...news });
  }

  #enter(host: string, context: DownloadContext): Promise<() => void> {
    return new Promise((resolve, reject) => {
      let isPostponed = false;
      const check = () => {
        const left = this.pauseLeft(host);
        if (left <= (context.isExtra ? EXTRA_REQUEST_WAIT_MS : 0)) return;
        isPostponed = true;
        reject(this.postpone(host, left, context));
      };
      check();
      if (isPostponed) return;
      const waiting = this.#waiting.get(host) ?? new Set();
      this.#waiting.set(host, waiting.add(check));
      this.hosts
        .enterHost(host, context.signal)
        .then((leave) => (isPostponed ? leave() : resolve(leave)), reject)
        .then(() => waiting.delete(check) && !waiting.size && this.#waiting.delete(host));
    });
  }
}

export function asksForPause(status: number | null): boolean {
  return status === 429 || status === 503;
}
