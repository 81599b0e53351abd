import { lineage } from '../content/box.ts';
import { hasSoldOutSign } from './buy-buttons.ts';
import { type Availability, availabilityOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { stockRuns } from './stock-remarks.ts';
import { NOTIFY } from './words/stock.ts';

const SOLD_OUT_PRODUCT = /(?:^|\s)(?:product-+)?(?:outofstock|out-of-stock|sold-?out)(?:\s|$)/;
const SOLD_OUT_LINE = /\b(?:stock|availability) (?:unavailable|out-of-stock)|delivery--text-not-available/;

/** The declared availability, unless the page's words and its button both say otherwise. */
export function chooseAvailability(evidence: Evidence): Availability | null {
  const declared = declaredAvailability(evidence);
  const remark = evidence.stockRemark?.availability;
  if (declared && (!remark || remark === declared)) return declared;
  const canBuy = evidence.buyButtons.some(({ isEnabled }) => isEnabled);
  if (remark && canBuy === (remark === 'InStock')) return remark;
  if (declared) return declared;
  if (remark === 'InStock' || evidence.stockRemark?.isLabelled) return remark ?? null;
  if (isNamedSoldOut(evidence)) return 'OutOfStock';
  if (canBuy) return 'InStock';
  // A disabled button alone says little: it may only wait for a size to be chosen.
  const isReplaced = !evidence.buyButtons.length && (hasSoldOutSign(evidence.focus) || offersNotice(evidence));
  return isReplaced ? 'OutOfStock' : evidence.embedded.availability;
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
