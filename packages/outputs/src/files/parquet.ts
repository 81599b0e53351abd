import { stringifyJson, warn } from '@crawlee-poet/core';
import type { SchemaElement } from 'hyparquet-writer';
import { optional } from '../optional.ts';
import { type Column, fileColumns } from '../tables/survey.ts';
import { asText, decimalParts } from '../tables/values.ts';
import type { FileFormat } from './writer.ts';

/** A row group is held in memory until it has this many rows, cells or characters of JSON. */
const GROUP = { rows: 50_000, cells: 500_000, size: 8_000_000 };
/** The digits that a decimal has in 8 and in 16 bytes. Few readers take more. */
const [SHORT_DECIMAL, LONG_DECIMAL] = [18, 38];
const DAY_MS = 86_400_000;

type Encoding = [schema: Omit<SchemaElement, 'name'>, convert: (value: unknown) => unknown];

const TEXT: Encoding = [{ type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } }, asText];

const library = () => optional('hyparquet-writer', 'Parquet output', () => import('hyparquet-writer'));

export const parquet: FileFormat = {
  check: library,
  async open(source, destination) {
    const { ByteWriter, ParquetWriter } = await library();
    const columns = (await fileColumns(source, destination.name)).map((column) => {
      const [schema, convert] = encodingOf(column, destination.name);
      return { ...column, schema, convert, data: [] as unknown[] };
    });
    const bytes = new ByteWriter();
    const file = new ParquetWriter({
      writer: bytes,
      schema: [
        { name: 'root', num_children: columns.length },
        ...columns.map(({ name, schema }) => ({ name, repetition_type: 'OPTIONAL' as const, ...schema })),
      ],
    });
    let [rows, size] = [0, 0];
    const writeBytes = async () => {
      await destination.write(bytes.getBytes());
      bytes.index = 0;
    };
    const writeGroup = async () => {
      const columnData = columns.map(({ name, data }) => ({ name, data: data.splice(0), offsetIndex: false }));
      await file.write({ columnData, rowGroupSize: rows });
      [rows, size] = [0, 0];
      await writeBytes();
    };
    return {
      async write(items) {
        for (const item of items) {
          for (const { valueIn, convert, data } of columns) {
            const value = valueIn(item.data);
            data.push(value === undefined ? null : convert(value));
          }
          rows++;
          size += item.json.length;
        }
        if (rows >= GROUP.rows || rows * columns.length >= GROUP.cells || size >= GROUP.size) await writeGroup();
      },
      async finish() {
        if (rows) await writeGroup();
        await file.finish();
        await writeBytes();
      },
    };
  },
};

function encodingOf(column: Column, file: string): Encoding {
  switch (column.type) {
    case 'boolean':
      return [{ type: 'BOOLEAN' }, Boolean];
    case 'integer':
      return [{ type: 'INT64' }, (value) => BigInt(String(value))];
    case 'float':
      return [{ type: 'DOUBLE' }, Number];
    case 'decimal':
      return decimalEncoding(column, file);
    case 'date':
      return [{ type: 'INT32', converted_type: 'DATE' }, (value) => Date.parse(String(value)) / DAY_MS];
    case 'timestamp':
      return [
        { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MILLIS' } },
        (value) => BigInt(Date.parse(String(value))),
      ];
    case 'json':
      // With the converted type, the library would make the JSON itself, and write a long integer as a string.
      return [{ type: 'BYTE_ARRAY', logical_type: { type: 'JSON' } }, (value) => Buffer.from(stringifyJson(value))];
    default:
      return TEXT;
  }
}

function decimalEncoding({ name, field: { digits, isPrice } }: Column, file: string): Encoding {
  // Prices get cents even on a day when all are whole, so that the files of a daily crawl have one schema.
  const scale = Math.max(digits.fraction, isPrice ? 2 : 0);
  if (digits.whole + scale > LONG_DECIMAL) {
    warn(`${file}: "${name}" needs more than the ${LONG_DECIMAL} digits of a Parquet decimal, so it is text.`);
    return TEXT;
  }
  const storage: Encoding[0] =
    digits.whole + scale > SHORT_DECIMAL
      ? { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, precision: LONG_DECIMAL }
      : { type: 'INT64', precision: SHORT_DECIMAL };
  const unscaled = (value: unknown) => {
    const [whole, fraction] = decimalParts(value);
    return BigInt(whole + fraction.padEnd(scale, '0'));
  };
  return [{ ...storage, converted_type: 'DECIMAL', scale }, unscaled];
}
