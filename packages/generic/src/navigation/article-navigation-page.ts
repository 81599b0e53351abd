import { ArticleNavigation, field, genericRegistry, type ProbabilityRequest, returns } from '@crawlee-poet/core';
import { ArticleAnalysis } from '../article/analysis.ts';
import { articleProbability } from '../article/probability.ts';
import { distinct, type ScoredLink, toRequests } from '../content/links.ts';
import { isArchiveUrl, pageKey } from '../content/urls.ts';
import { findCategories } from './categories.ts';
import { type Feed, findFeeds, readFeed } from './feeds.ts';
import { ListingPage } from './listing-page.ts';
import { findTeasers } from './teasers.ts';

@genericRegistry.handleUrls('')
@returns(ArticleNavigation)
export class GenericArticleNavigationPage extends ListingPage<ArticleNavigation> {
  #feedOrNull: Feed | null | undefined;
  #knownTeasers: ScoredLink[] | undefined;

  @field override get url(): string {
    return this.response.url;
  }

  @field get categoryName(): string | null {
    return this.#feed ? this.#feed.title : this.heading;
  }

  /** An article's own page lists itself, so that a crawl which took it for a listing does not lose it. */
  @field get items(): ProbabilityRequest[] {
    if (this.#feed) return toRequests(this.#feed.entries);
    const probability = articleProbability(ArticleAnalysis.of(this.links, this.data));
    const here = probability >= 0.5 && this.links.resolve(this.response.url);
    return toRequests([...(here ? [{ url: here, name: this.heading, probability }] : []), ...this.#teasers]);
  }

  /** Feeds, and then sections. */
  @field get subCategories(): ProbabilityRequest[] {
    if (this.#feed) return [];
    const taken = new Set(this.#teasers.map(({ url }) => pageKey(url)));
    const others = this.links.onward.filter(({ key }) => !taken.has(key));
    const candidates = others.filter(({ url }) => this.guess || !isArchiveUrl(url));
    const sections = findCategories(this.links, { candidates, hasItems: taken.size > 0, guess: this.guess });
    return toRequests([...findFeeds(this.links), ...sections]);
  }

  @field get nextPage(): object | null {
    return this.#feed ? this.#feed.next && { url: this.#feed.next.href } : this.nextRequest;
  }

  @field get pageNumber(): number | null {
    return this.#feed ? null : this.paging.number;
  }

  @field get metadata(): object {
    return this.downloaded;
  }

  get #feed(): Feed | null {
    if (this.#feedOrNull === undefined) this.#feedOrNull = readFeed(this.links);
    return this.#feedOrNull;
  }

  get #teasers(): ScoredLink[] {
    this.#knownTeasers ??= distinct(findTeasers(this.links, this.data));
    return this.#knownTeasers;
  }
}
