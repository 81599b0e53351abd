import { hash } from 'node:crypto';
import {
  CloseCrawl,
  describeError,
  entry,
  type HttpRequest,
  HttpRequestError,
  HttpResponse,
  HttpResponseError,
  messageOf,
  printable,
  withoutPasswords,
} from '@crawlee-poet/core';
import { RequestDeclined } from '@crawlee-poet/download';
import type { HostedSpider, NewItem, QueuedRequest } from '@crawlee-poet/engine';
import { ContextScope, type CrawleeContext } from './context.ts';
import { crawlerOf, steerRetries } from './crawler.ts';
import { differences, NO_FAILED_HANDLER, NO_SESSIONS } from './differences.ts';
import { type CrawleeRequest, fromCrawlee, toCrawlee } from './requests.ts';
import { storable } from './storable.ts';

/** What a spider uses of a crawler's context. */
interface SpiderContext extends CrawleeContext {
  request: CrawleeContext['request'] & { retryCount: number; state: number };
  response?: { statusCode?: number; status?(): number } | null;
  addRequests(requests: CrawleeRequest[], options: object): Promise<unknown>;
  pushData(items: Record<string, unknown>[]): Promise<void>;
  getKeyValueStore(): Promise<{
    getValue(key: string): Promise<unknown>;
    setValue(key: string, value: unknown): Promise<void>;
  }>;
}

type Fault = ReturnType<HostedSpider['faultOf']>;

/** One run of a spider on a user's crawler: it takes Crawlee's contexts, and fills its queue and dataset. */
export class SpiderRun {
  readonly #itemKeys = new Set<string | undefined>();
  readonly #started = new Set<string>();
  readonly #failuresHandled = new Set<string>();
  readonly #state = new Map<string, Promise<unknown>>();
  readonly #said = new Set<string>();

  constructor(
    private readonly spider: HostedSpider,
    private readonly log: (message: string) => void,
    private readonly hasFailedHandler: () => boolean,
  ) {}

  async start(): Promise<CrawleeRequest[]> {
    const requests = await this.spider.startRequests();
    for (const line of differences(this.spider)) this.log(line);
    if (!requests.length) this.log(`${this.spider.name} has no start requests, so it gets only those that you add.`);
    return this.#toCrawlee(requests, false);
  }

  async handle(given: CrawleeContext): Promise<void> {
    const context = given as SpiderContext;
    try {
      await this.#visit(context, fromCrawlee(this.spider, context.request));
    } catch (error) {
      // The request goes back to the queue, where it waits for another run.
      if (error instanceof CloseCrawl) this.#stop(context, `The spider closed the crawl: ${error.message}`);
      steerRetries(context.request, error);
      throw error;
    }
  }

  /** For a request that Crawlee has given up on, perhaps before any handler saw it. */
  async handleFailed(given: CrawleeContext, error: Error): Promise<void> {
    const context = given as SpiderContext;
    if (!context.request.userData.poet) return;
    const queued = fromCrawlee(this.spider, context.request);
    const request = this.spider.toSend(queued);
    const status = context.response?.statusCode ?? context.response?.status?.() ?? 0;
    const own =
      status >= 400
        ? new HttpResponseError(request, new HttpResponse({ url: request.url, status, body: '' }))
        : new HttpRequestError(messageOf(error), request, { cause: error });
    await this.#onFailure(context, queued, this.spider.faultOf(queued, own, true));
  }

  async close(): Promise<void> {
    for (const finding of this.spider.findings()) this.log(finding);
    await this.spider.close();
  }

