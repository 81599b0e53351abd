import { type Run } from '../content/box.ts';
import { ON_REQUEST } from '../content/price-words.ts';
import { isHomePage, looksLikeCategoryUrl, looksLikeProductUrl } from '../content/urls.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { modelCode } from './identifiers.ts';
import type { Labelled } from './labelled.ts';
import { isBeside } from './shown-price.ts';
import { MODEL_LABEL, SKU_LABEL } from './words/labels.ts';
import { NOT_FOUND } from './words/stock.ts';

const NOT_A_PRODUCT_PATH =
  /\/(?:cart|basket|bag|checkout|warenkorb|panier|carrito|carrello|winkelwagen|koszyk|login|account|wishlist|search|catalogsearch(?:\/result)?)(?:\.\w+|\/)?$/i;
const OTHER_PAGE_TYPES = ['CollectionPage', 'SearchResultsPage', 'NewsArticle', 'BlogPosting', 'JobPosting', 'Recipe'];
/** The log-odds of a page that gives no sign either way. */
const PRIOR = -3.5;

/**
 * Each sign shifts the log-odds that the page is about one product. A sign of 3.5 makes the odds even by itself, and
 * one of 1.5 is just enough for the built-in spiders to keep the page.
 */
const SIGNS: readonly [weight: number, applies: (evidence: Evidence) => unknown][] = [
  // Markup for search engines. Categories declare a product too, but rarely with an offer.
  [1.5, ({ declared }) => declared.entities.length],
  [3, hasOffer],
  // Themes put these on every page, so each is a weak sign.
  [1.5, (evidence) => /product(?!\.group)|item$/i.test(evidence.meta('og:type') ?? '')],
  [1.5, (evidence) => evidence.meta('product:price:amount', 'og:price:amount')],
  // A title with a price of its own is likely a product, and nearly certain with a way to buy or a word on stock.
  [2.5, (evidence) => ownPriceScore(evidence) > 1],
  [1.5, (evidence) => ownPriceScore(evidence) > 3.5],
  [2.5, ({ buyButtons, pricing }) => pricing.price && buyButtons.length],
  [2, ({ stockRemark, pricing }) => pricing.price && stockRemark],
  // Many shops show no price for what they cannot sell, or sell only on request.
  [4, ({ stockRemark, pricing, focus }) => !pricing.price && focus.title && stockRemark?.availability === 'OutOfStock'],
  [3, isOfferedWithoutPrice],
  // Listings rarely label their products' codes.
  [1.5, hasSkuLabel],
  // The address is all that a page shows before its scripts have run. Some shops keep listings under `/products/`.
  [3.5, (evidence) => hasUrl(evidence, looksLikeProductUrl) && evidence.focus.title],
  [-2, (evidence) => hasUrl(evidence, looksLikeCategoryUrl) && !hasOffer(evidence) && !evidence.buyButtons.length],
  // The rest mark other kinds of page. Those of 6 or more outweigh a price and a button, which listings and carts have.
  [-1.5, ({ pricing }) => !pricing.price],
  [-6, isListing],
  [-3, isOneOfMany],
  [-1.5, (evidence) => evidence.meta('og:type') === 'article'],
  [-2.5, ({ data, declared }) => !declared.offers.length && data.ofType(...OTHER_PAGE_TYPES).length],
  [-7, ({ response }) => NOT_A_PRODUCT_PATH.test(URL.parse(response.url)?.pathname ?? '')],
  [-4, ({ response }) => isHome(URL.parse(response.url))],
  [-6, ({ declared, name }) => !declared.offers.length && NOT_FOUND.test(name?.toLowerCase() ?? '')],
  [-20, ({ response }) => (response.status ?? 200) >= 400],
];

export function productProbability(evidence: Evidence): number {
  const odds = SIGNS.reduce((sum, [weight, applies]) => (applies(evidence) ? sum + weight : sum), PRIOR);
  return Math.min(0.99, Math.round(1000 / (1 + Math.exp(-odds))) / 1000);
}

/** How much the chosen price looks like that of the page's own product. */
function ownPriceScore({ pricing: { shown }, focus }: Evidence): number {
  return focus.title && shown && !shown.isInTile ? shown.score : 0;
}

/** Category pages declare themselves as one product with a range of prices, to get stars in search results. */
function hasOffer({ declared: { entities, offers } }: Evidence): boolean {
  const isIdentified = entities.some((one) => one.text('sku', 'mpn', 'gtin13', 'brand'));
  return entities.length > 0 && offers.some(({ entity }) => isIdentified || !entity.is('AggregateOffer'));
}

function hasUrl({ response }: Evidence, fits: (url: URL) => boolean): boolean {
  const url = URL.parse(response.url);
  return !!url && fits(url);
}

/** With no price, the title is followed by a buy button, a word on stock, or an offer to name the price. */
function isOfferedWithoutPrice({ pricing, focus, outline, buyButtons, stockRemark }: Evidence): boolean {
  if (pricing.price || !focus.title) return false;
  const isOnRequest = ({ text, box }: Run) => text.length < 50 && ON_REQUEST.test(text) && !focus.isIn(box, Zone.frame);
  const hasButton = buyButtons.length < 3 && buyButtons.some(({ position }) => focus.distance(position) < 30);
  return hasButton || !!stockRemark?.isLabelled || outline.around(focus.position, 0, 30).some(isOnRequest);
}

function hasSkuLabel(evidence: Evidence): boolean {
  return evidence.labelled.some(({ key }) => SKU_LABEL.test(key)) || !!modelCode(evidence);
}

/** The title is followed by tiles of other products, with no price of its own ahead of them. */
function isListing(evidence: Evidence): boolean {
  const { prices, focus, buyButtons, pricing } = evidence;
  const tiles = prices.filter(({ run, isInTile }) => isInTile && run.index >= focus.position);
  if (!tiles.length || hasOffer(evidence)) return false;
  // A product with no price of its own may still be followed by related ones.
  const tilesAt = tiles[0]?.run.index ?? 0;
  const isOwnFact = ({ key, distance }: Labelled) =>
    distance < tilesAt - focus.position && (SKU_LABEL.test(key) || MODEL_LABEL.test(key));
  if (
    tiles.every(({ run }) => focus.isIn(run.box, Zone.otherProducts | Zone.frame)) &&
    hasUrl(evidence, looksLikeProductUrl)
  )
    return false;
  if (evidence.labelled.filter(isOwnFact).length === 1 && hasUrl(evidence, looksLikeProductUrl)) return false;
  const isCrowded = tiles.length >= 4 && focus.distance(tiles[0]?.run.index ?? 0) < 100 && !buyButtons.length;
  if (!isCrowded || !pricing.shown) return ownPriceScore(evidence) <= 0;
  // Just before many tiles and with no buy button, a row of amounts is a price filter, and a low-scoring amount is a
  // banner.
  const { shown } = pricing;
  const isRow = prices.some(
    (one) => one.value > shown.value && (one.run === shown.run || one.score > shown.score - 2) && isBeside(one, shown),
  );
  return ownPriceScore(evidence) <= (isRow ? 5.5 : 2.5);
}

/** Other prices are marked up just as the chosen one is, as in a listing whose tiles have no links. */
function isOneOfMany(evidence: Evidence): boolean {
  const { shown } = evidence.pricing;
  const twins = evidence.prices.filter(({ names, isInTile }) => shown?.names && names === shown.names && !isInTile);
  return !hasOffer(evidence) && new Set(twins.map(({ value }) => value)).size >= 4;
}

function isHome(url: URL | null): boolean {
  return !!url && /^https?:/.test(url.protocol) && isHomePage(url);
}
