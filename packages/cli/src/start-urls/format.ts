import { hasScheme, toUrl } from './address.ts';
import { isComment, type Row, rowsOf } from './rows.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 500;
/** Column names that say where the addresses are, the surest first. */
export const URL_HEADINGS: readonly RegExp[] = [
  /^((start|page|product)[ _-]?)?urls?$/i,
  /^(links?|address|web ?site)$/i,
];

/** Where a file has its addresses. */
export interface ListFormat {
  /** Empty for a plain list. */
  separator: string;
  column: number;
  /** The last row above the first address. */
  header?: Row;
  /** Whether other columns hold addresses too. */
  hasOtherUrlColumns: boolean;
}

interface Candidate extends ListFormat {
  /** The rows that have an address in the column. */
  found: Row[];
}

/** A URL may hold `,`, `;` and `|`, so a file is split at one of them only on a sign that it is a table. */
export function detectFormat(text: string, { isNamedAsTable }: { isNamedAsTable: boolean }): ListFormat {
  const declared = /^"?sep=([\t;,|:])"?\n/i.exec(text)?.[1];
  if (declared) return read(text, declared);
  const plain = read(text, '');
  const tables = SEPARATORS.map((separator) => read(text, separator)).filter(
    (table) => table.found.length && isTable(table, plain, isNamedAsTable),
  );
  const best = tables.sort((a, b) => b.found.length - a.found.length || +fitsHeader(b) - +fitsHeader(a))[0];
  return best ?? plain;
}

function isTable(table: Candidate, plain: Candidate, isNamedAsTable: boolean): boolean {
  const { found, separator } = table;
  const width = found[0]?.cells.length ?? 0;
  if (!found.some(({ cells }) => cells.length > 1)) return false;
  if (separator === '\t' || fitsHeader(table)) return true;
  const wholeLines = plain.found.filter(({ cells }) => !/\s/.test(cells[0] as string));
  if (found.length > 2 * wholeLines.length) return true;
  const isEven = found.every(({ cells }) => cells.length === width);
  // The last line of a list that was cut out of code has no comma.
  const isPadded = found.every(({ cells }, at) => !cells.at(-1) || (at > 0 && at === found.length - 1));
  // One name above the addresses says that they are one column, whatever they hold.
  return isPadded || (isEven && (found.length > wholeLines.length || (isNamedAsTable && !table.header)));
}

function fitsHeader({ header, found }: Candidate): boolean {
  const fitting = found.filter(({ cells }) => cells.length > 1 && cells.length === header?.cells.length);
  return fitting.length * 2 >= found.length;
}

function read(text: string, separator: string): Candidate {
  const rows: Row[] = [];
  for (const row of rowsOf(text, separator)) if (!isComment(row) && rows.push(row) === SAMPLE_ROWS) break;
  const first = rows.findIndex(({ cells }) => cells.some(toUrl));
  const header = rows[first - 1];
  const scores: number[] = [];
  for (const { cells } of rows) {
    // A bare name such as "Shop.com" in another column is weaker evidence than a whole URL.
    for (const [at, cell] of cells.entries())
      scores[at] = (scores[at] ?? 0) + (hasScheme(cell) ? 2 : toUrl(cell) ? 1 : 0);
  }
  const named = URL_HEADINGS.map(
    (heading) => header?.cells.findIndex((cell, at) => scores[at] && heading.test(cell)) ?? -1,
  );
  const column =
    named.find((at) => at >= 0) ?? scores.reduce((best, score, at) => (score > (scores[best] ?? 0) ? at : best), 0);
  const found = rows.filter(({ cells }) => toUrl(cells[column] ?? ''));
  return { separator, column, header, found, hasOtherUrlColumns: scores.filter(Boolean).length > 1 };
}
