import { hash } from 'node:crypto';
import { stringifyJson, UsageError, warn } from '@crawlee-poet/core';
import type { ColumnType, OutputItem } from '../output.ts';
import { type Column, columnsOf, type Field, fieldValue, quotedName, warnOfSecondColumn } from '../tables/survey.ts';
import { asText, wellFormed } from '../tables/values.ts';
import { MAX_NAME_BYTES, type PostgresAddress } from './address.ts';
import type { Connection } from './connection.ts';

const SQL_TYPES: Record<ColumnType, string> = {
  boolean: 'boolean',
  integer: 'bigint',
  float: 'double precision',
  decimal: 'numeric',
  date: 'date',
  timestamp: 'timestamp with time zone',
  json: 'jsonb',
  text: 'text',
};

/** The comments on the columns that a crawl made. No other column is ever changed. */
const MADE = {
  defined: "crawlee-poet: typed by the item's definition",
  inferred: 'crawlee-poet: typed by its values',
  empty: 'crawlee-poet: no values yet',
};
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];
/** NUL and half a surrogate pair as JSON writes them, which Postgres refuses, or else an escaped backslash. */
const REFUSED_ESCAPE = /\\\\|\\u(?:0000|d[89a-f][\da-f]{2})/g;

interface Existing {
  name: string;
  sqlType: string;
  comment: string | null;
}

