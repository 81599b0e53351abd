import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { counted, number, warn } from '@crawlee-poet/core';
import type { CellValue, Style, Worksheet } from 'exceljs';
import { optional } from '../optional.ts';
import type { OutputItem } from '../output.ts';
import { type Field, fieldValue, Survey } from '../tables/survey.ts';
import { asText, decimalParts, FLOAT_DIGITS, fits, significantDigits } from '../tables/values.ts';
import type { FileFormat } from './writer.ts';

/** Excel's limits. The rows include the header. */
const LIMITS = { rows: 1_048_576, columns: 16_384, cellLength: 32_767 };
/** Excel shows a number of 12 digits as 1.23457E+11, and such an integer is an identifier. */
const LONG_ID = 1e11;
/** Excel has no days before 1900, and takes that year for a leap year. */
const FIRST_DAY = Date.UTC(1900, 2, 1);
const MAX_UNCOMPRESSED_BYTES = 1 << 20;
/** What XML cannot hold, or would turn into a line feed, and text that reads as the escape for those. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n\x80-\x9f]|[\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu;

const library = async () => (await optional('exceljs', 'Excel output', () => import('exceljs'))).default;

/** A field, or one part of a field that is too long for a cell. */
interface SheetColumn {
  title: string;
  width: number;
  style: Partial<Style>;
  cellOf(data: OutputItem['data']): CellValue;
}

export function workbookFormat(limits: typeof LIMITS = LIMITS): FileFormat {
  return {
    check: library,
    async open(source, { name, write }) {
      const fields = (await Survey.of(source)).filter(({ hasValues }) => hasValues);
      const columns = fields.flatMap((field) => sheetColumnsOf(field, limits.cellLength, name));
      if (columns.length > limits.columns)
        throw new Error(`the items need ${number(columns.length)} columns, and Excel allows ${number(limits.columns)}`);
      const stream = new Writable({ write: (chunk, _, done) => void write(chunk).then(() => done(), done) });
      const written = finished(stream);
      written.catch(() => {});
      const book = new (await library()).stream.xlsx.WorkbookWriter({
        stream,
        useStyles: true,
        zip: { zlib: { level: 4 } },
      });
      book.creator = book.lastModifiedBy = 'crawlee-poet';
      let [sheets, rows] = [0, 0];
      const addSheet = (): Worksheet => {
        const added = book.addWorksheet(sheets++ ? `items ${sheets}` : 'items', {
          views: [{ state: 'frozen', ySplit: 1 }],
        });
        added.columns = columns.map(({ width, style }) => ({ width, style }));
        const header = added.addRow(columns.map(({ title }) => textCell(title.slice(0, limits.cellLength))));
        header.font = { name: 'Calibri', size: 11, bold: true };
        header.commit();
        rows = 1;
        return added;
      };
      let sheet = addSheet();
      return {
        async write(items) {
          for (const { data } of items) {
            if (rows === limits.rows) {
              sheet.commit();
              sheet = addSheet();
            }
            sheet.addRow(columns.map(({ cellOf }) => cellOf(data))).commit();
            rows++;
          }
          while (!stream.errored && uncompressedBytes(sheet) > MAX_UNCOMPRESSED_BYTES) await sleep(1);
          if (stream.errored) throw stream.errored;
        },
        async finish() {
          await Promise.all([book.commit(), written]);
          if (sheets > 1)
            warn(`${name}: an Excel sheet holds ${number(limits.rows)} rows, so the items are on ${sheets} sheets.`);
        },
        close: () => void stream.destroy(),
      };
    },
  };
}

/** exceljs takes rows faster than it compresses them, and never asks its caller to wait. They gather in this stream. */
function uncompressedBytes(sheet: Worksheet): number {
  return (sheet as unknown as { stream: { pipes: Writable[] } }).stream.pipes[0]?.writableLength ?? 0;
}

function sheetColumnsOf(field: Field, cellLength: number, file: string): SheetColumn[] {
  const { name, length } = field;
  // One character is left free, so that a pair of surrogates need not be split.
  const count = length > cellLength ? Math.ceil(length / (cellLength - 1)) : 1;
  if (count > 1) {
    warn(
      `${file}: an Excel cell holds ${number(cellLength)} characters, so "${name}" goes on in ${counted(count - 1, 'more column')}, from "${name} (2)".`,
    );
  }
  const width = Math.min(Math.max(name.length, length, 8) + 2, 50);
  const typedCell = typedCells(field);
  return Array.from({ length: count }, (_, part) => ({
    title: part ? `${name} (${part + 1})` : name,
    width,
    style: { numFmt: numberFormatOf(field) },
    cellOf(data) {
      const value = fieldValue(data, name);
      if (value === undefined) return null;
      const typed = typedCell(value);
      if (typed !== undefined) return part ? null : typed;
      const text = count > 1 ? partOf(asText(value), part, cellLength - 1) : asText(value);
      return text ? textCell(text) : null;
    },
  }));
}

/** Gives the number, date or truth value for a value, or nothing for one that stays text. */
function typedCells(field: Field): (value: unknown) => CellValue {
  const { type, isPrice, digits } = field;
  // The short ids of a column with long ones are text too, so that a look-up finds all of them.
  const hasIds = !isPrice && type !== 'float' && type !== 'text' && 10 ** digits.whole > LONG_ID;
  return (value) => {
    if (typeof value === 'boolean') return value;
    if (isPrice && fits('decimal', value))
      return typeof value === 'number' || significantDigits(decimalParts(value)) <= FLOAT_DIGITS
        ? Number(value)
        : undefined;
    if (typeof value === 'number')
      return hasIds || (Number.isInteger(value) && Math.abs(value) >= LONG_ID) ? undefined : value;
    const time = (type === 'date' || type === 'timestamp') && fits(type, value) ? Date.parse(String(value)) : -Infinity;
    return time >= FIRST_DAY ? new Date(time) : undefined;
  };
}

function numberFormatOf({ type, isPrice, digits }: Field): string | undefined {
  if (isPrice) return `0.00${'#'.repeat(Math.min(Math.max(digits.fraction - 2, 0), 8))}`;
  return type === 'date' ? 'yyyy-mm-dd' : type === 'timestamp' ? 'yyyy-mm-dd hh:mm:ss' : undefined;
}

function partOf(text: string, part: number, size: number): string {
  const boundary = (at: number) => (at && /[\udc00-\udfff]/.test(text[at] ?? '') ? at - 1 : at);
  return text.slice(boundary(part * size), boundary((part + 1) * size));
}

/** exceljs writes a plain string as the result of a formula. One run of rich text is an inline string. */
function textCell(text: string): CellValue {
  const escaped = (code: string) => `_x${code.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return { richText: [{ text: text.replace(NEEDS_ESCAPE, escaped) }] };
}
