import { randomUUID } from 'node:crypto';
import type { Job } from '@crawlee-poet/job';
import { LEARNING } from '@crawlee-poet/job';
import { digest } from '../digest.ts';
import type { ContentDigest } from './content-digest.ts';
import type { Fact } from './evidence.ts';
import type { Query, Variant } from './variant.ts';

/** What one finished request gave. */
export interface Observation extends Variant, ContentDigest {
  key: string;
  url: string;
}

/** A set of parameters that is, or once was, ignored. Requests are skipped in the name of its id. */
export interface LearnedRule {
  id: string;
  names: string[];
  /** The digests of the boilerplate items that were known when it was made. */
  stock: string[];
  /** A URL that it applies to. */
  example: string;
}

/** Says that a request has been doing something since a time. Null once it has finished. */
export type Claim = { key: string; since: number } | null;

interface Tables {
  /** By their digests. */
  fact: Fact;
  /** By their ids. */
  rule: LearnedRule;
  /** By the request's key, and committed with it. */
  seen: Observation;
  /**
   * By form (the URL without the ignored parameters): the finished request that represents all variants of that form.
   */
  twin: Observation;
  /** By base and content digest: the first variant that gave that content. */
  first: Query;
  /** By the digest of items: the first few paths that gave them. */
  paths: string[];
  /** By form: the request that is fetching it. */
  fetching: Claim;
  /** By the request's key: it is being skipped, and that is not committed yet. */
  skipping: Claim;
}

/**
 * What a job holds about one kind of path. Workers share it with no lock, so each fact has a key of its own, and a
 * write that is lost to another costs a download at worst.
 */
export class LearningStore {
  readonly #id: string;

  constructor(
    readonly job: Job,
    readonly kind: string,
  ) {
    this.#id = digest(kind).slice(0, 12);
  }

  static async kindsIn(job: Job): Promise<string[]> {
    return valuesOf(job.states<string>(`${LEARNING}kinds/`));
  }

  register(): Promise<void> {
    return this.job.setState(`${LEARNING}kinds/${this.#id}`, this.kind);
  }

  /** Differs from the last one read whenever there may be new facts. Undefined while there are none. */
  version(): Promise<string | undefined> {
    return this.job.getState(`${LEARNING}${this.#id}/version`);
  }

  /** Stores facts, and then has every worker read them. */
  async publish(facts: readonly Fact[]): Promise<void> {
    await Promise.all(facts.map((fact) => this.set('fact', digest(fact), fact)));
    await this.job.setState(`${LEARNING}${this.#id}/version`, randomUUID());
  }

  get<T extends keyof Tables>(table: T, key: string): Promise<Tables[T] | undefined> {
    return this.job.getState(this.#name(table, key));
  }

  set<T extends keyof Tables>(table: T, key: string, value: Tables[T]): Promise<void> {
    return this.job.setState(this.#name(table, key), value);
  }

  /** Of several writers at one moment, all get the value of the last. */
  async offer<T extends keyof Tables>(table: T, key: string, value: Tables[T]): Promise<Tables[T] | undefined> {
    await this.set(table, key, value);
    return this.get(table, key);
  }

  /** A value for `Outcome.state`. */
  entry<T extends keyof Tables>(table: T, key: string, value: Tables[T]): Record<string, unknown> {
    return { [this.#name(table, key)]: value };
  }

  async *each<T extends keyof Tables>(table: T): AsyncIterable<Tables[T]> {
    for await (const [, value] of this.job.states<Tables[T]>(this.#name(table, ''))) yield value;
  }

  all<T extends 'fact' | 'rule'>(table: T): Promise<Tables[T][]> {
    return valuesOf(this.job.states<Tables[T]>(this.#name(table, '')));
  }

  #name(table: keyof Tables, key: string): string {
    return `${LEARNING}${this.#id}/${table}/${key}`;
  }
}

async function valuesOf<T>(entries: AsyncIterable<[string, T]>): Promise<T[]> {
  const values: T[] = [];
  for await (const [, value] of entries) values.push(value);
  return values;
}
