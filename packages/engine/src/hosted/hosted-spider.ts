import {
  CloseCrawl,
  defaultRegistry,
  HttpHeaders,
  HttpRequest,
  HttpResponse,
  isAllowedStatus,
  printable,
  Stats,
  UsageError,
  warn,
} from '@crawlee-poet/core';
import { credentialsFor, RobotsFile, statusError } from '@crawlee-poet/download';
import { type Fault, type NewItem, type QueuedRequest, toHttpRequest, toRequestFailure } from '@crawlee-poet/job';
import { droppedImportWarnings, loadConfig } from '@crawlee-poet/loader';
import { findingsOfIncidents } from '@crawlee-poet/outputs';
import { CookieJar } from 'tough-cookie';
import { Cleanup } from '../cleanup.ts';
import type { CrawlOptions } from '../crawl/options.ts';
import { StartRequests } from '../crawl/start-requests.ts';
import { keyedByPage } from '../duplicates/repeats.ts';
import type { Pipelines } from '../items/pipelines.ts';
import { isSitemap } from '../requests/sitemap-request.ts';
import type { Settings } from '../settings/settings.ts';
import { pipelinesOf } from '../setup/parts.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import { Follow } from '../spider/follow.ts';
import { loadSpider } from '../spider/load.ts';
import type { SpiderClass } from '../spider/spider.ts';
import { TimeLimit } from '../time-limit.ts';
import { callHandler } from '../visits/call-handler.ts';
import { outcomeOf } from '../visits/outcome.ts';
import { visitSitemap } from '../visits/sitemap.ts';
import { HOSTED_JOB_CONTEXT, keepLearned } from './job-context.ts';
import { type Host, HostedScope } from './scope.ts';

export type { NewItem, QueuedRequest };

export type HostedOptions = Pick<CrawlOptions, 'urls' | 'args' | 'settings' | 'config'> & { stats?: Stats };

/** What a request gave. Each item has a key, which is the same for a repeat of it. */
interface Found {
  items: NewItem[];
  requests: QueuedRequest[];
}

/** Makes the host for an attempt that sends this request. */
type Connect = (request: HttpRequest, signal: AbortSignal) => Host;

/** A spider whose requests another crawler queues, downloads and retries. It has no job. */
export class HostedSpider {
  readonly name: string;
  readonly settings: Settings;
  readonly #headers: (request: HttpRequest, root: string) => HttpRequest;

  private constructor(
    private readonly parts: Setup & { pipelines: Pipelines },
    /** The names of the settings that have a value from the config, the spider or the options. */
    readonly given: ReadonlySet<string>,
    readonly stats: Stats,
    readonly close: () => Promise<void>,
  ) {
    const { spider, settings } = parts;
    this.name = spider.constructor.name;
    this.settings = settings;
    const agent = given.has('userAgent') ? settings.userAgent : undefined;
    const headers = new HttpHeaders({ 'user-agent': agent || undefined }).with(settings.headers);
    const filter = credentialsFor(spider.startUrls, settings);
    this.#headers = (request, root) =>
      new HttpRequest({ ...request, headers: filter(headers, request, root).with(request.headers) });
  }

  /** Sets up the spider's providers and pipelines. `source` names the options in errors. */
  static async open(spider: SpiderClass | string, options: HostedOptions, source: string): Promise<HostedSpider> {
    const { urls, args, settings = {}, stats = new Stats() } = options;
    const type = typeof spider === 'string' ? await loadSpider(spider) : spider;
    const config = await loadConfig(options.config ?? false);
    const cleanup = new Cleanup();
    const close = () => cleanup.run();
    try {
      const own = { ...settings, providers: [HOSTED_JOB_CONTEXT, settings.providers ?? []].flat() };
      const setup = await setUp(type, { urls, args, settings: own, config, settingsSource: source }, cleanup);
      for (const message of droppedImportWarnings(defaultRegistry)) warn(message);
      const pipelines = pipelinesOf(setup);
      await pipelines.setUp(cleanup);
      const layers = [config[1], setup.spider.settings, settings].flatMap((layer) => Object.entries(layer));
      const given = new Set(layers.flatMap(([name, value]) => (value === undefined ? [] : name)));
      return new HostedSpider({ ...setup, pipelines }, given, stats, close);
    } catch (error) {
      await close().catch(() => {});
      throw error;
    }
  }

