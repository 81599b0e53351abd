import { systemReason, UsageError } from '@crawlee-poet/core';
import { keyAt, type Output, type OutputItem, type OutputSource } from '../output.ts';
import { quotedName, Survey } from '../tables/survey.ts';
import type { PostgresAddress } from './address.ts';
import { Connection } from './connection.ts';
import { Table } from './table.ts';

/** Beside the tables of items: how far each job has got in each. Its columns are a stored format. */
const CURSORS = 'poet_cursors';

interface Opened {
  source: OutputSource;
  connection: Connection;
  table: Table;
  /** As SQL. */
  cursors: string;
}

/**
 * Rows in a Postgres table. The cursor is committed with the rows, and read again under a lock before each batch. So an
 * item is written once even if a commit's answer is lost, or several machines write one job.
 */
export class PostgresOutput implements Output {
  readonly name: string;
  #connection: Connection | undefined;
  #opened: Opened | undefined;
  /** The highest cursor that the server is known to have had. */
  #cursor = 0;

  constructor(private readonly address: PostgresAddress) {
    this.name = address.name;
  }

  /** Does all that `open` does and takes it back, which finds a missing permission too. */
  async check(): Promise<void> {
    try {
      const connection = await this.#connect();
      await connection.transaction(() => this.#prepare(connection), 'ROLLBACK');
    } catch (error) {
      throw new UsageError(`Cannot write to ${this.name}: ${systemReason(error).replace(/\.$/, '')}.`);
    } finally {
      await this.close();
    }
  }

  async open(source: OutputSource): Promise<number> {
    const connection = await this.#connect();
    await connection.transaction(async () => {
      const opened = { source, connection, ...(await this.#prepare(connection)) };
      const { position, key } = await this.#readCursor(opened);
      this.#opened = opened;
      this.#cursor = position;
      if (!position || key === (await keyAt(source, position))) return;
      if (!this.address.key.length) {
        throw new UsageError(
          'the table has other items of this job than the job has now, as after a power cut, a copy of its folder or other columns. Name a new table, or a key',
        );
      }
      // With a key, writing an item again does no harm.
      await this.#writeCursor(opened, { position: 0, key: '' });
      this.#cursor = 0;
    });
    return this.#cursor;
  }

  async write(items: readonly OutputItem[]): Promise<void> {
    const opened = this.#opened as Opened;
    const { source, connection, table } = opened;
    await connection.transaction(async () => {
      await connection.lock(table.name);
      const { position } = await this.#readCursor(opened);
      // Opening it again goes back to that position.
      if (position < this.#cursor) throw new Error('the server has lost rows that it had confirmed');
      const fresh = items.filter((item) => item.position > position);
      const last = fresh.at(-1);
      if (!last) return;
      const survey = new Survey(source);
      for (const item of fresh) await survey.add(item);
      await table.insert(fresh, survey.fields);
      await this.#writeCursor(opened, last);
    });
    this.#cursor = Math.max(this.#cursor, items.at(-1)?.position ?? 0);
  }

  async close(): Promise<void> {
    await this.#connection?.close();
    this.#connection = this.#opened = undefined;
  }

  async #connect(): Promise<Connection> {
    this.#connection = await Connection.open(this.address.connectionString);
    return this.#connection;
  }

  async #prepare(connection: Connection): Promise<Pick<Opened, 'table' | 'cursors'>> {
    const schema = this.address.schema ?? (await schemaOf(connection, this.address.table));
    const table = new Table(connection, this.address, schema);
    const cursors = `${quotedName(schema)}.${CURSORS}`;
    if (this.address.table === CURSORS) throw new UsageError(`the table ${CURSORS} is for the cursors of jobs`);
    await connection.lock(cursors);
    await connection.lock(table.name);
    // IF NOT EXISTS would need the permission to create it all the same.
    const [found] = await connection.query('SELECT 1 WHERE to_regclass($1) IS NOT NULL', cursors);
    if (!found) {
      await connection.query(`CREATE TABLE ${cursors} (
        table_name text, job_id text, job_name text NOT NULL, position bigint NOT NULL, item_key text NOT NULL,
        written_at timestamptz NOT NULL DEFAULT now(), PRIMARY KEY (table_name, job_id))`);
    }
    const isNew = await table.prepare();
    // The rows that the cursors of a dropped table stood for are gone.
    await connection.query(`DELETE FROM ${cursors} WHERE table_name = $1 AND $2`, this.address.table, isNew);
    return { table, cursors };
  }

  async #readCursor({ connection, cursors, source }: Opened): Promise<Pick<OutputItem, 'position' | 'key'>> {
    const [row] = await connection.query<{ position: string; item_key: string }>(
      `SELECT position, item_key FROM ${cursors} WHERE table_name = $1 AND job_id = $2`,
      this.address.table,
      source.id,
    );
    return { position: Number(row?.position ?? 0), key: row?.item_key ?? '' };
  }

  async #writeCursor(opened: Opened, { position, key }: Pick<OutputItem, 'position' | 'key'>): Promise<void> {
    await opened.connection.query(
      `INSERT INTO ${opened.cursors} VALUES ($1, $2, $3, $4, $5) ON CONFLICT (table_name, job_id)
       DO UPDATE SET position = $4, item_key = $5, written_at = now()`,
      this.address.table,
      opened.source.id,
      opened.source.name,
      position,
      key,
    );
  }
}

/** Where `search_path` finds the table, or else where it would make it. */
async function schemaOf(connection: Connection, table: string): Promise<string> {
  const [row] = await connection.query<{ name: string | null }>(
    `SELECT coalesce((SELECT nspname FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
       WHERE c.oid = to_regclass($1) AND nspname != 'pg_catalog'), current_schema()) AS name`,
    quotedName(table),
  );
  if (row?.name) return row.name;
  throw new UsageError('the user has no schema to make a table in. Name one, as in table=shop.items');
}
