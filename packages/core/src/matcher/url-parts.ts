import { getDomain } from 'tldts';
import { UsageError } from '../errors.ts';
import { printable } from '../text/printable.ts';

/** A URL in the form that patterns are compared with: lower case, the host in ASCII, no default port. */
export class UrlParts {
  readonly scheme: string;
  readonly host: string;
  readonly port: string;
  readonly path: string;
  readonly #url: URL;

  constructor(url: string | URL) {
    const parsed = typeof url === 'string' ? URL.parse(url) : url;
    if (!parsed) throw new UsageError(`Cannot match "${printable(String(url))}": it is not an absolute URL.`);
    this.#url = parsed;
    this.scheme = parsed.protocol.slice(0, -1);
    this.host = withoutRootDot(parsed.hostname);
    this.port = parsed.port;
    this.path = foldText(parsed.pathname);
  }

  get fragment(): string {
    return foldText(this.#url.hash.slice(1));
  }

  /** Every decoded value of a query parameter, whose name is given in lower case. */
  values(name: string): string[] {
    const values: string[] = [];
    for (const [key, value] of this.#url.searchParams) if (key.toLowerCase() === name) values.push(value.toLowerCase());
    return values;
  }
}

export function withoutRootDot(host: string): string {
  return host.endsWith('.') ? host.slice(0, -1) : host;
}

/**
 * Lower-cases a path or fragment and undoes the escapes that a URL parser adds by itself (spaces, quotes, non-ASCII
 * letters), so `/café` and `/caf%C3%A9` are one path. Escapes that carry meaning, such as `%2F`, stay.
 */
export function foldText(text: string): string {
  if (!text.includes('%')) return text.toLowerCase();
  return text.replace(/(?:%[89a-f][\da-f])+|%(?:20|22|3c|3e|5e|60|7b|7d)/gi, decodeIfValid).toLowerCase();
}

function decodeIfValid(escaped: string): string {
  try {
    return decodeURIComponent(escaped);
  } catch {
    return escaped;
  }
}

/** The domain that can be registered (`example.co.uk`). IPs and names without one stand for themselves. */
export function registrableDomain(host: string): string {
  if (host.endsWith('.localhost')) return 'localhost';
  return getDomain(host, { extractHostname: false, validateHostname: false }) ?? host;
}
