import { type Box, lineage } from '../content/box.ts';
import { hasSoldOutSign } from './buy-buttons.ts';
import { type Availability, availabilityOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { CLOSE } from './identifiers.ts';
import { type StockRemark, stockRuns } from './stock-remarks.ts';
import { NOTIFY } from './words/stock.ts';

const SOLD_OUT_PRODUCT = /(?:^|\s)(?:product-+)?(?:outofstock|out-of-stock|sold-?out)(?:\s|$)/;
const SOLD_OUT_LINE = /\b(?:stock|availability) (?:unavailable|out-of-stock)|delivery--text-not-available/;

/**
 * Pages carry the words "sold out" for sizes, for other products and in templates that a script may show. So a product
 * is called sold out only if nothing speaks against it, or the words are plainly about it. A real conflict gives null.
 */
export function chooseAvailability(evidence: Evidence): Availability | null {
  const declared = declaredAvailability(evidence);
  const { stockRemark: remark, buyButtons } = evidence;
  const canBuy = buyButtons.some(({ isEnabled }) => isEnabled);
  if (remark?.availability === 'InStock') return declared === 'OutOfStock' && !canBuy ? declared : 'InStock';
  if (remark && (remark.isLabelled ? declared !== 'InStock' || !canBuy : declared === 'OutOfStock'))
    return 'OutOfStock';
  // A disabled button that still offers to buy may only wait for a size to be chosen, with the words hidden till then.
  const isWaiting = () => buyButtons.length > 0 && !remark?.isCurrent && mayAwaitChoice(evidence);
  if (declared === 'InStock') return !remark || canBuy || isWaiting() ? declared : overrulingRemark(remark, evidence);
  if (declared) return canBuy && speaksForOneVariant(evidence) ? null : declared;
  if (isNamedSoldOut(evidence)) return 'OutOfStock';
  if (canBuy) return 'InStock';
  if (remark) return isWaiting() ? null : 'OutOfStock';
  if (!buyButtons.length && (hasSoldOutSign(evidence.focus) || offersNotice(evidence))) return 'OutOfStock';
  const embedded = evidence.embedded.availability;
  return embedded === 'OutOfStock' && hasChoices(evidence) ? null : embedded;
}

/** Where the words stand alone in place of the button, the declared value is stale. A loose sentence may be a template. */
function overrulingRemark(remark: StockRemark, evidence: Evidence): Availability | null {
  return remark.isInStockPlace || (remark.isTerse && !hasChoices(evidence)) ? 'OutOfStock' : null;
}

function speaksForOneVariant(evidence: Evidence): boolean {
  return evidence.declared.offers.length < 2 && hasChoices(evidence) && !isNamedSoldOut(evidence);
}

function mayAwaitChoice(evidence: Evidence): boolean {
  return hasChoices(evidence) || evidence.focus.named(/swatch|size/i, CLOSE).length > 0;
}

/** With sizes or colours to choose from, what is declared of the stock is often that of the first one only. */
function hasChoices({ focus, outline }: Evidence): boolean {
  const isChoice = (box: Box) =>
    box.tag === 'select' ? !/qty|quantity/i.test(box.attr('name')) : box.attr('type') === 'radio';
  const controls = [...outline.tagged('select'), ...outline.tagged('input')].filter(isChoice);
  return focus.nearest(controls, CLOSE).length > 0;
}

/** The shop offers to write when the product is back. */
function offersNotice({ focus }: Evidence): boolean {
  return stockRuns(focus, ({ text }) => text.length <= 50 && NOTIFY.test(text.toLowerCase())).length > 0;
}

/** A product is in stock if any of its variants is, unless the URL selects one. */
function declaredAvailability(evidence: Evidence): Availability | null {
  const { selected, offers } = evidence.declared;
  const values = offers.flatMap(({ availability }) => availability ?? []);
  const inOffers = selected?.availability ?? (values.includes('InStock') ? 'InStock' : values[0]);
  const elsewhere = evidence.meta('product:availability', 'og:availability') ?? evidence.strayProperty('availability');
  return inOffers ?? availabilityOf(elsewhere);
}

/** WooCommerce and many themes class the whole product by its stock, and Magento and Shopware class their stock line. */
function isNamedSoldOut({ focus }: Evidence): boolean {
  const wrappers = focus.title ? lineage(focus.title, 12) : [];
  return (
    wrappers.some((box) => SOLD_OUT_PRODUCT.test(box.rawNames)) ||
    stockRuns(focus, ({ box }) => SOLD_OUT_LINE.test(box.rawNames)).length > 0
  );
}
