import { distance } from 'fastest-levenshtein';

const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The known name nearest to a mistyped one, however far. */
export function closest(name: string, known: Iterable<string>): string | undefined {
  return [...known].sort((a, b) => distance(fold(name), fold(a)) - distance(fold(name), fold(b)))[0];
}

/** ` Did you mean "x"?` when a known name is near enough to be the intended one; else nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const best = closest(name, known);
  if (best === undefined) return '';
  const [a, b] = [fold(name), fold(best)];
  const near = distance(a, b) <= Math.max(2, a.length / 3) || (a.length > 3 && (a.includes(b) || b.includes(a)));
  return near ? ` Did you mean "${best}"?` : '';
}
