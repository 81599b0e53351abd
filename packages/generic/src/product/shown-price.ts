// Tells the product's price from the other amounts on its page.
import { together } from '../content/box.ts';
import { CROSSED_OUT, FORMER, isNet, isOtherAmount, PERHAPS_FORMER } from '../content/price-kinds.ts';
import { FORMER_LABEL, PRICE_LABEL, REDUCED_LABEL, TAG_WORD, TAX_WORD } from '../content/price-words.ts';
import { type Amount, findAmounts, hasPriceName } from './amounts.ts';
import type { BuyButton } from './buy-buttons.ts';
import { type Focus, Zone } from './focus.ts';
import { Tiles } from './tiles.ts';

export interface ShownPrice extends Amount {
  /** Above 0 it looks like the price of the page's product. */
  score: number;
  /** How surely it is an earlier or a recommended price: one of `Former`. It is taken off the score. */
  former: number;
  /** Part of a tile that leads to another product. */
  isInTile: boolean;
}

export const Former = { no: 0, perhaps: 2, byName: 3, crossedOut: 5 } as const;

const CURRENT =
  /(?:\b|price)(?:current|final|special|sales?|selling|now|new|actual|offer|promo|reduced|discounted|main|our|best)(?:\b|price)|<ins>/;
/** A bare percentage under 10 may be a rate of tax, which lies about as far from the amounts. */
const BADGE = /(?:[-−–]|save) ?(\d\d?) ?%|(\d\d?) ?% (?:off|rabatt|de |dto|korting)|^\(?(\d\d) ?%\)?$|^%(\d\d)\b/i;
/** Two words, or one that is long enough to be a compound. */
const SEVERAL_WORDS = /[a-zà-ɏά-џ]{2} [a-zà-ɏά-џ]{2}|[a-zà-ɏά-џ]{12}/;
/** How many runs apart the parts of one price display can be. */
const DISPLAY = 8;

type Sign = [weight: number, applies: (price: ShownPrice, focus: Focus) => boolean];

/**
 * These are added to a score for nearness, which is 4 at the title and 0 at 90 runs from it. So -4 or less rules an amount
 * out wherever it is, -2 to -3 lets it win only where no plain amount is near, and 1 to 1.5 settles a close call.
 */
const SIGNS: readonly Sign[] = [
  // The page calls it a price, or the current one.
  [1.5, (price) => hasPriceName(price)],
  [1, ({ names, former }) => !former && CURRENT.test(names)],
  [
    1,
    ({ before, former }) => !former && before.length < 25 && before.split(' ').length < 4 && PRICE_LABEL.test(before),
  ],
  [-1.5, ({ currency }) => !currency],
  [-5, ({ isInTile }) => isInTile],
  [-8, ({ value }) => value === 0],
  // Savings, instalments, charges and prices by weight.
  [-5, isOtherAmount],
  // Words in another element may be about something else. Those in its own text leave no doubt.
  [-1, (price) => price.run.text.length > 20 && isOtherAmount(price)],
  [-3, isNet],
  // A price stands by itself, not in a sentence.
  [-2.5, ({ run }) => run.text.length > 45],
  [-0.5, (price) => unknownWords(price).length > 0],
  [-1, (price) => price.run.text.length <= 45 && unknownWords(price).some((words) => isInOwnText(words, price))],
  [-1.5, isInSentence],
  // A name may have a sum in it, as in "Gift card $50".
  [-3, isInName],
  // What an option costs or adds is the price only where the page shows no other.
  [-3, isOfOption],
  // A script may yet show a hidden price, but the cart's total in a menu is never the product's.
  [-2, ({ run }, focus) => focus.isIn(run.box, Zone.hidden | Zone.dialog)],
  [-4, ({ run }, focus) => focus.isIn(run.box, Zone.frame)],
  [-3, ({ run }, focus) => focus.isIn(run.box, Zone.otherProducts)],
  [-2.5, ({ run }, focus) => focus.isIn(run.box, Zone.service)],
  [-1, ({ run }, focus) => focus.isIn(run.box, Zone.choice)],
];

