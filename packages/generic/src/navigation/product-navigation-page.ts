import { field, genericRegistry, type ProbabilityRequest, ProductNavigation, returns } from '@crawlee-poet/core';
import { toRequests } from '../content/links.ts';
import { plainProductUrl } from '../content/urls.ts';
import { findCategories } from './categories.ts';
import { ListingPage } from './listing-page.ts';
import { productGroupsOf } from './product-groups.ts';

@genericRegistry.handleUrls('')
@returns(ProductNavigation)
export class GenericProductNavigationPage extends ListingPage<ProductNavigation> {
  @field override get url(): string {
    return this.response.url;
  }

  @field get categoryName(): string | null {
    return this.heading;
  }

  /** A product's own page lists itself, so that a crawl which took it for a listing does not lose it. */
  @field get items(): ProbabilityRequest[] {
    const { tiles, isProductPage, offsiteCount } = this.productTiles;
    this.notes.offsiteProducts = offsiteCount;
    this.notes.productGroups = () => productGroupsOf(this.links, tiles);
    this.notes.noteMeta(this.data, this.baseUrl);
    const here = isProductPage && this.links.resolve(this.response.url);
    const own = here ? [{ url: plainProductUrl(here), name: this.heading, probability: 0.8 }] : [];
    return toRequests([...own, ...tiles]);
  }

  @field get subCategories(): ProbabilityRequest[] {
    const search = { candidates: this.productTiles.others, hasItems: this.items.length > 0, guess: this.guess };
    return toRequests(findCategories(this.links, search));
  }

  @field get nextPage(): object | null {
    return this.nextRequest;
  }

  @field get pageNumber(): number | null {
    return this.paging.number;
  }

  @field get metadata(): object {
    return this.downloaded;
  }
}
