import { domainToASCII } from 'node:url';
import { UsageError } from '../errors.ts';
import { wildcard } from './wildcard.ts';

export interface ChromePatternOptions {
  /** Refuse a pattern that has no path. Default true. */
  pathRequired?: boolean;
  /** Let `http` and `https` each stand for both. Default false. */
  fuzzyScheme?: boolean;
  /** Accept URLs with `user:password@`. Default true. */
  httpAuthAllowed?: boolean;
}

/** Thrown for a Chrome-style pattern with a bad scheme, a misplaced wildcard or no path. */
export class BadMatchPattern extends UsageError {
  override name = 'BadMatchPattern';
}

/**
 * Whether a URL matches any of some Chrome-style patterns, given as a list or joined by commas. The path and query
 * are case-sensitive and must match whole, though a further `/…` may follow. An empty list matches nothing.
 *
 * @example matchesChromePattern('*://*.example.com/docs', 'https://api.example.com/docs/start') // true
 */
export function matchesChromePattern(
  patterns: string | readonly string[],
  url: string | URL,
  options: ChromePatternOptions = {},
): boolean {
  const sources = typeof patterns === 'string' ? patterns.split(',').filter((source) => source.trim()) : patterns;
  const tests = sources.map((source) => compile(source.trim(), options));
  const parsed = URL.parse(String(url));
  if (!parsed || (options.httpAuthAllowed === false && (parsed.username || parsed.password))) return false;
  return tests.some((test) => test(parsed));
}

function compile(source: string, { pathRequired = true, fuzzyScheme }: ChromePatternOptions): (url: URL) => boolean {
  const bad = (reason: string) => new BadMatchPattern(`The match pattern "${source}" ${reason}.`);
  const [, scheme, host = '', rest = ''] = /^(https?|\*):\/\/([^/]*)(.*)$/s.exec(source) ?? [];
  if (!scheme) throw bad('must start with http://, https:// or *://');
  if (!host) throw bad('has no host');
  if (host !== '*' && host.replace(/^\*\./, '').includes('*')) {
    throw bad('may use * only as the whole host or before its first dot');
  }
  if (!rest && pathRequired) throw bad('has no path; add "/*", or pass { pathRequired: false }');

  const schemes = scheme === '*' || fuzzyScheme ? ['http:', 'https:'] : [`${scheme}:`];
  const matchesHost = hostTest(host);
  const path = rest.replace(/[^!-~]+/g, (text) => encodeURIComponent(text));
  const [exact, withTail] = [wildcard(path, true), wildcard(`${path}/`, false)];
  return (url) => {
    const text = url.pathname + url.search + url.hash;
    return schemes.includes(url.protocol) && matchesHost(url) && (exact(text) || withTail(text));
  };
}

function hostTest(pattern: string): (url: URL) => boolean {
  if (pattern === '*') return () => true;
  const [, subdomains, written = '', port] = /^(\*\.)?(.*?)(?::(\d+))?$/s.exec(pattern) ?? [];
  const name = domainToASCII(written) || written;
  return (url) => {
    const portMatches = port ? port === (url.port || (url.protocol === 'https:' ? '443' : '80')) : !url.port;
    return portMatches && (url.hostname === name || (!!subdomains && url.hostname.endsWith(`.${name}`)));
  };
}
