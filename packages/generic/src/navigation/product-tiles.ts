import { isAll } from '@crawlee-poet/core';
import { at, type Box } from '../content/box.ts';
import { distinct, type Links, type PageLink, type ScoredLink } from '../content/links.ts';
import { findPriceTags, type PriceTag, withoutPrices } from '../content/price-tags.ts';
import {
  isSameSite,
  listingKey,
  looksLikeCategoryUrl,
  looksLikeProductUrl,
  narrowsByQuery,
  pageKey,
  plainProductUrl,
  segmentsOf,
} from '../content/urls.ts';
import { EDITORIAL } from '../content/vocabulary.ts';
import { BUY, SOLD_OUT } from '../product/words/stock.ts';
import type { Entity } from '../structured-data/entity.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { countOffsiteProducts } from './offsite-products.ts';
import { isPageTurn } from './pagination.ts';

/** What a listing shows of one product. */
export interface Tile extends ScoredLink {
  readonly box?: Box;
  readonly prices?: readonly PriceTag[];
  readonly entity?: Entity;
}

/** The probability of a product in the menu, footer or side bar, which is there whatever the page lists. */
export const IN_FRAME = 0.35;

/** A tile is small. These bounds also keep the work per price constant. */
const MAX_BOXES = 250;
const MAX_LEVELS = 8;
const MAX_TEXT = 900;

const NAMED_TILE = /\b(?:product|produkt|produit|producto|prodotto|goods)(?! (?:cat|categor|menu|nav|tag))\b/;
const NAMED_TITLE = /\b(?:title|name|heading)\b/;

/** Finds the products that a page links to. */
export class ProductTiles {
  readonly tiles: Tile[];
  /** The links that can lead to a product or a category. */
  readonly candidates: PageLink[];
  readonly #byBox: Map<Box, PageLink>;
  readonly #prices: PriceTag[];
  readonly #listing: string;
  /** The page's own path, if that is a product's with its number. */
  readonly #ownPath: string | null;
  /** 1 for each box in a tile. */
  readonly #inTile: Uint8Array;

