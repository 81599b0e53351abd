import type { HttpHeaders } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import { asksForPause, type Politeness } from './politeness.ts';
import type { DownloadStep } from './step.ts';

/** Puts a host on hold when it asks for that. It runs within the host's turn, so no other request slips in. */
export function retryAfter({ maxRetryAfter }: Settings, politeness: Politeness): DownloadStep {
  return async (request, context, next) => {
    const response = await next(request, context);
    const holdMs = asksForPause(response.status) ? Math.min(pauseIn(response.headers), maxRetryAfter * 1000) : 0;
    if (holdMs > 0) {
      context.stats.inc('download/retry_after');
      await politeness.hold(new URL(response.url).host, holdMs, context);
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
