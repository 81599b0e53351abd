import { AsyncLocalStorage } from 'node:async_hooks';
import { isMainThread } from 'node:worker_threads';

const frozenTime = new AsyncLocalStorage<number | undefined>();
let users = 0;
let restore = (): void => {};

/**
 * Runs some work in UTC with `Date` standing at one time. Timers still fire. The time follows the work through its
 * awaits, so other work keeps the real time, or a frozen one of its own.
 */
export function atTime<T>(time: string, work: () => Promise<T>): Promise<T> {
  return inUtc(() => frozenTime.run(Date.parse(time), work));
}

/** The zone belongs to the process, so it is UTC for all other work too until this ends. */
export async function inUtc<T>(work: () => Promise<T>): Promise<T> {
  const { withGlobal } = (await import('@sinonjs/fake-timers')).default;
  if (!users++) restore = install(withGlobal(globalThis).createClock());
  try {
    return await work();
  } finally {
    if (!--users) restore();
  }
}

/** Node lets only the main thread change the time zone. */
export function canUseUtc(): boolean {
  return isMainThread || Intl.DateTimeFormat().resolvedOptions().timeZone === 'UTC';
}

/** Runs work with the real clock. Delays between requests and cookie expiry need a clock that moves. */
export function inRealTime<T>(work: () => T): T {
  return frozenTime.run(undefined, work);
}

function install(clock: { Date: unknown; Intl?: unknown }): () => void {
  const real = { Date, Intl };
  const zone = process.env.TZ;
  Object.defineProperty(clock, 'now', { get: () => frozenTime.getStore() ?? real.Date.now() });
  Object.assign(globalThis, { Date: clock.Date, Intl: clock.Intl });
  process.env.TZ = 'UTC';
  return () => {
    Object.assign(globalThis, real);
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  };
}
