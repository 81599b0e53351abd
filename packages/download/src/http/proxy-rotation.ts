import { type ProxyConfiguration, Request } from '@crawlee/basic';
import {
  entry,
  HttpError,
  HttpRequestError,
  HttpResponseError,
  PageObjectAction,
  Retry,
  UsageError,
} from '@crawlee-poet/core';
import { type DownloadContext, type DownloadStep, LimitError } from './step.ts';

/** Sites refuse an address with these. They are not retried, so the request is sent through another tier at once. */
const REFUSALS = [401, 403];
/** Crawlee moves by one tier for each failure, and may need several to leave tiers that have done well before. */
const MAX_REPORTS = 12;

/** A proxy that was chosen for an attempt or a session. */
interface Choice {
  url: string | undefined;
  /** Absent if the configuration has no tiers. Crawlee does not say which tier a direct connection is, so that is -1. */
  tier: number | undefined;
  /** Crawlee notes the tier on this. When it sees the same request again, it counts a failure for that tier. */
  request: Request;
  /** The choice that was made when this one was reported. */
  next?: Promise<Choice>;
}

/**
 * Uses a configuration's proxies in rotation, and tells one that has tiers of failures. A session keeps one proxy for
 * life. An attempt without a session keeps one for all its requests, unless that one is refused.
 */
export function rotation(configuration: ProxyConfiguration): DownloadStep {
  const chosen = new WeakMap<object, Promise<Choice>>();
  const watched = new WeakSet<AbortSignal>();

  async function choose(request: Request, { session }: DownloadContext): Promise<Choice> {
    // Proxy services put the id into a user name, where a dash separates fields.
    const id = session?.id.replaceAll('-', '');
    if (!configuration.newProxyInfo)
      return { request, url: await configuration.newUrl(id, { request }), tier: undefined };
    const info = await configuration.newProxyInfo(id, { request });
    return { request, url: info?.url, tier: info ? info.proxyTier : -1 };
  }

  /** Counts one failure for a choice, however many of its requests fail. */
  function report(choice: Choice, context: DownloadContext): Promise<Choice> {
    choice.next ??= choose(choice.request, context);
    return choice.next;
  }

  async function untriedAfter(choice: Choice, tried: Set<unknown>, context: DownloadContext) {
    let other = choice;
    for (let reports = 0; reports < MAX_REPORTS && tried.has(other.tier); reports++)
      other = await report(other, context);
    return tried.has(other.tier) || other.tier === undefined ? undefined : other;
  }

  /** An attempt's signal is aborted with its error, which may show only later that a response was a ban page. */
  function watch(context: DownloadContext): void {
    const { signal, session } = context;
    if (watched.has(signal)) return;
    watched.add(signal);
    signal.addEventListener('abort', () => {
      // A configuration that throws does so again for the next request, which then fails with that error.
      if (mayBeFromProxy(signal.reason))
        chosen
          .get(session ?? signal)
          ?.then((choice) => report(choice, context))
          .catch(() => {});
    });
  }

  return async (request, context, next) => {
    const { session, signal } = context;
    let choice = await entry(chosen, session ?? signal, () => choose(new Request({ url: request.url }), context));
    if (choice.tier === undefined) return next(request, { ...context, proxyUrl: choice.url });
    watch(context);
    for (const tried = new Set<unknown>(); ; ) {
      const response = await next(request, { ...context, proxyUrl: choice.url }).catch(async (error: unknown) => {
        if (!signal.aborted && (isNetworkError(error) || mayBeFromProxy(error))) await report(choice, context);
        throw error;
      });
      if (!isBadStatus(response.status)) return response;
      await report(choice, context);
      if (session || !REFUSALS.includes(response.status ?? 0)) return response;
      const other = await untriedAfter(choice, tried.add(choice.tier), context);
      if (!other) return response;
      choice = other;
      chosen.set(signal, Promise.resolve(choice));
      context.stats.inc('proxy/tier_changes');
    }
  };
}

function isBadStatus(status: number | null): boolean {
  return [...REFUSALS, 407, 408, 429].includes(status ?? 0) || (status ?? 0) >= 500;
}

/** At this place in the chain, a socket's error is not yet wrapped in one of ours. */
function isNetworkError(error: unknown): boolean {
  return !(error instanceof HttpError || error instanceof UsageError || error instanceof PageObjectAction);
}

function mayBeFromProxy(error: unknown): boolean {
  if (error instanceof HttpResponseError) return isBadStatus(error.response.status);
  return error instanceof Retry || (error instanceof HttpRequestError && !(error instanceof LimitError));
}
