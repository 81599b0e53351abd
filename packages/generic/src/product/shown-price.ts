// Tells the product's price from the other amounts on its page.
import { type Amount, findAmounts, hasPriceName } from './amounts.ts';
import { type Focus, Zone } from './focus.ts';
import { type Box, holds, lineage, namesOf, together } from './layout.ts';
import {
  CHARGE,
  COUNTS_PAYMENTS,
  FORMER_LABEL,
  OTHER_AMOUNT_AFTER,
  OTHER_AMOUNT_BEFORE,
  PRICE_LABEL,
  WITHOUT_TAX,
} from './words/prices.ts';

export interface ShownPrice extends Amount {
  /** Above 0 it looks like the price of the page's product. */
  score: number;
  /** How surely it is an earlier or a recommended price: one of `Former`. It is taken off the score. */
  former: number;
  /** Part of a tile that leads to another product. */
  isInTile: boolean;
}

export const Former = { no: 0, perhaps: 2, byName: 3, crossedOut: 5 } as const;

const CROSSED_OUT = /<(?:del|s|strike)>|line-?through|strike|crossed|barr[eé]|tachado/;
/** With no lower amount beside it, a theme may be using such a name for its only price. */
const FORMER =
  /(?:\b|price)(?:old|was|rrp|msrp|uvp|before|previous|former)(?:\b|price)|compare-?(?:at|price)|price-+compare|list-?price/;
/** Magento and Shopify use these for the only price too, so they mean "former" only beside a lower one. */
const PERHAPS_FORMER =
  /regular|original|standard|retail|initial|(?:normal|base|full)-*price|price-*(?:normal|base|full)/;
const CURRENT =
  /(?:\b|price)(?:current|final|special|sales?|selling|now|new|actual|offer|promo|reduced|discounted|main|our)(?:\b|price)|<ins>/;
const OTHER_AMOUNT =
  /saving|(?:\b|you)save\b|discount-*(?:amount|value|badge|label)|price-*(?:per\b|unit)|per-?(?:unit|month|kg)|eco-?(?:tax|part)|deposit|subtotal|\bmember|\bclub/;
const NET = /\bex(?:cl?|cluding)?-?(?:vat|tax)|(?:without|no)-?(?:vat|tax)|netto|price-tax\b/;
const TILE_NAME = /card|tile|item|product|teaser|result|thumb/i;
/** How many runs apart the parts of one price display can be. */
const DISPLAY = 8;

type Sign = [weight: number, applies: (price: ShownPrice, focus: Focus) => boolean];

const SIGNS: readonly Sign[] = [
  [1.5, (price) => hasPriceName(price)],
  [1, ({ names, former }) => !former && CURRENT.test(names)],
  [1, ({ before, former }) => !former && before.length < 25 && PRICE_LABEL.test(before)],
  [-1.5, ({ currency }) => !currency],
  [-5, ({ isInTile }) => isInTile],
  [-8, ({ value }) => value === 0],
  // Savings, instalments, charges and prices by weight.
  [-5, isOtherAmount],
  [-3, isNet],
  // A price stands by itself, not in a sentence.
  [-2.5, ({ run }) => run.text.length > 45],
  [-3, ({ run }, focus) => !!focus.title && holds(focus.title, run.index) && run.text.length > 20],
  [-2, ({ run }, focus) => focus.isIn(run.box, Zone.hidden | Zone.dialog)],
  [-4, ({ run }, focus) => focus.isIn(run.box, Zone.frame)],
  [-3, ({ run }, focus) => focus.isIn(run.box, Zone.otherProducts)],
  [-2.5, ({ run }, focus) => focus.isIn(run.box, Zone.service)],
  [-1, ({ run }, focus) => focus.isIn(run.box, Zone.choice)],
];

/** Every amount near the title, in the page's order, scored by the page's appearance alone. */
export function shownPrices(focus: Focus): ShownPrice[] {
  const amounts = findAmounts(focus);
  const tiles = new Tiles(focus, amounts);
  return amounts.map((amount, index) => {
    const former = formerness(amount, lowerRivals(amount, [amounts[index - 1], amounts[index + 1]]), focus);
    const price = Object.assign(amount, { former, isInTile: tiles.hold(amount), score: 0 });
    const nearness = 4 - Math.log2(1 + focus.distance(amount.run.index) / 6);
    price.score = SIGNS.reduce(
      (sum, [weight, applies]) => (applies(price, focus) ? sum + weight : sum),
      nearness - former,
    );
    return price;
  });
}

function isOtherAmount({ before, after, names }: Amount): boolean {
  if (/^[-−–+≈~]$/.test(before) || OTHER_AMOUNT_AFTER.test(after) || OTHER_AMOUNT.test(names)) return true;
  if (COUNTS_PAYMENTS.test(before) || (CHARGE.test(before) && !/incl|inkl|[!.] /.test(before))) return true;
  // "Price with discount" still introduces the price.
  return OTHER_AMOUNT_BEFORE.test(before) && !PRICE_LABEL.test(before.replace(/\bpor\b|\bonly\b/, ''));
}

