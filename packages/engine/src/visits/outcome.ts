import {
  fieldThatThrew,
  HttpError,
  HttpRequestError,
  HttpResponseError,
  ItemShapeError,
  messageOf,
  Retry,
  type Stats,
  UsageError,
  UseFallback,
  withoutPasswords,
} from '@crawlee-poet/core';
import { HostPaused, LimitError, RequestDeclined, RobotsUnreachable } from '@crawlee-poet/download';
import { NoPageLeftError } from '@crawlee-poet/injector';
import type { Fault, Lease, Outcome } from '@crawlee-poet/job';
import { HandlerTimeout, NoSession, SessionExpired } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import { NotASitemap } from '../sitemaps/parse.ts';

const MAX_BACK_OFF_MS = 60_000;

/** For the codes of undici and zlib, which few know as they know `ECONNRESET`. */
const PLAIN_CAUSES = new Map([
  ['UND_ERR_SOCKET', 'connection closed'],
  ['UND_ERR_CONNECT_TIMEOUT', 'ETIMEDOUT'],
  ['UND_ERR_RES_CONTENT_LENGTH_MISMATCH', 'cut body'],
  ['Z_BUF_ERROR', 'cut body'],
  ['Z_DATA_ERROR', 'damaged compression'],
]);

/** Decides what becomes of a request whose try threw. `isOwn` tells its own download's error from an extra request's. */
export function outcomeOf(error: unknown, isOwn: boolean, lease: Lease, settings: Settings, stats: Stats): Outcome {
  const fault = faultOf(error, isOwn);
  if (isOwn && error instanceof RequestDeclined) {
    stats.inc(`requests/skipped/${error.reason}`);
    return { kind: 'skipped', fault };
  }
  if (isPermanent(error)) return { kind: 'failed', fault };
  const limit =
    (error instanceof Retry ? error.maxRetries : undefined) ?? lease.request.maxRetries ?? settings.maxRetries;
  if (lease.attempts >= limit) {
    stats.inc('retry/max_reached');
    return { kind: 'failed', fault };
  }
  stats.inc('retry/count');
  stats.inc(`retry/reason_count/${error instanceof Retry ? error.message : fault.cause}`);
  const delayMs = Math.min(settings.retryDelay * 1000 * 2 ** lease.attempts, MAX_BACK_OFF_MS) * (0.5 + Math.random());
  return { kind: 'retry', fault, delayMs };
}

/** Whether another attempt would end the same way. */
export function isPermanent(error: unknown): boolean {
  if (error instanceof HttpResponseError) {
    const status = error.response.status ?? 0;
    return !(status === 408 || status === 429 || (status >= 500 && status !== 501));
  }
  return [UsageError, NoPageLeftError, UseFallback, ItemShapeError, LimitError, RequestDeclined, NotASitemap].some(
    (type) => error instanceof type,
  );
}

function faultOf(error: unknown, isOwn: boolean): Fault {
  const field = fieldThatThrew(error);
  const where = field ? ` in ${field}` : error instanceof HttpError && !isOwn ? ' in an extra request' : '';
  const isExplained = [HttpError, UsageError, NoPageLeftError, Retry, HandlerTimeout, HostPaused, NoSession].some(
    (type) => error instanceof type,
  );
  const stack = !isExplained && error instanceof Error ? error.stack : undefined;
  const message = `${field ? `${field}: ` : ''}${describe(error)}`;
  return { cause: causeOf(error) + where, message: withoutPasswords(message), stack: stack && withoutPasswords(stack) };
}

function describe(error: unknown): string {
  if (error instanceof SessionExpired) return error.detail;
  return `${error instanceof Retry ? 'Retry: ' : ''}${messageOf(error)}`;
}

function causeOf(error: unknown): string {
  if (error instanceof HttpResponseError) return `HTTP ${error.response.status}`;
  if (error instanceof RobotsUnreachable)
    return causeOf(error.cause) + (error.cause instanceof HttpResponseError ? ' for robots.txt' : '');
  // The limit on a page's depth is met in core, whose error also names its setting.
  if (error instanceof LimitError || (error instanceof UsageError && 'setting' in error))
    return `over ${error.setting}`;
  if (error instanceof RequestDeclined) return error.reason;
  if (error instanceof HttpRequestError) {
    const code = String((error.cause as { code?: unknown } | undefined)?.code ?? 'network error');
    return PLAIN_CAUSES.get(code) ?? code;
  }
  if (error instanceof SessionExpired) return `failed session check${error.cause ? ` on ${causeOf(error.cause)}` : ''}`;
  if (error instanceof NoSession) return 'no session';
  if (error instanceof Retry) return `Retry (${error.message})`;
  return error instanceof Error ? error.name : 'Error';
}
