import { extname } from 'node:path';
import { UsageError } from '@crawlee-poet/core';
import { csvText } from './csv.ts';
import type { Records } from './records.ts';

const CHUNK = 1 << 16;

async function* jsonLines(records: Records): AsyncIterable<string> {
  for await (const { json } of records()) yield `${json}\n`;
}

async function* jsonArray(records: Records): AsyncIterable<string> {
  let before = '[\n';
  for await (const { json } of records()) {
    yield before + json;
    before = ',\n';
  }
  yield before === '[\n' ? '[]\n' : '\n]\n';
}

const FORMATS = { jsonl: jsonLines, ndjson: jsonLines, json: jsonArray, csv: csvText };

export type Format = 'jsonl' | 'ndjson' | 'json' | 'csv';

export function formatOf(file: string): Format {
  const ending = extname(file).slice(1).toLowerCase();
  if (Object.hasOwn(FORMATS, ending)) return ending as Format;
  throw new UsageError(`Cannot tell the format of ${file}. End its name with .jsonl, .json or .csv.`);
}

/** The records as one text, in pieces that are each worth a write. */
export async function* formatted(records: Records, format: Format, target = { isFile: false }): AsyncIterable<string> {
  let text = '';
  for await (const piece of FORMATS[format](records, target)) {
    text += piece;
    if (text.length < CHUNK) continue;
    yield text;
    text = '';
  }
  if (text) yield text;
}

export function checkFormat(format: string): void {
  if (!Object.hasOwn(FORMATS, format)) throw new UsageError(`There is no format "${format}". Use jsonl, json or csv.`);
}
