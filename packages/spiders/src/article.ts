import { Article, ArticleNavigation } from '@crawlee-poet/core';
import { type Follow, handler, type ItemSummary } from '@crawlee-poet/engine';
import { isArchiveUrl, looksLikeCategoryUrl } from '@crawlee-poet/generic';
import { checkNames, choiceOf } from './arguments.ts';
import { isWholeSite, probabilityOf, Site } from './site.ts';
import { SiteSpider, Step } from './site-spider.ts';
import { type Whole, whole } from './whole.ts';

/** The generic navigation gives this probability only to a feed's entries. */
const FEED_ENTRY = 0.99;

const WholeArticle = whole(Article);

/**
 * Finds the articles of any site through its feeds, sections and links, with your page objects where a rule matches
 * and the generic ones elsewhere. Its argument is `crawlStrategy`.
 *
 * @example await crawl(ArticleSpider, { urls: ['https://paper.example/'], output: 'articles.jsonl' });
 */
export class ArticleSpider extends SiteSpider {
  override start(): Follow[] {
    checkNames(this.args, ['crawlStrategy'], this.constructor !== ArticleSpider);
    const isDirect = choiceOf(this.args, 'crawlStrategy', ['full', 'directItem']) === 'directItem';
    return this.starts('article', (url) =>
      isDirect ? this.follow(url, 'article') : this.#toListing(url, Site.nameOf(url), 400),
    );
  }

  @handler(ArticleNavigation, Step)
  parse(navigation: ArticleNavigation, step: Step): Iterable<Follow> {
    return this.#onward(navigation, step, true);
  }

  /** An article links to others, and a link that was taken for one may turn out to be a listing. */
  @handler(WholeArticle, ArticleNavigation, Step)
  *articleAndLinks(read: Whole<Article>, navigation: ArticleNavigation, step: Step): Generator<Follow | Article> {
    const article = this.article(read, step);
    if (article) yield article;
    yield* this.#onward(navigation, step, false);
  }

  @handler(WholeArticle, Step)
  article({ item: article }: Whole<Article>, step: Step): Article | undefined {
    const { url, canonicalUrl, headline, articleBody } = article;
    if (step.context.repeatsOlder(article, olderMarksOf)) return undefined;
    const address = (headline && canonicalUrl) || (url ?? step.url);
    return this.once(article, step, url, [address, headline, articleBody?.slice(0, 200)]);
  }

  *#onward(navigation: ArticleNavigation, step: Step, isListing: boolean): Generator<Follow> {
    const site = this.siteOf(step, navigation.url);
    if (!site) return;
    const { items, nextPage, subCategories } = navigation;
    for (const link of items ?? []) {
      if (!isListing && link.url === navigation.url) continue;
      const priority = 200 + Math.round(100 * probabilityOf(link));
      // Whoever starts from a feed wants its entries, and feeds are often served from another domain than those.
      if (this.isStart(step) && probabilityOf(link) === FEED_ENTRY) yield this.follow(link, 'article', { priority });
      else if (site.hasItem(link.url))
        yield this.follow(link, 'articleAndLinks', { priority, pageParams: { site: site.name } });
    }
    if (nextPage && items?.length && site.hasListing(nextPage.url) && (isListing || navigation.pageNumber))
      yield this.#toListing(nextPage, site.name, 95);
    for (const link of subCategories ?? []) {
      const isFeed = probabilityOf(link) === 1;
      // Many sites give each article a feed, of its comments or its tags.
      if (isFeed && !isListing) continue;
      if (isSectionFeed(link.url) && !(this.isStart(step) && !isWholeSite(step.url))) continue;
      if (isFeed ? site.hasItem(link.url) : site.hasListing(link.url))
        yield this.#toListing(
          link,
          site.name,
          isFeed && this.isStart(step) ? 300 : Math.round(100 * probabilityOf(link)),
        );
    }
  }

  #toListing(target: string | { url: string }, site: string, priority: number): Follow {
    return this.follow(target, 'parse', { priority, pageParams: { site, guessLinks: true } });
  }
}

/** The feed of a tag, an author or a category repeats what that listing's own pages have. */
function isSectionFeed(address: string): boolean {
  const url = URL.parse(address);
  if (!url || !/\/(?:feed|rss|atom|index\.xml)(?:\.xml|\/\w*)?\/?$|[?&]feed=/i.test(url.pathname + url.search))
    return false;
  return isArchiveUrl(url) || looksLikeCategoryUrl(url) || url.searchParams.has('tag');
}

/** What an article has in common with its item from the first release, whose headline may have had a kicker. */
function olderMarksOf({ url, canonicalUrl, headline, description }: ItemSummary): (string | undefined)[][] {
  return [
    ['url', url],
    ['headline', canonicalUrl, headline],
    ['description', canonicalUrl, description, headline?.slice(-15)],
  ];
}
