import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { type JobOptions, JobRefusedError, JobWriteError } from '../job.ts';
import { parseServer, redisReason, type Server } from './server.ts';

/** In seconds that are counted one by one, so that a process that is short of CPU does not blame Redis. */
const CONNECT_SECONDS = 5;
/** A connection that owes a reply for this many seconds is taken for dead: a cut cable closes nothing. */
const SILENT_SECONDS = 15;
/**
 * Replies that mean "not now": a script runs long, the data is loading, or a replica waits for its primary. A script
 * that was refused so is not known to the server when its hash is sent next.
 */
const NOT_NOW = /^(BUSY|LOADING|MASTERDOWN|NOSCRIPT) /;
const ASK_AGAIN_MS = 200;

/**
 * One connection to Redis. After `waitOutOutages()` it reconnects and resends every command that had no reply, so each
 * command must be safe to run twice.
 */
export class Connection {
  readonly client: Redis;
  readonly server: Server;
  /** The `reject` of each command that has no reply yet. */
  readonly #pending = new Set<(error: Error) => void>();
  #waitsOutOutages = false;
  #isAway = false;
  #log: JobOptions['log'];
  #ended: Error | undefined;
  #watchdog: NodeJS.Timeout | undefined;

  private constructor(url: string) {
    this.server = parseServer(url);
    this.client = new Redis({
      ...this.server.options,
      lazyConnect: true,
      disconnectTimeout: 100,
      maxRetriesPerRequest: null,
      retryStrategy: (tries) => (this.#waitsOutOutages ? Math.min(tries * 100, 1000) : null),
      // After a failover the old primary refuses writes, and the name leads to the new one. 2 sends the command again.
      reconnectOnError: ({ message }) => (this.#waitsOutOutages && /\bREADONLY\b/.test(message) ? 2 : false),
    });
  }

  /** Fails at the first fault: at the start, one is far more likely a wrong URL than an outage. */
  static async open(url: string): Promise<Connection> {
    const connection = new Connection(url);
    const { client, server } = connection;
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        let seconds = 0;
        timer = setInterval(() => ++seconds >= CONNECT_SECONDS && reject(new Error('ETIMEDOUT')), 1000);
        client.on('error', reject).connect().then(resolve, reject);
      });
    } catch (error) {
      connection.close();
      // The error is not kept as the cause, because it holds the command that failed, password and all.
      throw new JobRefusedError(`Cannot use Redis at ${server.label}: ${redisReason(error, server)}.`);
    } finally {
      clearInterval(timer);
    }
    client.on('end', () => connection.#giveUp());
    connection.#watch();
    return connection;
  }

  /** From now on, waits for Redis when it goes away, and says so. */
  waitOutOutages({ log, signal }: Pick<JobOptions, 'log' | 'signal'>): void {
    this.#log = log;
    this.#waitsOutOutages = !signal?.aborted;
    signal?.addEventListener('abort', this.failOnOutage);
    this.client.once('end', () => signal?.removeEventListener('abort', this.failOnOutage));
    this.client.on('reconnecting', () => this.#noteAway(true));
  }

  /** From now on, commands fail if Redis is away. */
  readonly failOnOutage = (): void => {
    this.#waitsOutOutages = false;
    if (this.client.status !== 'ready') this.#giveUp();
  };

  /** Runs commands, and turns their faults into errors that name the server and the cause. */
  send<T>(commands: (client: Redis) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#ended) throw this.#ended;
      this.#pending.add(reject);
      commands(this.client)
        .then(
          (reply) => {
            // Only a reply shows that Redis is back: it accepts connections while it is still loading.
            this.#noteAway(false);
            resolve(reply);
          },
          (error) => {
            // ioredis does not resend a pipeline that was half answered.
            if (error?.name === 'AbortError') resolve(this.send(commands));
            else if (this.#waitsOutOutages && isNotNow(error)) {
              this.#noteAway(true);
              resolve(sleep(ASK_AGAIN_MS).then(() => this.send(commands)));
            } else reject(this.#fault(redisReason(error, this.server)));
          },
        )
        .finally(() => this.#pending.delete(reject));
    });
  }

  close(): void {
    this.#giveUp('the job is closed');
  }

  #noteAway(isAway: boolean): void {
    if (isAway === this.#isAway) return;
    this.#isAway = isAway;
    const { label } = this.server;
    this.#log?.(
      isAway ? `Waiting for Redis at ${label}. The crawl goes on when it is back.` : `Redis at ${label} is back.`,
    );
  }

  #giveUp(reason = 'the connection is lost'): void {
    if (this.#ended) return;
    this.#ended = this.#fault(reason);
    this.#waitsOutOutages = false;
    clearInterval(this.#watchdog);
    if (this.client.status !== 'end') this.client.disconnect();
    for (const reject of this.#pending) reject(this.#ended);
  }

  #fault(reason: string): Error {
    return new JobWriteError(`Cannot use Redis at ${this.server.label}: ${reason}.`);
  }

  /** It counts its own timer ticks, so that a freeze of this process is not taken for a silent Redis. */
  #watch(): void {
    let [heard, seconds] = [0, 0];
    this.#watchdog = setInterval(() => {
      const { stream } = this.client;
      seconds = this.#pending.size && stream.bytesRead === heard ? seconds + 1 : 0;
      heard = stream.bytesRead;
      if (seconds && seconds % SILENT_SECONDS === 0) stream.destroy();
    }, 1000).unref();
  }
}

/** A transaction that was refused has the reason in the errors of its commands. */
function isNotNow(error: unknown): boolean {
  const { message, previousErrors = [] } = Object(error);
  return NOT_NOW.test(message) || previousErrors.some(isNotNow);
}
