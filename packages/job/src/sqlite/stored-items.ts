import { setImmediate } from 'node:timers/promises';
import { counted, number } from '@crawlee-poet/core';
import { JobDamagedError, type StoredItem } from '../job.ts';
import type { JobDatabase } from './database.ts';

const FIRST_BATCH = 16;
const MAX_BATCH = 500;
/** Batches are sized by the items just read, so that large items do not fill the heap. */
const BATCH_CHARACTERS = 2 ** 19;
/** SQLite checks its trees and not their content. JSON has no zero byte, so a row with one lies in a wiped block. */
const SELECT = `SELECT id, type, json FROM items
  WHERE typeof(json) = 'text' AND NOT instr(CAST(type || json AS BLOB), x'00') AND json != '' AND id`;

type Row = [id: number, type: string, json: string];

/**
 * A job's items from after a position. Of a damaged job it gives all that can be read, and then throws. Items are
 * numbered without gaps, which shows how many are lost.
 */
export async function* storedItems(db: JobDatabase, name: string, after: number): AsyncIterable<StoredItem> {
  let [from, read, batch] = [after, 0, FIRST_BATCH];
  for (const last = lastPosition(db); from < last; ) {
    const to = Math.min(from + batch, last);
    let characters = 1;
    for (const [position, type, json] of rowsBetween(db, from, to)) {
      read++;
      characters += json.length;
      yield { position, type, json };
    }
    batch = Math.min(Math.ceil((batch * BATCH_CHARACTERS) / characters), MAX_BATCH);
    from = to;
    // SQLite is read synchronously, so signals and a running crawl need a turn between batches.
    if (from < last) await setImmediate();
  }
  const lost = from - after - read;
  if (!lost) return;
  throw new JobDamagedError(
    `The job in ${name} is damaged: ${number(lost)} of its ${counted(from, 'item')} cannot be read.`,
  );
}

/** The stats count the items too, in another block of the file. */
function lastPosition(db: JobDatabase): number {
  const inStats = () => db.value<number>("SELECT total(value) FROM stats WHERE key GLOB 'items/stored/*'") ?? 0;
  const last = unlessDamaged(() => db.value<number>('SELECT max(id) FROM items') ?? 0);
  return last === undefined ? inStats() : Math.max(last, unlessDamaged(inStats) ?? 0);
}

function rowsBetween(db: JobDatabase, from: number, to: number): Row[] {
  const rows = unlessDamaged(() => db.rows<Row>(`${SELECT} > ? AND id <= ? ORDER BY id`, from, to));
  if (rows?.length === to - from) return rows;
  // A look-up by id passes only through the blocks on the way to that row.
  const ids = Array.from({ length: to - from }, (_, at) => from + at + 1);
  return ids.flatMap((id) => unlessDamaged(() => db.rows<Row>(`${SELECT} = ?`, id)) ?? []);
}

function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof JobDamagedError) return undefined;
    throw error;
  }
}
