/** Gives undefined for a value that it leaves to the interpreter's filter of the same name. */
export type Filter = (value: unknown, ...args: unknown[]) => unknown;

const HTML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;', "'": '&#39;' };

/** As Python's `quote`, which unlike `encodeURIComponent` also escapes `!'()*` and never throws. */
export function percentEncode(text: string, unsafe: RegExp = /[^\w.~-]+/g): string {
  return text.replace(unsafe, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

function quotePlus(value: unknown): string {
  return percentEncode(String(value)).replaceAll('%20', '+');
}

/** Text keeps its slashes; a dictionary or a list of pairs becomes a query string. */
function urlencode(value: unknown): string {
  if (typeof value !== 'object' || value === null) return percentEncode(String(value), /[^\w.~/-]+/g);
  const pairs: unknown[] = Array.isArray(value) ? value : Object.entries(value);
  return pairs
    .map((pair) => {
      if (Array.isArray(pair) && pair.length === 2) return pair.map(quotePlus).join('=');
      throw new Error('urlencode takes text, a dictionary or a list of pairs');
    })
    .join('&');
}

function escapeHtml(value: unknown): string {
  return String(value).replace(/[&<>"']/g, (character) => HTML_ESCAPES[character] as string);
}

/** The interpreter reads "12ab" as 12, which would take a word for an identifier. */
function int(value: unknown, fallback: unknown = 0): unknown {
  if (typeof value !== 'string') return undefined;
  return /^[+-]?\d+(\.\d*)?$/.test(value.trim()) ? Math.trunc(Number(value)) : fallback;
}

/** The filters that the interpreter lacks, or has with another meaning than Jinja's. */
export const FILTERS: ReadonlyMap<string, Filter> = new Map<string, Filter>([
  ['quote_plus', quotePlus],
  ['urlencode', urlencode],
  ['escape', escapeHtml],
  ['e', escapeHtml],
  ['int', int],
  // In characters, as slices count, and not in UTF-16 units.
  ['length', (value) => (typeof value === 'string' ? [...value].length : undefined)],
]);