  async #visit(context: SpiderContext, queued: QueuedRequest): Promise<void> {
    const { request } = context;
    const { state, retryCount } = request;
    const { maxRequests } = this.spider.settings;
    if (maxRequests !== undefined && this.#started.add(queued.key).size >= maxRequests)
      this.#stop(context, `The crawl has reached its limit of ${maxRequests} requests (the setting "maxRequests").`);
    if (queued.onFailure && !this.hasFailedHandler()) this.#sayOnce(NO_FAILED_HANDLER);

    const result = await this.spider.visit(queued, this.#connect(context));
    // Crawlee does not stop a handler that it has timed out. It has counted the attempt as failed, and moved on.
    if (request.state !== state || request.retryCount !== retryCount) return;
    if (!('error' in result)) return this.#store(context, result);
    const { error, fault } = result;
    if (error instanceof RequestDeclined) return this.spider.stats.inc(`requests/skipped/${error.reason}`);
    steerRetries(request, error);
    if (request.noRetry || retryCount >= (request.maxRetries ?? Infinity))
      await this.#onFailure(context, queued, fault);
    throw error;
  }

  async #onFailure(context: SpiderContext, queued: QueuedRequest, fault: Fault): Promise<void> {
    if (!queued.onFailure || this.#failuresHandled.has(queued.key)) return;
    this.#failuresHandled.add(queued.key);
    try {
      await this.#store(context, await this.spider.visitFailure(queued, fault, this.#connect(context)));
    } catch (error) {
      if (error instanceof CloseCrawl) return this.#stop(context, `The spider closed the crawl: ${error.message}`);
      // An error that leaves a failedRequestHandler would end the whole crawl.
      const url = withoutPasswords(queued.url);
      this.log(printable(`The onFailure handler "${queued.onFailure}" threw for ${url}: ${describeError(error)}`));
    }
  }

  /** The requests go first, since adding them again after a crash does no harm. */
  async #store(context: SpiderContext, { items, requests }: { items: NewItem[]; requests: QueuedRequest[] }) {
    // The queue has only a front and a back. What is added to the front last comes out first.
    const front = requests.filter(({ priority }) => priority > 0).sort((a, b) => a.priority - b.priority);
    const back = requests.filter(({ priority }) => priority <= 0).sort((a, b) => b.priority - a.priority);
    for (const group of [front, back].filter(({ length }) => length)) {
      const options = { forefront: group === front, waitForAllRequestsToBeAdded: true, waitBetweenBatchesMillis: 0 };
      await context.addRequests(this.#toCrawlee(group, 'page' in context), options);
    }
    await this.#push(context, items);
  }

  async #push(context: SpiderContext, items: NewItem[]): Promise<void> {
    const { stats } = this.spider;
    const fresh = items.filter(({ key }) => !this.#itemKeys.has(key) && this.#itemKeys.add(key));
    try {
      if (fresh.length) await context.pushData(fresh.map(({ json }) => storable(json)));
    } catch (error) {
      for (const { key } of fresh) this.#itemKeys.delete(key);
      throw error;
    }
    if (fresh.length < items.length) stats.inc('items/duplicate', items.length - fresh.length);
  }

  #toCrawlee(requests: QueuedRequest[], isForBrowser: boolean): CrawleeRequest[] {
    if (requests.some(({ session }) => session)) this.#sayOnce(NO_SESSIONS);
    return requests.map((request) => toCrawlee(this.spider, request, isForBrowser));
  }

  #connect(context: SpiderContext) {
    const { settings, stats } = this.spider;
    const { timeout, settleTimeout, actionTimeout } = settings;
    const options = { timeout, settleTimeout, actionTimeout, stats, allowStatus: '*' } as const;
    // A key-value store allows few characters in a key.
    const recordOf = (key: string) => `POET_STATE_${hash('sha256', key).slice(0, 16)}`;
    return (request: HttpRequest, signal: AbortSignal) =>
      Object.assign(new ContextScope(context, signal, options, request), {
        getState: (key: string) =>
          entry(this.#state, key, async () => {
            const reading = context.getKeyValueStore().then((store) => store.getValue(recordOf(key)));
            reading.catch(() => this.#state.delete(key));
            return (await reading) ?? undefined;
          }),
        setState: async (key: string, value: unknown) => {
          await (await context.getKeyValueStore()).setValue(recordOf(key), value);
          this.#state.delete(key);
        },
      });
  }

  #stop(context: SpiderContext, reason: string): void {
    this.#sayOnce(reason);
    crawlerOf(context).stop();
  }

  #sayOnce(message: string): void {
    if (!this.#said.has(message)) this.log(message);
    this.#said.add(message);
  }
}
