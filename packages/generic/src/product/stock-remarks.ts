// What a page says in words about its product's stock.
import { type Box, lineage, type Run, together } from '../content/box.ts';
import type { Availability } from './declared.ts';
import { type Focus, UNSEEN, Zone } from './focus.ts';
import { MODEL_LABEL, SKU_LABEL } from './words/labels.ts';
import {
  CAN_BE_ORDERED,
  IN_STOCK,
  NONE,
  NOT_ABOUT_PRODUCT,
  SOLD_OUT,
  STOCK_LABEL,
  THE_PRODUCT,
  UNAVAILABLE,
} from './words/stock.ts';

export interface StockRemark {
  availability: Availability;
  /** It follows a label such as "Availability:", so it is no stray badge or message. */
  isLabelled: boolean;
  /** It says little else, unlike a slogan such as "Thousands of items in stock". */
  isTerse: boolean;
  /** Its element is named for the stock, or is a button. */
  isInStockPlace: boolean;
  /** It is on a button or in a line that shows any state of the stock. An element named `sold-out` may be a template. */
  isCurrent: boolean;
}

/** Distances in text nodes from the title, and from a price that is far from the title. */
const REACH = { banner: 40, before: 12, title: 90, price: 20 };
/** In characters: a remark, and a sentence that names the product. */
const SHORT = 90;
const LONG = 200;
const ASIDE =
  /sorry|currently|temporarily|online|at (?:the|this) \w+|leider|derzeit|momentan\w*|zur zeit|actuellement|actualmente|al momento|chwilowo|moment\S+|временно/g;
const STATUS_LINE = /availability|stock[_-]?(?:status|info|level)/i;
const SIZE = /^(?:\d?x{0,3}[sl]|m|(?:uk|eu|us) ?\d\d?(?:[.,]5)?|[2-5]\d(?:[.,]5)?)(?: ?[-–:]|$)/;
/** "Available in three colours" and "available from May" say nothing of today's stock. */
const QUALIFIED = /available (?:in|with|from|as|for|at|on) (?!stock|back-?order|order|pre-?order|immediate)/;

/** The runs near the title or the price that pass a test and may be about the main product. */
export function stockRuns(focus: Focus, test: (run: Run) => boolean, priceAt = focus.position): Run[] {
  const { outline, position } = focus;
  const byPrice = outline
    .around(priceAt, REACH.before, REACH.price)
    .filter(({ index }) => index >= position + REACH.title);
  return [...outline.around(position, REACH.before, REACH.title), ...byPrice].filter(
    (run) => run.text.length <= LONG && test(run) && isOwn(run, focus),
  );
}

/** What the remarks near the title say. Where they disagree or repeat, they are about sizes or branches. */
export function findStockRemark(focus: Focus, priceAt: number | undefined): StockRemark | null {
  const runs = [...stockRuns(focus, (run) => !!meaningOf(run, focus), priceAt), ...bannersAbove(focus)];
  const remarks = runs.flatMap((run) => remarkIn(run, focus) ?? []);
  const decisive =
    remarks.find(({ isLabelled }) => isLabelled) ??
    remarks.find((one) => one.availability === 'InStock' && one.isTerse);
  return decisive ?? (remarks.length <= 3 ? remarks[0] : remarks.find((one) => one.availability === 'InStock')) ?? null;
}

/** A notice such as "This product is no longer sold" may stand above the gallery, well ahead of the title. */
function bannersAbove(focus: Focus): Run[] {
  const isBanner = (words: string) => words.length <= LONG && THE_PRODUCT.test(words) && SOLD_OUT.test(words);
  return focus.outline
    .around(focus.position, REACH.banner, 0)
    .filter(
      (run) => run.index < focus.position - REACH.before && isBanner(run.text.toLowerCase()) && isOwn(run, focus),
    );
}

function isOwn({ box }: Run, focus: Focus): boolean {
  return !focus.isElsewhere(box) && !focus.isIn(box, UNSEEN | Zone.choice | Zone.opinions);
}

function meaningOf(run: Run, focus: Focus): Availability | null {
  const words = run.text.toLowerCase();
  if (saysSoldOut(words) || saysNone(words, run, focus)) return 'OutOfStock';
  const isInTitle = !!focus.title && focus.title.holds(run.index);
  return saysInStock(words) && !isInTitle && !isLabelOfNone(run, focus) ? 'InStock' : null;
}

