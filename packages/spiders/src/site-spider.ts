import {
  type Dependency,
  DropLowProbabilityItemPipeline,
  Item,
  injectable,
  PageParams,
  RequestUrl,
  Stats,
  withIdentity,
} from '@crawlee-poet/core';
import { type Follow, JobContext, type Settings, Spider } from '@crawlee-poet/engine';
import { PageNotes } from '@crawlee-poet/generic';
import { Site } from './site.ts';
import { StepContext } from './step-context.ts';

/** The threshold of the pipeline that drops improbable items. */
const LEAST_PROBABILITY = 0.1;

/** The request that a handler is answering. */
@injectable
export class Step {
  static inject: readonly Dependency[] = [RequestUrl, PageParams, Stats, StepContext];

  readonly url: string;
  /** @internal */
  readonly context: StepContext;

  constructor(url: RequestUrl, params: PageParams, stats: Stats);
  /** @internal */
  constructor(url: RequestUrl, params: PageParams, stats: Stats, context: StepContext);
  constructor(
    url: RequestUrl,
    readonly params: PageParams,
    readonly stats: Stats,
    context = new StepContext(new PageNotes(), new JobContext(stats)),
  ) {
    this.url = String(url);
    this.context = context;
  }
}

/** What the built-in spiders share: a request limit, one site for each start URL, and each probable item once. */
export class SiteSpider extends Spider {
  override settings: Settings = { maxRequests: 100 };
  override pipelines: Spider['pipelines'] = [new DropLowProbabilityItemPipeline()];

  #starts: Set<string | undefined> | undefined;

  /**
   * The requests of the start URLs. One that is a sitemap stands for its pages, each of which may be an item.
   * @internal
   */
  protected starts(itemHandler: string, first: (url: string) => Follow): Follow[] {
    const isSitemap = (url: string) => /sitemap[^/]*\.xml(?:\.gz)?$/i.test(URL.parse(url)?.pathname ?? '');
    return this.startUrls.map((url) => (isSitemap(url) ? this.followSitemap(url, itemHandler as never) : first(url)));
  }

  /** @internal */
  protected isStart({ url }: Step): boolean {
    this.#starts ??= new Set(this.startUrls.map((start) => URL.parse(start)?.href));
    return this.#starts.has(url);
  }

  /**
   * The site of a listing that ended up at `url`; null if a redirect took it off the site. Only a start URL's redirect
   * moves the site.
   * @internal
   */
  protected siteOf(step: Step, url: string | null): Site | null {
    const name = this.isStart(step) ? undefined : step.params.get<string>('site');
    const site = new Site(name ?? (Site.nameOf(url ?? '') || Site.nameOf(step.url)), step.stats);
    return site.hasItem(url ?? step.url) ? site : null;
  }

  /**
   * The item, marked so that the job keeps only the first with its identity; nothing if `url` is off the site.
   * @internal
   */
  protected once<T extends object>(item: T, step: Step, url: string | null, identity: unknown[]): T | undefined {
    const name = step.params.get<string>('site');
    if (!name || !url || this.isStart(step) || new Site(name, step.stats).hasItem(url))
      return withIdentity(item, identity);
    const probability = item instanceof Item ? item.getProbability() : null;
    if ((probability ?? 1) >= LEAST_PROBABILITY) step.context.droppedOffSite();
    return undefined;
  }

  /**
   * Whether this is the only start request on its host. What one of several learned would depend on their order.
   * @internal
   */
  protected isOnlyStart(step: Step): boolean {
    const { host } = new URL(step.url);
    return step.context.job.isStart && this.startUrls.filter((url) => URL.parse(url)?.host === host).length === 1;
  }
}
