// Finds the sums of money that a page shows, without judging what they are for.

import { parsePrice } from '@crawlee-poet/core';
import { type Box, lineage, type Run, together } from '../content/box.ts';
import { CURRENCY, isCurrencySign, PRICE_NAME } from '../content/currencies.ts';
import { Outline } from '../content/outline.ts';
import type { Surroundings } from '../content/price-kinds.ts';
import { COUNTS_PAYMENTS, FREE, PRICE_LABEL, WITHOUT_TAX } from '../content/price-words.ts';
import type { Focus } from './focus.ts';
import { MAX_LENGTH, ONLY_CURRENCY, type Phrase, phraseAt } from './phrases.ts';

/** A class, for the same reason as `Run`. */
export class Amount implements Surroundings {
  readonly value: number;
  names = '';

  constructor(
    /** A decimal string. */
    readonly amount: string,
    /** As written; null for a bare number that is known to be a price. */
    readonly currency: string | null,
    readonly run: Run,
    readonly before: string,
    readonly after: string,
  ) {
    this.value = Number(amount);
  }
}

/** Indian grouping, grouping by thousands, or none. */
const NUMBER = String.raw`\d{1,2}(?:,\d\d)+,\d{3}(?:\.\d\d)?|\d{1,3}(?:[.,'’ ]\d{3})+(?:[.,]\d\d?)?(?!\d)|\d+(?:[.,]\d+)?`;
const MONEY = new RegExp(
  String.raw`(?:(${CURRENCY}) ?)?(?<![\d.,]\d|\d)(${NUMBER})(?:€(\d\d)\b|(?:[.,:][-–—]{1,2})?(?: ?(${CURRENCY}))?)`,
  'g',
);
const STARTS_WITH_AMOUNT = new RegExp(`^${CURRENCY} ?\\d`);
/** Icon fonts draw some currency signs. */
const SIGN_ICON = /\b(?:rub|ruble|rouble|rubl|inr|rupee|lira|try|tenge|hryvnia|currency)\b/i;
/** These have three decimals, so `12.500` is not twelve thousand. */
const THOUSANDTHS = /^(?:KWD|KD|BHD|OMR|JOD|TND|DT|د\.ك)$/;
const REACH = { before: 120, after: 1500 };
const MAX_AMOUNTS = 30;

export function findAmounts({ outline, position, title }: Focus): Amount[] {
  const found: Amount[] = [];
  let next = 0;
  for (const run of title ? outline.around(position, REACH.before, REACH.after) : outline.runs) {
    if (run.index < next || run.text.length > MAX_LENGTH || !/[\d٠-٩۰-۹０-９]/.test(run.text)) continue;
    const phrase = phraseAt(outline, run, next);
    const amounts = amountsIn(phrase, run, outline);
    if (amounts.length) next = phrase.end;
    if (found.push(...amounts) >= MAX_AMOUNTS && run.index > position + 100) break;
  }
  found.forEach((amount, index) => {
    describe(amount, [found[index - 1], found[index + 1]]);
  });
  return found;
}

function amountsIn(phrase: Phrase, run: Run, outline: Outline): Amount[] {
  const { text } = phrase;
  const amounts: Amount[] = [];
  let from = 0;
  MONEY.lastIndex = 0;
  for (let match = MONEY.exec(text); match; match = MONEY.exec(text)) {
    const { start, end, number, currency } = moneyIn(match, run);
    MONEY.lastIndex = end;
    const isMoney = currency || isBarePrice(phrase, [start, end], run, outline);
    const isPence = !currency && /^\d\d?p$/.test(text);
    const amount =
      isMoney && !/^ ?%/.test(text.slice(end)) && (isPence ? inPounds(number) : amountOf(number, currency));
    if (!amount) continue;
    const before = text.slice(from, start).trim() || (amounts.length ? '' : labelBefore(phrase, run, outline));
    const after = text.slice(end).trim() || labelAfter(phrase, run, outline);
    amounts.push(new Amount(amount, currency, run, before.toLowerCase(), after.toLowerCase()));
    from = end;
  }
  return amounts;
}

