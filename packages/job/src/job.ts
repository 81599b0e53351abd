import { type StatChanges, type StatValue, UsageError } from '@crawlee-poet/core';

/** A request as it is stored. Plain JSON: this is part of the job's format. */
export interface QueuedRequest {
  /** The fingerprint. A job takes each one once. */
  key: string;
  url: string;
  /** With its port. Limits are kept per host. */
  host: string;
  handler: string;
  /** Higher goes first. */
  priority: number;
  /** Start requests have 0. */
  depth: number;
  /** The host of the start request that led here. */
  root: string;
  method?: string;
  headers?: [string, string][];
  /** In Base64. */
  body?: string;
  pageParams?: Record<string, unknown>;
  /** Dependencies chosen for this request, by class name. */
  inject?: { type: string; annotation?: unknown }[];
  allowStatus?: (number | string)[];
  maxRetries?: number;
  /** The handler to call once it has failed for good. */
  onFailure?: string;
  /** The option `key` of `follow()`. */
  ownKey?: string;
  /** Set on the next page of a listing; `guessed` if no link names it. It is no part of the fingerprint. */
  isNextPage?: true | 'guessed';
  /** The page that linked to it. No part of its fingerprint. */
  referrer?: { url: string; policy?: string };
  /** False when no URL rule may apply to it. */
  canonicalize?: false;
  /** The pool of sessions that it uses, and what a session of that pool is made from. */
  session?: { pool: string; [detail: string]: unknown };
}

/** A request that has been handed out, until it is committed. */
export interface Lease {
  readonly id: string;
  readonly request: QueuedRequest;
  /** How many attempts have failed before this one. */
  readonly attempts: number;
  /** Set if the request has failed for good by taking its workers down. It must not be fetched again. */
  fault?: Fault;
}

export interface NewItem {
  /** The item's class name; empty for a plain object. */
  type: string;
  json: string;
  /** A job keeps only the first item with this key. */
  key?: string;
}

export interface StoredItem extends Omit<NewItem, 'key'> {
  /** Grows with each item stored. */
  position: number;
}

export interface Fault {
  /** A short name that like faults share, such as `HTTP 404` or `TypeError in ShopPage.price`. */
  cause: string;
  message: string;
  stack?: string;
  /** What the request's `onFailure` handler threw, if it did. */
  handlerError?: string;
  /**
   * What the last attempt adds to the fields' health. It is kept with the fault, so that a later retry takes it back.
   */
  patterns?: string[];
}

export interface Failure extends Fault {
  request: QueuedRequest;
  attempts: number;
}

/** How one attempt at a request ended. */
export type Outcome = Ending & {
  /** Values to keep in the same commit, as `setState` does. */
  state?: Record<string, unknown>;
};

type Ending =
  | { kind: 'done'; items: NewItem[]; requests: QueuedRequest[] }
  | { kind: 'retry'; fault: Fault; delayMs: number }
  /** Its items and requests are those of the request's `onFailure` handler. */
  | { kind: 'failed'; fault: Fault; items?: NewItem[]; requests?: QueuedRequest[] }
  /** Declined, as by robots.txt. It does not count towards `maxRequests`. */
  | { kind: 'skipped'; fault: Fault }
  /** Not tried to the end, through no fault of its own. It waits again, at least for `delayMs`. */
  | { kind: 'released'; delayMs?: number };

/** The items and requests that an outcome adds to the job. */
export function foundIn(outcome: Outcome): { items: NewItem[]; requests: QueuedRequest[] } {
  const { items = [], requests = [] } = outcome.kind === 'done' || outcome.kind === 'failed' ? outcome : {};
  return { items, requests };
}

/** What a commit did. */
export interface Committed {
  /** The indexes of the outcome's items that were not stored, because the job had their keys already. */
  duplicates: number[];
}

/** The counts of a job's requests and items. */
export interface Progress {
  done: number;
  failed: number;
  skipped: number;
  /** Not ended yet: queued, waiting for a retry, or in progress. */
  waiting: number;
  items: number;
}

export interface Limits {
  perHost: number;
  /** The least time between two requests to one host. */
  delayMs: number;
  /** How many distinct requests the job may try, over all its runs. */
  maxRequests: number;
}

