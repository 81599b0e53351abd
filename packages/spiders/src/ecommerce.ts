import {
  type ProbabilityRequest,
  Product,
  ProductList,
  ProductNavigation,
  SearchRequestTemplate,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { type Follow, handler, samePageAs } from '@crawlee-poet/engine';
import { IN_FRAME, withoutOrigin } from '@crawlee-poet/generic';
import { checkNames, choiceOf, listOf } from './arguments.ts';
import { firstIdentityOf, identityOf, olderMarksOf } from './product-identity.ts';
import {
  hasProductShape,
  profileOf,
  removeShopDefaults,
  repeatedProducts,
  type ShopProfile,
  searchProfileOf,
} from './shop-profile.ts';
import { isWholeSite, probabilityOf, Site } from './site.ts';
import { SiteSpider, Step } from './site-spider.ts';
import { type Whole, whole } from './whole.ts';

const STRATEGIES = ['automatic', 'full', 'navigation', 'paginationOnly', 'directItem'] as const;

/** Which subcategories a listing's request goes on to, by their least probability in the generic navigation. */
const REACH = { none: Infinity, narrower: 0.25, site: 0.15, guessed: 0 };
type Reach = keyof typeof REACH;

const OFFSITE = 'product on another site';

/**
 * Finds the products of any shop, with your page objects where a rule matches and the generic ones elsewhere.
 * Its arguments are `crawlStrategy`, `extract` and `searchQueries`.
 *
 * @example await crawl(EcommerceSpider, { urls: ['https://shop.example/'], output: 'products.jsonl' });
 */
export class EcommerceSpider extends SiteSpider {
  override start(): Follow[] {
    checkNames(this.args, ['crawlStrategy', 'extract', 'searchQueries'], this.constructor !== EcommerceSpider);
    const { strategy, wantsLists, queries } = this.#options;
    if (
      queries.length &&
      (strategy === 'full' || strategy === 'navigation' || (strategy === 'directItem' && !wantsLists))
    ) {
      const other = strategy === 'directItem' ? ', or add extract=productList' : '';
      throw new UsageError(`searchQueries cannot go with crawlStrategy=${strategy}. Leave the strategy out${other}.`);
    }
    return this.starts(wantsLists ? 'productList' : 'product', (url) => {
      if (queries.length) return this.follow(url, 'search');
      if (strategy === 'directItem') return this.follow(url, wantsLists ? 'productList' : 'product');
      const reach = this.#reachFrom(url);
      return this.#toListing(
        url,
        Site.nameOf(url),
        reach,
        0,
        reach === 'guessed' || (reach === 'site' && strategy === 'automatic'),
      );
    });
  }

  @handler(whole(SearchRequestTemplate), Step)
  search({ item: template }: Whole<SearchRequestTemplate>, step: Step): Follow[] {
    if ((template.metadata?.probability ?? 1) < 0.1) {
      throw new UsageError(
        `Found no search form on ${withoutPasswords(step.url)}. Start from a page that has one, or write a ` +
          'SearchRequestTemplatePage for the site.',
      );
    }
    if (this.isOnlyStart(step)) step.context.job.toRemember = searchProfileOf(step.context.notes);
    return this.#options.queries.map((query) => {
      const request = template.request({ query });
      if (this.#options.strategy === 'directItem') return this.follow(request, 'productList');
      // The results say which site they are on, since a search may be served from another host.
      return this.#toListing(request, undefined, 'none', 100);
    });
  }

  @handler(ProductNavigation, Step)
  *parse(navigation: ProductNavigation, step: Step): Generator<Follow> {
    const site = this.#siteOfListing(step, navigation);
    if (!site) return;
    const { context } = step;
    if (this.isOnlyStart(step) && isWholeSite(step.url)) context.job.toRemember = profileOf(navigation, context.notes);
    context.skippedOffSite(OFFSITE, context.notes.offsiteProducts);
    for (const link of this.#productLinks(navigation, step)) {
      if (site.hasItem(link.url)) yield this.#toProduct(link, site, step);
      else context.skippedOffSite(OFFSITE);
    }
    yield* this.#onward(navigation, step, site, !!navigation.items?.length);
  }

  @handler(ProductNavigation, ProductList, Step)
  *parseLists(navigation: ProductNavigation, list: ProductList, step: Step): Generator<Follow | ProductList> {
    const site = this.#siteOfListing(step, navigation);
    if (!site) return;
    step.context.skippedOffSite(OFFSITE, step.context.notes.offsiteProducts);
    const hasProducts = !!(list.products ?? navigation.items)?.length;
    const item = hasProducts && this.once(list, step, navigation.url, [navigation.url ?? step.url, list.products]);
    if (item) yield item;
    yield* this.#onward(navigation, step, site, hasProducts);
  }

  @handler(whole(Product), Step)
  product({ item: product }: Whole<Product>, step: Step): Product | undefined {
    const { context } = step;
    const url = product.url ?? step.url;
    if (context.repeatsOlder(product, olderMarksOf)) return undefined;
    removeShopDefaults(product, context.notes, context.job.remembered as ShopProfile | undefined);
    // Items that `fields` has trimmed cannot be compared, so their keys are all that there is to go by.
    const [older] = context.job.olderItems;
    const identity = older && !(older.url && older.name) ? firstIdentityOf(product, url) : identityOf(product, url);
    return this.once(product, step, product.url, identity);
  }

  @handler(ProductList)
  productList(list: ProductList): ProductList {
    return list;
  }

  get #options() {
    return {
      strategy: choiceOf(this.args, 'crawlStrategy', STRATEGIES),
      wantsLists: choiceOf(this.args, 'extract', ['product', 'productList']) === 'productList',
      queries: listOf(this.args, 'searchQueries'),
    };
  }

  #siteOfListing(step: Step, navigation: ProductNavigation): Site | null {
    const site = this.siteOf(step, navigation.url);
    if (!site) step.context.skippedOffSite(OFFSITE, navigation.items?.length ?? 0);
    return site;
  }

  /**
   * A search or a category is not about the offers in the site's menu and side bar. In a whole site, a link that has
   * the shape of its products is taken as one too, even with no price beside it.
   */
  #productLinks({ items, subCategories }: ProductNavigation, { params, context }: Step): ProbabilityRequest[] {
    const all = items ?? [];
    const profile = context.job.remembered as ShopProfile | undefined;
    if (REACH[params.get<Reach>('reach', 'narrower')] <= REACH.site) {
      return [...all, ...(subCategories ?? []).filter(({ url }) => hasProductShape(profile, url))];
    }
    const repeated = repeatedProducts(profile, context.notes);
    const own = all.filter((link) => probabilityOf(link) !== IN_FRAME && !repeated.has(link.url));
    // A category that seems to have nothing else more likely has a misleading class on its list.
    if (!own.length && !this.#options.queries.length) return all;
    context.skipped('product in a menu or side bar', all.length - own.length);
    return own;
  }

  #toProduct(link: ProbabilityRequest, site: Site, { context }: Step): Follow {
    const priority = 100 + Math.round(100 * probabilityOf(link));
    const follow = this.follow(link, 'product', { priority, pageParams: { site: site.name } });
    const url = URL.parse(link.url);
    return url?.search && !context.isOlderJob ? samePageAs(follow, withoutOrigin(url)) : follow;
  }

  #reachFrom(url: string): Reach {
    const { strategy } = this.#options;
    if (strategy === 'full') return 'guessed';
    if (strategy === 'paginationOnly') return 'none';
    return isWholeSite(url) ? 'site' : 'narrower';
  }

  *#onward(
    { nextPage, subCategories }: ProductNavigation,
    step: Step,
    site: Site,
    hasItems: boolean,
  ): Generator<Follow> {
    const reach = step.params.get<Reach>('reach', 'narrower');
    if (nextPage && hasItems && site.hasListing(nextPage.url)) yield this.#toListing(nextPage, site.name, reach, 100);
    const least = step.params.get('guessLinks') ? 0 : REACH[reach];
    for (const link of subCategories ?? []) {
      if (probabilityOf(link) < least || !site.hasListing(link.url)) continue;
      yield this.#toListing(link, site.name, reach, Math.floor(99 * probabilityOf(link)));
    }
  }

  /** Page params are part of what makes a request distinct, so they say nothing of the route to a page. */
  #toListing(
    target: string | { url: string },
    site: string | undefined,
    reach: Reach,
    priority: number,
    guessLinks = reach === 'guessed',
  ): Follow {
    const pageParams = { site, reach, guessLinks };
    return this.follow(target, this.#options.wantsLists ? 'parseLists' : 'parse', { priority, pageParams });
  }
}
