import type { StatChanges, Stats } from '@crawlee-poet/core';
import { parseJson, stringifyJson } from '@crawlee-poet/core';
import { HostGates } from '../hosts/gates.ts';
import { Scheduler, type Waiting } from '../hosts/scheduler.ts';
import {
  type Committed,
  foundIn,
  type Job,
  type JobOptions,
  JobRefusedError,
  type Lease,
  type Limits,
  type NewItem,
  type Outcome,
  type Pace,
  type Progress,
  type QueuedRequest,
  type WorkerStatus,
} from '../job.ts';
import { DONE, FAILED, JobDatabase, lock, RETRYING, SKIPPED, WAITING } from './database.ts';
import { SqliteJobReader, type State, type StateCounts, toProgress } from './reader.ts';
import { GroupWriter } from './writer.ts';

const SET_STATE = 'INSERT OR REPLACE INTO state VALUES (?, ?)';
const NEXT_STATE = { done: DONE, retry: RETRYING, released: RETRYING, failed: FAILED, skipped: SKIPPED } as const;

class SqliteJob extends SqliteJobReader implements Job {
  readonly #writer: GroupWriter;
  readonly #gates: HostGates;
  readonly #scheduler: Scheduler;
  readonly #counts: StateCounts;
  /** The open leases, and the state that each request has on disk. */
  readonly #leases = new Map<Lease, State>();
  #committing = 0;
  #exclusive = 0;
  #hasWorkers = false;
  #listener = (): void => {};

  constructor(
    name: string,
    db: JobDatabase,
    limits: Limits,
    private readonly unlock: () => void,
  ) {
    super(name, db);
    const changed = () => this.#listener();
    const readHead = (host: string, count: number) =>
      db.rows<Waiting>(
        `SELECT id, priority FROM requests WHERE state = ${WAITING} AND host = ? ORDER BY priority DESC, id LIMIT ?`,
        host,
        count,
      );
    this.#counts = this.countStates();
    this.#writer = new GroupWriter(db, name, changed);
    this.#gates = new HostGates(limits);
    const started = this.#counts[DONE] + this.#counts[FAILED] + this.#counts[RETRYING];
    this.#scheduler = new Scheduler(limits, this.#gates, readHead, changed, started);
    for (const [host] of db.rows<[string]>(`SELECT DISTINCT host FROM requests WHERE state = ${WAITING}`))
      this.#scheduler.restore(host);
    if (this.#counts[RETRYING]) this.#scheduleRetries(this.#requestsIn(RETRYING));
  }

  override async progress(): Promise<Progress> {
    return toProgress(this.#counts, this.countItems());
  }

  add(requests: readonly QueuedRequest[], stats?: StatChanges): Promise<void> {
    return this.#writer.write((total) => this.#insert(requests, total), stats);
  }

  async take(): Promise<Lease | undefined> {
    const next = this.#scheduler.take();
    if (!next) return undefined;
    const [json, attempts] = this.db.row('SELECT json, attempts FROM requests WHERE id = ?', next.id) as [
      string,
      number,
    ];
    const lease = { id: String(next.id), request: parseJson(json), attempts };
    this.#leases.set(lease, next.isFirstAttempt ? WAITING : RETRYING);
    return lease;
  }

  onChange(listener: () => void): void {
    this.#listener = listener;
  }

  async commit(lease: Lease, outcome: Outcome, stats?: StatChanges): Promise<Committed | undefined> {
    const from = this.#leases.get(lease);
    if (from === undefined) return undefined;
    this.#leases.delete(lease);
    this.#committing++;
    try {
      let duplicates: number[] = [];
      await this.#writer.write((total) => {
        duplicates = this.#store(Number(lease.id), foundIn(outcome).items, total);
        return this.#record(lease, from, outcome, total);
      }, stats);
      return { duplicates };
    } finally {
      this.#committing--;
    }
  }

