import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { systemReason, UsageError } from '@crawlee-poet/core';
import { excerpt, toUrl } from './address.ts';
import { detectFormat, type ListFormat } from './format.ts';
import { rowsOfJson } from './json.ts';
import { isComment, type Row, rowsOf } from './rows.ts';
import { type Decoded, decodeText } from './text.ts';
import { readWorkbook } from './workbook.ts';

/** This many bad lines are quoted. The others are given by number alone. */
const QUOTED = 20;
const ONE_COLUMN: ListFormat = { separator: '', column: 0, hasOtherUrlColumns: false };

export interface UrlList {
  urls: string[];
  badLines: number;
  /** How the file was understood, where that took a choice. */
  notes: string[];
  /** The bad lines, and what may have been misread. */
  warnings: string[];
}

/** Reads the value of `--urls-file`: plain text, CSV, TSV, JSON, JSON Lines or `.xlsx`. `-` is standard input. */
export async function readUrlList(file: string, encoding?: string): Promise<UrlList> {
  const name = file === '-' ? 'standard input' : file;
  const bytes = await bytesOf(file);
  const sheet = await readWorkbook(bytes, name);
  const { text, guessed }: Decoded = sheet ?? (await decodeText(bytes, name, encoding));
  const { rows, format } = rowsAndFormat(withoutFence(text), name, guessed);
  const { urls, headings, bad, commentedOut, firstNonAscii } = sortRows(rows, format);
  const warnings = bad.slice(0, QUOTED).map(([line, problem]) => `${name}, line ${line}: ${problem}`);
  if (bad.length > QUOTED)
    warnings.push(`${name}: these lines are bad too: ${ranges(bad.slice(QUOTED).map(([line]) => line))}.`);
  if (!urls.length) throw new UsageError([`There is no web address in ${name}.`, ...warnings].join('\n'));
  warnings.push(...(sheet?.warnings ?? []));
  if (guessed && firstNonAscii) {
    const [line, url] = firstNonAscii;
    warnings.push(
      `${name} is not UTF-8, and was read as ${guessed}: line ${line} is ${excerpt(url)}. If that is wrong, pass --urls-encoding.`,
    );
  }
  const decomposed = urls.find((url) => url !== url.normalize());
  if (decomposed) {
    warnings.push(
      `${name}: ${excerpt(decomposed)} has its accents as separate characters, as macOS saves them. It is sent as written, which most sites take for another page.`,
    );
  }
  const notes = headings.map(
    ({ line, cells }) => `${name}, line ${line}: ${excerpt(shown(cells, format))} is taken as a heading.`,
  );
  if (commentedOut.length)
    notes.push(`${name}: these rows have an address, and are taken as comments: ${ranges(commentedOut)}.`);
  if (format.hasOtherUrlColumns)
    notes.push(
      `${name} has addresses in several columns. Column ${format.column + 1} is used; to choose one, head it "url".`,
    );
  return { urls, badLines: bad.length, notes, warnings };
}

async function bytesOf(file: string): Promise<Buffer> {
  try {
    return await (file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (cause) {
    const reason = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[String(Object(cause).code)];
    throw new UsageError(`Cannot read the URL list ${file}: ${reason ?? systemReason(cause)}.`, { cause });
  }
}

/**
 * A list that was copied from a chat or a README comes between ``` lines. They are blanked, so lines keep their numbers.
 * So are the words around them, if those hold no address.
 */
function withoutFence(text: string): string {
  const parts = text.split(/^[ \t]*(?:```|~~~)[\w-]*[ \t]*$/m);
  const isProse = (part: string, at: number) => at % 2 === 0 && !part.split(/\s+/).some(mayBeAddress);
  return parts.length < 3
    ? parts.join('')
    : parts.map((part, at) => (isProse(part, at) ? part.replace(/.+/g, '') : part)).join('');
}

function mayBeAddress(word: string): boolean {
  return word.includes('//') || !!toUrl(word);
}

function rowsAndFormat(text: string, name: string, guessed?: string): { rows: Iterable<Row>; format: ListFormat } {
  const entries = rowsOfJson(text, name, guessed);
  if (entries) return { rows: entries, format: ONE_COLUMN };
  const format = detectFormat(text, { isNamedAsTable: /\.[ct]sv$/i.test(name) });
  // A single row of nothing but addresses is a list that runs across, and not a record with several links.
  const [only, second] = rowsOf(text, format.separator);
  const cells = only && !second && format.separator ? only.cells.filter(Boolean) : [];
  if (only && cells.length > 1 && cells.every(toUrl))
    return { rows: cells.map((cell) => ({ line: only.line, cells: [cell] })), format: ONE_COLUMN };
  return { rows: rowsOf(text, format.separator), format };
}

function sortRows(rows: Iterable<Row>, format: ListFormat) {
  const urls: string[] = [];
  const headings: Row[] = [];
  const bad: [line: number, problem: string][] = [];
  const commentedOut: number[] = [];
  let firstNonAscii: [line: number, url: string] | undefined;
  for (const row of rows) {
    if (isComment(row)) {
      // In a table, a first cell such as "#hashtag" may be data.
      if (format.column > 0 && toUrl(row.cells[format.column] ?? '')) commentedOut.push(row.line);
      continue;
    }
    const cell = (row.cells[format.column] ?? '').replace(/\s#(\s.*|\w.*|)$/, '').trimEnd();
    const url = toUrl(cell);
    const problem = url ? problemWith(url, row, format) : 'is not a web address.';
    if (url && !problem) {
      urls.push(url);
      if (/[^ -~]/.test(url)) firstNonAscii ??= [row.line, url];
    } else if (isHeading(row, cell, format) && headings.length < QUOTED) headings.push(row);
    else if (bad.length >= QUOTED) bad.push([row.line, '']);
    else
      bad.push([
        row.line,
        cell ? `${excerpt(cell)} ${problem}` : `there is no address in column ${format.column + 1}.`,
      ]);
  }
  return { urls, headings, bad, commentedOut, firstNonAscii };
}

/** What makes an address unsafe to take as it stands. */
function problemWith(url: string, { cells }: Row, { separator, header }: ListFormat): string | undefined {
  if (/[\uFFFD\p{Cc}]/u.test(url)) return 'has a broken or invisible character in it.';
  if (/\shttps?:\/\//i.test(url) || /^[^?#]*[,;|]https?:\/\//i.test(url))
    return 'holds several addresses. Give each a line.';
  if (!separator && /\s/.test(url)) return 'has a space in it. Write that as %20, or put # before a comment.';
  if (cells.some((cell) => /\[\s*["']https?:\/\/[^\]]*$/.test(cell)))
    return 'is in a list of JSON or code, with other text before it. Leave only the list, or give each address a line.';
  const width = header?.cells.length ?? 0;
  if (width > 1 && cells.slice(width).some(Boolean))
    return `is in a row with more cells than the header. Quote a cell that holds "${separator}".`;
  return undefined;
}

/** Titles and column names stand above the first address. A mistyped address may stand there too. */
function isHeading({ line }: Row, cell: string, { header }: ListFormat): boolean {
  return line <= (header?.line ?? 0) && !/^\S*(:\/|\/\/|www\.)|^\/|^(https?|mailto|javascript|tel):/i.test(cell);
}

function shown(cells: string[], { separator }: ListFormat): string {
  return cells.filter(Boolean).join(separator === '\t' ? ' ' : separator);
}

/** `3, 7-9` */
function ranges(lines: number[]): string {
  const runs: [number, number][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else runs.push([line, line]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(', ');
}
