import { parseJson, stringifyJson } from '@crawlee-poet/core';
import { stringify } from 'csv-stringify/sync';
import type { Records } from './records.ts';

/** What a spreadsheet would run as a formula, unless it is a plain number. */
const FORMULA = /^(?![+-]?(\d+([.,]\d+)?|\.\d+)(e[+-]?\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/i;
const NON_ASCII = /[\u0080-\uffff]/;

function cell(value: unknown): string {
  if (value == null) return '';
  if (typeof value !== 'string') return stringifyJson(value);
  return FORMULA.test(value) ? `'${value}` : value;
}

/** Reads the records twice, since the last one may bring a new column. Nested values are written as JSON. */
export async function* csvText(records: Records, { isFile }: { isFile: boolean }): AsyncIterable<string> {
  let { columns, count, isAscii } = await survey(records);
  if (!columns.length) return;
  // Where a spreadsheet splits at semicolons or tabs, an unquoted one would start a new cell.
  const options = { quoted_match: /[;\t\r]/, quoted_empty: columns.length === 1 };
  const line = (values: unknown[]) => stringify([values.map(cell)], options);
  // Excel takes a file for UTF-8 only by its byte-order mark, which some parsers read as part of the first name.
  // So the mark is written only where it makes a difference to Excel.
  yield (isFile && !isAscii ? '\uFEFF' : '') + line(columns);
  for await (const { json } of records()) {
    if (count-- === 0) return;
    const record = new Map(Object.entries(parseJson(json)));
    yield line(columns.map((name) => record.get(name)));
  }
}

async function survey(records: Records): Promise<{ columns: string[]; count: number; isAscii: boolean }> {
  const names = new Set<string>();
  let count = 0;
  let isAscii = true;
  for await (const { json } of records()) {
    for (const name of Object.keys(JSON.parse(json))) names.add(name);
    isAscii &&= !NON_ASCII.test(json);
    count++;
  }
  return { columns: [...names], count, isAscii };
}
