import { UsageError, warn } from '../errors.ts';
import { foldText, UrlParts, withoutRootDot } from './url-parts.ts';
import { wildcard } from './wildcard.ts';

type Test = (text: string) => boolean;

const SHAPE = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/?#]*)([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const DEFAULT_PORTS: Record<string, string> = { http: '80', https: '443', ws: '80', wss: '443', ftp: '21' };
const IMPLIED_SCHEMES: Record<string, string> = { 80: 'http', 443: 'https' };

/** One compiled `[scheme://][host[:port]][/path][?query][#fragment]`. */
export class Pattern {
  /** In ASCII and lower case; empty when the pattern names none. */
  readonly host: string = '';
  /** Compared element by element: the host's length, then the literal characters of path, query and fragment. */
  readonly specificity: readonly number[];
  readonly #scheme: string;
  readonly #port: string = '';
  readonly #subdomains: boolean;
  readonly #path: Test | undefined;
  readonly #fragment: Test | undefined;
  #query: Map<string, Test[]> | undefined;

  constructor(readonly source: string) {
    if (typeof source !== 'string') throw new UsageError(`A URL pattern must be a string, not ${typeof source}.`);
    let [, scheme = '', authority = '', path = '', query = '', fragment = ''] = SHAPE.exec(source.trim()) ?? [];
    scheme = scheme.toLowerCase();
    // No host starts with a wildcard, so `*.jpg|` and `*/cart` can only mean a path.
    if (!scheme && authority.startsWith('*')) [authority, path] = ['', authority + path];
    if (authority) {
      const [host, port] = splitAuthority(authority, source);
      scheme ||= IMPLIED_SCHEMES[port] ?? '';
      this.host = host;
      this.#port = port === DEFAULT_PORTS[scheme] ? '' : port;
    }
    this.#scheme = scheme;
    this.#path = prefixTest(path);
    this.#fragment = prefixTest(fragment);
    const queryLength = this.#addQuery(query);
    this.#subdomains = !path && !query && !fragment;
    this.specificity = [this.host.replace(/^www\./, '').length, literals(path), queryLength, literals(fragment)];
  }

  matches(url: UrlParts): boolean {
    if (this.#scheme && this.#scheme !== url.scheme) return false;
    if (this.host && !this.#matchesHost(url)) return false;
    if (this.#path && !this.#path(url.path)) return false;
    if (this.#fragment && !this.#fragment(url.fragment)) return false;
    for (const [name, tests] of this.#query ?? []) {
      if (!url.values(name).some((value) => tests.some((test) => test(value)))) return false;
    }
    return true;
  }

  #matchesHost({ host, port }: UrlParts): boolean {
    if (port !== this.#port) return false;
    if (host === this.host) return true;
    const extra = host.length - this.host.length;
    if (!host.endsWith(this.host) || host[extra - 1] !== '.') return false;
    return this.#subdomains || (extra === 4 && host.startsWith('www'));
  }

  /** Returns how many literal characters the query demands; of alternatives, the loosest counts. */
  #addQuery(query: string): number {
    const lengths = new Map<string, number>();
    for (const [written, value] of new URLSearchParams(query)) {
      if (written.includes('*')) {
        warn(`The URL pattern "${this.source}" has * in a parameter's name, where it is ignored. It works in values.`);
      }
      const name = written.replaceAll('*', '').toLowerCase();
      if (!name) continue;
      this.#query ??= new Map();
      this.#query.set(name, [...(this.#query.get(name) ?? []), wildcard(value.toLowerCase(), true)]);
      lengths.set(name, Math.min(lengths.get(name) ?? Infinity, name.length + literals(value)));
    }
    return [...lengths.values()].reduce((sum, length) => sum + length, 0);
  }
}

function splitAuthority(authority: string, source: string): [host: string, port: string] {
  const [, name = '', port = ''] = /^(\[.*\]|[^:]*)(?::(\d{1,5}))?$/.exec(authority) ?? [];
  const host = name.includes('*') ? undefined : URL.parse(`http://${name}`)?.hostname;
  if (!host) {
    const advice = authority.includes('*') ? 'A host alone already covers its subdomains.' : 'A path starts with "/".';
    throw new UsageError(`The URL pattern "${source}" has no valid host in "${authority}". ${advice}`);
  }
  return [withoutRootDot(host), port && String(Number(port))];
}

/** Many sites have the same paths, such as `/product/`. */
const prefixTests = new Map<string, Test>();
const MOST_SHARED = 1000;

function prefixTest(pattern: string): Test | undefined {
  if (!pattern) return undefined;
  const whole = pattern.endsWith('|');
  const test = prefixTests.get(pattern) ?? wildcard(foldText(whole ? pattern.slice(0, -1) : pattern), whole);
  if (prefixTests.size < MOST_SHARED) prefixTests.set(pattern, test);
  return test;
}

function literals(pattern: string): number {
  return foldText(pattern).replaceAll('*', '').length;
}

/**
 * Whether an absolute URL matches one pattern.
 *
 * @example matchesPattern('example.com/product/*', 'https://www.example.com/product/7') // true
 */
export function matchesPattern(pattern: string, url: string | URL): boolean {
  return new Pattern(pattern).matches(new UrlParts(url));
}
