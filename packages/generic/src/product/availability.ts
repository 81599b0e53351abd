import { type Availability, availabilityOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { type Focus, Zone } from './focus.ts';
import { type Box, holds, lineage, namesOf, type Run } from './layout.ts';
import { BUY, IN_STOCK, NOT_ABOUT_PRODUCT, SOLD_OUT } from './words/stock.ts';

const BUY_NAME =
  /add[_-]?(?:to|2)[_-]?(?:cart|bag|basket)|(?:cart|basket)[_-]{0,2}add|buy[_-]?(?:now|button|btn)|btn[_-]{1,2}(?:cart|buy)\b/i;
const UNSEEN = Zone.hidden | Zone.dialog;
/** In runs from the title. */
const REACH = { before: 12, remark: 90, button: 250 };

/** The declared availability, unless the page's words and its button both say otherwise. */
export function chooseAvailability(evidence: Evidence): Availability | null {
  const declared = declaredAvailability(evidence);
  const { stockRemark, buyButtons } = evidence;
  if (declared === 'InStock') return stockRemark === 'OutOfStock' && !buyButtons.enabled ? stockRemark : declared;
  if (declared) return stockRemark === 'InStock' && buyButtons.enabled ? stockRemark : declared;
  if (stockRemark === 'OutOfStock' && buyButtons.enabled)
    return evidence.embedded.availability ?? soldOutByName(evidence) ?? 'InStock';
  if (stockRemark) return stockRemark;
  // A disabled button alone says little: it may only wait for a size to be chosen.
  return soldOutByName(evidence) ?? (buyButtons.enabled ? 'InStock' : evidence.embedded.availability);
}

/** A product is in stock if any of its variants is, unless the URL selects one. */
function declaredAvailability(evidence: Evidence): Availability | null {
  const { selected, offers } = evidence.declared;
  const values = offers.flatMap(({ availability }) => availability ?? []);
  const inOffers = selected?.availability ?? (values.includes('InStock') ? 'InStock' : values[0]);
  return inOffers ?? availabilityOf(evidence.meta('product:availability', 'og:availability'));
}

/** WooCommerce and many themes class the whole product by its stock, and Magento classes its stock line. */
function soldOutByName({ focus }: Evidence): 'OutOfStock' | null {
  const wrappers = focus.title ? lineage(focus.title, 12) : [];
  const lines = stockRuns(focus).map(({ box }) => box);
  const isSoldOut =
    wrappers.some((box) => /(?:^|\s)(?:product-+)?(?:outofstock|out-of-stock|sold-?out)(?:\s|$)/.test(namesOf(box))) ||
    lines.some((box) => /\bstock (?:unavailable|out-of-stock)|availability out-of-stock/.test(namesOf(box)));
  return isSoldOut ? 'OutOfStock' : null;
}

function stockRuns(focus: Focus): Run[] {
  return focus.layout
    .around(focus.position, REACH.before, REACH.remark)
    .filter(({ text, box }) => text.length <= 90 && !focus.isElsewhere(box) && !focus.isIn(box, UNSEEN | Zone.choice));
}

/** What the first short remark on stock near the title says. */
export function findStockRemark(focus: Focus): Availability | null {
  for (const { text, box, index } of stockRuns(focus)) {
    const words = text.toLowerCase();
    const isSoldOut = SOLD_OUT.test(words);
    if (!isSoldOut && (words.length > 40 || !IN_STOCK.test(words))) continue;
    if (
      NOT_ABOUT_PRODUCT.test(words) ||
      words.endsWith('?') ||
      (focus.title && holds(focus.title, index) && !isSoldOut)
    )
      continue;
    if (!focus.isIn(box, Zone.service) && !isIdleBadge(box)) return isSoldOut ? 'OutOfStock' : 'InStock';
  }
  return null;
}

/** Shopify's themes print a "Sold out" badge in every price, and let a class on the price reveal it. */
function isIdleBadge(box: Box): boolean {
  return (
    namesOf(box).includes('price__badge') && !lineage(box, 4).some((one) => namesOf(one).includes('price--sold-out'))
  );
}

/** Counts the controls near the title that put the product in a cart. */
export function findBuyButtons(focus: Focus): { enabled: number; disabled: number } {
  const { layout } = focus;
  const controls = [...layout.tagged('button'), ...layout.tagged('input').filter(isSubmit)];
  const worded = layout
    .around(focus.position, REACH.before, REACH.button)
    .filter(({ text }) => text.length <= 32 && BUY.test(text.toLowerCase()))
    .flatMap(({ box }) => lineage(box, 3).find(isControl) ?? []);
  const named = focus.nearest(controls, REACH.button).filter((box) => isBuyControl(box, layout.textOf(box)));
  const buttons = [...new Set([...worded, ...named])].filter(
    (box) => !focus.isElsewhere(box) && !focus.isIn(box, UNSEEN),
  );
  const disabled = buttons.filter(
    (box) => 'disabled' in box.element.attribs || /(?:^|[\s_-])disabled(?:\s|$)/.test(namesOf(box)),
  );
  return { enabled: buttons.length - disabled.length, disabled: disabled.length };
}

function isSubmit({ element }: Box): boolean {
  return /^(?:submit|button|image)$/i.test(element.attribs.type ?? '');
}

function isControl(box: Box): boolean {
  return /^(?:a|button)$/.test(box.element.name) || /btn|button|buy|cart/i.test(namesOf(box));
}

function isBuyControl(box: Box, text: string): boolean {
  const { value = '', alt = '', name = '', 'aria-label': label = '' } = box.element.attribs;
  const words = `${text} ${value} ${alt} ${label}`.slice(0, 200).toLowerCase();
  return !SOLD_OUT.test(words) && (BUY.test(words) || BUY_NAME.test(`${namesOf(box)} ${name}`));
}
