// Weighs the price that a page declares against those that it shows.

import { currencyCodeOf } from '@crawlee-poet/core';
import { together } from '../content/box.ts';
import { CHARGE, FREE } from '../content/price-words.ts';
import { amountOf, withCents } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { Former, isBeside, type ShownPrice } from './shown-price.ts';
import { unshownPrice } from './unshown-price.ts';

export interface Pricing {
  price: string | null;
  regularPrice: string | null;
  /** Where the page shows it. */
  shown: ShownPrice | null;
}

/** What it adds to a shown amount's score that the structured data or a meta tag has the same value. */
const BACKING = 4;
/** The scores that a shown amount needs: to be taken at all, and to overrule a declared price or a far-off one. */
const PLAUSIBLE = -1;
const CONVINCING = 3;
const UNMISTAKABLE = 4.5;
const CLOSE_CALL = 1.5;

interface Ranked {
  price: ShownPrice;
  total: number;
}

export function choosePrice(evidence: Evidence): Pricing {
  const stated = [...evidence.declared.offers.flatMap(({ price }) => price ?? []), ...metaPrices(evidence)];
  const [declared] = stated;
  const backing = ({ value }: ShownPrice) => (stated.some((price) => isSame(price, value)) ? BACKING : 0);
  const ranked = evidence.prices
    .filter((price) => !price.isInTile || backing(price))
    .map((price) => ({ price, total: price.score + backing(price) }))
    .sort((a, b) => b.total - a.total);
  const best = declared ? ranked[0] : breakTieByState(ranked, evidence);
  const isTaken =
    best && (!declared || backing(best.price) ? best.total >= PLAUSIBLE : overrules(best.price, evidence, declared));
  const shown = isTaken && best.price.value > 0 ? current(best.price, evidence.prices) : null;
  const likeliest = shown ?? (best && best.total + best.price.former > 0 ? best.price : null);
  if (likeliest && !declared && isWithdrawn(likeliest, evidence)) {
    const price = isCalledFree(likeliest, evidence) ? '0.00' : null;
    if (price || shown) return { price, shown: likeliest, regularPrice: null };
  }
  const price = shown ? withCents(shown.amount) : (declared ?? evidence.embedded.price ?? unshownPrice(evidence));
  return { price, shown, regularPrice: price && regularPrice(Number(price), shown, evidence) };
}

/** When two shown amounts score almost the same, the one that the page's scripts also give wins. */
function breakTieByState(ranked: readonly Ranked[], evidence: Evidence): Ranked | undefined {
  const [best] = ranked;
  const close = ranked.filter(({ price, total }) => best && total > best.total - CLOSE_CALL && !price.former);
  if (new Set(close.map(({ price }) => price.value)).size < 2) return best;
  const embedded = evidence.embedded.price;
  return close.find(({ price }) => embedded && isSame(embedded, price.value)) ?? best;
}

/** Tax, a sale, another currency or a count in cents explain a difference. Without one, the amount is something else. */
function overrules({ score, value, currency }: ShownPrice, evidence: Evidence, declared: string): boolean {
  const ratio = Number(declared) / value;
  const [shownIn, declaredIn] = [currencyCodeOf(currency ?? ''), declaredCurrency(evidence)];
  const isConverted = !!shownIn && !!declaredIn && shownIn !== declaredIn;
  const isExplained = (ratio > 1 / 3 && ratio < 3) || Math.round(ratio) === 100 || isConverted;
  return score >= (isExplained ? CONVINCING : UNMISTAKABLE);
}

function isSame(declared: string, shown: number): boolean {
  // Shops round for display, and some write their thousands with a dot in structured data too.
  return Math.abs(Number(declared) - shown) < 0.0051 || Math.round(Number(declared) * 1000) === shown;
}

