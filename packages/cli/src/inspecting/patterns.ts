import { matchesPattern } from '@crawlee-poet/core';

/** The parts of a pattern, with their names in a `URL`. The host goes first: where that differs, nothing else matters. */
const PARTS = {
  host: 'hostname',
  port: 'port',
  scheme: 'protocol',
  path: 'pathname',
  query: 'search',
  fragment: 'hash',
} as const;

export type Part = keyof typeof PARTS;

/** A URL that an include pattern matches. */
export function sampleOf(pattern: string): URL {
  const text =
    pattern
      .trim()
      .replace(/\|(?=$|[?#])/g, '')
      .replace(/\*(?![^?&=#/]*=)/g, 'x') || 'any.invalid';
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(text)) return new URL(text);
  return new URL(`${/^[^/?#]*:443\b/.test(text) ? 'https' : 'http'}://${text}`);
}

/** The parts of a URL that an include refuses. Each is put into a URL that matches, so the matcher itself decides. */
export function refusedParts(pattern: string, url: URL): Part[] {
  const refuses = (part: Part) =>
    !matchesPattern(pattern, Object.assign(sampleOf(pattern), { [PARTS[part]]: url[PARTS[part]] }));
  return (Object.keys(PARTS) as Part[]).filter(refuses);
}

/** Says how one part of a URL differs from what a pattern takes. */
export function difference(pattern: string, url: URL, part: Part): string {
  const sample = sampleOf(pattern);
  if (part === 'port') {
    const ports = [url, sample].map(({ port }) => (port ? `the port ${port}` : 'no port'));
    return `the URL has ${ports[0]}, and "${pattern}" has ${ports[1]}`;
  }
  const value = url[PARTS[part]].replace(/:$/, '');
  if (!value) return `the URL lacks the ${part} of "${pattern}"`;
  const isSubdomain = part === 'host' && value.endsWith(`.${sample.hostname}`);
  const why = isSubdomain ? ', since only a bare host covers its subdomains' : '';
  return `the ${part} ${value} does not match "${pattern}"${why}`;
}
