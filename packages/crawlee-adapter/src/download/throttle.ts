import type { Settings } from '../settings/settings.ts';
import { asksForPause, type Politeness } from './politeness.ts';
import type { DownloadStep } from './step.ts';

/** The least delay after a host has shown that it is overloaded. */
const BACK_OFF_MS = 250;

/** Spaces a host's requests by how long it takes to answer them. Nothing, unless `autoThrottle` is set. */
export function throttle(settings: Settings, politeness: Politeness): DownloadStep | undefined {
  if (!settings.autoThrottle) return undefined;
  const delays = new Map<string, number>();
  const adapt = (url: string, started: number, status: number | null) => {
    const { host } = new URL(url);
    const aim = (performance.now() - started) / settings.autoThrottleConcurrency;
    const delayMs = Math.min(nextDelay(delays.get(host) ?? 0, aim, status), settings.autoThrottleMaxDelay * 1000);
    delays.set(host, delayMs);
    return politeness.setDelay(host, Math.round(delayMs));
  };
  return async (request, context, next) => {
    const started = performance.now();
    const response = await next(request, context).catch(async (error: unknown) => {
      if (!context.signal.aborted) await adapt(request.url, started, null);
      throw error;
    });
    await adapt(request.url, started, response.status);
    return response;
  };
}

/** Slows down at once and speeds up by halves. Errors come quickly, so they never count as a sign of health. */
function nextDelay(delay: number, aim: number, status: number | null): number {
  if (asksForPause(status)) return Math.max(delay * 2, aim, BACK_OFF_MS);
  return Math.max(aim, status === null || status >= 400 ? delay : (delay + aim) / 2);
}
