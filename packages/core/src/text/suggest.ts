import { distance } from 'fastest-levenshtein';
import { UsageError } from '../errors.ts';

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

/** Refuses an option that `caller` does not have, and names the near one. */
export function checkOptionNames(caller: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) throw new UsageError(`${caller} has no option "${unknown}".${didYouMean(unknown, known)}`);
}
