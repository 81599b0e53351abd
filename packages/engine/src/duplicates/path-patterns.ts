const SCRIPT = /\.(?:php\d?|aspx?|jsp|cgi|cfm|do|pl)$/i;

/**
 * The URL pattern for paths like this one: `/shoes/42/red` is of the kind `/shoes/` + two wildcards. What is learned
 * about one kind says nothing about another.
 */
export function pathPatternOf({ host, pathname }: URL): string {
  const segments = pathname.toLowerCase().split('/').slice(1);
  const last = segments.findLastIndex(Boolean);
  const shape = segments.map((segment, index) => (varies(segment, index, last) ? '*' : segment));
  return `${host}/${shape.join('/')}|`;
}

function varies(segment: string, index: number, last: number): boolean {
  // A pattern cannot spell these characters.
  if (/[*|]/.test(segment)) return true;
  // A script is one page for many things, which its query chooses among.
  if (!segment || SCRIPT.test(segment)) return false;
  // The first segment names a section, unless it looks like an id or a title. The last one names a thing in it.
  if (index === 0) return index === last ? /[\d_%-]/.test(segment) : /\d|-.*-/.test(segment);
  return index === last || /[\d_%-]/.test(segment);
}

/** Whether it takes the query to tell which thing a URL names. */
export function isNamedByQuery(url: URL): boolean {
  return SCRIPT.test(url.pathname) || !pathPatternOf(url).includes('*');
}

/** The patterns to exclude so that a kind's pattern matches no deeper path, and none of the other kinds. */
export function exclusionsFor(kind: string, others: readonly string[]): string[] {
  if (!kind.includes('*')) return [];
  const parts = partsOf(kind);
  const isCovered = (other: string[]) =>
    other.length === parts.length && parts.every((part, index) => part === '*' || part === other[index]);
  const deeper = '/*'.repeat(parts.length);
  return [deeper, ...others.filter((other) => other !== kind && isCovered(partsOf(other))).sort()];
}

function partsOf(kind: string): string[] {
  return kind.slice(0, -1).split('/');
}
