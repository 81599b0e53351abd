import { AnyResponse, type Dependency, PageParams } from '@crawlee-poet/core';
import { ContentPage } from '../content/content-page.ts';
import { PageNotes } from '../content/page-notes.ts';
import { StructuredData } from '../structured-data/structured-data.ts';
import { GUESS_LINKS } from './categories.ts';
import { findPaging, type Paging } from './pagination.ts';
import { ProductTiles } from './product-tiles.ts';

/** A generic page that lists other pages. */
export abstract class ListingPage<T> extends ContentPage<T> {
  static override inject: readonly Dependency[] = [AnyResponse, StructuredData, PageParams, PageNotes];

  #paging: Paging | undefined;
  #products: ProductTiles | undefined;

  constructor(
    response: AnyResponse,
    data: StructuredData,
    private readonly params: PageParams,
    protected readonly notes: PageNotes,
  ) {
    super(response, data);
  }

  protected get guess(): boolean {
    return this.params.get(GUESS_LINKS) === true;
  }

  protected get paging(): Paging {
    this.#paging ??= findPaging(this.links);
    return this.#paging;
  }

  protected get nextRequest(): { url: string; name: string | null } | null {
    const { next } = this.paging;
    return next && { url: next.url.href, name: next.text };
  }

  protected get productTiles(): ProductTiles {
    this.#products ??= new ProductTiles(this.links, this.data, this.paging.number !== null);
    return this.#products;
  }
}
