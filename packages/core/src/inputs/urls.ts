import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';

abstract class UrlInput {
  readonly href: string;

  constructor(url: string | URL | UrlInput) {
    this.href = String(url);
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}

/**
 * The URL that was asked for. Needs no download. `String(requestUrl)` is the URL.
 *
 * @example
 * \@handler parse(url: RequestUrl) { return { path: new URL(String(url)).pathname }; }
 */
export class RequestUrl extends UrlInput {
  declare private readonly beforeRedirects: never;
}

/**
 * The URL that answered, after redirects.
 *
 * @example
 * \@handler parse(asked: RequestUrl, final: ResponseUrl) { return { from: asked.href, to: final.href }; }
 */
export class ResponseUrl extends UrlInput {
  declare private readonly afterRedirects: never;
}

export type UrlLike = string | URL | RequestUrl | ResponseUrl;

export function isUrlObject(value: unknown): value is Exclude<UrlLike, string> {
  return value instanceof URL || value instanceof UrlInput;
}

/** Resolves a link as a browser would. One that cannot be resolved is returned as it is. */
export function joinUrl(base: string | null | undefined, link: UrlLike, encoding?: string): string {
  const encoded = withEncodedQuery(String(link), encoding);
  return (URL.parse(encoded, base || undefined) ?? URL.parse(encoded))?.href ?? String(link);
}

/** A browser sends a web link's query in the encoding of the page that it is on. All else in a URL is UTF-8. */
export function withEncodedQuery(link: string, encoding: string | undefined): string {
  if (!encoding || /^utf-|^replacement$/.test(encoding) || /^\s*(?!https?:|ftp:)[a-z][a-z\d+.-]*:/i.test(link))
    return link;
  const [, start, query = '', fragment] = /^([^?#]*\?)([^#]*)(.*)$/s.exec(link) ?? [];
  if (!/\P{ASCII}/u.test(query)) return link;
  // The URL parser drops tabs and line breaks, and encodes the rest of ASCII.
  return start + percentEncodeAfterEncoding(encoding, query.replace(/[\t\n\r]/g, ''), '') + fragment;
}
