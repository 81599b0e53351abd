import type { StatValue } from '@crawlee-poet/core';
import { parseJson } from '@crawlee-poet/core';
import type { Failure, JobReader, Progress, StoredItem, WorkerStatus } from '../job.ts';
import { cut, restore } from './format.ts';
import { readProgress } from './lua/requests.ts';
import { listWorkers } from './lua/workers.ts';
import type { Store } from './store.ts';

export const BATCH = 500;

export class RedisJobReader implements JobReader {
  readonly name: string;

  constructor(protected readonly store: Store) {
    this.name = store.name;
  }

  async progress(): Promise<Progress> {
    const [done = 0, failed = 0, skipped = 0, waiting = 0, items = 0] = await this.store.run<number[]>(readProgress);
    return { done, failed, skipped, waiting, items };
  }

  async stats(): Promise<Record<string, StatValue>> {
    const stats = Object.entries(await this.store.at('stats', (client, key) => client.hgetall(key)));
    return Object.fromEntries(stats.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, json]) => [key, parseJson(json)]));
  }

  async *items(after = 0): AsyncIterable<StoredItem> {
    let position = after;
    for await (const row of this.#rows('items', after)) {
      const [type, json] = cut(row, '\n');
      yield { position: ++position, type, json };
    }
    // To a list that ends because the job was deleted meanwhile, this is an error and not a short export.
    if (position > after) await this.progress();
  }

  async *failures(): AsyncIterable<Failure> {
    for await (const row of this.#rows('failed')) {
      const [stored, ending] = cut(row, '\n');
      const [attempts, fault] = cut(ending, ' ');
      yield { ...JSON.parse(fault), request: restore(stored), attempts: Number(attempts) };
    }
  }

  async getState<T>(name: string): Promise<T | undefined> {
    const json = await this.store.at('state', (client, key) => client.hget(key, name));
    return json ? parseJson(json) : undefined;
  }

  async *states<T>(prefix: string): AsyncIterable<[name: string, value: T]> {
    // No text has this byte in UTF-8, so it sorts after every name with the prefix.
    const end = Buffer.concat([Buffer.from(`(${prefix}`), Buffer.of(0xff)]);
    for (let from = `[${prefix}`; ; ) {
      const names = await this.store.at('state-names', (client, key) =>
        client.zrangebylex(key, from, end, 'LIMIT', 0, BATCH),
      );
      if (!names.length) return;
      const values = await this.store.at('state', (client, key) => client.hmget(key, ...names));
      for (const [index, name] of names.entries()) yield [name, parseJson(values[index] as string)];
      if (names.length < BATCH) return;
      from = `(${names.at(-1)}`;
    }
  }

  async workers(): Promise<WorkerStatus[]> {
    const workers = (await this.store.run<string[]>(listWorkers)).map((json): WorkerStatus => JSON.parse(json));
    return workers.sort((a, b) => a.name.localeCompare(b.name));
  }

  async close(): Promise<void> {
    this.store.connection.close();
  }

  async *#rows(list: string, first = 0): AsyncIterable<string> {
    for (let from = first; ; from += BATCH) {
      const rows = await this.store.at(list, (client, key) => client.lrange(key, from, from + BATCH - 1));
      yield* rows;
      if (rows.length < BATCH) return;
    }
  }
}