  /** Reads `start()` to its end, and checks that the handlers' arguments can be built. */
  async startRequests(): Promise<QueuedRequest[]> {
    const { spider, requests, settings, injector, handlers } = this.parts;
    const starts = new StartRequests(spider, requests, settings);
    const all: QueuedRequest[] = [];
    for (let batch = await starts.nextBatch(); batch.length; batch = await starts.nextBatch()) all.push(...batch);
    injector.check(handlers.byName.values(), new Set(all.map(({ url }) => new URL(url).hostname)));
    return all;
  }

  /** A start request for one that the crawler's own code has queued. */
  adopt(request: HttpRequest, handler: string, pageParams: Record<string, unknown> | undefined): QueuedRequest {
    const queued = this.parts.requests.toQueued(new Follow(request, handler, { pageParams }), undefined, this.stats);
    if (queued) return queued;
    throw new UsageError(`The URL "${printable(request.url)}" must begin with http:// or https://.`);
  }

  /** The request as it is to be sent, with the headers of the settings. */
  toSend(request: QueuedRequest): HttpRequest {
    return this.#headers(toHttpRequest(request), request.root);
  }

  /** Which form of its page a request's handler is sure to need, if any. A sitemap is no page. */
  needs(request: QueuedRequest): 'rendered' | 'plain' | undefined {
    if (isSitemap(request)) return undefined;
    try {
      const { render, inputs } = this.parts.requests.planFor(request);
      return render ? 'rendered' : inputs.some(({ type }) => type === HttpResponse) ? 'plain' : undefined;
    } catch {
      // A request that cannot be planned fails by itself when its turn comes.
      return undefined;
    }
  }

  /** Makes one attempt. An error is returned with its fault, except for `CloseCrawl`. */
  async visit(request: QueuedRequest, connect: Connect): Promise<Found | { error: unknown; fault: Fault }> {
    const [scope, limit] = this.#attempt(request, connect);
    try {
      return await limit.run(() => (isSitemap(request) ? this.#readSitemap(scope) : this.#handle(scope)));
    } catch (error) {
      if (error instanceof CloseCrawl) throw error;
      return { error, fault: this.faultOf(request, error, error === scope.ownError) };
    }
  }

  /** Calls the `onFailure` handler of a request that has failed for good. */
  async visitFailure(failed: QueuedRequest, fault: Fault, connect: Connect): Promise<Found> {
    const request = { ...failed, handler: failed.onFailure as string, inject: undefined };
    const [scope, limit] = this.#attempt(request, connect);
    scope.failure = toRequestFailure(request, fault);
    return limit.run(() => this.#handle(scope));
  }

  faultOf(request: QueuedRequest, error: unknown, isOwn: boolean): Fault {
    const lease = { id: request.key, request, attempts: Infinity };
    return (outcomeOf(error, isOwn, lease, this.settings, new Stats()) as { fault: Fault }).fault;
  }

  /** What may have spoilt the data without failing a request, such as items with no values. */
  findings(): string[] {
    return findingsOfIncidents(this.stats.toJSON()).map(({ message }) => message);
  }

  #attempt(request: QueuedRequest, connect: Connect): [HostedScope, TimeLimit] {
    const limit = new TimeLimit(this.settings.handlerTimeout, 'The request');
    const host = connect(this.toSend(request), limit.signal);
    const withHeaders = (extra: HttpRequest) => this.#headers(extra, request.root);
    return [new HostedScope(request, host, this.settings, withHeaders, this.stats, limit.signal), limit];
  }

  async #handle(scope: HostedScope): Promise<Found> {
    const { parts } = this;
    const request = scope.queued;
    const resolution = parts.injector.resolve(parts.requests.planFor(request), scope);
    const { items, requests } = await callHandler(parts, request, resolution, scope);
    await keepLearned(scope);
    // With a fingerprint of their own, users decide for themselves which requests are one page.
    const page = parts.settings.baseFingerprint || scope.failure ? { ...request, ownKey: request.key } : request;
    return { items: keyedByPage(items, page, resolution.response), requests };
  }

  async #readSitemap(scope: HostedScope): Promise<Found> {
    const fileFor = async ({ url }: HttpRequest) => {
      const request = new HttpRequest({ url: new URL('/robots.txt', url).href });
      const response = await scope.send(request);
      if (response.status === 429 || (response.status ?? 0) >= 500) throw statusError(request, response);
      return new RobotsFile(new URL(url).origin, '*', isAllowedStatus(response.status) ? response.body : undefined);
    };
    const parts = { ...this.parts, cookies: new CookieJar(), downloader: { robots: { fileFor } } };
    return (await visitSitemap(parts, scope.queued, scope)) as Found;
  }
}
