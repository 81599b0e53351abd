import { type Box, lineage } from '../content/box.ts';
import { hasSoldOutSign } from './buy-buttons.ts';
import { type Availability, availabilityOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { CLOSE } from './identifiers.ts';
import { stockRuns } from './stock-remarks.ts';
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
  if (declared === 'InStock') return remark?.isOfProduct && !canBuy ? 'OutOfStock' : declared;
  if (remark && (declared || remark.isLabelled)) return 'OutOfStock';
  if (declared) return canBuy && !isNamedSoldOut(evidence) && hasChoices(evidence) ? null : declared;
  if (isNamedSoldOut(evidence)) return 'OutOfStock';
  if (canBuy) return 'InStock';
  // A disabled button says little: it may only wait for a size to be chosen.
  if (remark) return remark.isOfProduct || !buyButtons.length || !hasChoices(evidence) ? 'OutOfStock' : null;
  if (!buyButtons.length && (hasSoldOutSign(evidence.focus) || offersNotice(evidence))) return 'OutOfStock';
  const embedded = evidence.embedded.availability;
  return embedded === 'OutOfStock' && hasChoices(evidence) ? null : embedded;
}

/** With sizes or colours to choose from, what is declared of the stock is often that of the first one only. */
function hasChoices({ focus, outline, declared }: Evidence): boolean {
  const isChoice = (box: Box) =>
    box.tag === 'select' ? !/qty|quantity/i.test(box.attr('name')) : box.attr('type') === 'radio';
  const controls = [...outline.tagged('select'), ...outline.tagged('input')].filter(isChoice);
  return declared.offers.length < 2 && focus.nearest(controls, CLOSE).length > 0;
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