function metaPrices(evidence: Evidence): string[] {
  const names = ['product:sale_price:amount', 'product:price:amount', 'og:price:amount', 'og:product:price:amount'];
  const values = [...names.map((name) => evidence.meta(name)), evidence.strayProperty('price')];
  return values.flatMap((value) => amountOf(value) ?? []);
}

/** Structured data often keeps the price from before a sale. The page then shows it crossed out beside the real one. */
function current(best: ShownPrice, all: readonly ShownPrice[]): ShownPrice {
  if (best.former !== Former.crossedOut) return best;
  const lower = all.filter((one) => isBeside(one, best) && !one.former && one.value < best.value);
  return lower.filter(({ score }) => score > best.score + 2).sort((a, b) => b.score - a.score)[0] ?? best;
}

/** The page's markup strikes the amount out, or a lower one beside it, and no amount takes its place. */
function isWithdrawn(shown: ShownPrice, { prices }: Evidence): boolean {
  const isStruck = ({ names }: ShownPrice) => /^<(?:del|s|strike)>/.test(names);
  const display = prices.filter((one) => one === shown || together(shown.run, one.run, 6));
  const lowest = display.reduce((a, b) => (b.value < a.value ? b : a));
  return (
    isStruck(lowest) && (lowest === shown || display.every((one) => isStruck(one) || one.run.index < lowest.run.index))
  );
}

/** The word, or a picture of it, stands where the price would. */
function isCalledFree({ run }: ShownPrice, { outline }: Evidence): boolean {
  const pictures = outline.between(run.index, run.index + 3).filter(({ tag }) => tag === 'img');
  const texts = [...outline.around(run.index, 1, 3).map(({ text }) => text), ...pictures.map((box) => box.attr('alt'))];
  return texts.some((text) => text.length < 30 && FREE.test(text) && !CHARGE.test(text));
}

function regularPrice(price: number, shown: ShownPrice | null, evidence: Evidence): string | null {
  const crossedOut = evidence.prices.filter((one) => shown && one.former && !one.isInTile && isBeside(one, shown));
  const candidates = [
    ...crossedOut.map(({ amount }) => withCents(amount)),
    evidence.declared.offers.find((offer) => Number(offer.price) === price)?.regularPrice,
    amountOf(evidence.meta('product:original_price:amount', 'og:price:standard_amount')),
    evidence.meta('product:sale_price:amount') && amountOf(evidence.meta('product:price:amount')),
  ];
  return candidates.find((candidate) => Number(candidate) > price && Number(candidate) < 10 * price) ?? null;
}

/** The declared currency, unless the page shows a price that was converted to another. */
export function chooseCurrency(evidence: Evidence): string | null {
  const { price, shown } = evidence.pricing;
  if (!price) return null;
  const offer = evidence.declared.offers.find((one) => one.currency && Number(one.price) === Number(price));
  const code = (text: string | null | undefined) => currencyCodeOf(text ?? '');
  return (
    code(offer?.currency) ??
    code(shown?.currency) ??
    declaredCurrency(evidence) ??
    code(evidence.embedded.currency) ??
    cartCurrency(evidence)
  );
}

/**
 * The total of an empty cart, `$0.00 CAD`, tells what the price's sign stands for. Another amount does not, since
 * notices and menus name foreign money too.
 */
function cartCurrency({ outline, pricing }: Evidence): string | null {
  const sign = pricing.shown?.currency;
  if (!sign) return null;
  const totals = outline.runs.filter(({ text }) => text.startsWith(sign));
  const codes = new Set(
    totals.flatMap(({ text }) => /^ ?0(?:[.,]00)? ([A-Z]{3})$/.exec(text.slice(sign.length))?.[1] ?? []),
  );
  return codes.size === 1 ? currencyCodeOf([...codes].join()) : null;
}

function declaredCurrency(evidence: Evidence): string | null {
  const inOffer = evidence.declared.offers.find(({ currency }) => currency)?.currency;
  return currencyCodeOf(inOffer ?? evidence.meta('product:price:currency', 'og:price:currency') ?? '');
}
