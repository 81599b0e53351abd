import { setMaxListeners } from 'node:events';
import { CloseCrawl, Stats } from '@crawlee-poet/core';
import { checkLength } from '@crawlee-poet/download';
import type { Lease, NewItem, Outcome, QueuedRequest } from '@crawlee-poet/job';
import { keyedByPage } from '../duplicates/repeats.ts';
import { HandlerTimeout } from '../errors.ts';
import type { Built } from '../health/page-results.ts';
import { HealthRecorder } from '../health/recorder.ts';
import { isSitemap } from '../requests/sitemap-request.ts';
import type { CrawlParts } from '../setup/parts.ts';
import { Follow } from '../spider/follow.ts';
import { noteFollow } from '../spider/usage-warnings.ts';
import { outcomeOf } from './outcome.ts';
import { readOutput, snapshot, toNewItem } from './output.ts';
import { CrawlScope } from './scope.ts';
import { visitSitemap } from './sitemap.ts';

/** One try at one request. Nothing that it finds leaves it except through its outcome. */
export class Visit {
  readonly stats = new Stats();
  readonly #controller = new AbortController();
  readonly #scope: CrawlScope;
  readonly #health: HealthRecorder;
  #built: Built | undefined;
  /** Whether the spider's code has had a part in this try. */
  #isHandled = false;
  #cutShort: (reason: Error) => void = () => {};

  constructor(
    private readonly parts: CrawlParts,
    private readonly lease: Lease,
  ) {
    // A page may have any number of extra requests waiting on this one signal.
    setMaxListeners(0, this.#controller.signal);
    this.#scope = new CrawlScope(parts, lease, this.stats, this.#controller.signal);
    this.#health = HealthRecorder.of(parts);
  }

  /** Throws only `CloseCrawl`. */
  async run(): Promise<Outcome> {
    const outcome = await this.#try();
    return this.#health.record(this.lease.request, outcome, this.stats, this.#built);
  }

  async #try(): Promise<Outcome> {
    const { settings } = this.parts;
    const timer = setTimeout(() => {
      this.abort(
        new HandlerTimeout(
          `The request was not done after ${settings.handlerTimeout} s (the setting "handlerTimeout").`,
        ),
      );
    }, settings.handlerTimeout * 1000);
    try {
      const outcome = await new Promise<Outcome>((resolve, reject) => {
        this.#cutShort = reject;
        this.#work().then(resolve, reject);
      });
      return this.#releaseIfHeldUp() ?? outcome;
    } catch (error) {
      this.#controller.abort(error);
      if (error instanceof CloseCrawl) throw error;
      const isOwn = error === this.#scope.ownError || !this.#isHandled;
      return this.#releaseIfHeldUp(error) ?? outcomeOf(error, isOwn, this.lease, settings, this.stats);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Ends the try now. Its requests are aborted, and whatever its handler gives later is discarded. */
  abort(reason: Error): void {
    this.#cutShort(reason);
  }

  /** A try that another request's hold has spoilt does not count. The request waits in the job until the hold is over. */
  #releaseIfHeldUp(error?: unknown): Outcome | undefined {
    const { downloader } = this.parts;
    const hold = downloader.politeness.pauseBehind(this.#controller.signal, error);
    if (!hold) return undefined;
    this.#controller.abort(hold);
    this.stats.inc('requests/postponed');
    // The job knows a request by its first host. If another one is on hold, the job would hand it out again at once.
    return { kind: 'released', delayMs: hold.host === this.lease.request.host ? 0 : hold.waitMs };
  }

  async #work(): Promise<Outcome> {
    checkLength(this.#scope.request, this.parts.settings);
    if (isSitemap(this.lease.request)) return visitSitemap(this.parts, this.lease.request, this.#scope);
    this.#isHandled = true;
    return this.parts.duplicates.around(this.lease, this.stats, () => this.#handle());
  }

  async #handle(): Promise<Outcome> {
    const { spider, injector, requests, pipelines, settings } = this.parts;
    const { request } = this.lease;
    const { stats } = this;
    const plan = requests.planFor(request);
    const resolution = injector.resolve(plan, this.#scope);
    const toItem = (item: object) => toNewItem(item, settings, stats);
    const built = { pages: resolution.pages, objects: [] as unknown[] };
    this.#built = built;

    const { follows, items, unprocessed } = await resolution.call(async (args) => {
      const found = { follows: [] as Follow[], items: [] as NewItem[], unprocessed: [] as object[] };
      built.objects = [...args];
      const output: unknown = Reflect.apply(Reflect.get(spider, request.handler), spider, args);
      await readOutput(output, plan.target.name, this.#controller.signal, (part) => {
        if (part instanceof Follow) {
          noteFollow(spider, part.handler, true);
          return void found.follows.push(part);
        }
        // The first item stands for all, so that a handler that yields very many does not keep them alive.
        if (built.objects.length === args.length) built.objects.push(part);
        if (pipelines.isEmpty) found.items.push(toItem(part));
        else found.unprocessed.push(snapshot(part));
      });
      return found;
    });

    const parent = { request, baseUrl: (follows.length && resolution.response?.baseUrl) || request.url };
    const queued: QueuedRequest[] = follows.flatMap((follow) => requests.toQueued(follow, parent, stats) ?? []);
    for (const item of unprocessed) {
      this.#controller.signal.throwIfAborted();
      const processed = await pipelines.process(item, { url: request.url, stats });
      if (processed) items.push(toItem(processed));
    }
    if (!this.#scope.isFetched) stats.inc('poet/downloads_skipped');
    // With a fingerprint of their own, users say for themselves which requests are one page.
    const keyed = settings.baseFingerprint ? items : keyedByPage(items, request, resolution.response);
    return { kind: 'done', items: keyed, requests: queued };
  }
}
