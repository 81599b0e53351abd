import { CloseCrawl, describeError, Stats } from '@crawlee-poet/core';
import type { Resolution } from '@crawlee-poet/injector';
import { foundIn, INCIDENTS, type Lease, type Outcome, toRequestFailure } from '@crawlee-poet/job';
import { keepFieldTypes } from '@crawlee-poet/outputs';
import { keyedByPage } from '../duplicates/repeats.ts';
import type { Built } from '../health/page-results.ts';
import { HealthRecorder } from '../health/recorder.ts';
import type { Review } from '../rendering/auto-render.ts';
import { isSitemap } from '../requests/sitemap-request.ts';
import { offerJobContext } from '../setup/job-context.ts';
import type { CrawlParts } from '../setup/parts.ts';
import { Attempt } from './attempt.ts';
import { callHandler } from './call-handler.ts';
import { withFiles } from './item-files.ts';
import { CrawlScope } from './scope.ts';
import { visitSitemap } from './sitemap.ts';

type Failed = Extract<Outcome, { kind: 'failed' }>;

/** What a crawl does with one lease. Nothing that it finds reaches the job except through its outcome. */
export class Visit {
  readonly stats: Stats = new Stats();
  #attempt: Attempt;
  #built: Built | undefined;
  #page: Resolution['response'];

  constructor(
    private readonly parts: CrawlParts,
    private readonly lease: Lease,
  ) {
    this.#attempt = new Attempt(parts, lease, this.stats);
  }

  /** Throws only `CloseCrawl`. */
  async run(): Promise<Outcome> {
    const { request, fault } = this.lease;
    const result = fault ? { value: { kind: 'failed', fault } as const } : await this.#attempt.run(() => this.#work());
    let outcome = 'value' in result ? result.value : result.outcome;
    if (outcome.kind === 'failed' && request.onFailure) outcome = await this.#handleFailure(outcome, request.onFailure);
    const { job, files, settings } = this.parts;
    const { lease } = this;
    if (files)
      outcome = await withFiles(outcome, files, { settings, lease, scope: this.#attempt.scope, page: this.#page });
    keepFieldTypes(job, foundIn(outcome).items, settings.fields);
    return HealthRecorder.of(this.parts).record(request, outcome, this.stats, this.#built);
  }

  /** Ends the visit now. Its requests are aborted, and whatever its handler gives later is discarded. */
  abort(reason: Error): void {
    this.#attempt.limit.abort(reason);
  }

  async #work(): Promise<Outcome> {
    const { scope } = this.#attempt;
    scope.checkUrl();
    if (isSitemap(this.lease.request)) return visitSitemap(this.parts, this.lease.request, scope);
    const handle = () => this.parts.autoRender.around(this.lease, scope, (review) => this.#handle(scope, review));
    return this.parts.duplicates.around(this.lease, this.stats, handle);
  }

  async #handle(scope: CrawlScope, review?: Review): Promise<Outcome> {
    const { parts } = this;
    const { request } = this.lease;
    const remember = offerJobContext(scope, parts.job, request);
    const resolution = parts.injector.resolve(parts.requests.planFor(request), scope);
    this.#built = { pages: resolution.pages, objects: [] };
    const { items, requests } = await callHandler(parts, request, resolution, scope, this.#built, review);
    await remember();
    if (parts.files) this.#page = resolution.response;
    if (!scope.isFetched) this.stats.inc('poet/downloads_skipped');
    // With a fingerprint of their own, users decide for themselves which requests are one page.
    const keyed = parts.settings.baseFingerprint ? items : keyedByPage(items, request, resolution.response);
    return { kind: 'done', items: keyed, requests };
  }

  /** Calls the request's `onFailure` handler, once and with a time limit of its own. */
  async #handleFailure(failed: Failed, handler: string): Promise<Failed> {
    const { parts, lease } = this;
    const request = { ...lease.request, handler, inject: undefined };
    this.#attempt = new Attempt(parts, lease, this.stats);
    const { scope, limit } = this.#attempt;
    scope.failure = toRequestFailure(request, failed.fault);
    try {
      const { items, requests } = await limit.run(() =>
        callHandler(parts, request, parts.injector.resolve(parts.requests.planFor(request), scope), scope),
      );
      // A request can fail again after `retryFailed`, with another message. Its items must still be stored only once.
      const keyed = items.map((item, index) => ({ ...item, key: item.key ?? `${request.key}!${index}` }));
      return { ...failed, items: keyed, requests };
    } catch (error) {
      if (error instanceof CloseCrawl) throw error;
      this.stats.inc(INCIDENTS.failureHandlerError);
      return { ...failed, fault: { ...failed.fault, handlerError: describeError(error) } };
    }
  }
}
