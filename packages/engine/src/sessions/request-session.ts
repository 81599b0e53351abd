import type { Session } from '@crawlee/basic';
import type { HttpRequest } from '@crawlee-poet/core';
import type { SessionLocation } from '../settings/session-options.ts';

interface RequestSession {
  readonly session?: Session;
  readonly location?: SessionLocation;
  readonly isInit?: boolean;
}

const known = new WeakMap<HttpRequest, RequestSession>();

/** Keeps what the functions below tell of a request, and returns the request. */
export function withSession(request: HttpRequest, details: RequestSession): HttpRequest {
  known.set(request, details);
  return request;
}

/**
 * The session of a request that a hook or a page was given. It has none until something of it goes to the network.
 *
 * @example getRequestSession(request)?.userData.token;
 */
export function getRequestSession(request: HttpRequest): Session | undefined {
  return known.get(request)?.session;
}

/**
 * The location of a request's session, also when its page comes from the cache.
 *
 * @example getRequestLocation(request)?.postalCode;
 */
export function getRequestLocation(request: HttpRequest): SessionLocation | undefined {
  return known.get(request)?.location;
}

/**
 * Whether a request that `check` was given is one that initialises its session.
 *
 * @example
 * check(response: HttpResponse, request: HttpRequest) {
 *   return isSessionInitRequest(request) || response.css('.account').length > 0;
 * }
 */
export function isSessionInitRequest(request: HttpRequest): boolean {
  return !!known.get(request)?.isInit;
}