/** The table of items, which grows columns as the items need them. All of this runs inside a transaction. */
export class Table {
  /** As SQL. */
  readonly name: string;
  readonly #key: string[];
  /** The columns that this crawl has written to. */
  readonly #written = new Set<string>();
  readonly #warned = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly address: PostgresAddress,
    schema: string,
  ) {
    this.name = `${quotedName(schema)}.${quotedName(address.table)}`;
    this.#key = address.key.map(columnName);
  }

  /** Makes the table and its key if they are missing. Returns whether the table is new. */
  async prepare(): Promise<boolean> {
    const { connection, name } = this;
    const [found] = await connection.query('SELECT 1 WHERE to_regclass($1) IS NOT NULL', name);
    if (!found) await connection.query(`CREATE TABLE ${name} ()`);
    const [allowed] = await connection.query("SELECT 1 WHERE has_any_column_privilege($1, 'INSERT')", name);
    if (!allowed) throw new UsageError(`permission denied for table ${this.address.table}`);
    if (!this.#key.length) return !found;
    const existing = await this.#columns();
    for (const column of this.#key) if (!existing.has(column)) await this.#add(column, 'text', MADE.empty);
    if (!(await this.#hasKey()))
      await connection.query(`CREATE UNIQUE INDEX ON ${name} (${this.#key.map(quotedName).join()})`);
    return !found;
  }

  /** `fields` are those of these items. */
  async insert(items: readonly OutputItem[], fields: Field[]): Promise<void> {
    const existing = await this.#columns();
    const columns: Column[] = [];
    for (const field of fields) columns.push(...(await this.#columnsFor(field, existing)));
    for (const { name } of columns) this.#written.add(name);
    if (!columns.length) return;
    const names = columns.map(({ name }) => quotedName(name));
    // The rows are one parameter, and each value is read by its column's own type, as in a plain INSERT.
    const from = `FROM jsonb_array_elements($1) WITH ORDINALITY AS e(value, place),
      jsonb_populate_record(NULL::${this.name}, e.value) AS r`;
    const values = names.map((name) => `r.${name}`).join();
    const select = this.#key.length
      ? this.#upsert(`${values} ${from}`, existing)
      : `${values} ${from} ORDER BY e.place`;
    await this.connection.query(
      `INSERT INTO ${this.name} (${names.join()}) SELECT ${select}`,
      this.#rows(items, columns),
    );
    const lacking = this.address.key.find((name) => items.some(({ data }) => fieldValue(data, name) === undefined));
    if (lacking) this.#warn(`some items have no "${lacking}", which is in the key. They are added, and update no row.`);
  }

  /** Of the items with one key, the last counts. A field that it lacks is emptied, since the old value would be wrong. */
  #upsert(selection: string, existing: Map<string, Existing>): string {
    const key = this.#key.map((name) => `r.${quotedName(name)}`);
    const group = `${key.join()}, CASE WHEN num_nulls(${key.join()}) > 0 THEN e.place END`;
    const made = [...existing.values()].filter(isMade).map(({ name }) => name);
    const updates = [...new Set([...made, ...this.#written])].map(quotedName).map((one) => `${one} = excluded.${one}`);
    return `DISTINCT ON (${group}) ${selection} ORDER BY ${group}, e.place DESC
      ON CONFLICT (${this.#key.map(quotedName).join()}) DO UPDATE SET ${updates.join()}`;
  }

  #rows(items: readonly OutputItem[], columns: Column[]): string {
    const labels = columns.map(({ name }) => `${JSON.stringify(name)}:`);
    const rows = items.map(({ data }) =>
      columns.flatMap(({ type, valueIn }, at) => {
        const value = valueIn(data);
        return value === undefined ? [] : labels[at] + stringifyJson(type === 'text' ? asText(value) : value);
      }),
    );
    return `[{${rows.join('},{')}}]`.replace(REFUSED_ESCAPE, (found) => {
      if (found === '\\\\') return found;
      this.#warn('Postgres cannot store the character NUL or half a surrogate pair. Each is written as U+FFFD.');
      return '\ufffd';
    });
  }

  async #columnsFor(field: Field, existing: Map<string, Existing>): Promise<Column[]> {
    const found = existing.get(columnName(field.name));
    const type = found ? await this.#adapt(found, field) : field.type;
    const group = columnsOf(field, type).map((column) => ({ ...column, name: columnName(column.name) }));
    if (group[0]?.name !== field.name) this.#warn(`the field "${field.name}" is in the column "${group[0]?.name}".`);
    if (group[1] && this.#isNewWarning(group[1].name)) warnOfSecondColumn(this.address.name, group);
    const comment = field.defined ? MADE.defined : field.hasValues ? MADE.inferred : MADE.empty;
    for (const column of group) if (!existing.has(column.name)) await this.#add(column.name, column.type, comment);
    return group;
  }

  /** Widens a column that was typed by its values, if these need it. Returns the type to write them as. */
  async #adapt(column: Existing, field: Field): Promise<ColumnType> {
    const type = (Object.keys(SQL_TYPES) as ColumnType[]).find((one) => SQL_TYPES[one] === column.sqlType);
    // Postgres converts the values for a column of the user's own, or says why it cannot.
    if (!isMade(column) || !type) return field.defined === 'decimal' && type === 'decimal' ? type : 'json';
    if (column.comment === MADE.empty && (field.hasValues || field.defined))
      return this.#change(column, field.type, field.defined ? MADE.defined : MADE.inferred);
    if (column.comment !== MADE.inferred || field.allFit(type)) return type;
    const areNumbers = [type, field.type].every((one) => ['integer', 'float', 'decimal'].includes(one));
    if (areNumbers && field.allFit('decimal')) return this.#change(column, 'decimal', MADE.inferred);
    this.#warn(`not all values of "${field.name}" are of the type ${column.sqlType}, so its column is now text.`);
    return this.#change(column, 'text', MADE.inferred);
  }

  async #change({ name, sqlType }: Existing, type: ColumnType, comment: string): Promise<ColumnType> {
    const text = `(to_json(${quotedName(name)}) #>> '{}')`;
    const value = sqlType === SQL_TYPES.timestamp ? `replace(${text}, '+00:00', 'Z')` : text;
    const change = `ALTER ${quotedName(name)} TYPE ${SQL_TYPES[type]} USING ${value}::${SQL_TYPES[type]}`;
    if (sqlType !== SQL_TYPES[type]) await this.connection.query(`ALTER TABLE ${this.name} ${change}`);
    await this.#comment(name, comment);
    return type;
  }

  async #add(name: string, type: ColumnType, comment: string): Promise<void> {
    await this.connection.query(`ALTER TABLE ${this.name} ADD ${quotedName(name)} ${SQL_TYPES[type]}`);
    await this.#comment(name, comment);
  }

  /** `comment` is one of `MADE`. The statement takes no parameters. */
  async #comment(name: string, comment: string): Promise<void> {
    await this.connection.query(`COMMENT ON COLUMN ${this.name}.${quotedName(name)} IS $$${comment}$$`);
  }

  async #columns(): Promise<Map<string, Existing>> {
    const rows = await this.connection.query<Existing>(
      `SELECT attname AS name, format_type(atttypid, NULL) AS "sqlType", col_description(attrelid, attnum) AS comment
       FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped`,
      this.name,
    );
    return new Map(rows.map((row) => [row.name, row]));
  }

  async #hasKey(): Promise<boolean> {
    const indexes = await this.connection.query<{ names: string[] }>(
      `SELECT array(SELECT attname::text FROM pg_attribute WHERE attrelid = indrelid AND attnum = ANY(indkey)) AS names
       FROM pg_index WHERE indrelid = $1::regclass AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL`,
      this.name,
    );
    return indexes.some(({ names }) => names.toSorted().join('\0') === this.#key.toSorted().join('\0'));
  }

  #isNewWarning(subject: string): boolean {
    return !this.#warned.has(subject) && !!this.#warned.add(subject);
  }

  #warn(message: string): void {
    if (this.#isNewWarning(message)) warn(`${this.address.name}: ${message}`);
  }
}

function isMade({ comment }: Existing): boolean {
  return Object.values(MADE).includes(comment ?? '');
}

/** A name that Postgres would cut short or refuse gets a hash, so that it is the same in every crawl. */
function columnName(field: string): string {
  const allowed = wellFormed(field.replaceAll('\0', '_'));
  const isUsable = field && field === allowed && !SYSTEM_COLUMNS.includes(field);
  if (isUsable && Buffer.byteLength(field) <= MAX_NAME_BYTES) return field;
  const suffix = `_${hash('sha1', field).slice(0, 6)}`;
  const { read } = new TextEncoder().encodeInto(allowed, new Uint8Array(MAX_NAME_BYTES - suffix.length));
  return allowed.slice(0, read) + suffix;
}
