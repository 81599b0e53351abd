import { unescape as decodePercents } from 'node:querystring';
import type { BaseHttpClient, HttpRequest } from '@crawlee/basic';
import { UsageError } from '@crawlee-poet/core';

/** The members of Crawlee's `ImpitHttpClient` that its requests cannot set. They are private in its types. */
interface Impit extends BaseHttpClient {
  followRedirects: boolean;
  getResponse(request: HttpRequest): Promise<{ response: { headers: Headers } }>;
}

interface Answered {
  url?: string;
  redirectUrls?: readonly URL[];
  headers: object;
}

export function isImpit(client: unknown): client is Impit {
  return typeof Object(client).getResponse === 'function' && 'followRedirects' in Object(client);
}

/**
 * Makes one exchange with a view of an impit client that follows no redirect, and keeps every `Set-Cookie` line where the
 * client keeps only the last. The user's client is not changed, since a crawler of theirs may use it too.
 */
export async function askImpit<A extends Answered>(
  client: Impit,
  ask: (view: BaseHttpClient) => Promise<A>,
): Promise<A> {
  let lines: string[] = [];
  const view: Impit = Object.create(client);
  view.followRedirects = false;
  view.getResponse = async (request) => {
    const result = await client.getResponse.call(view, request);
    lines = result.response.headers.getSetCookie();
    return result;
  };
  const answer = await ask(view);
  if (lines.length) Object.assign(answer.headers, { 'set-cookie': lines });
  return answer;
}

/** The error for an answer that comes from another URL than the one asked for, and so has passed none of the checks. */
export function hiddenRedirect(asked: string, { url, redirectUrls }: Answered): UsageError | undefined {
  const hasMoved = !!url && url !== asked && comparable(url) !== comparable(asked);
  if (!hasMoved && !redirectUrls?.length) return undefined;
  return new UsageError(
    `The HTTP client followed a redirect from ${asked} to ${redirectUrls?.at(-1) ?? url} by itself, past robots.txt, ` +
      'allowedDomains and the address guard. Make it obey "followRedirect: false", or use another client.',
  );
}

/** Clients differ in which characters they escape, and in keeping the fragment. */
function comparable(text: string): string {
  const url = URL.parse(text);
  return url ? decodePercents(url.origin + url.pathname + url.search) : text;
}
