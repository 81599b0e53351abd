import { entry } from '@crawlee-poet/core';
import Database from 'libsql';

/**
 * A SQLite file as the schema `file` of a database in memory. libsql's own `close()` leaves a file open until its
 * statements are garbage-collected, and detaching closes it at once.
 */
export class AttachedDatabase {
  readonly db: Database.Database = new Database(':memory:');
  readonly #statements = new Map<string, Database.Statement>();

  /** With no path it is a temporary file, which the system removes however the process ends. */
  constructor(path = '') {
    try {
      this.db.exec('PRAGMA temp_store = FILE');
      this.db.prepare('ATTACH ? AS file').run([path]);
    } catch (error) {
      this.db.close();
      throw error;
    }
  }

  /** For a file that is thrown away if anything fails. */
  withoutJournal(): this {
    this.db.exec('PRAGMA file.journal_mode = OFF; PRAGMA file.synchronous = OFF');
    return this;
  }

  rows<Row>(sql: string, ...parameters: (string | number)[]): Row[] {
    return entry(this.#statements, sql, () => this.db.prepare(sql).raw()).all(parameters) as Row[];
  }

  run(sql: string, ...parameters: (string | number)[]): void {
    entry(this.#statements, sql, () => this.db.prepare(sql)).run(parameters);
  }

  close(): void {
    if (!this.db.open) return;
    try {
      if (this.db.inTransaction) this.db.exec('COMMIT');
      this.db.exec('DETACH file');
    } catch {
      // Whatever failed before has been reported, and the file is closed with the last statement.
    }
    this.db.close();
  }
}
