import { type StatChanges, Stats, stringifyJson, systemReason } from '@crawlee-poet/core';
import { JobWriteError } from '../job.ts';
import { damaged, isDamage, type JobDatabase } from './database.ts';

/** Runs inside the transaction, and returns what to do in memory once that is committed. */
export type Write = (stats: Stats) => () => void;

interface Pending {
  write: Write;
  stats: StatChanges | undefined;
  resolve(): void;
  reject(error: unknown): void;
}

const SET_STAT = 'INSERT OR REPLACE INTO stats VALUES (?, ?)';
const ADD_TO_STAT = 'INSERT INTO stats VALUES (?, ?) ON CONFLICT DO UPDATE SET value = value + excluded.value';

/** Commits all the writes of one turn of the event loop together, which is several times cheaper than one by one. */
export class GroupWriter {
  #pending: Pending[] = [];
  /** After one failed commit nothing more is written, so that the job stays as it was at its last good one. */
  #broken: JobWriteError | undefined;

  constructor(
    private readonly db: JobDatabase,
    private readonly name: string,
    private readonly afterCommit: () => void,
  ) {}

  write(write: Write, stats?: StatChanges): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#pending.push({ write, stats, resolve, reject }) === 1) setImmediate(() => this.flush());
    });
  }

  flush(): void {
    const group = this.#pending;
    if (!group.length) return;
    this.#pending = [];
    const effects = this.#commit(group);
    for (const effect of effects) effect();
    for (const { resolve, reject } of group) this.#broken ? reject(this.#broken) : resolve();
    this.afterCommit();
  }

  #commit(group: Pending[]): (() => void)[] {
    if (this.#broken) return [];
    try {
      return this.db.transaction(() => {
        const total = new Stats();
        const effects = group.map(({ write, stats }) => {
          for (const key in stats?.set) total.set(key, stats.set[key] as number);
          for (const key in stats?.inc) total.inc(key, stats.inc[key]);
          return write(total);
        });
        const { set, inc } = total.changes;
        for (const [key, value] of Object.entries(set)) {
          this.db.run(SET_STAT, key, typeof value === 'number' ? value : stringifyJson(value));
        }
        for (const [key, by] of Object.entries(inc)) this.db.run(ADD_TO_STAT, key, by);
        return effects;
      });
    } catch (cause) {
      const message = `Cannot write to the job in ${this.name}: ${systemReason(cause)}. What it stored before is whole.`;
      this.#broken = new JobWriteError(isDamage(cause) ? damaged(this.name).message : message, { cause });
      return [];
    }
  }
}
