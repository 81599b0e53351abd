import { existsSync, realpathSync, statSync } from 'node:fs';
import { number, stringifyJson, systemReason, UsageError } from '@crawlee-poet/core';
import { AttachedDatabase } from '../attached-database.ts';
import { type Column, fileColumns, quotedName } from '../tables/survey.ts';
import { asText, decimalParts, FLOAT_DIGITS, wellFormed } from '../tables/values.ts';
import type { FileFormat } from './writer.ts';

const TABLE = 'items';
const MAX_COLUMNS = 2000;

type Encoding = [declaration: string, convert: (value: unknown) => string | number];

export const sqlite: FileFormat = {
  check: checkReplaceable,
  async open(source, { name, path }) {
    if (!path) throw new Error('SQLite needs a file, not a pipe or a device');
    const columns = (await fileColumns(source, name)).map((column) => ({ ...column, encoding: encodingOf(column) }));
    if (columns.length > MAX_COLUMNS)
      throw new Error(
        `the items have ${number(columns.length)} fields, and SQLite allows ${number(MAX_COLUMNS)} columns`,
      );
    const file = new AttachedDatabase(path).withoutJournal();
    const { db } = file;
    const declarations = columns.map((column) => `${quotedName(column.name)} ${column.encoding[0]}`);
    db.exec(`BEGIN; CREATE TABLE file.${TABLE} (${declarations.join(', ')})`);
    const insert = db.prepare(`INSERT INTO ${TABLE} VALUES (${columns.map(() => '?').join()})`);
    return {
      write(items) {
        for (const { data } of items) {
          insert.run(
            columns.map(({ valueIn, encoding: [, convert] }) => {
              const value = valueIn(data);
              return value === undefined ? null : convert(value);
            }),
          );
        }
      },
      finish() {
        db.exec('COMMIT');
        file.close();
      },
      close: () => file.close(),
    };
  },
};

function encodingOf({ type, field: { digits } }: Column): Encoding {
  switch (type) {
    case 'boolean':
      return ['BOOLEAN', Number];
    case 'integer':
      // The column turns the digits into an integer of 64 bits.
      return ['INTEGER', String];
    case 'float':
      return ['REAL', Number];
    case 'decimal':
      // SQLite keeps a decimal as a binary number, which would round a longer one.
      return digits.significant <= FLOAT_DIGITS
        ? ['DECIMAL', Number]
        : ['TEXT', (value) => decimalParts(value).filter(Boolean).join('.')];
    case 'date':
      return ['DATE', String];
    case 'timestamp':
      return ['DATETIME', String];
    case 'json':
      return ['JSON TEXT', (value) => stringifyJson(value)];
    default:
      return ['TEXT', (value) => wellFormed(asText(value))];
  }
}

/** The file is replaced as any output is, which must not take a user's other tables with it. */
function checkReplaceable(file: string): void {
  if (!existsSync(file)) return;
  const refuse = (why: string) => new UsageError(`Cannot write to ${file}: ${why}. Name another output file.`);
  if (!statSync(file).isFile()) throw refuse('SQLite needs a file, not a pipe or a device');
  let other: string | undefined;
  try {
    const database = new AttachedDatabase(file);
    try {
      const sql = "SELECT name FROM file.sqlite_schema WHERE type = 'table' AND name != ? AND name NOT GLOB 'sqlite_*'";
      other = database.rows<[string]>(sql, TABLE)[0]?.[0];
    } finally {
      database.close();
    }
  } catch (cause) {
    throw refuse(systemReason(cause));
  }
  if (other) throw refuse(`the whole file would be replaced, and it has the table "${other}"`);
  // SQLite would apply that log to the new file.
  if (existsSync(`${realpathSync(file)}-wal`)) throw refuse('another program has it open');
}
