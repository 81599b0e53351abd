import { field, genericRegistry, returns, SearchRequestTemplate, templateLiteral } from '@crawlee-poet/core';
import { ListingPage } from '../navigation/listing-page.ts';
import { productGroupsOf } from '../navigation/product-groups.ts';
import { fromForms, fromLinks, fromSearchActions, type SearchTemplate } from './templates.ts';

@genericRegistry.handleUrls('')
@returns(SearchRequestTemplate)
export class GenericSearchPage extends ListingPage<SearchRequestTemplate> {
  #best: SearchTemplate | undefined;

  @field override get url(): string {
    return this.#template.url;
  }

  @field get method(): string {
    return this.#template.method ?? 'GET';
  }

  @field get body(): string | null {
    return this.#template.body ?? null;
  }

  @field get headers(): object[] | null {
    return this.#template.headers ?? null;
  }

  @field get metadata(): object {
    this.notes.productGroups = () => productGroupsOf(this.links, this.productTiles.tiles);
    return { ...this.downloaded, probability: this.#template.probability };
  }

  /** A site with no search gives its own URL, with a probability of 0. */
  get #template(): SearchTemplate {
    const { links, data } = this;
    this.#best ??= [...fromSearchActions(links, data), ...fromForms(links), ...fromLinks(links)].reduce(
      (best, one) => (one.probability > best.probability ? one : best),
      { url: templateLiteral(this.response.url), probability: 0 },
    );
    return this.#best;
  }
}
