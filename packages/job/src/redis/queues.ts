import { Job as BullJob, Queue, type QueueOptions } from 'bullmq';
import { reviewHost, sweepHosts } from './lua/hosts.ts';
import { confirmTries } from './lua/requests.ts';
import { BATCH } from './reader.ts';
import type { Store } from './store.ts';

/** A request that takes down every worker that tries it must not be handed out for ever. */
export const MOST_STALLS = 10;

/** A BullMQ job that this worker has locked. Its host is encoded, as everywhere in this file. */
export interface Locked {
  host: string;
  id: string;
  token: string;
  job: BullJob;
}

/**
 * The hosts' BullMQ queues. A BullMQ `Worker` serves one queue and opens a connection of its own, so the calls that
 * it would make are made here, on queues that share one connection and cost nothing to keep.
 */
export class HostQueues {
  readonly #options: QueueOptions;
  readonly #root: Queue;

  constructor(
    private readonly store: Store,
    private readonly lockMs: number,
    beatMs: number,
  ) {
    const asWorker = { lockDuration: lockMs, stalledInterval: Math.ceil(beatMs / 2), maxStalledCount: MOST_STALLS - 1 };
    const connection = store.connection.client;
    this.#options = {
      connection,
      prefix: `${store.prefix}q`,
      skipMetasUpdate: true,
      skipVersionCheck: true,
      ...asWorker,
    };
    // The connection reports its own faults.
    this.#root = new Queue('root', this.#options).on('error', () => {});
  }

  /** Hands entries of the outbox to BullMQ; in batches, so that a large sitemap does not hold up the heartbeat. */
  async add(entries: readonly string[]): Promise<void> {
    for (let from = 0; from < entries.length; from += BATCH) await this.#addBatch(entries.slice(from, from + BATCH));
  }

  async #addBatch(entries: readonly string[]): Promise<void> {
    const byHost = new Map<string, Parameters<Queue['addBulk']>[0]>();
    for (const entry of entries) {
      const [jobId, host = '', ...numbers] = entry.split(' ');
      const [priority, timestamp, delay] = numbers.map(Number);
      const jobs = byHost.get(host) ?? [];
      byHost.set(host, jobs);
      jobs.push({ name: 'try', data: 0, opts: delay ? { jobId, timestamp, delay } : { jobId, priority } });
    }
    const added = [...byHost].map(async ([host, jobs]) => {
      await this.#use(host, (queue) => queue.addBulk(jobs));
      await this.store.run(confirmTries, [host, ...jobs.map(({ opts }) => opts?.jobId as string)]);
    });
    await Promise.all(added);
  }

  lockNext(host: string, token: string): Promise<Locked | undefined> {
    return this.#use(host, async (queue) => {
      const [json, id] = await queue.getBackend().moveToActive(token);
      return json ? { host, id, token, job: BullJob.fromJSON(queue, json, id) } : undefined;
    });
  }

  remove({ host, job, token }: Locked): Promise<unknown> {
    return this.#use(host, (queue) =>
      queue.getBackend().moveToCompleted(job, null, true, token, false).catch(ifLockLost),
    );
  }

  putBack({ host, job, token }: Locked): Promise<unknown> {
    return this.#use(host, () => job.moveToWait(token).catch(ifLockLost));
  }

  renew({ host, id, token }: Locked): Promise<unknown> {
    return this.#use(host, (queue) => queue.getBackend().extendLocks([id], [token], this.lockMs));
  }

  /**
   * Recovers what dead workers left: their locked requests, and the attempts that they had not yet handed to BullMQ.
   */
  async sweep(now: number): Promise<void> {
    const recovered = (await this.store.run<string[]>(sweepHosts)).map(async (host) => {
      const stalled = await this.#use(host, (queue) => queue.getBackend().moveStalledJobsToWait());
      if (stalled.length) await this.store.run(reviewHost, [host]);
    });
    await Promise.all(recovered);
    const isLeft = (entry: string) => Number(entry.split(' ')[3]) < now - this.lockMs;
    let cursor = '0';
    do {
      const [next, fields] = await this.store.at('outbox', (client, key) => client.hscan(key, cursor, 'COUNT', BATCH));
      await this.add(fields.filter((entry, index) => index % 2 && isLeft(entry)).sort());
      cursor = next;
    } while (cursor !== '0');
  }

  #use<T>(host: string, work: (queue: Queue) => Promise<T>): Promise<T> {
    const backend = this.#root.getBackend().forQueue(host) as ReturnType<Queue['getBackend']>;
    return this.store.connection.send(() => work(new Queue(host, this.#options, () => backend)));
  }
}

/** BullMQ's own refusals have negative codes. They mean that the job is now another worker's to deal with. */
function ifLockLost(error: unknown): void {
  if (!(Object(error).code < 0)) throw error;
}
