import {
  detached,
  extractImages,
  field,
  genericRegistry,
  isCurrencyCode,
  ProductList,
  parsePrice,
  returns,
  Selector,
  simplePriceProcessor,
} from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import type { PriceTag } from '../content/price-tags.ts';
import { ListingPage } from './listing-page.ts';
import type { Tile } from './product-tiles.ts';

const FORMER = /\b(?:old|was|regular|compare|original|list|rrp|msrp|uvp|before|strike\w*|crossed|through)\b/;
/** Amounts in a tile that are not what the product costs. */
const NO_PRICE =
  /\b(?:save|saving|off|shipping|delivery|versand|sparen|month|monat|mois|unit|ex tax)\b|^[-−]|\/ ?(?:mo|kg|l|\d+ ?(?:g|ml))\b|\dx /i;

@genericRegistry.handleUrls('')
@returns(ProductList)
export class GenericProductListPage extends ListingPage<ProductList> {
  @field override get url(): string {
    return this.response.url;
  }

  @field get canonicalUrl(): string | null {
    return this.canonical;
  }

  @field get categoryName(): string | null {
    return this.heading;
  }

  @field get breadcrumbs(): object[] | null {
    return this.trail;
  }

  /** Without the offers in the site's menu and footer, which are the same on every page. */
  @field get products(): object[] {
    const isListed = ({ box }: Tile) => !box || !/^(?:menu|footer)$/.test(this.links.regionOf(box));
    return this.productTiles.tiles.filter(isListed).map((tile) => ({
      url: tile.url.href,
      name: tile.name && detached(tile.name),
      ...pricesOf(tile),
      productId: this.#idOf(tile),
      mainImage: this.#imageOf(tile),
      metadata: { probability: tile.probability },
    }));
  }

  @field get pageNumber(): number | null {
    return this.paging.number;
  }

  @field get paginationNext(): object | null {
    const { next } = this.paging;
    return next && { url: next.url.href, text: next.text };
  }

  @field get metadata(): object {
    return this.downloaded;
  }

  #idOf({ box, entity }: Tile): string | null {
    const ids =
      box &&
      this.links.outline
        .within(box)
        .map(
          (one) =>
            one.attr('data-product-id') ||
            one.attr('data-product_id') ||
            one.attr('data-id-product') ||
            one.attr('data-pid'),
        );
    return detached(ids?.find(Boolean) ?? '') || (entity?.text('productID') ?? null);
  }

  #imageOf({ box, entity }: Tile): { url: string } | null {
    const shown = box && extractImages(Selector.fromNode(box.element), { baseUrl: this.baseUrl })?.[0];
    const url = this.links.resolve(shown || entity?.text('image.url', 'image'));
    return url && { url: url.href };
  }
}

function pricesOf({ prices = [], box, entity }: Tile): object {
  const shown = prices
    .filter((tag) => !NO_PRICE.test(tag.text) && !NO_PRICE.test(tag.box.names))
    .map((tag) => ({ ...parsePrice(tag.text), amount: amountIn(tag.box), isFormer: isFormer(tag, box) }))
    .filter(({ amount }) => Number(amount) > 0);
  // Some themes call the only price the regular one, and write both prices twice.
  const lowest = shown.toSorted((a, b) => Number(a.amount) - Number(b.amount))[0];
  const current = shown.find(({ isFormer }) => !isFormer) ?? lowest;
  const former = shown.find(({ isFormer, amount }) => isFormer && Number(amount) > Number(current?.amount));
  const [code, declared] = [entity?.text('offers.priceCurrency'), entity?.text('offers.price', 'offers.lowPrice')];
  return {
    price: current?.amount ?? (declared ? simplePriceProcessor(Number(declared)) : null),
    regularPrice: former?.amount ?? null,
    currency: isCurrencyCode(code) ? code : (current?.currencyCode ?? null),
    currencyRaw: current?.currency ?? null,
  };
}

function isFormer({ box }: PriceTag, tile: Box | undefined): boolean {
  const around = [box, box.parent, box.parent?.parent].filter((one) => one && one !== tile && tile?.contains(one));
  return (around as Box[]).some(
    ({ tag, names }) =>
      /^(?:del|s|strike)$/.test(tag) ||
      (FORMER.test(names) && /price|through|strike/.test(names) && !/\blist\b(?! price)/.test(names)),
  );
}

function amountIn({ element }: Box): unknown {
  return simplePriceProcessor(Selector.fromNode(element));
}