/** Every amount near the title, in the page's order, scored by the page's appearance alone. */
export function shownPrices(focus: Focus, buttons: readonly BuyButton[]): ShownPrice[] {
  const amounts = findAmounts(focus);
  const tiles = new Tiles(focus, amounts);
  const prices = amounts.map((amount, index) => {
    const former = isSuperseded(amounts, index)
      ? Former.crossedOut
      : formerness(amount, lowerRivals(amount, neighbours(amounts, index)), focus);
    const price = Object.assign(amount, { former, isInTile: tiles.hold(amount), score: 0 });
    const nearness = 4 - Math.log2(1 + focus.distance(amount.run.index) / 6);
    price.score = SIGNS.reduce(
      (sum, [weight, applies]) => (applies(price, focus) ? sum + weight : sum),
      nearness - former,
    );
    return price;
  });
  const leading = leadingToButton(prices, focus, buttons);
  if (leading) leading.score += 1;
  return prices;
}

/** Between a title and its buy button, the first amount with no negative sign is usually the price. */
function leadingToButton(prices: ShownPrice[], focus: Focus, buttons: readonly BuyButton[]): ShownPrice | undefined {
  const isClean = (price: ShownPrice) =>
    !price.former && SIGNS.every(([weight, applies]) => weight > 0 || !applies(price, focus));
  const first = prices.find((price) => price.run.index >= focus.position && isClean(price));
  const isAhead = ({ position }: BuyButton) => !!first && position > first.run.index && position < first.run.index + 40;
  return buttons.some(isAhead) ? first : undefined;
}

/** In any language, words beside an amount that are no known part of a price tag tell of some other amount. */
function unknownWords({ before, after }: Amount): string[] {
  const isTag = (words: string) => [PRICE_LABEL, REDUCED_LABEL, FORMER_LABEL, TAG_WORD].some((one) => one.test(words));
  return [before, after].filter((words) => SEVERAL_WORDS.test(words) && !isTag(words));
}

function isInName(price: Amount, { title, outline }: Focus): boolean {
  const { run, before, after } = price;
  if (!title || !(title.holds(run.index) || run.text === outline.runs[title.start]?.text)) return false;
  return run.text.length > 20 || [before, after].some((words) => words.length > 2 && isInOwnText(words, price));
}

/** It is in the label of a radio button or a checkbox, together with the option's name. */
function isOfOption(price: Amount): boolean {
  return price.names.startsWith('<label>') && !!price.before && !PRICE_LABEL.test(price.before);
}

function isInOwnText(words: string, { run }: Amount): boolean {
  return run.text.toLowerCase().includes(words);
}

/** It is set off within running text, as in "pairs with our filter (<b>$9</b>)". */
function isInSentence(price: Amount, { outline }: Focus): boolean {
  const { box, index, text } = price.run;
  const ahead = outline.runs[index - 1];
  const isInline = ahead?.box === box.parent && /^(?:b|strong|em|i|span)$/.test(box.tag);
  return isInline && text.length <= 45 && ahead.text.split(' ').length > 3 && !hasPriceName(price);
}

function formerness(amount: Amount, rivals: readonly Amount[], focus: Focus): number {
  const isSaidSo = (lower: Amount) =>
    FORMER.test(amount.names) ||
    FORMER_LABEL.test(amount.before) ||
    (FORMER_LABEL.test(amount.after) && !/\d/.test(amount.after) && REDUCED_LABEL.test(lower.after)) ||
    (isReducedLabel(lower.before) && lower.run.index >= amount.run.index) ||
    (PERHAPS_FORMER.test(amount.names) && CURRENT.test(lower.names) && !PERHAPS_FORMER.test(lower.names)) ||
    isDiscountShown(amount, lower, focus);
  if (CROSSED_OUT.test(amount.names) || rivals.some(isSaidSo)) return Former.crossedOut;
  if (FORMER.test(amount.names)) return Former.perhaps;
  if (PERHAPS_FORMER.test(amount.names) && rivals.some(({ names }) => !PERHAPS_FORMER.test(names)))
    return Former.byName;
  if (CURRENT.test(amount.names)) return Former.no;
  if (rivals.some(({ names }) => CURRENT.test(names))) return Former.byName;
  return rivals.some((lower) => isBarePair(amount, lower, focus)) ? Former.perhaps : Former.no;
}

