import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  BasicCrawler,
  Configuration,
  EventManager,
  LocalEventManager,
  Log,
  LogLevel,
  Request,
  type RequestProvider,
} from '@crawlee/basic';
import type { Lease } from '@crawlee-poet/job';

// Node ignores this signal, so that a write past the file size limit is an error that can be reported. Crawlee loads
// signal-exit, which makes it fatal again unless something else listens.
process.on('SIGXFSZ', () => {});

/** What Crawlee's loop drives. None of these may reject. */
export interface Work {
  take(): Promise<Lease | undefined>;
  handle(lease: Lease): Promise<void>;
  isFinished(): Promise<boolean>;
}

interface LoopSettings {
  concurrency: number;
  /** Whether Crawlee may lower the concurrency while the process is overloaded. */
  autoscale: boolean;
}

/**
 * Crawlee's time-out for a task, which is the longest that a timer can hold. A visit has its own time limit, which is
 * always shorter and also aborts its requests.
 */
const TASK_TIMEOUT_SECS = 2_147_483;
/** After this long a task takes no more requests, so it ends well before its time-out however long the crawl is. */
const TASK_MS = 60_000;
/** The pool lowers the concurrency by not replacing the tasks that end, so these must end often. */
const AUTOSCALED_TASK_MS = 250;

/** Unlike Crawlee's own, it does not sample the machine, which a fixed concurrency does not need. */
class QuietEvents extends EventManager {}

/** Crawlee's `BasicCrawler`, fed from a job and at full concurrency from the start. */
export class CrawleeLoop {
  readonly #crawler: BasicCrawler;
  readonly #leases = new WeakMap<Request, Lease>();
  readonly #taken: Lease[] = [];
  #tasks = 0;
  #isWaking = false;

  constructor(
    private readonly work: Work,
    private readonly settings: LoopSettings,
  ) {
    const { concurrency, autoscale } = settings;
    this.#crawler = new BasicCrawler(
      {
        // Crawlee 3's validator rejects `requestManager`, and takes the same interface here.
        requestQueue: this.#requestManager(work) as unknown as RequestProvider,
        requestHandler: ({ request }) => this.#workFrom(this.#leases.get(request)),
        requestHandlerTimeoutSecs: TASK_TIMEOUT_SECS,
        minConcurrency: autoscale ? 1 : concurrency,
        maxConcurrency: concurrency,
        autoscaledPoolOptions: {
          desiredConcurrency: concurrency,
          loggingIntervalSecs: null,
          // Busy cores are what a crawl with workers is after, so they never count as an overload.
          systemStatusOptions: { maxCpuOverloadedRatio: 1 },
        },
        statisticsOptions: { persistenceOptions: { enable: false } },
        useSessionPool: false,
        log: new Log({ level: LogLevel.OFF }),
      },
      isolatedConfiguration(autoscale),
    );
  }

  async run(): Promise<void> {
    await this.#crawler.run();
  }

  /** Makes the loop look for work now, instead of at its next half-second tick. */
  wake(): void {
    if (this.#isWaking) return;
    this.#isWaking = true;
    // By then the tasks that are running have taken their next requests, and there may be nothing to wake for.
    setImmediate(async () => {
      const hasRoom = this.#tasks < this.settings.concurrency && !this.#taken.length;
      this.#isWaking = false;
      const lease = hasRoom ? await this.work.take() : undefined;
      if (lease) this.#taken.push(lease);
      if (this.#taken.length || !this.#tasks) void this.#crawler.autoscaledPool?.notify();
    });
  }

  /** A task goes on to the next request while one is ready, since starting a task costs as much as a page. */
  async #workFrom(first: Lease | undefined): Promise<void> {
    this.#tasks++;
    const end = performance.now() + (this.settings.autoscale ? AUTOSCALED_TASK_MS : TASK_MS);
    for (let lease = first; lease; lease = this.#taken.shift() ?? (await this.work.take())) {
      await this.work.handle(lease);
      if (performance.now() >= end) break;
    }
    this.#tasks--;
  }

  /** The part of `IRequestManager` that the loop calls. Outcomes go to the job from the handler, in one commit. */
  #requestManager(work: Work): object {
    return {
      isEmpty: async () => {
        const lease = this.#taken.length ? undefined : await work.take();
        if (lease) this.#taken.push(lease);
        return this.#taken.length === 0;
      },
      fetchNextRequest: async () => {
        const lease = this.#taken.shift();
        if (!lease) return null;
        const request = new Request({ url: lease.request.url, uniqueKey: `${lease.id}/${lease.attempts}` });
        this.#leases.set(request, lease);
        return request;
      },
      isFinished: async () => this.#taken.length === 0 && work.isFinished(),
      addRequest: () =>
        Promise.reject(new Error('Requests enter a job only with the outcome of the page that found them.')),
      markRequestHandled: async () => {},
      reclaimRequest: async () => null,
      handledCount: async () => 0,
      getTotalCount: () => 0,
      getPendingCount: () => 0,
    };
  }
}

/** Storage that is in memory and this crawl's alone: Crawlee's default would purge the user's `storage` folder. */
function isolatedConfiguration(autoscale: boolean): Configuration {
  const config = new Configuration({
    purgeOnStart: false,
    persistStorage: false,
    // Without a figure, Crawlee runs `ps` to measure the machine.
    ...(!autoscale && { memoryMbytes: 4096 }),
    storageClientOptions: {
      persistStorage: false,
      writeMetadata: false,
      localDataDirectory: join(tmpdir(), randomUUID()),
    },
  });
  config.useEventManager(autoscale ? new LocalEventManager(config) : new QuietEvents(config));
  // There is nothing to write out, and a client with a teardown makes Crawlee keep the process alive for a second.
  config.getStorageClient().teardown = undefined;
  return config;
}
