import { type Availability, availabilityOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { type Focus, Zone } from './focus.ts';
import { type Box, holds, lineage, namesOf, type Run } from './layout.ts';
import { BUY, IN_STOCK, NOT_ABOUT_PRODUCT, SOLD_OUT, STOCK_LABEL } from './words/stock.ts';

const BUY_NAME =
  /add[_-]?(?:to|2)[_-]?(?:cart|bag|basket)|(?:cart|basket)[_-]{0,2}add|buy[_-]?(?:now|button|btn)|btn[_-]{1,2}(?:cart|buy)\b/i;
/** A button says little else, whereas "Buy" also starts headings and slogans. */
const BUY_ALONE = new RegExp(`^.{0,6}${BUY.source}(?:.{0,6}|[^a-z]{0,15})$`);
const SOLD_OUT_PRODUCT = /(?:^|\s)(?:product-+)?(?:outofstock|out-of-stock|sold-?out)(?:\s|$)/;
const SOLD_OUT_LINE = /\b(?:stock|availability) (?:unavailable|out-of-stock)/;
const UNSEEN = Zone.hidden | Zone.dialog;
/** In runs from the title. */
const REACH = { before: 12, remark: 90, button: 250 };

export interface StockRemark {
  availability: Availability;
  /** It follows a label such as "Availability:", so it is no stray badge or message. */
  isLabelled: boolean;
}

/** The declared availability, unless the page's words and its button both say otherwise. */
export function chooseAvailability(evidence: Evidence): Availability | null {
  const declared = declaredAvailability(evidence);
  const remark = evidence.stockRemark?.availability;
  if (declared && (!remark || remark === declared)) return declared;
  const canBuy = evidence.buyButtons.some(({ isEnabled }) => isEnabled);
  if (remark && canBuy === (remark === 'InStock')) return remark;
  if (declared) return declared;
  if (remark === 'InStock' || evidence.stockRemark?.isLabelled) return remark ?? null;
  // A disabled button alone says little: it may only wait for a size to be chosen.
  return soldOutByName(evidence) ?? (canBuy ? 'InStock' : evidence.embedded.availability);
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
  const isSoldOut =
    wrappers.some((box) => SOLD_OUT_PRODUCT.test(namesOf(box))) ||
    stockRuns(focus, ({ box }) => SOLD_OUT_LINE.test(namesOf(box))).length > 0;
  return isSoldOut ? 'OutOfStock' : null;
}

function stockRuns(focus: Focus, test: (run: Run) => boolean): Run[] {
  const isOwn = ({ box }: Run) => !focus.isElsewhere(box) && !focus.isIn(box, UNSEEN | Zone.choice);
  return focus.layout
    .around(focus.position, REACH.before, REACH.remark)
    .filter((run) => run.text.length <= 90 && test(run) && isOwn(run));
}

/** What the short remarks near the title say. Where they disagree or repeat, they are about sizes or branches. */
export function findStockRemark(focus: Focus): StockRemark | null {
  const isRemark = ({ text }: Run) => [SOLD_OUT, IN_STOCK].some((words) => words.test(text.toLowerCase()));
  const remarks = stockRuns(focus, isRemark).flatMap((run) => remarkIn(run, focus) ?? []);
  const decisive =
    remarks.find(({ isLabelled }) => isLabelled) ?? remarks.find((one) => one.availability === 'InStock');
  return decisive ?? (remarks.length <= 3 ? remarks[0] : null) ?? null;
}

function remarkIn({ text, box, index }: Run, focus: Focus): StockRemark | null {
  const words = text.toLowerCase();
  const isSoldOut = SOLD_OUT.test(words);
  const isInStock =
    !isSoldOut && words.length <= 40 && IN_STOCK.test(words) && !(focus.title && holds(focus.title, index));
  if ((!isSoldOut && !isInStock) || NOT_ABOUT_PRODUCT.test(words) || words.endsWith('?') || isIdleBadge(box))
    return null;
  const label = words.includes(':') ? words.split(':', 1)[0] : focus.layout.runs[index - 1]?.text.toLowerCase();
  if (label?.endsWith(':') && NOT_ABOUT_PRODUCT.test(label)) return null;
  return { availability: isSoldOut ? 'OutOfStock' : 'InStock', isLabelled: STOCK_LABEL.test(label ?? '') };
}

/** Shopify's themes print a "Sold out" badge in every price, and let a class on the price reveal it. */
function isIdleBadge(box: Box): boolean {
  return (
    namesOf(box).includes('price__badge') && !lineage(box, 4).some((one) => namesOf(one).includes('price--sold-out'))
  );
}

export interface BuyButton {
  position: number;
  isEnabled: boolean;
}

/** The controls near the title that put a product in the cart. */
export function findBuyButtons(focus: Focus): BuyButton[] {
  const { layout } = focus;
  const controls = [...layout.tagged('button'), ...layout.tagged('input').filter(isSubmit)];
  const worded = layout
    .around(focus.position, REACH.before, REACH.button)
    .filter(({ text }) => text.length <= 32 && BUY_ALONE.test(text.toLowerCase()))
    .map(({ box }) => lineage(box, 3).find(isControl) ?? box);
  const named = controls.filter(
    (box) => focus.distance(box.start) <= REACH.button && isBuyControl(box, layout.textOf(box)),
  );
  const buttons = [...new Set([...worded, ...named])].filter(
    (box) => !focus.isElsewhere(box) && !focus.isIn(box, UNSEEN),
  );
  return buttons.map((box) => ({ position: box.start, isEnabled: !isDisabled(box) }));
}

function isDisabled(box: Box): boolean {
  return 'disabled' in box.element.attribs || /(?:^|[\s_-])disabled(?:\s|$)/.test(namesOf(box));
}

function isSubmit({ element }: Box): boolean {
  return /^(?:submit|button|image)$/i.test(element.attribs.type ?? '');
}

function isControl(box: Box): boolean {
  return /^(?:a|button)$/.test(box.element.name);
}

function isBuyControl(box: Box, text: string): boolean {
  const { value = '', alt = '', name = '', 'aria-label': label = '' } = box.element.attribs;
  const words = `${text} ${value} ${alt} ${label}`.slice(0, 200).toLowerCase();
  return !SOLD_OUT.test(words) && (BUY.test(words) || BUY_NAME.test(`${namesOf(box)} ${name}`));
}
