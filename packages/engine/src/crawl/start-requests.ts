import { hash } from 'node:crypto';
import { isUrlObject, printable, Stats, stableJson, UsageError } from '@crawlee-poet/core';
import type { Job, QueuedRequest } from '@crawlee-poet/job';
import type { Requests } from '../requests/requests.ts';
import type { Settings } from '../settings/settings.ts';
import { Follow, SitemapFollow } from '../spider/follow.ts';
import { withReturned } from '../spider/generators.ts';
import type { Spider } from '../spider/spider.ts';
import { noteFollow } from '../spider/usage-warnings.ts';

const BATCH = 1000;
/** How long a request that `start()` has given may wait for others to fill its batch. */
const BATCH_WAIT_MS = 50;

/** A spider's start requests, read in batches so that the crawl can begin before `start()` ends. */
export class StartRequests {
  /** Changes when `start()` may give other requests than it did. */
  readonly #signature: string;
  #source: AsyncIterator<unknown> | undefined;
  #pending: Promise<IteratorResult<unknown>> | undefined;
  #isExhausted = false;
  #areStartUrlsRead = false;

  constructor(
    private readonly spider: Spider,
    private readonly requests: Requests,
    readonly settings: Settings,
  ) {
    if (!Array.isArray(spider.startUrls))
      throw new UsageError(`${spider.constructor.name}.startUrls must be a list of URLs.`);
    const sources = [spider.startUrls, spider.args, String(spider.start), ...settings.sitemaps];
    this.#signature = hash('sha256', stableJson(sources), 'base64url');
  }

  /** Whether `start()` has ended without reading `startUrls`. */
  get ignoreStartUrls(): boolean {
    return this.#isExhausted && !this.#areStartUrlsRead;
  }

  async areQueuedIn(job: Job): Promise<boolean> {
    return (await job.getState('seeded')) === this.#signature;
  }

  /** Empty only when `start()` has ended. */
  async nextBatch(): Promise<QueuedRequest[]> {
    const batch: QueuedRequest[] = [];
    let deadline: Promise<undefined> | undefined;
    this.#source ??= this.#starts();
    while (!this.#isExhausted && batch.length < BATCH) {
      this.#pending ??= this.#source.next();
      const next = await (deadline ? Promise.race([this.#pending, deadline]) : this.#pending);
      if (!next) break;
      this.#pending = undefined;
      if (next.done) this.#isExhausted = true;
      else batch.push(this.#toQueued(next.value));
      deadline ??= new Promise((resolve) => setTimeout(resolve, BATCH_WAIT_MS, undefined));
    }
    // If start() throws while nothing waits for it, the next batch reports that.
    this.#pending?.catch(() => {});
    return batch;
  }

  /** Queues a batch and all that follow it, unless the crawl stops first or another worker has queued them. */
  queue(first: QueuedRequest[], job: Job, shouldStop: () => Promise<boolean>): Promise<void> {
    return job.exclusively('seeding', async () => {
      if (await this.areQueuedIn(job)) return;
      for (let batch = first; batch.length; batch = await this.nextBatch()) {
        await job.add(batch);
        if (!this.#isExhausted && (await shouldStop())) return;
      }
      await job.setState('seeded', this.#signature);
    });
  }

  async *#starts(): AsyncGenerator<unknown> {
    for (const url of this.settings.sitemaps) yield new SitemapFollow(url, 'parse');
    this.#watchStartUrls();
    yield* flatten(this.spider.start());
  }

  #watchStartUrls(): void {
    let urls = this.spider.startUrls;
    Object.defineProperty(this.spider, 'startUrls', {
      configurable: true,
      enumerable: true,
      get: () => {
        this.#areStartUrlsRead = true;
        return urls;
      },
      set: (value: string[]) => {
        urls = value;
      },
    });
  }

  #toQueued(start: unknown): QueuedRequest {
    const follow = typeof start === 'string' || isUrlObject(start) ? new Follow(start, 'parse') : start;
    const name = this.spider.constructor.name;
    if (!(follow instanceof Follow)) throw new UsageError(`${name}.start() must give URLs, or requests from follow().`);
    noteFollow(this.spider, follow.handler, true);
    const queued = this.requests.toQueued(follow, undefined, new Stats());
    if (queued) return queued;
    throw new UsageError(
      `The start URL "${printable(follow.request?.url ?? '')}" must begin with http:// or https://.`,
    );
  }
}

async function* flatten(source: unknown): AsyncGenerator<unknown> {
  const value = await source;
  const isList =
    typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);
  if (!isList) {
    if (value != null) yield value;
    return;
  }
  for await (const part of withReturned(value as AsyncIterable<unknown>))
    Array.isArray(part) ? yield* part : yield part;
}
