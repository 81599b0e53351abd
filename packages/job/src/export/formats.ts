import { extname } from 'node:path';
import { UsageError } from '@crawlee-poet/core';
import type { JobReader } from '../job.ts';
import { csvText } from './csv.ts';

/** A job's items as the pieces of one text. */
export type Format = (job: JobReader) => AsyncIterable<string>;

async function* jsonLines(job: JobReader): AsyncIterable<string> {
  for await (const { json } of job.items()) yield `${json}\n`;
}

async function* jsonArray(job: JobReader): AsyncIterable<string> {
  let before = '[\n';
  for await (const { json } of job.items()) {
    yield before + json;
    before = ',\n';
  }
  yield before === '[\n' ? '[]\n' : '\n]\n';
}

const FORMATS: Record<string, Format> = {
  '.jsonl': jsonLines,
  '.ndjson': jsonLines,
  '.json': jsonArray,
  '.csv': csvText,
};

export function formatFor(file: string): Format {
  const format = FORMATS[extname(file).toLowerCase()];
  if (!format) throw new UsageError(`Cannot tell the format of ${file}. End its name with .jsonl, .json or .csv.`);
  return format;
}