export interface JobOptions extends Limits {
  /** A job belongs to the spider that made it. */
  spider: string;
  /** Told what the user should know, such as that the crawl is waiting for Redis. */
  log?: (message: string) => void;
  /** How long a shared job's worker may be silent and keep its requests. Others have them within twice that. */
  lockMs?: number;
  /** Once this is aborted, a shared job fails where it would have waited for Redis to come back. */
  signal?: AbortSignal;
}

/** A process that is working on a job. */
export interface WorkerStatus {
  name: string;
  inProgress: number;
  /** When it last reported, in milliseconds since 1970. */
  seenAt: number;
}

/** A change to how fast one host is visited. */
export interface Pace {
  /** Never below the job's own delay. */
  delayMs?: number;
  /** Send nothing for this long. */
  holdMs?: number;
}

/** A job that is only read. It may be running elsewhere. */
export interface JobReader {
  /** What `--job` takes to open it again. */
  readonly name: string;
  progress(): Promise<Progress>;
  stats(): Promise<Record<string, StatValue>>;
  /** In the order they were stored, from after a position. */
  items(after?: number): AsyncIterable<StoredItem>;
  failures(): AsyncIterable<Failure>;
  /** A JSON value that was kept with `setState`. */
  getState<T>(name: string): Promise<T | undefined>;
  /** The kept values whose names start with a prefix, in no set order. There may be as many as requests. */
  states<T>(prefix: string): AsyncIterable<[name: string, value: T]>;
  /** The workers that are running now. */
  workers(): Promise<WorkerStatus[]>;
  close(): Promise<void>;
}

/** A crawl's queue, items and stats. */
export interface Job extends JobReader {
  /** Queues the requests whose keys are new. */
  add(requests: readonly QueuedRequest[], stats?: StatChanges): Promise<void>;
  /** The best request that the limits allow now, if there is one. */
  take(): Promise<Lease | undefined>;
  /** Sets the function to call when `take` or `isFinished` may have a new answer. */
  onChange(listener: () => void): void;
  /**
   * Stores the outcome with its items, requests and stats: all of it or none. A lease is committed at most once.
   * Returns undefined, and stores nothing, if the lease has ended or has gone to another worker.
   */
  commit(lease: Lease, outcome: Outcome, stats?: StatChanges): Promise<Committed | undefined>;
  /** Whether nothing is in progress and nothing more will be handed out. */
  isFinished(): Promise<boolean>;
  /** Waits for a turn to talk to a host. Call the result when the exchange is over. */
  enterHost(host: string, signal: AbortSignal): Promise<() => void>;
  paceHost(host: string, pace: Pace): Promise<void>;
  /** Queues the failed requests again, and returns how many there were. */
  retryFailed(): Promise<number>;
  /** Queues again the requests that were skipped for this cause, and returns how many there were. */
  restoreSkipped(cause: string): Promise<number>;
  setState(name: string, value: unknown): Promise<void>;
  /**
   * Publishes a local crawl's workers, which count as running for 15 seconds or until the job is closed.
   * A shared job ignores it: each process that has it open reports itself.
   */
  setWorkers(workers: readonly Omit<WorkerStatus, 'seenAt'>[]): Promise<void>;
  /**
   * Runs `work` once no other worker is running work of this name, or the one that did has died. Every caller gets
   * its turn, so `work` should first look at what is left to do. The job is not finished while a call waits or runs.
   * A call that is still waiting when the job is closed ends without its turn.
   */
  exclusively(name: string, work: () => Promise<void>): Promise<void>;
}

/** The job cannot be opened as asked: it is in use, is another spider's, or is no job at all. */
export class JobRefusedError extends UsageError {
  override name = 'JobRefusedError';
}

/** There is no job of that name, as against a server or folder that cannot be used. */
export class JobMissingError extends JobRefusedError {}

/** A part of the job's file cannot be read. */
export class JobDamagedError extends Error {
  override name = 'JobDamagedError';
}

/** The job could not be written. What it had stored before is whole. */
export class JobWriteError extends Error {
  override name = 'JobWriteError';
}