  constructor(
    private readonly links: Links,
    private readonly data: StructuredData,
    hasPages: boolean,
  ) {
    const { outline, url } = links;
    this.#ownPath = looksLikeProductUrl(url) && /\d{4}/.test(url.pathname) ? url.pathname.replace(/\/?$/, '/') : null;
    this.#listing = listingKey(url);
    this.candidates = links.onward.filter((link) => !isEditorial(link, links.url));
    const possible = this.candidates.filter((link) => this.#mayBeProduct(link));
    this.#byBox = new Map(possible.map((link) => [link.box, link]));
    this.#prices = findPriceTags(outline);
    this.#inTile = new Uint8Array(outline.boxes.length);
    const priced = this.#priced();
    const bare = possible.filter(({ box }) => !at(this.#inTile, box));
    const shown = [...priced, ...bare.flatMap((link) => this.#unpriced(link, hasPages, priced.length > 1))];
    shown.sort((a, b) => (a.box?.index ?? 0) - (b.box?.index ?? 0));
    const declared = new Map(this.#declared().map((tile) => [pageKey(tile.url), tile]));
    this.tiles = distinct([...distinct(shown), ...declared.values()]).map((tile) => ({
      ...tile,
      entity: declared.get(pageKey(tile.url))?.entity,
    }));
  }

  /** The candidates that are neither products nor part of a tile. */
  get others(): PageLink[] {
    const taken = new Set(this.tiles.map(({ url }) => pageKey(url)));
    return this.candidates.filter(
      ({ box, url }) => !at(this.#inTile, box) && !taken.has(pageKey(plainProductUrl(url))),
    );
  }

  /** How many products the page lists on other sites. */
  get offsiteCount(): number {
    return countOffsiteProducts(
      this.links,
      this.data,
      this.#prices.filter(({ box }) => !at(this.#inTile, box)),
      // A product of this site may have a button that buys it elsewhere.
      (box) => !!at(this.#inTile, box) || this.isProductPage,
    );
  }

  /** Whether the page itself offers a product: it says so, or has a price and a way to buy outside any tile. */
  get isProductPage(): boolean {
    const { links, data } = this;
    const listed = new Set(this.tiles.map(({ entity }) => entity));
    const own = data.ofType('Product', 'ProductGroup').filter((entity) => !listed.has(entity));
    if (this.tiles.length < 2 && (own.length === 1 || /\bproduct(?:\.item)?$/.test(data.meta['og:type'] ?? '')))
      return true;
    const isOwn = (box: Box) =>
      !at(this.#inTile, box) && links.regionOf(box) !== 'menu' && links.regionOf(box) !== 'footer';
    if (!this.#prices.some(({ box }) => isOwn(box) && !box.link)) return false;
    const buttons = links.outline.boxes.filter(
      (box) =>
        /^(?:button|input|a)$/.test(box.tag) &&
        isOwn(box) &&
        [BUY, SOLD_OUT].some((words) => isAll(words, links.outline.textOf(box, 80) || box.attr('value'))),
    );
    return own.length === 1 || (buttons.length > 0 && buttons.length < 4);
  }

  #mayBeProduct(link: PageLink): boolean {
    const { url, region } = link;
    if (region === 'breadcrumbs' || region === 'pager') return false;
    // The reviews or the size guide of this product.
    if (this.#ownPath && url.pathname.startsWith(this.#ownPath)) return false;
    if (looksLikeProductUrl(url)) return true;
    const isView = listingKey(url) === this.#listing || narrowsByQuery(url, this.links.url);
    return region !== 'filters' && !isView && !isPageTurn(link);
  }

  #priced(): Tile[] {
    const tiles = new Map<Box, Tile & { prices: PriceTag[] }>();
    for (const price of this.#prices) {
      const found = this.#tileAround(price.box);
      if (!found) continue;
      const { box, link, name } = found;
      const isAside = link.region === 'menu' || link.region === 'footer';
      if (looksLikeCategoryUrl(link.url) && !this.#isIllustrated(link)) continue;
      if (isAside && !looksLikeProductUrl(link.url) && !this.#hasPicture(box)) continue;
      const probability = isAside || link.region === 'side' ? IN_FRAME : looksLikeCategoryUrl(link.url) ? 0.6 : 0.9;
      const tile = tiles.get(link.box) ?? { url: plainProductUrl(link.url), name, probability, box, prices: [] };
      tile.prices.push(price);
      tiles.set(link.box, tile);
    }
    for (const { box } of tiles.values()) if (box) this.#inTile.fill(1, box.index, box.last + 1);
    return [...tiles.values()];
  }

  /** The box around a price grows for as long as it is about one product. */
  #tileAround(price: Box): { box: Box; link: PageLink; name: string | null } | undefined {
    let found: { box: Box; link: PageLink; own: PageLink[]; weight: number } | undefined;
    let box: Box | null = price.link ?? price;
    for (let level = 0; box && level < MAX_LEVELS && this.#isSmall(box); level++, box = box.parent) {
      const targets = this.#targetsIn(box);
      const [best, second] = targets;
      if (!best) continue;
      const isRival = (weight: number) => weight >= Math.min(best.weight, 3);
      if (found && found.weight >= 2 && second && isRival(second.weight) && !isVariant(best.link, second.link)) break;
      if (
        second &&
        second.weight === best.weight &&
        !isVariant(best.link, second.link) &&
        (found || targets.length > 2)
      )
        break;
      found = { box, ...best };
    }
    if (!found) return undefined;
    const name = this.#nameIn(found.box, found.own);
    // The link of a price filter says nothing but the price, and a word such as "under".
    const isRange =
      price.link &&
      !this.#hasPicture(found.box) &&
      /^\P{L}*(?:under|over|up to|to|above|below|bis|ab)?\P{L}*$/iu.test(withoutPrices(name ?? ''));
    return isRange ? undefined : { ...found, name };
  }

  #isSmall(box: Box): boolean {
    const { title } = this.links;
    const holdsTitle =
      !!title && box.contains(title) && (title.tag === 'h1' || box.last - title.index > 25 || !box.link);
    return (
      box.last - box.index < MAX_BOXES &&
      at(this.links.outline.sizes, box) < MAX_TEXT &&
      !holdsTitle &&
      !/^(?:body|main|root)$/.test(box.tag)
    );
  }

  /** The pages that a box links to, the most prominent first. */
  #targetsIn(box: Box): { link: PageLink; own: PageLink[]; weight: number }[] {
    const targets = new Map<string, { link: PageLink; own: PageLink[]; weight: number }>();
    for (const inner of this.links.outline.within(box)) {
      const link = this.#byBox.get(inner);
      if (!link) continue;
      const target = targets.get(link.key) ?? { link, own: [], weight: urlWeight(link.url) };
      target.own.push(link);
      target.weight += 1 + Number(this.#hasPicture(inner)) + Number(this.#isTitle(inner));
      targets.set(link.key, target);
    }
    return [...targets.values()].sort((a, b) => b.weight - a.weight);
  }

  #hasPicture(box: Box): boolean {
    return this.links.outline.within(box, 40).some(({ tag }) => tag === 'img' || tag === 'picture');
  }

  #isTitle(box: Box): boolean {
    return [box.parent ?? box, ...this.links.outline.within(box, 12)].some(isTitleBox);
  }

  #isIllustrated({ box }: PageLink): boolean {
    return this.#hasPicture(box) || this.#isTitle(box);
  }

  #nameIn(tile: Box, own: readonly PageLink[]): string | null {
    const { outline } = this.links;
    const titles = outline.within(tile).filter((box) => isTitleBox(box) && box.end > box.start);
    const title =
      titles.find((box) => own.some((link) => box.contains(link.box) || link.box.contains(box))) ?? titles[0];
    if (title) return outline.textOf(title);
    const { box, text } = own.reduce((best, link) => (link.text.length > best.text.length ? link : best));
    // Where the whole tile is one link, its first words are the name.
    const parts = outline.runs.slice(box.start, box.end).map((run) => run.text.slice(0, 300));
    const hasPrice = parts.length > 1 && parts.some((part) => /\p{Sc}|^[\d.,]+$|\d[.,]\d\d/u.test(part));
    return (
      (hasPrice && parts.find((part) => /\p{L}{3}/u.test(withoutPrices(part)))?.replace(/\s+/g, ' ')) || text || null
    );
  }

  /** Without a price, a product shows by its address, its class, or as a picture in a listing that has pages. */
  #unpriced(link: PageLink, hasPages: boolean, othersHavePrices: boolean): Tile[] {
    const { box, url, region, text } = link;
    if (region === 'side' && looksLikeProductUrl(url) && url.search)
      return [{ url, name: text || null, probability: IN_FRAME, box }];
    if (region !== 'content' || looksLikeCategoryUrl(url) || box.last - box.index >= MAX_BOXES) return [];
    const near = [box, box.parent, box.parent?.parent].filter((one) => !!one && this.#isSmall(one)) as Box[];
    if (near.some(({ names }) => /categor/.test(names))) return [];
    const signs = [
      looksLikeProductUrl(url) && 0.7,
      near.some(({ names }) => NAMED_TILE.test(names)) &&
        (this.#isIllustrated(link) || NAMED_TILE.test(box.names)) &&
        0.6,
      hasPages && !othersHavePrices && this.#isIllustrated(link) && 0.4,
    ];
    const probability = signs.find(Boolean);
    if (!probability) return [];
    const tile = near.findLast((one) => this.#targetsIn(one).length === 1) ?? box;
    return [{ url: plainProductUrl(url), name: this.#nameIn(tile, [link]) ?? text, probability, box: tile }];
  }

  /** The products in the page's structured data, which may be all there is before scripts have run. */
  #declared(): Tile[] {
    const { links, data } = this;
    const own = links.ownPaths();
    const entries = data
      .ofType('ItemList', 'OfferCatalog')
      .filter((list) => !list.is('BreadcrumbList'))
      .flatMap((list) => list.entities('itemListElement'));
    const products = data.ofType('Product');
    return [...entries.map((entry) => entry.entity('item') ?? entry), ...(products.length > 1 ? products : [])].flatMap(
      (entity) => {
        const url = links.resolve(
          entity.text('url', 'offers.url', 'item') ?? (entity.id?.includes('/') ? entity.id : null),
        );
        if (!url || !isSameSite(url, links.url) || !(entity.is('Product') || looksLikeProductUrl(url))) return [];
        if (own.includes(url.pathname) && (looksLikeProductUrl(links.url) || !looksLikeProductUrl(url))) return [];
        return [{ url: plainProductUrl(url), name: entity.text('name'), probability: 0.6, entity }];
      },
    );
  }
}

function isTitleBox(box: Box): boolean {
  return (
    /^h[1-6]$/.test(box.tag) || (NAMED_TITLE.test(box.names) && !/\b(?:brand|vendor|category|price)\b/.test(box.names))
  );
}

function urlWeight(url: URL): number {
  return looksLikeProductUrl(url) ? 2 : looksLikeCategoryUrl(url) ? -1 : 0;
}

/** The swatches of a tile link to its product, with a colour or a variant added. */
function isVariant(a: PageLink, b: PageLink): boolean {
  const plain = ({ url }: PageLink) =>
    url.pathname + url.search.replace(/[?&][^=&]*(?:variant|colou?r|size)[^=&]*=[^&]*/gi, '');
  return plain(a) === plain(b);
}

/** A shop may live in such a section, as under `/magazine/shop`; then its own pages count. */
function isEditorial({ url }: PageLink, here: URL): boolean {
  const section = segmentsOf(url)
    .slice(0, 2)
    .find((one) => isAll(EDITORIAL, one));
  return !!section && !segmentsOf(here).includes(section) && !looksLikeProductUrl(url) && !looksLikeCategoryUrl(url);
}
