import { type Selector, selectionOf } from '../selector/selector.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { firstOf } from './elements/nodes.ts';
import { type ParsedPrice, parseItemPrice } from './money/parse-price.ts';
import { priceIn } from './money/price-element.ts';

export interface SeenCurrency {
  raw: string | null;
  code: string | null;
}

const MOST_PIECES = 50;
/** A currency, a label, or white space. */
const LEAD_IN = /^(?:[A-Z]{0,2} ?\p{Sc}|[A-Z]{3}|kr\.?|[Ff]rom|ab|)$|[:：]$/u;
const seen = new WeakMap<object, SeenCurrency>();

/** The currency of the selection that `priceProcessor` parsed for a page, if it has parsed one. */
export function currencySeenOn(page: object): SeenCurrency | undefined {
  return seen.get(page);
}

/**
 * As `simplePriceProcessor`, and the page remembers the currency for its `currency` and `currencyRaw` fields.
 *
 * @example
 * \@field({ out: [priceProcessor] }) get price() { return this.css('.price'); }
 */
export function priceProcessor(value: unknown, page?: object): unknown {
  return processPrice(value, ({ currency, currencyCode }) => {
    if (page && (currency || !seen.has(page))) seen.set(page, { raw: currency, code: currencyCode });
  });
}

/**
 * A selection or a number becomes a decimal string with at least two decimals. A string is left as it is.
 *
 * @example
 * \@field({ out: [simplePriceProcessor] }) get shipping() { return this.css('.shipping'); }
 */
export function simplePriceProcessor(value: unknown, _page?: object): unknown {
  return processPrice(value);
}

function processPrice(value: unknown, onParsed?: (price: ParsedPrice) => void): unknown {
  if (typeof value === 'number' || typeof value === 'bigint') return formatNumber(value, 2);
  if (value instanceof ExactInteger) return value.toFixed(2);
  const selection = selectionOf(value);
  if (!selection) return value;
  const selector = firstOf(selection);
  if (!selector) return null;
  if (!selector.node && typeof selector.value !== 'string') return jsonPrice(selector);
  const price = selector.node ? priceIn(selector.node) : parseItemPrice(firstAmountIn(selection));
  onParsed?.(price);
  if (price.amount === null) return null;
  const [whole, decimals = ''] = price.amount.split('.');
  return `${whole}.${decimals.padEnd(2, '0')}`;
}

/** `::text` splits a price at its markup, as in `£`, `18` and `.00`. This joins the pieces up to the next number. */
function firstAmountIn(pieces: readonly Selector[]): string {
  let text = '';
  for (const piece of pieces.slice(0, MOST_PIECES).map((one) => one.text())) {
    const goesOn = /^[.,]\d*$/.test(piece.slice(0, 2)) || /\d[.,]$/.test(text);
    if (!goesOn && /\p{Nd}/u.test(piece) && /\p{Nd}/u.test(text)) break;
    text += goesOn || !piece ? piece : ` ${piece}`;
    // After words such as "Sold out", a number is the price of another match.
    if (!/\p{Nd}/u.test(text) && !LEAD_IN.test(piece)) break;
  }
  return text;
}

/** Eight decimals keep the smallest real prices and drop the noise of floats, as in 19.990000000000002. */
function jsonPrice({ value }: Selector): string | null {
  if (value instanceof ExactInteger) return value.toFixed(2);
  return typeof value === 'number' ? formatNumber(value, 8) : null;
}

const formats = new Map<number, Intl.NumberFormat>();

/** `Intl` rounds the number as it is written, so 1.005 gives 1.01 where `toFixed` gives 1.00. */
function formatNumber(value: number | bigint, maximumFractionDigits: number): string | null {
  if (typeof value === 'number' && !Number.isFinite(value)) return null;
  const format =
    formats.get(maximumFractionDigits) ??
    new Intl.NumberFormat('en-US', { useGrouping: false, minimumFractionDigits: 2, maximumFractionDigits });
  formats.set(maximumFractionDigits, format);
  return format.format(value || 0);
}
