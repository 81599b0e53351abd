import { keyPart } from './format.ts';
import { enterHost } from './lua/hosts.ts';
import type { Presence } from './presence.ts';
import type { Store } from './store.ts';

interface Waiter {
  since: number;
  admit(leave: () => void): void;
  refuse(error: unknown): void;
}

interface Line {
  waiters: Set<Waiter>;
  /** Ends the wait before the next try. */
  nudge?: () => void;
}

/** Turns at hosts, counted over all workers. Only the first in each of this worker's lines asks Redis. */
export class HostTurns {
  readonly #lines = new Map<string, Line>();

  constructor(
    private readonly store: Store,
    private readonly presence: Presence,
  ) {}

  enter(name: string, signal: AbortSignal): Promise<() => void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const host = keyPart(name);
      const line = this.#lines.get(host) ?? { waiters: new Set() };
      const ending =
        <T>(end: (value: T) => void) =>
        (value: T) => {
          line.waiters.delete(waiter);
          signal.removeEventListener('abort', giveUp);
          end(value);
        };
      const waiter: Waiter = { since: performance.now(), admit: ending(resolve), refuse: ending(reject) };
      const giveUp = () => {
        waiter.refuse(signal.reason);
        line.nudge?.();
      };
      signal.addEventListener('abort', giveUp);
      line.waiters.add(waiter);
      if (!this.#lines.has(host)) void this.#serve(host, line);
    });
  }

  async #serve(host: string, line: Line): Promise<void> {
    this.#lines.set(host, line);
    for (const waiter of line.waiters) await this.#admit(host, line, waiter).catch(waiter.refuse);
    this.#lines.delete(host);
  }

  async #admit(host: string, line: Line, waiter: Waiter): Promise<void> {
    const token = this.presence.newToken();
    while (line.waiters.has(waiter)) {
      const waited = Math.round(performance.now() - waiter.since);
      const wait = await this.store.run<number>(enterHost, [host, token, this.presence.lockMs, waited]);
      if (wait === 0) {
        const leave = this.#hold(host, token);
        return line.waiters.has(waiter) ? waiter.admit(leave) : leave();
      }
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, wait);
        line.nudge = () => resolve(clearTimeout(timer));
      });
    }
  }

  #hold(host: string, token: string): () => void {
    let isInside = true;
    this.presence.hold(`turns:${host}`, token);
    return () => {
      if (!isInside) return;
      isInside = false;
      // Commands keep their order, so the next in line need not wait for the reply.
      void this.presence.release(`turns:${host}`, token);
      this.#lines.get(host)?.nudge?.();
    };
  }
}