/** In `$120 $90 Sale: $108`, the sale has replaced an earlier offer, even if that was lower. */
function isSuperseded(amounts: readonly Amount[], index: number): boolean {
  const [first, amount, last] = [amounts[index - 1], amounts[index] as Amount, amounts[index + 1]];
  if (!first || !last || amount.before || !isReducedLabel(last.before) || isOtherAmount(last)) return false;
  return first.value > Math.max(amount.value, last.value) && together(first.run, last.run, DISPLAY);
}

/** A list price may stand ahead of a crossed-out one, and the price behind both. */
function neighbours(amounts: readonly Amount[], index: number): (Amount | undefined)[] {
  const next = amounts[index + 1];
  return [amounts[index - 1], next && CROSSED_OUT.test(next.names) ? amounts[index + 2] : next];
}

/** "Sale price:" is one, and "Special offer: lid only" is about something else. */
function isReducedLabel(words: string): boolean {
  const rest = words.replace(REDUCED_LABEL, '').replace(PRICE_LABEL, '');
  return REDUCED_LABEL.test(words) && !/\d|\p{L}{3}/u.test(rest.replace(PRICE_LABEL, ''));
}

/** The amounts beside one that could be its reduced price. */
function lowerRivals(amount: Amount, neighbours: readonly (Amount | undefined)[]): Amount[] {
  return neighbours.filter((other): other is Amount => {
    if (!other || !isBeside(amount, other) || other.value >= amount.value || other.value <= amount.value / 10)
      return false;
    if (unknownWords(other).some((words) => isInOwnText(words, other))) return false;
    const isOfOtherKind =
      isOtherAmount(other) ||
      isOfOption(other) ||
      isNet(other) ||
      CROSSED_OUT.test(other.names) ||
      FORMER.test(other.names);
    return !isOfOtherKind && (other.currency ?? amount.currency) === (amount.currency ?? other.currency);
  });
}

/** A badge by the two amounts gives the percentage that lies between them. */
function isDiscountShown(amount: Amount, lower: Amount, { outline }: Focus): boolean {
  const percent = 100 * (1 - lower.value / amount.value);
  return outline.around(Math.min(amount.run.index, lower.run.index), 3, DISPLAY).some(({ text }) => {
    const badge = text.length < 20 && BADGE.exec(text);
    return !!badge && Math.abs(Number(badge.slice(1).find(Boolean)) - percent) < 1;
  });
}

/** Where class names are generated, a style sheet does the crossing out. That leaves two bare amounts in a row. */
function isBarePair(amount: Amount, lower: Amount, { outline }: Focus): boolean {
  const [from, to] = [amount.run.index, lower.run.index].sort((a, b) => a - b) as [number, number];
  const isRange = /[-–—~]|\b(?:to|bis|à)\b/.test(outline.shortText({ start: from, end: to + 1 }));
  const areBare = !amount.before && !lower.before && !amount.after && (!lower.after || TAX_WORD.test(lower.after));
  return (
    areBare &&
    !isRange &&
    to - from <= 3 &&
    lower.value > amount.value / 4 &&
    // Amounts with the same markup may be a list of variants, unless there are only two and the second is lower.
    (amount.names !== lower.names || (from === amount.run.index && together(amount.run, lower.run, 2))) &&
    together(amount.run, lower.run, 8)
  );
}

export function isBeside(one: Amount, other: Amount): boolean {
  return Math.abs(one.run.index - other.run.index) <= DISPLAY;
}
