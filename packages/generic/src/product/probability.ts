import type { Evidence } from './evidence.ts';
import { isBeside } from './shown-price.ts';
import { SKU_LABEL } from './words/labels.ts';
import { NOT_FOUND } from './words/stock.ts';

const NOT_A_PRODUCT_PATH =
  /\/(?:cart|basket|bag|checkout|warenkorb|panier|carrito|carrello|winkelwagen|koszyk|login|account|wishlist|search|catalogsearch(?:\/result)?)(?:\.\w+|\/)?$/i;
const HOME_PATH = /^\/(?:[a-z]{2}(?:[_-][a-z]{2})?\/?)?(?:index\.\w+)?$/i;
const OTHER_PAGE_TYPES = ['CollectionPage', 'SearchResultsPage', 'NewsArticle', 'BlogPosting', 'JobPosting', 'Recipe'];
/** The log-odds of a page that gives no sign either way. */
const PRIOR = -3.5;

/** Each sign shifts the log-odds that the page is about one product. The weights are set by judgement, not fitted. */
const SIGNS: readonly [weight: number, applies: (evidence: Evidence) => unknown][] = [
  [1.5, ({ declared }) => declared.entities.length],
  [3, hasOffer],
  [1.5, (evidence) => /product(?!\.group)|item$/i.test(evidence.meta('og:type') ?? '')],
  [1.5, (evidence) => evidence.meta('product:price:amount', 'og:price:amount')],
  [2.5, (evidence) => ownPriceScore(evidence) > 1],
  [1.5, (evidence) => ownPriceScore(evidence) > 3.5],
  [2.5, ({ buyButtons, pricing }) => pricing.price && buyButtons.length],
  [2, ({ stockRemark, pricing }) => pricing.price && stockRemark],
  // Many shops show no price for what they cannot sell.
  [4, ({ stockRemark, pricing, focus }) => !pricing.price && focus.title && stockRemark?.availability === 'OutOfStock'],
  [1.5, hasSkuLabel],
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

function hasSkuLabel({ labelled }: Evidence): boolean {
  return labelled.some(({ key }) => SKU_LABEL.test(key));
}

/** The title is followed by tiles of other products, with no price of its own ahead of them. */
function isListing(evidence: Evidence): boolean {
  const { prices, focus, buyButtons, pricing } = evidence;
  const tiles = prices.filter(({ run, isInTile }) => isInTile && run.index >= focus.position);
  if (!tiles.length || hasOffer(evidence)) return false;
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
  return !!url && /^https?:/.test(url.protocol) && HOME_PATH.test(url.pathname) && !url.search;
}
