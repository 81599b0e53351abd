import { keyPart } from './format.ts';
import { enterHost } from './lua/hosts.ts';
import type { Presence } from './presence.ts';
import type { Store } from './store.ts';

interface Waiter {
  host: string;
  token: string;
  since: number;
  isWaiting: boolean;
  admit(leave: () => void): void;
  refuse(error: unknown): void;
}

interface Line {
  waiters: Set<Waiter>;
  /** Ends the wait before the next try. */
  nudge?: () => void;
}

/** Turns at hosts, counted over all workers. Those that are refused form a line, of which only the first asks again. */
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
      const ending =
        <T>(end: (value: T) => void) =>
        (value: T) => {
          waiter.isWaiting = false;
          signal.removeEventListener('abort', giveUp);
          end(value);
        };
      const giveUp = () => {
        waiter.refuse(signal.reason);
        this.#lines.get(host)?.nudge?.();
      };
      const [token, since] = [this.presence.newToken(), performance.now()];
      const waiter: Waiter = { host, token, since, isWaiting: true, admit: ending(resolve), refuse: ending(reject) };
      signal.addEventListener('abort', giveUp);
      this.#arrive(waiter).catch(waiter.refuse);
    });
  }

  async #arrive(waiter: Waiter): Promise<void> {
    if (!this.#lines.has(waiter.host) && !(await this.#ask(waiter))) return;
    if (this.#lines.get(waiter.host)?.waiters.add(waiter)) return;
    const line: Line = { waiters: new Set([waiter]) };
    this.#lines.set(waiter.host, line);
    for (const first of line.waiters) {
      await this.#keepAsking(first, line).catch(first.refuse);
      line.waiters.delete(first);
    }
    this.#lines.delete(waiter.host);
  }

  async #keepAsking(waiter: Waiter, line: Line): Promise<void> {
    while (waiter.isWaiting) {
      const wait = await this.#ask(waiter);
      if (!wait) return;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, wait);
        line.nudge = () => resolve(clearTimeout(timer));
      });
    }
  }

  /** Admits the waiter and gives 0, or gives the time to wait before asking again. */
  async #ask(waiter: Waiter): Promise<number> {
    const { host, token, since } = waiter;
    const waited = Math.round(performance.now() - since);
    const wait = await this.store.run<number>(enterHost, [host, token, this.presence.lockMs, waited]);
    if (wait) return wait;
    const leave = this.#hold(host, token);
    if (waiter.isWaiting) waiter.admit(leave);
    else leave();
    return 0;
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
