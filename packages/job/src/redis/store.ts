import { hash, randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { JobMissingError, JobRefusedError, JobWriteError } from '../job.ts';
import type { Connection } from './connection.ts';
import { prefixOf, SHARED_FORMAT } from './format.ts';
import { GONE } from './lua/prelude.ts';
import { makeJob } from './lua/workers.ts';

export type Argument = string | number;

/** The id of a job whose deletion has begun. */
export const DELETING = 'condemned';

const commandNames = new Map<string, string>();

/** ioredis sends a script's text once on each connection, and its hash from then on. */
function runScript<T>(connection: Connection, lua: string, prefix: string, args: Argument[]): Promise<T> {
  const name = commandNames.get(lua) ?? `poet${hash('sha1', lua)}`;
  commandNames.set(lua, name);
  return connection.send((client) => {
    if (!(name in client)) client.defineCommand(name, { lua, numberOfKeys: 1 });
    return Reflect.get(client, name).call(client, prefix, args);
  });
}

/** One job's keys on one server. */
export class Store {
  readonly prefix: string;

  private constructor(
    readonly connection: Connection,
    readonly name: string,
    readonly id: string,
  ) {
    this.prefix = prefixOf(name);
  }

  /** With a spider, it makes the job if there is none. */
  static async open(connection: Connection, name: string, spider?: string): Promise<Store> {
    if (!name) throw new JobRefusedError('A shared job needs a name. Give it one with --job.');
    const prefix = prefixOf(name);
    if (spider !== undefined) {
      await runScript(connection, makeJob, prefix, [randomUUID(), SHARED_FORMAT, JSON.stringify(spider)]);
    }
    const [id, format] = await connection.send((client) => client.hmget(`${prefix}job`, 'id', 'format'));
    if (!format) throw new JobMissingError(`There is no job named ${name} on ${connection.server.label}.`);
    const store = new Store(connection, name, id ?? '');
    if (Number(format) <= SHARED_FORMAT) return store;
    throw new JobRefusedError(
      `The job ${store} has the newer format ${format}, and this version reads up to ${SHARED_FORMAT}. Upgrade crawlee-poet.`,
    );
  }

  /** Runs a script that begins with the prelude. */
  async run<T = unknown>(lua: string, args: Argument[] = []): Promise<T> {
    const reply = await runScript<T>(this.connection, lua, this.prefix, [this.id, ...args]);
    if (reply !== GONE) return reply;
    throw new JobWriteError(`The job ${this} is gone: it was deleted, or Redis came back without its data.`);
  }

  /** Runs a script that keeps a receipt, so that it takes effect once even if it is sent again. */
  async runOnce<T>(lua: string, args: Argument[]): Promise<T> {
    const receipt = `receipt:${randomUUID()}`;
    const reply = await this.run<T>(lua, [receipt, ...args]);
    // One that is left runs out by itself.
    this.at(receipt, (client, key) => client.del(key)).catch(() => {});
    return reply;
  }

  /** Runs a command on one of the job's keys. */
  at<T>(key: string, command: (client: Redis, key: string) => Promise<T>): Promise<T> {
    return this.connection.send((client) => command(client, this.prefix + key));
  }

  toString(): string {
    return `${this.name} on ${this.connection.server.label}`;
  }
}
