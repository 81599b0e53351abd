import { UsageError } from '../../errors.ts';
import { detached } from '../../selector/dom/tree.ts';
import { textAfter, withPlainDigits } from '../../text/digits.ts';
import { type Amount, amountsOf, choosePrice, rangeEndOf, saysFree } from './amounts.ts';
import { chooseCurrency, type Mention, mentionsIn, type Naming, namingsOf } from './currency.ts';
import { decimalOf, numeralsIn, type Separators } from './numerals.ts';
import { fromHundredths, wholeAmount } from './whole-amount.ts';

export interface PriceOptions extends Separators {
  /** Text from near the price that may name its currency. */
  currencyHint?: string | null;
}

export interface ParsedPrice {
  /** A decimal string with as many decimals as are written, such as `1299.50`. */
  amount: string | null;
  /** As written, such as `$` or `zł`. */
  currency: string | null;
  /** The number as written, such as `1 299,50`. */
  amountText: string | null;
  /** The ISO 4217 code, where the text and the hint leave no doubt. */
  currencyCode: string | null;
}

/**
 * Finds the price in a short text. What is not found is null.
 *
 * @example
 * parsePrice('ab 1.299,50 €'); // { amount: '1299.50', currency: '€', amountText: '1.299,50', currencyCode: 'EUR' }
 */
export function parsePrice(text: string | null | undefined, options: PriceOptions = {}): ParsedPrice {
  return readPrice(text, options, false);
}

/** As `parsePrice`, but cents and pence are given in the main unit, as an item's price must be. */
export function parseItemPrice(text: string, options: PriceOptions = {}): ParsedPrice {
  return readPrice(text, options, true);
}

function readPrice(text: string | null | undefined, options: PriceOptions, inMainUnit: boolean): ParsedPrice {
  const separators = checkedSeparators(options);
  const written = String(text ?? '')
    .trim()
    .replace(/\s{2,}/g, ' ');
  const plain = withPlainDigits(written);
  const mentions = mentionsIn(plain);
  const amounts = amountsOf(plain, numeralsIn(plain, separators), mentions);
  const price = choosePrice(plain, amounts);
  const currency = chooseCurrency([
    ...namingsOf(plain, mentionsFor(price, plain, amounts, mentions)),
    ...namingsInHint(options.currencyHint),
  ]);
  const currencyCode = currency?.code ?? null;
  const source = plain.length === written.length ? written : plain;
  const next = price && amounts[amounts.indexOf(price) + 1];
  let amount = price ? wholeAmount(plain, price, next, decimalOf(price.numeral, separators, currencyCode)) : null;
  // An amount must be in the unit of the currency that is reported with it.
  const converts = inMainUnit || (currency && !/[¢￠]/.test(currency.raw));
  if (amount && price?.isInHundredths && converts && !isRoubles(plain, price, currencyCode))
    amount = fromHundredths(amount);
  return {
    amount: !price && saysFree(plain) ? '0' : amount,
    currency: currency?.raw ?? null,
    amountText: price && amount ? detached(source.slice(price.numeral.start, price.numeral.end)) : null,
    currencyCode,
  };
}

/** Russian and Belarusian sites often type the `р` of their currency as a Latin `p`. */
function isRoubles(text: string, { numeral }: Amount, code: string | null): boolean {
  return (
    /^ ?p(?!ence)/.test(textAfter(text, numeral.end)) &&
    (code === 'RUB' || code === 'BYN' || /\p{sc=Cyrillic}/u.test(text))
  );
}

function checkedSeparators(options: Separators): Separators {
  const [decimalSeparator, digitGroupSeparator] = (['decimalSeparator', 'digitGroupSeparator'] as const).map((name) => {
    const mark = options[name];
    if (mark == null || mark === '') return null;
    if (typeof mark === 'string' && /^\P{Nd}$/u.test(mark)) return withPlainDigits(mark);
    throw new UsageError(
      `The ${name} of a price must be one character, such as "," or ".", not ${JSON.stringify(mark)}.`,
    );
  });
  if (decimalSeparator && decimalSeparator === digitGroupSeparator) {
    throw new UsageError(
      `The decimalSeparator and digitGroupSeparator of a price cannot both be "${decimalSeparator}".`,
    );
  }
  return { decimalSeparator, digitGroupSeparator };
}

/** The currencies beside the price, then those beside no number. Those of other amounts serve only when it has none. */
function mentionsFor(price: Amount | undefined, text: string, amounts: Amount[], all: Mention[]): Mention[] {
  if (price?.mentions.length === all.length) return price.mentions;
  const attached = new Set(amounts.flatMap((amount) => amount.mentions));
  const isAlone = all.length === 1 && !/[\p{L}\d]/u.test(text.slice(0, all[0]?.start) + text.slice(all[0]?.end));
  const rangeEnd = price && rangeEndOf(text, price, amounts[amounts.indexOf(price) + 1]);
  const own = [...(price?.mentions ?? []), ...(rangeEnd?.mentions ?? [])];
  const loose = all.filter((one) => !attached.has(one) && (isAlone || !one.currency.isAlsoWord));
  if (own.length) return [...own, ...loose];
  return [...loose, ...all.filter((one) => attached.has(one) && !one.currency.isInitial)];
}

function namingsInHint(hint: PriceOptions['currencyHint']): Naming[] {
  if (!hint) return [];
  const text = withPlainDigits(String(hint));
  const mentions = mentionsIn(text);
  const amounts = amountsOf(text, numeralsIn(text, {}), mentions);
  const first = amounts.find((amount) => amount.mentions.length);
  return namingsOf(text, mentionsFor(first, text, amounts, mentions));
}
