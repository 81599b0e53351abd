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
import { type Box, lineage } from '../content/box.ts';
import { CROSSED_OUT, FORMER, isNet, isOtherAmount, PERHAPS_FORMER } from '../content/price-kinds.ts';
import { type PriceTag, surroundingsOf } from '../content/price-tags.ts';
import { CHARGE, FORMER_LABEL } from '../content/price-words.ts';
import { ListingPage } from './listing-page.ts';
import type { Tile } from './product-tiles.ts';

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
  const own = prices.filter((tag) => !isExtra(tag));
  const gross = own.filter((tag) => !isNet(surroundingsOf(tag)));
  const shown = (gross.some((tag) => !isFormer(tag, box)) ? gross : own)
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

/** A saving, a charge, a price by weight, or a badge's threshold as in `10% off $50+`. */
function isExtra(tag: PriceTag): boolean {
  const around = surroundingsOf(tag);
  const isThreshold = around.before.includes('%') && around.after.startsWith('+');
  const isNamedSo = CHARGE.test(around.names) || /\bunit\b/.test(around.names);
  return isOtherAmount(around) || isThreshold || isNamedSo || /^[-−]/.test(tag.text);
}

function isFormer(tag: PriceTag, tile: Box | undefined): boolean {
  const isMarked = ({ tag: name, names }: Box) => {
    const words = `<${name}> ${names.replaceAll(' ', '-')}`;
    return CROSSED_OUT.test(words) || (words.includes('price') && (FORMER.test(words) || PERHAPS_FORMER.test(words)));
  };
  const around = lineage(tag.box, 3, (one) => one !== tile && !!tile?.contains(one));
  return around.some(isMarked) || FORMER_LABEL.test(surroundingsOf(tag).before);
}

function amountIn({ element }: Box): unknown {
  return simplePriceProcessor(Selector.fromNode(element));
}
