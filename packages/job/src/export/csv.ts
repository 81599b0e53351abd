import { stringify } from 'csv-stringify/sync';
import type { JobReader } from '../job.ts';

/** What a spreadsheet would run as a formula, unless it is a plain number. */
const FORMULA = /^(?![+-]?\d+(\.\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/;

function cell(value: unknown): string {
  if (value == null) return '';
  if (typeof value !== 'string') return JSON.stringify(value);
  return FORMULA.test(value) ? `'${value}` : value;
}

/** Reads the items twice, since the last one may bring a new column. Nested values are written as JSON. */
export async function* csvText(job: JobReader): AsyncIterable<string> {
  const names = new Set<string>();
  let last = 0;
  for await (const { json, position } of job.items()) {
    for (const name of Object.keys(JSON.parse(json))) names.add(name);
    last = position;
  }
  const columns = [...names];
  // Where a spreadsheet splits at semicolons or tabs, an unquoted one would start a new cell.
  const options = { quoted_match: /[;\t\r]/, quoted_empty: columns.length === 1 };
  const line = (values: unknown[]) => stringify([values.map(cell)], options);
  if (columns.length) yield line(columns);
  for await (const { json, position } of job.items()) {
    if (position > last) return;
    const item = new Map(Object.entries(JSON.parse(json)));
    yield line(columns.map((name) => item.get(name)));
  }
}