/** Anything can be "not available", so a subject ahead of that must be the product. */
function saysSoldOut(words: string): boolean {
  if (!SOLD_OUT.test(words)) return false;
  const isVague =
    words.length > SHORT || (UNAVAILABLE.test(words) && countWords(words.slice(0, words.search(SOLD_OUT))) > 1);
  return !isVague || THE_PRODUCT.test(words);
}

function saysInStock(words: string): boolean {
  if (words.length > 40 || words.endsWith(':') || !IN_STOCK.test(words)) return false;
  return !QUALIFIED.test(words) && !UNAVAILABLE.test(words);
}

/** Apart from a label, and such as "sorry". */
function countWords(words: string): number {
  const rest = words.replace(/^[^:]{1,25}:/, '').replace(ASIDE, '');
  return rest.match(/[^\s\d.,!]{3,}/g)?.length ?? 0;
}

/** "0 in stock", "Availability: none", or a badge that says "Sold" with no count ahead of it. */
function saysNone(words: string, run: Run, focus: Focus): boolean {
  if (words.length > 40) return false;
  if (/^(?:0|-\d+) /.test(words)) return IN_STOCK.test(words);
  const previous = focus.outline.runs[run.index - 1];
  if (words === 'sold') return run.text !== words && !/^[\d.,k+]+$/i.test(previous?.text ?? '');
  const colon = words.indexOf(':');
  if (!NONE.test(words.slice(colon + 1).trim())) return false;
  const label =
    colon >= 0 ? words.slice(0, colon) : previous && together(run, previous, 3) && previous.text.toLowerCase();
  return !!label && STOCK_LABEL.test(label);
}

function isLabelOfNone({ index }: Run, focus: Focus): boolean {
  const next = focus.outline.runs[index + 1];
  return !!next && saysNone(next.text.toLowerCase(), next, focus);
}

function remarkIn(run: Run, focus: Focus): StockRemark | null {
  const words = run.text.toLowerCase();
  const previous = focus.outline.runs[run.index - 1];
  if (NOT_ABOUT_PRODUCT.test(words) || words.endsWith('?') || isIdleBadge(run.box)) return null;
  const label = (words.includes(':') ? words.split(':', 1)[0] : previous?.text.toLowerCase()) ?? '';
  if (label.endsWith(':') && NOT_ABOUT_PRODUCT.test(label)) return null;
  // A product or its code may be called "Sold Out".
  if (MODEL_LABEL.test(label) || SKU_LABEL.test(label) || isPartOfName(run, focus)) return null;
  const isOfSize = SIZE.test(words) || (SIZE.test(label) && together(run, previous, 3) && !isPrice(previous));
  if (isOfSize) return null;
  const availability = meaningOf(run, focus) as Availability;
  const isLabelled = STOCK_LABEL.test(label);
  if (availability === 'OutOfStock' && CAN_BE_ORDERED.test(words)) return null;
  return {
    availability,
    isLabelled,
    isTerse: isLabelled || countWords(words.replace(IN_STOCK, '')) < 2,
    isInStockPlace: lineage(run.box, 2).some(isStockPlace),
    isCurrent: lineage(run.box, 3).some(({ tag, rawNames }) => tag === 'button' || STATUS_LINE.test(rawNames)),
  };
}

/** Sellers also put the words ahead of a name or behind it, and then they are meant. */
function isPartOfName({ index, text }: Run, { title }: Focus): boolean {
  return (
    !!title?.holds(index) &&
    /\p{L} $/u.test(text.slice(0, text.search(SOLD_OUT))) &&
    /^ \p{L}/u.test(text.split(SOLD_OUT).at(-1) ?? '')
  );
}

function isStockPlace({ tag, rawNames }: Box): boolean {
  return tag === 'button' || /stock|availability|sold|button|btn/i.test(rawNames);
}

function isPrice(run: Run | undefined): boolean {
  return !!run && /price/i.test(run.box.rawNames);
}

/** Shopify's themes print a "Sold out" badge in every price, and let a class on the price reveal it. */
function isIdleBadge(box: Box): boolean {
  return (
    box.rawNames.includes('price__badge') && !lineage(box, 4).some((one) => one.rawNames.includes('price--sold-out'))
  );
}
