import { type Dependency, UsageError } from '@crawlee-poet/core';
import type { ProviderEntry } from '@crawlee-poet/injector';
import type { PipelineEntry } from '../items/pipelines.ts';
import type { SettingsInit } from '../settings/settings.ts';
import { Follow, type FollowOptions, type FollowTarget, SitemapFollow, type SitemapOptions } from './follow.ts';
import { noteFollow } from './usage-warnings.ts';

export type SpiderArgs = Record<string, string>;
type Start = Follow | string | URL;
type Followable = FollowTarget | { url: string | null };

/**
 * Says where to go. How a page is read is left to the page objects that the rules choose.
 *
 * @example
 * export default class Shop extends Spider {
 *   startUrls = ['https://shop.example/p/1'];
 *   \@handler parse(product: Product) { return product; }
 * }
 */
export class Spider {
  /** The handlers, where there are no decorators: `{ parse: [ProductNavigation], product: [Product] }`. */
  declare static handlers?: Record<string, readonly Dependency[]>;

  /** These go to the handler `parse`, unless `start()` is overridden. `--url` replaces them. */
  startUrls: string[] = [];
  /** From `-a name=value`. Set it in a subclass to give defaults. */
  args: SpiderArgs;
  /** They override `poet.config.ts`, and the command line overrides them. */
  settings: SettingsInit = {};
  providers: ProviderEntry[] = [];
  /** Each item passes these in order before it is stored. */
  pipelines: PipelineEntry[] = [];

  constructor(args: SpiderArgs = {}) {
    this.args = { ...args };
  }

  /** The first requests. A bare URL goes to `parse`. */
  start(): Iterable<Start> | AsyncIterable<Start> | Promise<Iterable<Start>> {
    return this.startUrls;
  }

  /** A request for one of this spider's handlers: yield or return it. A relative URL resolves against the current page. */
  follow<Name extends keyof this & string>(
    this: Record<Name, CallableFunction>,
    target: Followable,
    handler: Name,
    options?: FollowOptions,
  ): Follow {
    noteFollow(this, handler, false);
    return new Follow(target as FollowTarget, handler, options);
  }

  /** `follow` for each target. */
  followAll<Name extends keyof this & string>(
    this: Record<Name, CallableFunction>,
    targets: Iterable<Followable> | null | undefined,
    handler: Name,
    options?: FollowOptions,
  ): Follow[] {
    if (typeof targets === 'string') throw new UsageError('followAll() takes a list. For one URL, use follow().');
    const follows = Array.from(targets ?? [], (target) => new Follow(target as FollowTarget, handler, options));
    if (follows.length) noteFollow(this, handler, false);
    return follows;
  }

  /**
   * A request for every page in a sitemap. The target is a sitemap, an index of them, or a site's root or robots.txt.
   *
   * @example start() { return [this.followSitemap('https://shop.example/', 'product', { include: 'shop.example/p/' })]; }
   */
  followSitemap<Name extends keyof this & string>(
    this: Record<Name, CallableFunction>,
    target: Followable,
    handler: Name,
    options?: SitemapOptions,
  ): Follow {
    return new SitemapFollow(target as FollowTarget, handler, options);
  }
}

export type SpiderClass = new (args: SpiderArgs) => Spider;
