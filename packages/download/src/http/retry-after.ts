import { type HttpHeaders, warn } from '@crawlee-poet/core';
import { asksForPause, type Politeness } from './politeness.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadStep } from './step.ts';

/** A host that still refuses after this many pauses is blocking the crawl, and not limiting its rate. */
const MOST_GUESSES = 6;
/** Pauses of this length are logged, since the crawl would otherwise seem to hang. */
const TOLD_FROM_MS = 10_000;

/**
 * Pauses a host that answers 429 or 503. This step runs before the host's slot is freed, so no other request gets in
 * first.
 */
export function retryAfter({ maxRetryAfter, retryDelay }: HttpSettings, politeness: Politeness): DownloadStep {
  /** For each host, how many 429s in a row had no `Retry-After`. */
  const guesses = new Map<string, number>();
  const guess = (host: string) => {
    const earlier = guesses.get(host) ?? 0;
    // Requests that were in progress when a pause began do not make it longer.
    if (politeness.pauseLeft(host)) return politeness.pauseLeft(host);
    guesses.set(host, earlier + 1);
    // A single 429 among good responses is handled by that request's own retry.
    return earlier && earlier <= MOST_GUESSES ? retryDelay * 1000 * 2 ** (earlier - 1) : 0;
  };

  return async (request, context, next) => {
    const response = await next(request, context);
    const { status, url, headers } = response;
    if (!asksForPause(status)) {
      if (guesses.size && !context.isExtra) guesses.delete(new URL(url).host);
      return response;
    }
    const { host } = new URL(url);
    const asked = pauseIn(headers);
    // With sessions or proxies, a 429 is about one visitor and not the whole crawl. A page handles the errors of its
    // extra requests itself, and a pause would only make it send them again.
    const isOurs = status === 429 && !context.isExtra && !context.session && !context.proxyUrl;
    const holdMs = Math.min(Number.isNaN(asked) && isOurs ? guess(host) : asked, maxRetryAfter * 1000);
    if (holdMs > 0) {
      if (holdMs >= TOLD_FROM_MS && !politeness.pauseLeft(host))
        warn(`${host} answered HTTP ${status}, so its requests wait for ${Math.ceil(holdMs / 1000)} s.`);
      context.stats.inc('download/retry_after');
      await politeness.pause(host, holdMs, context);
    }
    return response;
  };
}

/** In milliseconds, or NaN. A date is read against the server's own clock, which may differ from ours. */
function pauseIn(headers: HttpHeaders): number {
  const value = headers.get('retry-after')?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  return httpDate(value) - (httpDate(headers.get('date') ?? '') || Date.now());
}

/** All three forms of an HTTP date are in GMT, though that of C's asctime() does not say so. */
function httpDate(text: string): number {
  if (!/\d:\d\d/.test(text)) return Number.NaN;
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
}
