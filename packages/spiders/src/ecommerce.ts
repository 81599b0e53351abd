import {
  Product,
  ProductList,
  ProductNavigation,
  SearchRequestTemplate,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { type Follow, handler } from '@crawlee-poet/engine';
import { checkNames, choiceOf, listOf } from './arguments.ts';
import { isWholeSite, probabilityOf, Site } from './site.ts';
import { SiteSpider, Step } from './site-spider.ts';
import { type Whole, whole } from './whole.ts';

const STRATEGIES = ['automatic', 'full', 'navigation', 'paginationOnly', 'directItem'] as const;

/** Which subcategories a listing's request goes on to, by their least probability in the generic navigation. */
const REACH = { none: Infinity, narrower: 0.25, site: 0.15, guessed: 0 };
type Reach = keyof typeof REACH;

/**
 * Finds the products of any shop, with your page objects where a rule matches and the generic ones elsewhere.
 * Its arguments are `crawlStrategy`, `extract` and `searchQueries`.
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
    return this.#options.queries.map((query) => {
      const request = template.request({ query });
      if (this.#options.strategy === 'directItem') return this.follow(request, 'productList');
      // The results say which site they are on, since a search may be served from another host.
      return this.#toListing(request, undefined, 'none', 100);
    });
  }

  @handler(ProductNavigation, Step)
  *parse(navigation: ProductNavigation, step: Step): Generator<Follow> {
    const site = this.siteOf(step, navigation.url);
    if (!site) return;
    for (const link of navigation.items ?? []) {
      const options = { priority: 100 + Math.round(100 * probabilityOf(link)), pageParams: { site: site.name } };
      if (site.hasItem(link.url)) yield this.follow(link, 'product', options);
    }
    yield* this.#onward(navigation, step, site, !!navigation.items?.length);
  }

  @handler(ProductNavigation, ProductList, Step)
  *parseLists(navigation: ProductNavigation, list: ProductList, step: Step): Generator<Follow | ProductList> {
    const site = this.siteOf(step, navigation.url);
    if (!site) return;
    const hasProducts = !!(list.products ?? navigation.items)?.length;
    const item = hasProducts && this.once(list, step, navigation.url, [navigation.url ?? step.url, list.products]);
    if (item) yield item;
    yield* this.#onward(navigation, step, site, hasProducts);
  }

  @handler(whole(Product), Step)
  product({ item: product }: Whole<Product>, step: Step): Product | undefined {
    const { name, sku, price, color, size, canonicalUrl } = product;
    const url = product.url ?? step.url;
    // Sites give wrong canonical URLs and share a SKU among variants, so neither tells a product by itself.
    const place = name && sku ? Site.nameOf(url) : (name && canonicalUrl) || url;
    return this.once(product, step, product.url, [place, name, sku, price, color, size]);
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
