import { parameterName } from '@crawlee-poet/core';
import type { QueuedRequest } from '@crawlee-poet/job';
import { digest } from '../digest.ts';

/** Each parameter's decoded name, with all its `name=value` parts as written, in the order of the names. */
export type Query = [name: string, text: string][];

/** A request, split into its query and all the rest. */
export interface Variant {
  /** A digest of everything but the query. Only requests with the same base are ever compared. */
  base: string;
  query: Query;
}

/** For each parameter in which two variants differ, what each of them has; empty if it lacks the parameter. */
export type Difference = [name: string, one: string, other: string][];

export function variantOf(request: QueuedRequest, canonicalUrl: string): Variant {
  const { method, body, handler, inject, pageParams, session, ownKey } = request;
  const { origin, pathname, search } = new URL(canonicalUrl);
  const headers = request.headers?.filter(([name]) => name !== 'referer') ?? [];
  const fragment = new URL(request.url).hash;
  const query = new Map<string, string>();
  for (const part of search.slice(1).split('&').filter(Boolean)) {
    const name = parameterName(part);
    query.set(name, query.has(name) ? `${query.get(name)}&${part}` : part);
  }
  return {
    base: digest([
      origin,
      pathname,
      fragment,
      method,
      body,
      headers,
      handler,
      inject,
      pageParams,
      session?.pool,
      ...(ownKey === undefined ? [] : [ownKey]),
    ]),
    query: [...query].sort(([a], [b]) => (a < b ? -1 : 1)),
  };
}

/** The key that variants share once some parameters are ignored. */
export function formOf({ base, query }: Variant, ignored: readonly string[]): string {
  return digest([base, query.filter(([name]) => !ignored.includes(name))]);
}

export function differenceOf(one: Query, other: Query): Difference {
  const [a, b] = [new Map(one), new Map(other)];
  return [...new Set([...a.keys(), ...b.keys()])]
    .filter((name) => a.get(name) !== b.get(name))
    .sort()
    .map((name) => [name, a.get(name) ?? '', b.get(name) ?? '']);
}

export function namesOf(difference: Difference): string[] {
  return difference.map(([name]) => name);
}

export function isWithin(names: readonly string[], others: readonly string[]): boolean {
  return names.every((name) => others.includes(name));
}
