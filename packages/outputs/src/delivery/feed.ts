import { hash } from 'node:crypto';
import { parseJson, systemReason, withoutPasswords } from '@crawlee-poet/core';
import { JobDamagedError, JobWriteError, type StoredItem } from '@crawlee-poet/job';
import type { Output, OutputItem, OutputSource } from '../output.ts';
import type { Records } from './records.ts';

/** A batch ends at this many items, or characters of JSON. */
const BATCH = { items: 1000, size: 2_000_000 };

/** Where the cursor of an output that keeps none itself is stored. */
export interface CursorStore {
  /** Runs the work while no other machine gives items to this output. */
  exclusively(work: () => Promise<void>): Promise<void>;
  load(): Promise<number>;
  save(position: number): Promise<void>;
}

/** Gives records to one output, in batches and from its cursor on. */
export class Feed {
  /** How many records it has given. */
  count = 0;
  /** The position of the last record that the output has. */
  cursor = 0;
  /** Set if some records could not be read. The others are given all the same. */
  damage: JobDamagedError | undefined;
  #isOpen = false;
  #id = '';
  #hasOwnCursor = false;
  /** A file's columns are chosen in a first reading, so the second must not see what a running job has added since. */
  #end = Infinity;

  constructor(
    readonly output: Output,
    private readonly records: Records,
    private readonly store?: CursorStore,
  ) {}

  /** Writes what is new. If that fails, the output is closed, and the next call opens it again. */
  async drain(): Promise<void> {
    try {
      if (!this.#isOpen) await this.#open();
      const store = this.#hasOwnCursor ? undefined : this.store;
      if (!store) await this.#writeAll();
      else if (await this.#hasMore()) await store.exclusively(() => this.#writeAll(store));
    } catch (error) {
      await this.close({ failed: true, partial: true }).catch(() => {});
      throw error;
    }
  }

  async close({ failed = false, partial }: { failed?: boolean; partial: boolean }): Promise<void> {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    await this.output.close?.({ failed, partial: partial || !!this.damage });
  }

  /** What to tell the user of an error from `drain` or `close`. */
  explain(cause: unknown, advice = `The items are safe in the job ${this.records.name}.`): Error {
    // The fault is the job's, and not the output's.
    if (cause instanceof JobWriteError) return cause;
    const start = `Cannot write to ${this.output.name}: `;
    const reason = systemReason(cause).replace(start, '').replace(/\.$/, '');
    return new Error(withoutPasswords(`${start}${reason}. ${advice}`), { cause });
  }

  async #open(): Promise<void> {
    const { records } = this;
    this.#id = await records.id();
    this.cursor = (await this.store?.load()) ?? (this.output.atEnd ? 0 : this.cursor);
    const source: OutputSource = {
      name: records.name,
      id: this.#id,
      cursor: this.cursor,
      items: (after = 0) => this.#read(after),
      async fieldTypes(className) {
        const types = Object.entries(await records.fieldTypes(className));
        return Object.fromEntries(types.filter(([path]) => records.areFlat || !/[.[]/.test(path)));
      },
    };
    this.#isOpen = true;
    const own = await this.output.open?.(source);
    this.#hasOwnCursor = typeof own === 'number';
    if (typeof own !== 'number') return;
    if (!Number.isSafeInteger(own) || own < 0) throw new Error(`its open() returned ${own}, which is no position`);
    this.cursor = own;
  }

  async #hasMore(): Promise<boolean> {
    for await (const _ of this.#read(this.cursor)) return true;
    return false;
  }

  async #writeAll(store?: CursorStore): Promise<void> {
    // Another machine may have moved it.
    if (store) this.cursor = await store.load();
    let [batch, size]: [OutputItem[], number] = [[], 0];
    const write = async () => {
      const [{ length }, { position }] = [batch, batch.at(-1) as OutputItem];
      await this.output.write(batch);
      await store?.save(position);
      this.cursor = position;
      this.count += length;
      [batch, size] = [[], 0];
    };
    for await (const item of this.#read(this.cursor)) {
      size += item.json.length;
      if (batch.push(item) === BATCH.items || size >= BATCH.size) await write();
    }
    if (batch.length) await write();
  }

  async *#read(after: number): AsyncIterable<OutputItem> {
    let last = after;
    try {
      for await (const record of this.records.read(after)) {
        if (record.position > this.#end) return;
        last = record.position;
        yield outputItem(record, this.#id);
      }
    } catch (error) {
      if (!(error instanceof JobDamagedError)) throw error;
      this.damage = error;
    }
    if (this.output.atEnd && !after) this.#end = last;
  }
}

/** A file of JSON needs neither the key nor the data, so both are made when they are asked for. */
function outputItem({ position, type, json }: StoredItem, jobId: string): OutputItem {
  let data: OutputItem['data'] | undefined;
  return {
    position,
    type,
    json,
    // A power cut can undo a job's last commits, and other items then get their positions.
    get key() {
      return `${jobId}:${position}:${hash('sha1', json).slice(0, 8)}`;
    },
    get data() {
      data ??= parseJson<OutputItem['data']>(json);
      return data;
    },
  };
}
