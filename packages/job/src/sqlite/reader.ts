import { setImmediate } from 'node:timers/promises';
import type { StatValue } from '@crawlee-poet/core';
import { parseJson } from '@crawlee-poet/core';
import type { Failure, JobReader, Progress, StoredItem, WorkerStatus } from '../job.ts';
import { DONE, FAILED, JobDatabase, RETRYING, SKIPPED, WAITING } from './database.ts';
import { storedItems } from './stored-items.ts';

const BATCH = 500;
/** A killed crawl cannot take its workers off the list. */
const WORKER_SILENCE_MS = 15_000;

export class SqliteJobReader implements JobReader {
  constructor(
    readonly name: string,
    protected readonly db: JobDatabase,
  ) {}

  async progress(): Promise<Progress> {
    return toProgress(this.countStates(), this.countItems());
  }

  async stats(): Promise<Record<string, StatValue>> {
    const rows = this.db.rows<[string, string | number]>('SELECT key, value FROM stats ORDER BY key');
    return Object.fromEntries(rows.map(([key, value]) => [key, typeof value === 'string' ? parseJson(value) : value]));
  }

  items(after = 0): AsyncIterable<StoredItem> {
    return storedItems(this.db, this.name, after);
  }

  async *failures(): AsyncIterable<Failure> {
    const sql = `SELECT id, json, attempts, fault FROM requests WHERE state = ${FAILED} AND id > ?`;
    for await (const batch of this.#batches<[number, string, number, string]>(sql, 0)) {
      for (const [, json, attempts, fault] of batch) yield { ...JSON.parse(fault), request: parseJson(json), attempts };
    }
  }

  async getState<T>(name: string): Promise<T | undefined> {
    const json = this.db.value<string>('SELECT json FROM state WHERE name = ?', name);
    return json === undefined ? undefined : parseJson(json);
  }

  async *states<T>(prefix: string): AsyncIterable<[name: string, value: T]> {
    const sql = `SELECT name, json FROM state WHERE name >= ? AND name < ? ORDER BY name LIMIT ${BATCH + 1}`;
    for (let from: string | undefined = prefix; from !== undefined; ) {
      const rows: [string, string][] = this.db.rows(sql, from, `${prefix}\u{10ffff}`);
      for (const [name, json] of rows.slice(0, BATCH)) yield [name, parseJson(json)];
      from = rows[BATCH]?.[0];
    }
  }

  async workers(): Promise<WorkerStatus[]> {
    const workers = (await this.getState<WorkerStatus[]>('workers')) ?? [];
    return workers.filter(({ seenAt }) => Date.now() - seenAt < WORKER_SILENCE_MS);
  }

  async close(): Promise<void> {
    this.db.close();
  }

  protected countStates(): StateCounts {
    const counts: StateCounts = [0, 0, 0, 0, 0];
    for (const [state, count] of this.db.rows<[State, number]>('SELECT state, count(*) FROM requests GROUP BY state')) {
      counts[state] = count;
    }
    return counts;
  }

  /** Items are never deleted, so the last id is their number. */
  protected countItems(): number {
    return this.db.value<number>('SELECT max(id) FROM items') ?? 0;
  }

  async *#batches<Row extends [number, ...unknown[]]>(sql: string, after: number): AsyncIterable<Row[]> {
    for (let last: number | undefined = after; last !== undefined; ) {
      const rows: Row[] = this.db.rows<Row>(`${sql} ORDER BY id LIMIT ${BATCH}`, last);
      yield rows;
      last = rows[BATCH - 1]?.[0];
      // SQLite is read synchronously, so signals and a running crawl need a turn between batches.
      if (last !== undefined) await setImmediate();
    }
  }
}

export type State = typeof WAITING | typeof RETRYING | typeof DONE | typeof FAILED | typeof SKIPPED;
export type StateCounts = [number, number, number, number, number];

export function toProgress(counts: StateCounts, items: number): Progress {
  const waiting = counts[WAITING] + counts[RETRYING];
  return { done: counts[DONE], failed: counts[FAILED], skipped: counts[SKIPPED], waiting, items };
}

/** Opens a local job for reading, whether or not it is running. */
export async function readLocalJob(directory: string): Promise<JobReader> {
  return new SqliteJobReader(directory, new JobDatabase(directory, { create: false }));
}
