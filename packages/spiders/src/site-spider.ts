import { hash } from 'node:crypto';
import {
  type Dependency,
  DropLowProbabilityItemPipeline,
  injectable,
  PageParams,
  RequestUrl,
  Stats,
} from '@crawlee-poet/core';
import { type Settings, Spider } from '@crawlee-poet/crawlee-adapter';
import { Site } from './site.ts';

/** The request that a handler is answering. */
@injectable
export class Step {
  static inject: readonly Dependency[] = [RequestUrl, PageParams, Stats];

  readonly url: string;

  constructor(
    url: RequestUrl,
    readonly params: PageParams,
    readonly stats: Stats,
  ) {
    this.url = String(url);
  }
}

/** What the built-in spiders share: a request limit, one site for each start URL, and each probable item once. */
export class SiteSpider extends Spider {
  override settings: Settings = { maxRequests: 100 };
  override pipelines: Spider['pipelines'] = [new DropLowProbabilityItemPipeline()];

  /** The request that first gave each item, by the hashes of the item's identities. */
  readonly #sources = new Map<string, string>();
  #starts: Set<string | undefined> | undefined;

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
   * Whether an item is on the site, and no other request gave one with any of the same identities.
   * @internal
   */
  protected isNew(step: Step, url: string | null, identities: readonly unknown[][]): boolean {
    const name = step.params.get<string>('site');
    if (name && url && !this.isStart(step) && !new Site(name, step.stats).hasItem(url)) return false;
    const keys = identities.map((identity) => hash('sha1', JSON.stringify(identity), 'base64'));
    // A request that is tried again must still give its item.
    const source = hash('sha1', JSON.stringify([step.url, step.params]), 'base64');
    if (keys.some((key) => (this.#sources.get(key) ?? source) !== source)) {
      step.stats.inc('duplicate_items');
      return false;
    }
    for (const key of keys) this.#sources.set(key, source);
    return true;
  }
}
