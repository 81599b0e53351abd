import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, systemReason } from '@crawlee-poet/core';
import Database from 'libsql';
import { JobDamagedError, JobMissingError, JobRefusedError, JobWriteError } from '../job.ts';

/** The version of the tables below and of the JSON in them. A change needs a migration from every earlier one. */
export const JOB_FORMAT = 1;
/** "poet" in ASCII, in the header field that SQLite keeps for telling whose file it is. */
const APPLICATION_ID = 0x706f6574;

export const WAITING = 0;
export const RETRYING = 1;
export const DONE = 2;
export const FAILED = 3;
export const SKIPPED = 4;

// A request in progress is still WAITING on disk, so a killed crawl has nothing to repair.
// `at` is when a RETRYING request is due, or when any other ended, in milliseconds since 1970.
const SCHEMA = `
  CREATE TABLE job.requests (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, host TEXT NOT NULL, priority REAL NOT NULL,
    state INTEGER NOT NULL DEFAULT ${WAITING}, attempts INTEGER NOT NULL DEFAULT 0, at INTEGER, fault TEXT, json TEXT NOT NULL
  );
  CREATE INDEX job.queue ON requests (host, priority DESC, id) WHERE state = ${WAITING};
  CREATE TABLE job.items (id INTEGER PRIMARY KEY, request INTEGER NOT NULL, type TEXT NOT NULL, key TEXT, json TEXT NOT NULL);
  CREATE UNIQUE INDEX job.item_keys ON items (key) WHERE key IS NOT NULL;
  CREATE TABLE job.stats (key TEXT PRIMARY KEY, value) WITHOUT ROWID;
  CREATE TABLE job.state (name TEXT PRIMARY KEY, json TEXT NOT NULL) WITHOUT ROWID;
  PRAGMA job.application_id = ${APPLICATION_ID};
  PRAGMA job.user_version = ${JOB_FORMAT};
`;

type Parameter = string | number | null;

/**
 * A job's SQLite file. Statements are prepared once, and rows are arrays.
 *
 * libsql cannot finalise a statement, and its `close()` leaves a file open until all statements are garbage-collected.
 * So the file is attached, as `job`, to a database in memory: detaching it closes it at once.
 */
export class JobDatabase {
  readonly #db: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(
    private readonly directory: string,
    { create }: { create: boolean },
  ) {
    const file = join(directory, 'job.sqlite');
    if (!create && !existsSync(file)) throw new JobMissingError(`There is no job in ${directory}.`);
    this.#db = new Database(':memory:', { timeout: 5000 });
    try {
      this.run('ATTACH ? AS job', resolve(file));
      const isNew = this.value<number>('SELECT count(*) FROM job.sqlite_schema') === 0;
      // A crawl that was killed while it made the job leaves a file with no tables.
      if (isNew && !create) throw new JobMissingError(`There is no job in ${directory}.`);
      if (!isNew) this.#checkFormat(directory);
      // With a write-ahead log, NORMAL survives a killed process; only a power cut can undo the last commits.
      if (create) this.#db.exec('PRAGMA job.journal_mode = WAL; PRAGMA job.synchronous = NORMAL');
      if (isNew) this.transaction(() => this.#db.exec(SCHEMA));
    } catch (cause) {
      this.close();
      throw cause instanceof JobRefusedError ? cause : cannotOpen(directory, cause);
    }
  }

  run(sql: string, ...parameters: Parameter[]): { changes: number; lastInsertRowid: number | bigint } {
    return this.#statement(sql, false).run(parameters);
  }

  row<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.#reading(() => this.#statement(sql, true).get(parameters)) as Row | undefined;
  }

  rows<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.#reading(() => this.#statement(sql, true).all(parameters)) as Row[];
  }

  value<T>(sql: string, ...parameters: Parameter[]): T | undefined {
    return this.row<[T]>(sql, ...parameters)?.[0];
  }

  transaction<T>(work: () => T): T {
    this.#db.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.#db.exec('COMMIT');
      return result;
    } catch (error) {
      // On a full disk SQLite has rolled back by itself.
      if (this.#db.inTransaction) this.#db.exec('ROLLBACK');
      throw error;
    }
  }

  /** Moves the log into the main file, so that this file alone is the job. */
  checkpoint(): void {
    this.#db.exec('PRAGMA busy_timeout = 100; PRAGMA job.wal_checkpoint(TRUNCATE)');
  }

  close(): void {
    if (!this.#db.open) return;
    this.#statements.clear();
    try {
      this.#db.exec('DETACH job');
    } catch {
      // It was never attached.
    }
    this.#db.close();
  }

  #reading(read: () => unknown): unknown {
    try {
      return read();
    } catch (cause) {
      throw isDamage(cause) ? damaged(this.directory, cause) : cause;
    }
  }

  #statement(sql: string, reads: boolean): Database.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = reads ? this.#db.prepare(sql).raw() : this.#db.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  #checkFormat(directory: string): void {
    if (this.value('PRAGMA job.application_id') !== APPLICATION_ID) {
      throw new JobRefusedError(`The job.sqlite in ${directory} is not a crawlee-poet job. Name another folder.`);
    }
    const format = this.value<number>('PRAGMA job.user_version') ?? 0;
    if (format > JOB_FORMAT) {
      throw new JobRefusedError(
        `The job in ${directory} has the newer format ${format}, and this version reads up to ${JOB_FORMAT}. Upgrade crawlee-poet.`,
      );
    }
  }
}

/**
 * Makes the folder and takes its lock, which the operating system frees when the process ends in any way.
 * It is a file of its own so that the job can be read meanwhile.
 */
export function lock(directory: string, advice = 'Wait for that, or name another job'): () => void {
  let db: Database.Database | undefined;
  try {
    mkdirSync(directory, { recursive: true });
    db = new Database(join(directory, 'lock'), { timeout: 0 });
    db.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
    const held = db;
    return () => held.close();
  } catch (cause) {
    db?.close();
    if (Object(cause).code !== 'SQLITE_BUSY') throw cannotOpen(directory, cause);
    throw new JobRefusedError(`Cannot open the job in ${directory}: it is in use by a running crawl. ${advice}.`, {
      cause,
    });
  }
}

/** libsql gives some errors without their code. */
export function isDamage(error: unknown): boolean {
  return (
    error instanceof JobDamagedError ||
    /SQLITE_CORRUPT|malformed database|disk image is malformed/.test(`${Object(error).code} ${messageOf(error)}`)
  );
}

export function damaged(directory: string, cause?: unknown): JobDamagedError {
  const advice = '"poet export" saves the items that can still be read. Crawl again with a new job';
  return new JobDamagedError(`The job in ${directory} is damaged: a part of job.sqlite cannot be read. ${advice}.`, {
    cause,
  });
}

/** A full disk is a fault, where all else is a wrong choice of folder. */
function cannotOpen(directory: string, cause: unknown): Error {
  const code = String(Object(cause).code);
  if (isDamage(cause) || code === 'SQLITE_NOTADB') {
    return new JobRefusedError(
      `Cannot open the job in ${directory}: its job.sqlite is damaged, or is not a database.`,
      { cause },
    );
  }
  const Kind = /^(SQLITE_FULL|SQLITE_IOERR|ENOSPC|EDQUOT)/.test(code) ? JobWriteError : JobRefusedError;
  return new Kind(`Cannot open the job in ${directory}: ${systemReason(cause)}.`, { cause });
}
