import type { Evidence } from './evidence.ts';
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
  [3, ({ declared }) => declared.entities.length && declared.offers.length && !isRangeOfGoods(declared)],
  [1.5, (evidence) => /product(?!\.group)|item$/i.test(evidence.meta('og:type') ?? '')],
  [1.5, (evidence) => evidence.meta('product:price:amount', 'og:price:amount')],
  [2.5, (evidence) => ownPriceScore(evidence) > 0],
  [1.5, (evidence) => ownPriceScore(evidence) > 3.5],
  [2.5, ({ buyButtons, pricing }) => pricing.price && buyButtons.enabled + buyButtons.disabled > 0],
  [2, ({ stockRemark, pricing }) => pricing.price && stockRemark],
  [1.5, ({ labelled }) => labelled.some(({ key }) => SKU_LABEL.test(key))],
  [-1.5, ({ pricing }) => !pricing.price],
  [-5, isListing],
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
function ownPriceScore({ pricing: { shown } }: Evidence): number {
  return shown && !shown.isInTile ? shown.score : 0;
}

/** Category pages declare themselves as one product with a range of prices, to get stars in search results. */
function isRangeOfGoods({ entities, offers }: Evidence['declared']): boolean {
  return (
    offers.every(({ entity }) => entity.is('AggregateOffer')) &&
    !entities.some((one) => one.text('sku', 'mpn', 'gtin13', 'brand'))
  );
}

/** The title is followed by tiles of other products, with no price of its own ahead of them. */
function isListing(evidence: Evidence): boolean {
  const { prices, focus, declared } = evidence;
  const following = prices.filter(({ run }) => run.index >= focus.position);
  const hasOffer = declared.offers.length > 0 && !isRangeOfGoods(declared);
  const isFilter = following.filter(({ isInTile }) => isInTile).length >= 4 && ownPriceScore(evidence) < 3;
  return !hasOffer && (isFilter || (following.some(({ isInTile }) => isInTile) && ownPriceScore(evidence) <= 0));
}

function isHome(url: URL | null): boolean {
  return !!url && /^https?:/.test(url.protocol) && HOME_PATH.test(url.pathname) && !url.search;
}
