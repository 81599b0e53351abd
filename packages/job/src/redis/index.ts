import { type Job, type JobOptions, type JobReader, JobRefusedError, type Limits } from '../job.ts';
import { Connection } from './connection.ts';
import { beginDeletion } from './lua/workers.ts';
import { Presence } from './presence.ts';
import { RedisJobReader } from './reader.ts';
import { risksOf } from './server.ts';
import { DELETING, Store } from './store.ts';

/** Opens a job on Redis as one of its workers, and makes it if there is none. */
export function openSharedJob(url: string, name: string, options: JobOptions): Promise<Job> {
  return connected(url, async (connection) => {
    // Readers have no use for BullMQ, which is slow to load.
    const { RedisJob } = await import('./job.ts');
    // A user may be denied this command.
    const info = await connection.send((client) => client.info()).catch(() => '');
    for (const risk of risksOf(info, connection.server)) options.log?.(risk);
    const store = intact(await Store.open(connection, name, options.spider));
    const owner = await new RedisJobReader(store).getState<string>('spider');
    if (owner !== options.spider) {
      throw new JobRefusedError(
        `The job ${store} belongs to the spider ${owner}, not ${options.spider}. Name another job.`,
      );
    }
    const presence = new Presence(store, options.lockMs);
    const others = otherLimits(await presence.join(options), options);
    if (others)
      options.log?.(`The job is running with ${others}. That holds for this worker too, until all have stopped.`);
    connection.waitOutOutages(options);
    return new RedisJob(store, presence, options.log);
  });
}

export function readSharedJob(url: string, name: string): Promise<JobReader> {
  return connected(url, async (connection) => new RedisJobReader(intact(await Store.open(connection, name))));
}

/** Removes a job's keys, unless it has workers or `approve` throws. */
export function deleteSharedJob(url: string, name: string, approve: (job: JobReader) => Promise<void>): Promise<void> {
  return connected(url, async (connection) => {
    const store = await Store.open(connection, name);
    const job = new RedisJobReader(store);
    if (store.id !== DELETING && !(await job.workers()).length) await approve(job);
    if (await store.run(beginDeletion, [DELETING])) {
      throw new JobRefusedError(`The job ${store} is in use by a running crawl. Stop that before you delete the job.`);
    }
    await removeKeys(store);
    connection.close();
  });
}

/** Closes the connection if the work fails. */
async function connected<T>(url: string, work: (connection: Connection) => Promise<T>): Promise<T> {
  const connection = await Connection.open(url);
  return work(connection).catch((error) => {
    connection.close();
    throw error;
  });
}

function intact(store: Store): Store {
  if (store.id !== DELETING) return store;
  throw new JobRefusedError(`The job ${store} is partly deleted. Run poet delete to remove the rest.`);
}

/** The key `job` goes last, so that a deletion that is cut short can be finished. */
async function removeKeys(store: Store): Promise<void> {
  let cursor = '0';
  do {
    const [next, found] = await store.at('*', (client, pattern) =>
      client.scan(cursor, 'MATCH', pattern, 'COUNT', 1000),
    );
    const keys = found.filter((key) => key !== `${store.prefix}job`);
    if (keys.length) await store.connection.send((client) => client.unlink(keys));
    cursor = next;
  } while (cursor !== '0');
  await store.at('job', (client, key) => client.unlink(key));
}

/** Those of the limits that hold which this worker did not ask for, by the names of their settings. */
function otherLimits(held: Limits, wanted: Limits): string {
  const phrases = {
    perHost: `perHost ${held.perHost}`,
    delayMs: `delay ${held.delayMs / 1000}`,
    maxRequests: held.maxRequests === Infinity ? 'no maxRequests' : `maxRequests ${held.maxRequests}`,
  };
  const names = Object.keys(phrases) as (keyof Limits)[];
  return names.flatMap((name) => (held[name] === wanted[name] ? [] : phrases[name])).join(' and ');
}