  async isFinished(): Promise<boolean> {
    const isBusy = this.#leases.size || this.#committing || this.#exclusive || this.#counts[RETRYING];
    return !isBusy && (!this.#counts[WAITING] || this.#scheduler.isAtLimit);
  }

  enterHost(host: string, signal: AbortSignal): Promise<() => void> {
    return this.#gates.enter(host, signal);
  }

  async paceHost(host: string, pace: Pace): Promise<void> {
    this.#gates.pace(host, pace);
  }

  async retryFailed(): Promise<number> {
    let count = 0;
    await this.#writer.write(() => {
      const failed = this.#requestsIn(FAILED);
      this.db.run(`UPDATE requests SET state = ${RETRYING}, attempts = 0, at = 0 WHERE state = ${FAILED}`);
      return () => {
        count = failed.length;
        this.#move(FAILED, RETRYING, count);
        this.#scheduleRetries(failed);
      };
    });
    return count;
  }

  async restoreSkipped(cause: string): Promise<number> {
    let rows: [id: number, priority: number, host: string][] = [];
    await this.#writer.write(() => {
      const which = `WHERE state = ${SKIPPED} AND fault ->> 'cause' = ?`;
      rows = this.db.rows(`SELECT id, priority, host FROM requests ${which}`, cause);
      this.db.run(`UPDATE requests SET state = ${WAITING}, attempts = 0, fault = NULL ${which}`, cause);
      return () => {
        this.#move(SKIPPED, WAITING, rows.length);
        for (const [id, priority, host] of rows) this.#scheduler.add(host, [id, priority]);
      };
    });
    return rows.length;
  }

  setState(name: string, value: unknown): Promise<void> {
    const json = stringifyJson(value);
    return this.#writer.write(() => {
      this.db.run(SET_STATE, name, json);
      return () => {};
    });
  }

  setWorkers(workers: readonly Omit<WorkerStatus, 'seenAt'>[]): Promise<void> {
    this.#hasWorkers = workers.length > 0;
    const seenAt = Date.now();
    return this.setState(
      'workers',
      workers.map((worker) => ({ ...worker, seenAt })),
    );
  }

  async exclusively(_name: string, work: () => Promise<void>): Promise<void> {
    this.#exclusive++;
    try {
      await work();
    } finally {
      this.#exclusive--;
      this.#listener();
    }
  }

  override async close(): Promise<void> {
    // If this cannot be written, the list runs out by itself.
    if (this.#hasWorkers) this.setWorkers([]).catch(() => {});
    this.#writer.flush();
    this.#scheduler.close();
    try {
      this.db.checkpoint();
    } catch {
      // With a full disk the log stays beside the file, and the job opens just as well.
    }
    await super.close();
    this.unlock();
  }

  #record({ id: leaseId, request, attempts }: Lease, from: State, outcome: Outcome, stats: Stats): () => void {
    const id = Number(leaseId);
    const waiting: Waiting = [id, request.priority];
    for (const name in outcome.state) this.db.run(SET_STATE, name, stringifyJson(outcome.state[name]));
    if (outcome.kind === 'released' && !outcome.delayMs) {
      return () => {
        if (from === WAITING) this.#scheduler.add(request.host, waiting);
        else this.#scheduler.addRetry(request.host, waiting, 0);
        this.#scheduler.finish(request.host, id, from === WAITING);
      };
    }
    const to = NEXT_STATE[outcome.kind];
    const at = Date.now() + Math.round(('delayMs' in outcome && outcome.delayMs) || 0);
    const fault = 'fault' in outcome ? JSON.stringify(outcome.fault) : null;
    this.db.run(
      'UPDATE requests SET state = ?, attempts = ?, at = ?, fault = ? WHERE id = ?',
      to,
      attempts + Number(outcome.kind !== 'released'),
      at,
      fault,
      id,
    );
    const queued = this.#insert(foundIn(outcome).requests, stats);
    return () => {
      queued();
      this.#move(from, to, 1);
      this.#scheduler.finish(request.host, id, to === SKIPPED);
      if (to === RETRYING) this.#scheduler.addRetry(request.host, waiting, at);
    };
  }

  #insert(requests: readonly QueuedRequest[], stats: Stats): () => void {
    const added: [string, Waiting][] = [];
    for (const request of requests) {
      const { key, host, priority } = request;
      const sql = 'INSERT OR IGNORE INTO requests (key, host, priority, json) VALUES (?, ?, ?, ?)';
      const { changes, lastInsertRowid } = this.db.run(sql, key, host, priority, stringifyJson(request));
      if (changes) added.push([host, [Number(lastInsertRowid), priority]]);
      else stats.inc('requests/duplicate');
    }
    return () => {
      this.#counts[WAITING] += added.length;
      for (const [host, waiting] of added) this.#scheduler.add(host, waiting);
    };
  }

  /** Returns the indexes of the items whose keys the job has already. */
  #store(request: number, items: readonly NewItem[], stats: Stats): number[] {
    const duplicates: number[] = [];
    for (const [index, { type, json, key = null }] of items.entries()) {
      const sql = 'INSERT OR IGNORE INTO items (request, type, key, json) VALUES (?, ?, ?, ?)';
      const { changes } = this.db.run(sql, request, type, key, json);
      stats.inc(changes ? `items/stored/${type || 'object'}` : 'items/duplicate');
      if (!changes) duplicates.push(index);
    }
    return duplicates;
  }

  #requestsIn(state: State): [id: number, priority: number, host: string, at: number][] {
    return this.db.rows('SELECT id, priority, host, at FROM requests WHERE state = ?', state);
  }

  #scheduleRetries(rows: [number, number, string, number][]): void {
    for (const [id, priority, host, at] of rows) this.#scheduler.addRetry(host, [id, priority], at);
  }

  #move(from: State, to: State, count: number): void {
    this.#counts[from] -= count;
    this.#counts[to] += count;
  }
}

/** Opens the job in a folder, or makes it. Only one crawl at a time can. */
export async function openLocalJob(directory: string, options: JobOptions): Promise<Job> {
  const unlock = lock(directory);
  let db: JobDatabase | undefined;
  let job: Job | undefined;
  try {
    db = new JobDatabase(directory, { create: true });
    job = new SqliteJob(directory, db, options, unlock);
    const owner = await job.getState<string>('spider');
    if (owner === undefined) await job.setState('spider', options.spider);
    else if (owner !== options.spider) {
      throw new JobRefusedError(
        `The job in ${directory} belongs to the spider ${owner}, not ${options.spider}. Name another job.`,
      );
    }
    return job;
  } catch (error) {
    if (job) await job.close();
    else {
      db?.close();
      unlock();
    }
    throw error;
  }
}
