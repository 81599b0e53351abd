// Tells the product's price from the other amounts on its page.
import { type Amount, findAmounts, hasPriceName } from './amounts.ts';
import { type Focus, Zone } from './focus.ts';
import { type Box, holds, lineage, namesOf } from './layout.ts';
import { FORMER_LABEL, OTHER_AMOUNT_AFTER, OTHER_AMOUNT_BEFORE, PRICE_LABEL, WITHOUT_TAX } from './words/prices.ts';

export interface ShownPrice extends Amount {
  /** Above 0 it looks like the price of the page's product. */
  score: number;
  /** Crossed out, or named as an earlier or recommended price. */
  isFormer: boolean;
  /** Part of a tile that leads to another product. */
  isInTile: boolean;
}

const CROSSED_OUT =
  /<(?:del|s|strike)>|line-?through|strike|crossed|barr[eé]|tachado|(?:\b|_|price)(?:old|was|rrp|msrp|uvp|before|prev(?:ious)?|former)(?:\b|_|price)|compare|list[_-]?price/;
/** Magento and Shopify use these for the only price too, so they mean "former" only beside a lower one. */
const PERHAPS_FORMER = /regular|original|standard|normal|retail|base|initial|full/;
const CURRENT = /current|final|special|sale|now|new|actual|offer|promo|reduced|discounted|main|our|<ins>/;
const OTHER_AMOUNT =
  /saving|(?:\b|_|you)save(?:\b|_)|discount(?!ed|[_-]?price)[_-]*(?:amount|value|badge|label)|price[_-]*(?:per|unit)|unit[_-]*price|per[_-]?(?:unit|month|kg)|eco-?(?:tax|part)|weee\b.*weee|deposit|subtotal/;
const NET = /ex(?:cl?|cluding)?[_-]?(?:vat|tax)|without[_-]?tax|netto/;
const TILE_NAME = /card|tile|item|product|teaser|result|thumb/i;
/** How many runs apart the parts of one price display can be. */
const DISPLAY = 8;

type Sign = [weight: number, applies: (price: ShownPrice, focus: Focus) => boolean];

const SIGNS: readonly Sign[] = [
  [1.5, (price) => hasPriceName(price)],
  [1, ({ names, isFormer }) => !isFormer && CURRENT.test(names)],
  [1, ({ before, isFormer }) => !isFormer && before.length < 25 && PRICE_LABEL.test(before)],
  [-1.5, ({ currency }) => !currency],
  [-5, ({ isFormer }) => isFormer],
  [-5, ({ isInTile }) => isInTile],
  [-8, ({ value }) => value === 0],
  // Savings, instalments, charges and prices by weight.
  [-5, ({ before, after, names }) => isOtherAmount(before, after) || OTHER_AMOUNT.test(names)],
  [-1.5, ({ before, after, names }) => WITHOUT_TAX.test(`${before} ${after.slice(0, 24)}`) || NET.test(names)],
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
    const isFormer = isFormerPrice(amount, [amounts[index - 1], amounts[index + 1]]);
    const price = { ...amount, isFormer, isInTile: tiles.hold(amount), score: 0 };
    const nearness = 4 - Math.log2(1 + focus.distance(amount.run.index) / 6);
    price.score = SIGNS.reduce((sum, [weight, applies]) => (applies(price, focus) ? sum + weight : sum), nearness);
    return price;
  });
}

function isOtherAmount(before: string, after: string): boolean {
  if (/^[-−–+]$/.test(before) || OTHER_AMOUNT_AFTER.test(after)) return true;
  // "Price with discount" and "Free shipping! Now" still introduce the price.
  return OTHER_AMOUNT_BEFORE.test(before) && !PRICE_LABEL.test(before.replace(/\bpor\b|\bonly\b/, ''));
}

function isFormerPrice(amount: Amount, neighbours: readonly (Amount | undefined)[]): boolean {
  if (CROSSED_OUT.test(amount.names)) return true;
  const lower = neighbours.filter(
    (other): other is Amount =>
      !!other && isBeside(amount, other) && other.value < amount.value && other.value > amount.value / 10,
  );
  const rivals = lower.filter((other) => !isOtherAmount(other.before, other.after) && !OTHER_AMOUNT.test(other.names));
  if (!rivals.length) return false;
  if (FORMER_LABEL.test(amount.before) || PERHAPS_FORMER.test(amount.names)) return true;
  return !CURRENT.test(amount.names) && rivals.some(({ names }) => CURRENT.test(names) && !NET.test(names));
}

export function isBeside(one: Amount, other: Amount): boolean {
  return Math.abs(one.run.index - other.run.index) <= DISPLAY;
}

/** A tile is a small element apart from the title that holds a price and, ahead of it, a link to another page. */
class Tiles {
  readonly #links: Box[];

  constructor(
    private readonly focus: Focus,
    private readonly amounts: readonly Amount[],
  ) {
    const [first, last] = [amounts[0]?.run.index ?? 0, amounts.at(-1)?.run.index ?? -1];
    const isInReach = (box: Box) => box.element.name === 'a' && box.start >= first - 30 && box.start <= last + 1;
    this.#links = focus.layout.boxes.filter(isInReach);
  }

  hold(amount: Amount): boolean {
    const { focus } = this;
    const { box, index } = amount.run;
    if (focus.isIn(box, Zone.link)) return true;
    const around = lineage(box, 8, (one) => one.end - one.start <= 30 && !holds(one, focus.position));
    const tile = around.findLast((one) => this.#looksLikeTile(one));
    if (!tile) return false;
    const links = this.#links.filter(({ start }) => start >= tile.start && start <= index + 1).slice(0, 8);
    return links.some((link) => lineage(link, 8).includes(tile) && this.#namesProduct(link, index));
  }

  #looksLikeTile(box: Box): boolean {
    if (/^(?:li|article)$/.test(box.element.name)) return true;
    const isTwin = (other: Box) => other !== box && other.parent === box.parent && kindOf(other) === kindOf(box);
    const next = this.amounts.find(({ run }) => run.index >= box.end);
    const previous = this.amounts.findLast(({ run }) => run.index < box.start);
    const isRepeated = [next, previous].some((other) => other && lineage(other.run.box, 8).some(isTwin));
    return isRepeated && (TILE_NAME.test(namesOf(box)) || box.end - box.start <= 12);
  }

  #namesProduct(link: Box, price: number): boolean {
    const text = this.focus.layout.textOf(link).toLowerCase();
    return link.start <= price && !OTHER_AMOUNT_BEFORE.test(text) && this.focus.leadsAway(link);
  }
}

function kindOf({ element }: Box): string {
  return `${element.name}.${element.attribs.class?.trim().split(' ', 1)[0]}`;
}
