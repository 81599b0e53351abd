import { asksForPause, type Politeness } from './politeness.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadContext, DownloadStep } from './step.ts';

/** A browser reports how long the document took. Its settling and its actions say nothing about the host. */
export type TimedContext = DownloadContext & { readonly reportLatency?: (ms: number) => void };

/** The least delay after a host has shown that it is overloaded. */
const BACK_OFF_MS = 250;

/** Spaces a host's requests by how long it takes to answer them. Nothing, unless `autoThrottle` is set. */
export function throttle(settings: HttpSettings, politeness: Politeness): DownloadStep | undefined {
  if (!settings.autoThrottle) return undefined;
  const delays = new Map<string, number>();
  const adapt = (url: string, latencyMs: number, status: number | null) => {
    const { host } = new URL(url);
    const aim = latencyMs / settings.autoThrottleConcurrency;
    const delayMs = Math.min(nextDelay(delays.get(host) ?? 0, aim, status), settings.autoThrottleMaxDelay * 1000);
    delays.set(host, delayMs);
    return politeness.setDelay(host, Math.round(delayMs));
  };
  return async (request, context, next) => {
    const started = performance.now();
    let reported: number | undefined;
    const reportLatency = (ms: number) => {
      reported = ms;
    };
    const latency = () => reported ?? performance.now() - started;
    const response = await next(request, { ...context, reportLatency } as TimedContext).catch(
      async (error: unknown) => {
        if (!context.signal.aborted) await adapt(request.url, latency(), null);
        throw error;
      },
    );
    await adapt(request.url, latency(), response.status);
    return response;
  };
}

/**
 * The delay rises at once, and falls by half the difference. Error responses are often fast, so they never lower it.
 */
function nextDelay(delay: number, aim: number, status: number | null): number {
  if (asksForPause(status)) return Math.max(delay * 2, aim, BACK_OFF_MS);
  return Math.max(aim, status === null || status >= 400 ? delay : (delay + aim) / 2);
}