function formerness(amount: Amount, rivals: readonly Amount[], focus: Focus): number {
  const isSaidSo = (lower: Amount) =>
    FORMER.test(amount.names) || FORMER_LABEL.test(amount.before) || isDiscountShown(amount, lower, focus);
  if (CROSSED_OUT.test(amount.names) || rivals.some(isSaidSo)) return Former.crossedOut;
  if (FORMER.test(amount.names)) return Former.perhaps;
  if (PERHAPS_FORMER.test(amount.names) && rivals.some(({ names }) => !PERHAPS_FORMER.test(names)))
    return Former.byName;
  if (CURRENT.test(amount.names)) return Former.no;
  if (rivals.some(({ names }) => CURRENT.test(names))) return Former.byName;
  return rivals.some((lower) => isBarePair(amount, lower, focus)) ? Former.perhaps : Former.no;
}

/** The amounts beside one that could be its reduced price. */
function lowerRivals(amount: Amount, neighbours: readonly (Amount | undefined)[]): Amount[] {
  return neighbours.filter((other): other is Amount => {
    if (!other || !isBeside(amount, other) || other.value >= amount.value || other.value <= amount.value / 10)
      return false;
    const isOfOtherKind =
      isOtherAmount(other) || isNet(other) || CROSSED_OUT.test(other.names) || FORMER.test(other.names);
    return !isOfOtherKind && (other.currency ?? amount.currency) === (amount.currency ?? other.currency);
  });
}

/** A badge by the two amounts gives the percentage that lies between them. */
function isDiscountShown(amount: Amount, lower: Amount, { layout }: Focus): boolean {
  const percent = 100 * (1 - lower.value / amount.value);
  return layout.around(Math.min(amount.run.index, lower.run.index), 3, DISPLAY).some(({ text }) => {
    const badge = text.length < 20 && /[-−–] ?(\d\d?) ?%|(\d\d?)% off/i.exec(text);
    return !!badge && Math.abs(Number(badge[1] ?? badge[2]) - percent) < 1;
  });
}

/** Where class names are generated, a style sheet does the crossing out. That leaves two bare amounts in a row. */
function isBarePair(amount: Amount, lower: Amount, { layout }: Focus): boolean {
  const [from, to] = [amount.run.index, lower.run.index].sort((a, b) => a - b) as [number, number];
  const isRange = /[-–—~]|\b(?:to|bis|à)\b/.test(layout.textOf({ start: from, end: to + 1 }));
  const areBare = !amount.before && !lower.before && !lower.after && !amount.after;
  return (
    areBare &&
    !isRange &&
    to - from <= 3 &&
    lower.value > amount.value / 4 &&
    amount.names !== lower.names &&
    together(amount.run, lower.run, 8)
  );
}

function isNet({ before, after, names }: Amount): boolean {
  return WITHOUT_TAX.test(`${before} ${after.slice(0, 24)}`) || NET.test(names);
}

export function isBeside(one: Amount, other: Amount): boolean {
  return Math.abs(one.run.index - other.run.index) <= DISPLAY;
}

/** A tile is a small element apart from the title that holds a price and, ahead of it, a link to another page. */
class Tiles {
  constructor(
    private readonly focus: Focus,
    private readonly amounts: readonly Amount[],
  ) {}

  hold(amount: Amount): boolean {
    const { focus } = this;
    const { box, index } = amount.run;
    if (focus.isIn(box, Zone.link)) return true;
    const around = lineage(box, 8, (one) => one.end - one.start <= 30 && !holds(one, focus.position));
    const tile = around.findLast((one) => this.#looksLikeTile(one));
    if (!tile) return false;
    const ahead = focus.layout.between(tile.start, index).slice(0, 200);
    return ahead.some(
      (link) => link.element.name === 'a' && lineage(link, 8).includes(tile) && this.#namesProduct(link),
    );
  }

  #looksLikeTile(box: Box): boolean {
    if (/^(?:li|article)$/.test(box.element.name)) return true;
    const isTwin = (other: Box) => other !== box && other.parent === box.parent && kindOf(other) === kindOf(box);
    const next = this.amounts.find(({ run }) => run.index >= box.end);
    const previous = this.amounts.findLast(({ run }) => run.index < box.start);
    const isRepeated = [next, previous].some((other) => other && lineage(other.run.box, 8).some(isTwin));
    return isRepeated && (TILE_NAME.test(namesOf(box)) || box.end - box.start <= 12);
  }

  #namesProduct(link: Box): boolean {
    const text = this.focus.layout.textOf(link).toLowerCase();
    return !(text.length < 40 && CHARGE.test(text)) && this.focus.leadsAway(link);
  }
}

function kindOf({ element }: Box): string {
  return `${element.name}.${element.attribs.class?.trim().split(' ', 1)[0]}`;
}
