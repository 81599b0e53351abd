import { AsyncLocalStorage } from 'node:async_hooks';

const frozenTime = new AsyncLocalStorage<number | undefined>();
let users = 0;
let restore = (): void => {};

/**
 * Runs some work in UTC with `Date` standing at one time. Timers still fire. The time follows the work through its
 * awaits, so other work keeps the real time, or a frozen one of its own.
 */
export async function atTime<T>(time: string, work: () => Promise<T>): Promise<T> {
  const { withGlobal } = (await import('@sinonjs/fake-timers')).default;
  if (!users++) restore = install(withGlobal(globalThis).createClock());
  try {
    return await frozenTime.run(Date.parse(time), work);
  } finally {
    if (!--users) restore();
  }
}

/** Steps out of a frozen time. Delays between requests and the expiry of cookies need a clock that moves. */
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
