import { BrowserResponse, type HttpResponse } from '@crawlee-poet/core';
import type { QueuedRequest } from '@crawlee-poet/job';

/** How much of a body's start and end is looked at. */
const EDGE = 512;
const MAX_KINDS = 10_000;
/** An error page of a server or a proxy is no larger than this. */
const MAX_ERROR_PAGE = 8192;

const ROOT = /<(?:!doctype html|html|body)[\s>]/i;
const END = /<\/(?:html|body)\s*>/i;
/** Elements that hold a page's content, and whose end tags may not be left out. */
const CONTAINER = /<(\/?)(?:div|ul|ol|table|main|section|article|nav|form|script)[\s>]/gi;
const ERROR_NAMES = [
  'access denied|403 forbidden|too many requests',
  'internal server error|database error|bad gateway|gateway time-?out|service (?:temporarily )?unavailable',
];
/** `<title>503 Service Unavailable</title>` */
const ERROR_TITLE = new RegExp(`<title>\\s*((?:[45]\\d\\d\\W+)?(?:${ERROR_NAMES.join('|')}))\\s*</title>`, 'i');

/**
 * Knows whether the pages that a handler gets from a host are usually whole HTML documents. Many sites never write
 * `</html>`, or send fragments, so only among whole documents does a page without its end show a fault.
 */
export class WholeDocuments {
  /** By handler and host: the pages that had their end tag, less those that had none. */
  readonly #balance = new Map<string, number>();

  areUsual(request: QueuedRequest): boolean {
    return (this.#balance.get(kindOf(request)) ?? 0) > 0;
  }

  note(request: QueuedRequest, response: HttpResponse): void {
    if (this.#balance.size === MAX_KINDS) this.#balance.clear();
    const kind = kindOf(request);
    this.#balance.set(kind, (this.#balance.get(kind) ?? 0) + (END.test(endOf(response)) ? 1 : -1));
  }
}

function kindOf({ handler, host }: QueuedRequest): string {
  return `${handler} ${host}`;
}

export function endsInsideTag(response: HttpResponse): boolean {
  const end = endOf(response);
  return !END.test(end) && /<\/?[a-z][^<>]*$/i.test(end) && /^\s*</.test(startOf(response)) && !hasEnd(response);
}

/** Whether an HTML document stops in the middle of its content, as when the server's script dies. */
export function stopsEarly(response: HttpResponse): boolean {
  if (END.test(endOf(response)) || !/^\s*</.test(startOf(response)) || !ROOT.test(startOf(response))) return false;
  if (hasEnd(response)) return false;
  let open = 0;
  for (const [, slash] of response.text.matchAll(CONTAINER)) open += slash ? -1 : 1;
  return open > 0;
}

/** The title of a server's own error page, which some send with the status 200. */
export function errorTitleOf(response: HttpResponse | BrowserResponse): string | undefined {
  const content = response instanceof BrowserResponse ? response.text : response.body;
  if (content.length > MAX_ERROR_PAGE) return undefined;
  const start = content.slice(0, EDGE).toString();
  return /^\s*</.test(start) ? ERROR_TITLE.exec(start)?.[1] : undefined;
}

function hasEnd({ text }: HttpResponse): boolean {
  return END.test(text);
}

function startOf({ body }: HttpResponse): string {
  return body.toString('utf8', 0, EDGE);
}

function endOf({ body }: HttpResponse): string {
  return body.toString('latin1', Math.max(0, body.length - EDGE));
}
