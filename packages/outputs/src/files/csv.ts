import { stringifyJson } from '@crawlee-poet/core';
import { stringify } from 'csv-stringify/sync';
import type { OutputSource } from '../output.ts';
import { fieldValue } from '../tables/survey.ts';
import type { FileFormat } from './writer.ts';

/** What a spreadsheet would run as a formula, unless it is a plain number. */
const FORMULA = /^(?![+-]?(\d+([.,]\d+)?|\.\d+)(e[+-]?\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/i;
const NON_ASCII = /[\u0080-\uffff]/;

function cell(value: unknown): string {
  if (value == null) return '';
  if (typeof value !== 'string') return stringifyJson(value);
  return FORMULA.test(value) ? `'${value}` : value;
}

/** Reads the items twice, since the last one may bring a new column. Nested values are written as JSON. */
export const csv: FileFormat = {
  async open(source, destination) {
    const { columns, isAscii } = await survey(source);
    if (!columns.length) return { write() {}, finish() {} };
    // Where a spreadsheet splits at semicolons or tabs, an unquoted one would start a new cell.
    const options = { quoted_match: /[;\t\r]/, quoted_empty: columns.length === 1 };
    // Excel takes a file for UTF-8 only by its byte-order mark, which some parsers read as part of the first name.
    // So the mark is written only where it makes a difference to Excel.
    await destination.write((destination.path && !isAscii ? '\uFEFF' : '') + stringify([columns.map(cell)], options));
    return {
      write(items) {
        const rows = items.map(({ data }) => columns.map((name) => cell(fieldValue(data, name))));
        return destination.write(stringify(rows, options));
      },
      finish() {},
    };
  },
};

async function survey(source: OutputSource): Promise<{ columns: string[]; isAscii: boolean }> {
  const names = new Set<string>();
  let isAscii = true;
  for await (const { json } of source.items()) {
    for (const name of Object.keys(JSON.parse(json))) names.add(name);
    isAscii &&= !NON_ASCII.test(json);
  }
  return { columns: [...names], isAscii };
}
