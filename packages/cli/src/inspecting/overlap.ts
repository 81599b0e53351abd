import { matchesPattern } from '@crawlee-poet/core';
import { sampleOf } from './patterns.ts';

/**
 * URLs at which two patterns meet although neither takes in the other, as `/a*` and `/*b` do at `/ab`. One of such a
 * pair has a wildcard inside it, a query or a fragment.
 */
export function* overlapsOf(patterns: Iterable<string>): Iterable<URL> {
  const byHost = new Map<string, string[]>();
  for (const pattern of patterns) {
    const host = sampleOf(pattern).host.replace(/^www\./, '');
    const earlier = byHost.get(host) ?? [];
    for (const other of isLoose(pattern) ? earlier : earlier.filter(isLoose)) {
      const url = joined(pattern, other);
      if (matchesPattern(pattern, url) && matchesPattern(other, url)) yield url;
    }
    byHost.set(host, [...earlier, pattern]);
  }
}

function isLoose(pattern: string): boolean {
  return /\*[^*|]|[?#]/.test(pattern);
}

/** The URL that has all that both patterns ask for, if there is one. */
function joined(...pair: [string, string]): URL {
  const samples = pair.map(sampleOf) as [URL, URL];
  const url = new URL(samples.find(({ protocol }) => protocol !== 'http:') ?? samples[0]);
  url.host = longer(samples[0].host, samples[1].host);
  url.search = samples.flatMap(({ search }) => search.slice(1) || []).join('&');
  url.pathname = textOfBoth(pair.map((pattern) => /^(?:\w+:\/\/)?[^/?#]*([^?#]*)/.exec(pattern.trim())?.[1] ?? ''));
  url.hash = textOfBoth(pair.map((pattern) => /#(.*)/.exec(pattern.trim())?.[1] ?? ''));
  return url;
}

/** The longer start, every piece between wildcards, and the longer end. A pattern is a prefix unless it ends in `|`. */
function textOfBoth(patterns: string[]): string {
  const all = patterns.map((one) => (one.endsWith('|') ? one.slice(0, -1) : `${one}*`).split('*'));
  const exact = all.find((pieces) => pieces.length === 1);
  if (exact) return exact.join('');
  const end = (at: number) => all.map((pieces) => pieces.at(at) ?? '').reduce(longer);
  return end(0) + all.flatMap((pieces) => pieces.slice(1, -1)).join('') + end(-1);
}

function longer(a: string, b: string): string {
  return b.length > a.length ? b : a;
}
