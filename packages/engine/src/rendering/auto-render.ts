import { isDeepStrictEqual } from 'node:util';
import { CloseCrawl, entry, type HttpResponse, type Stats } from '@crawlee-poet/core';
import { INCIDENTS, type Job, type Lease, noteIncident } from '@crawlee-poet/job';
import type { Requests } from '../requests/requests.ts';
import type { Settings } from '../settings/settings.ts';
import { hasItem, isEmpty, isNothing, NO_RESULTS, type Results, type Summary, summaryOf } from './results.ts';
import { isHtmlPage, shellOf } from './shell.ts';
import { SiteMemory } from './site-memory.ts';

/** An attempt's way to the network, as far as the choice between a download and the browser needs it. */
export interface SwitchableScope {
  readonly stats: Stats;
  readonly signal: AbortSignal;
  /** The request's own response, if it was downloaded and nothing has rendered it. */
  readonly plainPage: HttpResponse | undefined;
  /** Chooses where the request's `HttpResponse` comes from, from now on. */
  useBrowser(isOn: boolean): void;
  isRenderedInCache(): Promise<boolean>;
  /** Takes what the present way has fetched out of the cache. */
  forget(): Promise<void>;
}

/** Sees what a handler gave before anything is done with it, and throws to discard it. */
export type Review = (results: Results) => void;
type Run<T> = (review?: Review) => Promise<T>;

/** A crawl of more sites reads their records from the job again. */
const MAX_SITES = 5000;
/** The stats that a handler and its page objects write, as against those of the download. */
const HANDLER_STATS = /^(?:poet\/(?:injector|fallback|stats)|items|links)\//;
const DISCARDED = new Error('The results were discarded.');

/** Runs a request's handler on the plain page or on the rendered one, as the setting `render` says. */
export class AutoRender {
  readonly #sites = new Map<string, Promise<SiteMemory>>();

  constructor(
    private readonly setup: { settings: Settings; requests: Requests },
    private readonly job: Job,
  ) {}

  /** `run` may be called more than once. Only its last call gets past the review. */
  around<T>(lease: Lease, scope: SwitchableScope, run: Run<T>): Promise<T> {
    const { request } = lease;
    // Any other method may change something, and must not be sent twice.
    if (request.method) return run();
    if (this.setup.settings.render === 'off') return runPlain(lease, scope, run, INCIDENTS.shellWithRenderOff);
    return this.setup.requests.planFor(request).render ? run() : this.#choose(lease, scope, run);
  }

  async #choose<T>(lease: Lease, scope: SwitchableScope, run: Run<T>): Promise<T> {
    const { host, handler, url } = lease.request;
    // The cache goes first, so that a page is read as it was when it was stored, whatever this job has learned.
    if (await scope.isRenderedInCache()) return runRendered(scope, run);
    if (this.setup.settings.offline) return runPlain(lease, scope, run, INCIDENTS.shellNotRendered);
    const site = await this.#memoryOf(host);
    const way = site.wayFor(handler);
    // A request that has failed may be one for which the way is wrong.
    const isCheck = () => lease.attempts > 0 || site.isCheckDue(handler);
    if (way === 'browser' && !isCheck()) return runRendered(scope, run);

    let plain!: Summary;
    const wantsBrowser = (results: Results) => {
      const page = scope.plainPage;
      if (!page) return false;
      plain = summaryOf(results);
      if (way === 'browser') return isHtmlPage(page);
      const shell = shellOf(page);
      const gaveNothing = !!shell && isNothing(results, page, shell);
      // On a site that needs the browser, what a shell gives may be only a part of the page.
      if (!shell || !(gaveNothing || site.needsBrowser)) {
        if (!isEmpty(plain)) site.notePlainPage(handler);
        return false;
      }
      if (way !== 'plain' || (gaveNothing && site.needsBrowser) || isCheck()) return true;
      if (gaveNothing) noteIncident(scope.stats, INCIDENTS.shellNotRendered, url);
      return false;
    };
    const kept = await runUnless(wantsBrowser, scope, run);
    return kept ? kept.value : this.#tryBrowser(plain, site, handler, scope, run);
  }

  async #tryBrowser<T>(plain: Summary, site: SiteMemory, handler: string, scope: SwitchableScope, run: Run<T>) {
    let rendered!: Summary;
    const isWorse = (results: Results) => {
      rendered = summaryOf(results);
      return results !== NO_RESULTS && (rendered.itemCount < plain.itemCount || (isEmpty(rendered) && !isEmpty(plain)));
    };
    scope.useBrowser(true);
    const kept = await runUnless(isWorse, scope, run);
    const hasHelped = !!kept && !isEmpty(rendered) && !isDeepStrictEqual(rendered, plain);
    if (hasHelped) scope.stats.inc('render/helped');
    // Every site has pages that give nothing either way.
    if (!(site.needsBrowser && kept && isEmpty(rendered))) await site.noteTrial(handler, hasHelped);
    if (kept) {
      scope.stats.inc('render/pages');
      return kept.value;
    }
    await scope.forget();
    scope.useBrowser(false);
    return run();
  }

  #memoryOf(host: string): Promise<SiteMemory> {
    if (this.#sites.size > MAX_SITES) this.#sites.clear();
    return entry(this.#sites, host, () => {
      const opening = SiteMemory.open(this.job, host);
      opening.catch(() => this.#sites.delete(host));
      return opening;
    });
  }
}

function runRendered<T>(scope: SwitchableScope, run: Run<T>): Promise<T> {
  scope.useBrowser(true);
  return run(() => scope.stats.inc('render/pages'));
}

/** Counts a shell that gives nothing under `stat`. A page that gives an item or links costs no look at its markup. */
function runPlain<T>({ request }: Lease, scope: SwitchableScope, run: Run<T>, stat: string): Promise<T> {
  let isReviewed = false;
  const review: Review = (results) => {
    isReviewed = true;
    const page = scope.plainPage;
    // Links from a start page may be no more than its menu.
    if (!page || hasItem(results) || (results.follows.length && request.depth)) return;
    const shell = shellOf(page);
    if (shell && isNothing(results, page, shell)) noteIncident(scope.stats, stat, request.url);
  };
  return run(review).catch((error: unknown) => {
    if (!isReviewed && !hasEnded(error, scope)) review(NO_RESULTS);
    throw error;
  });
}

/** Runs a handler, and gives undefined if its results are unwanted. One that throws has given `NO_RESULTS`. */
async function runUnless<T>(
  isUnwanted: (results: Results) => boolean,
  scope: SwitchableScope,
  run: Run<T>,
): Promise<{ value: T } | undefined> {
  let isReviewed = false;
  try {
    const value = await run((results) => {
      isReviewed = true;
      if (isUnwanted(results)) throw DISCARDED;
    });
    return { value };
  } catch (error) {
    if (error !== DISCARDED && (isReviewed || hasEnded(error, scope) || !isUnwanted(NO_RESULTS))) throw error;
  }
  for (const changes of Object.values(scope.stats.changes))
    for (const name of Object.keys(changes)) if (HANDLER_STATS.test(name)) delete changes[name];
  return undefined;
}

function hasEnded(error: unknown, { signal }: SwitchableScope): boolean {
  return error instanceof CloseCrawl || signal.aborted;
}
