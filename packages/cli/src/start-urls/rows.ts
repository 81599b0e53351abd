export interface Row {
  /** The line of the file on which it begins, from 1. */
  line: number;
  /** Trimmed, and without their quotes. */
  cells: string[];
}

/**
 * The rows of CSV text whose lines end in `\n`, without the blank ones. With no separator each row is one cell.
 * A quote that is never closed is an ordinary character, so that one bad line cannot swallow those after it.
 */
export function* rowsOf(text: string, separator = ''): Generator<Row> {
  const end = `[${separator}\\n]`;
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${separator}\\n]*))(${end}|$)`, 'y');
  for (let line = 1; cell.lastIndex < text.length; line++) {
    const row: Row = { line, cells: [] };
    for (let isOver = false; !isOver; ) {
      const [, quoted, plain = '', after] = cell.exec(text) as RegExpExecArray;
      if (quoted) line += quoted.split('\n').length - 1;
      row.cells.push(trimmed(quoted?.replaceAll('""', '"') ?? plain));
      isOver = !after || after === '\n';
    }
    if (row.cells.some(Boolean)) yield row;
  }
}

/** Text that is pasted from pages and documents brings invisible characters at its ends. */
function trimmed(cell: string): string {
  return cell
    .trim()
    .replace(/^[\u200b\u200e\u200f\u2060]+|[\u200b\u200e\u200f\u2060]$/g, '')
    .trim();
}

/** In the first cell of several, `#1042` is an order number and `#1 Plumbing` a name. */
export function isComment({ cells: [first = '', ...rest] }: Row): boolean {
  return /^(#|\/\/\s|\/\/https?:)/.test(first) && !(rest.length && /^#\d/.test(first));
}
