import { CloseCrawl, HttpHeaders, type HttpRequest, UsageError } from '@crawlee-poet/core';
import { InputCache } from '@crawlee-poet/injector';
import { comparableUrl } from '../requests/fingerprint.ts';
import type { Settings } from '../settings/settings.ts';

export function openCache(
  { cache, cacheLifetime = Infinity, cacheErrors, offline }: Settings,
  ownInputs = true,
): InputCache | undefined {
  if (offline && !cache) throw new UsageError('An offline crawl needs a cache to read from. Name one with --cache.');
  if (!cache) return undefined;
  const onWriteError = (message: string) => new CloseCrawl('cache_error', message);
  return new InputCache(cache, {
    lifetimeMs: cacheLifetime * 1000,
    errors: cacheErrors,
    offline,
    ownInputs,
    onWriteError,
  });
}

/** Part of the cache's format. `pool` names the request's sessions, and `key` is the option of `follow()`. */
export function cacheKey(
  { method, url, headers, body }: HttpRequest,
  settings: Settings,
  pool?: string,
  key?: string,
): string {
  const all = [...new HttpHeaders(settings.headers).with(headers)];
  const parts = [method, comparableUrl(new URL(url), false), all.sort(), body.toString('base64')];
  return JSON.stringify([...parts, ...(pool ? [pool] : []), ...(key === undefined ? [] : [{ key }])]);
}
