import { UsageError, withoutPasswords } from '@crawlee-poet/core';
import { jsonArray, jsonLines } from './json.ts';
import type { FileFormat } from './writer.ts';

export type Format = 'jsonl' | 'ndjson' | 'json' | 'csv' | 'parquet' | 'xlsx' | 'sqlite';

/** Each is loaded when it is first used. */
const FORMATS: Record<Format, () => FileFormat | Promise<FileFormat>> = {
  jsonl: () => jsonLines,
  ndjson: () => jsonLines,
  json: () => jsonArray,
  csv: async () => (await import('./csv.ts')).csv,
  parquet: async () => (await import('./parquet.ts')).parquet,
  xlsx: async () => (await import('./xlsx.ts')).workbookFormat(),
  sqlite: async () => (await import('./sqlite.ts')).sqlite,
};

export function isText(format: string): boolean {
  return ['jsonl', 'ndjson', 'json', 'csv'].includes(format);
}

/** With `.gz`, if the name ends so: `.jsonl.gz`. */
export function extensionOf(file: string): string {
  return /(?:\.[^./\\]+)?\.gz$|\.[^./\\]+$/i.exec(file)?.[0] ?? '';
}

/** The format that was chosen, or else that of the file's extension. */
export async function loadFormat(file: string, chosen?: Format): Promise<FileFormat> {
  const extension = extensionOf(file).toLowerCase();
  const format = chosen ?? extension.split('.')[1] ?? '';
  const isGzipped = extension.endsWith('.gz');
  if (chosen && !Object.hasOwn(FORMATS, chosen))
    throw new UsageError(`There is no format "${chosen}". Use jsonl, json, csv, parquet, xlsx or sqlite.`);
  if (!Object.hasOwn(FORMATS, format) || (isGzipped && !isText(format))) {
    throw new UsageError(
      `Cannot tell the format of ${withoutPasswords(file)}. End its name with .jsonl, .json, .csv, .jsonl.gz, .parquet, .xlsx or .sqlite, or give a postgres:// URL.`,
    );
  }
  const loaded = await FORMATS[format as Format]();
  return isGzipped ? (await import('./gzip.ts')).gzipped(loaded) : loaded;
}