/** A number without a currency is money by its label, its element's name, an icon, or a dash in place of cents. */
function isBarePrice(phrase: Phrase, [start, end]: [number, number], run: Run, outline: Outline): boolean {
  const { text } = phrase;
  if (text.length > 40) return false;
  const isAlone = text.length <= end - start + 2;
  if (isAlone && (/\d[.,:][-–—]{1,2}\*?$/.test(text) || isNamedAsPrice(run))) return true;
  if (/^ ?[\p{L}%/]/u.test(text.slice(end)) || end - start < 2) return false;
  if (isAlone && hasSignIcon(run, outline)) return true;
  const label = text.slice(0, start) || (isAlone ? labelBefore(phrase, run, outline) : '');
  return isPriceLabel(label) || (!start && /^\d+[.,]\d\d [(-]/.test(text) && isNamedAsPrice(run));
}

/** It ends in the word for "price". "Only" and "now" lead to counts as often. */
function isPriceLabel(label: string): boolean {
  const last = /[^\s:：]+(?=[\s:：]*$)/.exec(label.toLowerCase())?.[0] ?? '';
  return PRICE_LABEL.test(last) && !/^(?:only|now|nur|jetzt|por|ahora)$/.test(last);
}

function hasSignIcon({ index, box }: Run, outline: Outline): boolean {
  const isIcon = (one: Box) => one.end - one.start < 2 && (one.parent === box || one.parent === box.parent);
  return outline.between(index, index + 1).some((one) => isIcon(one) && SIGN_ICON.test(one.rawNames));
}

function inPounds(pence: string): string {
  return (Number(pence) / 100).toFixed(2);
}

/** Narrows a match to the number and its own currency. Any three capitals match as one, such as "RRP". */
function moneyIn(
  match: RegExpExecArray,
  run: Run,
): { start: number; end: number; number: string; currency: string | null } {
  const [whole, lead = '', digits = '', cents, trail = ''] = match;
  const end = match.index + whole.length;
  const hasLead = isCurrency(lead, run);
  // In "2 $5" and "$8 $ 5", the later sign belongs to the later number.
  const hasTrail = isCurrency(trail, run) && trail !== lead && !/\d/.test(match.input.charAt(end));
  return {
    start: match.index + (hasLead ? 0 : lead.length),
    end: end - (hasTrail ? 0 : trail.length),
    number: cents ? `${digits}€${cents}` : digits,
    currency: cents ? '€' : hasLead ? lead : hasTrail ? trail : null,
  };
}

function amountOf(number: string, currency: string | null): string | null {
  const decimalSeparator = THOUSANDTHS.test(currency ?? '') ? /[.,](?=\d+$)/.exec(number)?.[0] : undefined;
  return parsePrice(number, { decimalSeparator }).amount;
}

function isCurrency(sign: string, run: Run): boolean {
  if (!sign) return false;
  if (/^(?:[\d ]{3,}[Рр]|R ?\d{1,3}(?:[ ,]\d{3}|[.,]\d\d)+)$/.test(run.text)) return true;
  return isCurrencySign(sign, () => isNamedAsPrice(run));
}

function isNamedAsPrice(run: Run): boolean {
  const around = lineage(run.box, 3, ({ start, end }) => end - start <= 4);
  return around.some((box) => box.element.attribs.itemprop === 'price' || PRICE_NAME.test(box.rawNames));
}

/** The text before an amount, if both are in one small element and it is not a heading, a badge or another amount. */
function labelBefore({ start, end }: Phrase, run: Run, { runs }: Outline): string {
  const label = runs[start - (runs[start - 1]?.text === ':' ? 2 : 1)];
  if (!label || label.text.length > 40 || ONLY_CURRENCY.test(label.text) || /^h[12]$/.test(label.box.tag)) return '';
  const isBadge = /[\d%]/.test(label.text)
    ? !COUNTS_PAYMENTS.test(label.text.toLowerCase())
    : FREE.test(label.text.toLowerCase());
  if (endsOtherLine(label, run, runs)) return '';
  // A colon ties a label to the element that follows it, however much else that holds.
  const isOuter = label.text.endsWith(':') && lineage(run.box, 7).some((box) => box === label.box.parent);
  const isTied = isOuter || together(run, label, end - start + 3);
  return !isBadge && !/^[x×] ?\d/.test(label.text) && isTied ? label.text : '';
}

/** The words follow a number in an element that ends with them, as a note on tax does. */
function endsOtherLine({ box, index, text }: Run, amount: Run, runs: readonly Run[]): boolean {
  const line = box.parent;
  const isApart = !!line && line.holds(index - 1) && !line.holds(amount.index);
  return isApart && !text.endsWith(':') && /\d/.test(runs[index - 1]?.text ?? '');
}

function labelAfter({ start, end }: Phrase, run: Run, { runs }: Outline): string {
  const label = runs[end];
  if (!label || /^[\d-]/.test(label.text) || STARTS_WITH_AMOUNT.test(label.text)) return '';
  // A note on tax that ends its line cannot be the label of a next amount.
  const endsLine = label.box.parent?.end === end + 1 && WITHOUT_TAX.test(label.text.toLowerCase());
  return together(run, label, end - start + (label.text.startsWith('/') || endsLine ? 3 : 1)) ? label.text : '';
}

function describe(amount: Amount, neighbours: readonly (Amount | undefined)[]): void {
  const isShared = (box: Box) =>
    neighbours.some((other) => other && other.run !== amount.run && box.holds(other.run.index));
  const boxes = lineage(amount.run.box, 5, (box) => box.end - box.start <= 7 && !isShared(box));
  const names = boxes.map((box) => {
    const { name, attribs } = box.element;
    return `<${name}> ${box.rawNames} ${attribs.itemprop ?? ''} ${attribs['data-price-type'] ?? ''} ${attribs.style ?? ''}`;
  });
  amount.names = names
    .join(' ')
    .slice(0, 1000)
    .replace(/([a-z])([A-Z])|_/g, '$1-$2')
    .toLowerCase();
}

export function hasPriceName({ names }: Amount): boolean {
  return PRICE_NAME.test(names);
}
