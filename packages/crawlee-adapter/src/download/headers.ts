import { HttpHeaders, HttpRequest } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import type { DownloadStep } from './step.ts';

export function defaultHeadersOf({ userAgent, headers }: Settings): HttpHeaders {
  return new HttpHeaders({
    'user-agent': userAgent || undefined,
    accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
    'accept-encoding': 'gzip, deflate, br',
  }).with(headers);
}

/** Adds the headers that a request does not set. It comes before redirects, which leave credentials behind. */
export function defaultHeaders(settings: Settings): DownloadStep {
  const defaults = defaultHeadersOf(settings);
  return (request, context, next) =>
    next(new HttpRequest({ ...request, headers: defaults.with(request.headers) }), context);
}
