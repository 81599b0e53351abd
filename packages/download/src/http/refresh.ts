import type { HttpResponse } from '@crawlee-poet/core';
import { metaContents } from './meta-tags.ts';

/** Up to this delay Chromium replaces the page in its history, as it does for a redirect. */
const PROMPT_SECONDS = 1;
/** "You will be redirected in 5 seconds" is a redirect too, if the page says little else. */
const STUB_SECONDS = 5;
const STUB_CHARACTERS = 400;

/** `5`, `0; url=/next`, `0,URL='/next'` or `0 /next`, as the HTML standard reads them. */
const REFRESH = /^\s*(?<delay>[\d.]+)(?:$|(?=[\s;,])\s*[;,]?\s*(?:url\s*=\s*)?(?<target>.*))/is;

/**
 * Where a `Refresh` header or `<meta http-equiv=refresh>` promptly sends a browser, if that is another web page. An
 * error page stays an error, wherever it would lead.
 */
export function refreshTarget(response: HttpResponse): URL | undefined {
  const { status, headers } = response;
  if (!status || status >= 300) return undefined;
  const inHeader = isShown(response) ? headers.getAll('refresh').map(withBytesEscaped) : [];
  const refreshes = [
    ...inHeader.flatMap((value) => parse(value, () => response.url)),
    ...metaContents(response, 'refresh').flatMap((value) => parse(value, () => response.baseUrl)),
  ];
  // Of two with the same delay, Chromium takes the later.
  const [soonest] = refreshes.reverse().sort((a, b) => a.seconds - b.seconds);
  if (!soonest?.target || !leadsAway(soonest.target, response.url)) return undefined;
  return isPrompt(soonest.seconds, () => response.selector.text().length) ? soonest.target : undefined;
}

export function leadsAway(target: URL, page: string): boolean {
  return /^https?:$/.test(target.protocol) && withoutFragment(target) !== withoutFragment(new URL(page));
}

export function isPrompt(seconds: number, textLength: () => number): boolean {
  return seconds <= PROMPT_SECONDS || (seconds <= STUB_SECONDS && textLength() <= STUB_CHARACTERS);
}

/** Header values arrive as one character per byte. Browsers escape those bytes, whatever encoding they are in. */
export function withBytesEscaped(value: string): string {
  return value.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

function parse(value: string, base: () => string): { seconds: number; target: URL | null }[] {
  const { delay, target = '' } = REFRESH.exec(value)?.groups ?? {};
  if (!delay) return [];
  const link = /^["']/.test(target) ? target.slice(1).split(target.charAt(0), 1).join() : target;
  return [{ seconds: Number.parseInt(delay, 10) || 0, target: link.trim() ? URL.parse(link, base()) : null }];
}

/** A browser does not refresh a file that it saves. */
function isShown({ headers }: HttpResponse): boolean {
  const isAttachment = /^\s*attachment/i.test(headers.get('content-disposition') ?? '');
  return !isAttachment && /html|text\/plain/i.test(headers.get('content-type') || 'html');
}

function withoutFragment({ origin, pathname, search }: URL): string {
  return origin + pathname + search;
}
