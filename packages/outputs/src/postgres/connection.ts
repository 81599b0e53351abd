import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UsageError } from '@crawlee-poet/core';
import type { Client } from 'pg';
import { optional } from '../optional.ts';

const CONNECT_MS = 10_000;
/** A server that has said nothing for this long counts as gone. A change of a column's type may rewrite the table. */
const QUERY_MS = 600_000;
const GOODBYE_MS = 1000;
/**
 * After a lost connection the server may still hold this client's transaction, with its locks. The other two make
 * values into the text that JSON has, when a column becomes text.
 */
const SETTINGS = `SET LOCAL idle_in_transaction_session_timeout = '60s';
  SET LOCAL TimeZone = 'UTC'; SET LOCAL extra_float_digits = 1`;
/** The classes of SQLSTATE for wrong data, a broken constraint, a wrong login or name, and a limit. */
const PERMANENT = /^(0A|22|23|28|3D|3F|42|54)...$/;
const UNIQUE_VIOLATION = '23505';

export class Connection {
  private constructor(private readonly client: Client) {}

  static async open(connectionString: string): Promise<Connection> {
    const { default: pg } = await optional('pg', 'Postgres output', () => import('pg'));
    const client = new pg.Client({
      connectionString,
      fallback_application_name: 'crawlee-poet',
      connectionTimeoutMillis: CONNECT_MS,
      query_timeout: QUERY_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_MS,
    });
    // The next query fails too, and is what gets reported.
    client.on('error', () => {});
    const connection = new Connection(client);
    await client.connect().catch(async (error: unknown) => {
      await connection.close();
      throw explained(error);
    });
    return connection;
  }

  async query<Row = Record<string, unknown>>(sql: string, ...values: unknown[]): Promise<Row[]> {
    const { rows } = await this.client.query(sql, values).catch((error: unknown) => Promise.reject(explained(error)));
    return rows;
  }

  /** After an error the connection must be closed, which rolls the transaction back. */
  async transaction<T>(work: () => Promise<T>, end: 'COMMIT' | 'ROLLBACK' = 'COMMIT'): Promise<T> {
    // What is read after waiting for a lock must be what its last holder wrote, whatever the server's default.
    await this.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${SETTINGS}`);
    const result = await work();
    await this.query(end);
    return result;
  }

  /** Waits until no other transaction has the lock of this name, and holds it until this one ends. */
  async lock(name: string): Promise<void> {
    await this.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', `crawlee-poet ${name}`);
  }

  async close(): Promise<void> {
    const ended = this.client.end().catch(() => {});
    await Promise.race([ended, sleep(GOODBYE_MS, undefined, { ref: false })]);
    this.client.connection.stream.destroy();
  }
}

/** A `UsageError` if another attempt would end the same way. The driver's own error is left out, as it may hold the URL. */
function explained(error: unknown): Error {
  const { code = '', detail, severity } = Object(error);
  // Node gives a connection that failed on several addresses no message.
  const message = `${messageOf(error) || code}${detail ? ` (${String(detail).slice(0, 200).replace(/\.$/, '')})` : ''}`;
  if (!severity || !PERMANENT.test(code)) return new Error(message);
  const isOnInsert = code === UNIQUE_VIOLATION && !message.includes('index');
  return new UsageError(isOnInsert ? `${message}. To update such rows, add key=… to the URL` : message);
}
