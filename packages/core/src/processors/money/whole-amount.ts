// A price may be written in more than one number, or in one that goes on in a way that is not understood.
// The first number alone would then be a wrong price, so all of it is read, or none.
import { textAfter, textBefore } from '../../text/digits.ts';
import { anyOf } from '../../text/words.ts';
import { type Amount, rangeEndOf } from './amounts.ts';

const HUNDREDTHS =
  anyOf(`[¢￠] c cts? cents? c[ée]ntimos? centimes? centavos? centesimi p pence paisa paise коп\\p{L}* к
  gr grosz\\p{L}* kuruş [öø]re bani rp rappen sen`);
const WHOLE_UNIT = anyOf('dollars? pounds? euros? rupees? pesos? francs? reais р');
const FRACTIONS: Record<string, string> = { '¼': '25', '½': '50', '¾': '75', '1/4': '25', '1/2': '50', '3/4': '75' };

/** `10 руб. 50 коп.`, `£1 50p`, `1 dollar and 5 cents`; and with no second unit, `5 euros 50`. */
const CENTS = new RegExp(
  String.raw`^(?: ?${WHOLE_UNIT})?\.?,? ?(?:(?:and|et|und|y|e|и|i) )?(\d\d?) ?${HUNDREDTHS}(?![\p{L}\d])`,
  'iu',
);
const BARE_CENTS = /(?<!\p{L})(?:euros?|dollars?|pounds?|francs?) (\d\d)$/iu;
const FRACTION = /^(?: ?([¼½¾])| (1\/[24]|3\/4)(?= *(?:\p{Sc} *)?$))/u;

/** What shows that a number goes on. */
const UNREAD_ENDINGS = [
  // Digits that the shop hides: $1X.99, $29.9x, $1??. In `$5x2` the x multiplies.
  /^(?:[xX]+[.,][\dxX]|[.,]?[xX]{2}(?!\p{L})|[.,][xX?](?!\p{L})|\?\?)/u,
  // An exponent: 1e3, 1.2E+6.
  /^[eE][+-]?\d+(?![\p{L}\d.,])/u,
  // Fractions that have no two decimals.
  /^ ?[⅓-⅞]/,
];
/** Letters that multiply on some sites and are a size or a unit on others: `$12 M`, `$20 mil`. */
const UNSURE_MULTIPLIER = /^ (?:[kKMB]|MM|[mb]il)\.?\+? *(?:\p{Sc} *)?$/u;

function isHalfRead(text: string, { numeral, mentions }: Amount, decimal: string): boolean {
  const after = textAfter(text, numeral.end);
  // No way of grouping leaves one digit between two marks: 1.2.3.
  if (numeral.groups.slice(1, -1).some((group) => group.length === 1)) return true;
  if (/\.\d$/.test(decimal) && /^[xX?](?![\p{L}\d])/u.test(after)) return true;
  if (!numeral.power && (mentions.length || /\p{Sc}/u.test(after)) && UNSURE_MULTIPLIER.test(after)) return true;
  return UNREAD_ENDINGS.some((ending) => ending.test(after));
}

/** Moves the decimal point to the right. */
function shifted(decimal: string, places: number): string {
  const [whole = '', decimals = ''] = decimal.split('.');
  const digits = whole.padStart(1 - places, '0') + decimals.padEnd(places, '0');
  const point = Math.max(whole.length + places, 1);
  return `${digits.slice(0, point).replace(/^0+(?=\d)/, '')}.${digits.slice(point)}`.replace(/\.$/, '');
}

/** An amount in cents or pence, in the main unit. */
export function fromHundredths(decimal: string): string {
  return shifted(decimal, -2);
}

/** The amount with whatever continues it. `decimal` is the value of its own number. Null if some of it cannot be read. */
export function wholeAmount(text: string, price: Amount, next: Amount | undefined, decimal: string): string | null {
  const { numeral } = price;
  if (numeral.end === text.length && numeral.groups.length < 3) return decimal;
  if (isHalfRead(text, price, decimal)) return null;
  const gap = next && text.slice(numeral.end, next.numeral.start);
  if (numeral.power) {
    // `2 million 500 thousand` and `2tr5` go on in a smaller number.
    const goesOn =
      next && next.numeral.power < numeral.power && (next.numeral.power ? /^ ?$/.test(gap ?? '') : gap === '');
    return goesOn ? null : decimal;
  }
  const rangeEnd = gap?.trim() ? rangeEndOf(text, price, next)?.numeral : undefined;
  // In `$1-2 million` the word serves both ends. In `$900-2 million` it does not.
  if (rangeEnd?.power && Math.trunc(Number(decimal)) <= Number(rangeEnd.groups[0]))
    return shifted(decimal, rangeEnd.power);
  if (decimal.includes('.') || price.isInHundredths) return decimal;
  const [, sign, spelled] = FRACTION.exec(textAfter(text, numeral.end)) ?? [];
  const endsText = next?.numeral.end === text.length && gap && gap.length <= ' dollars '.length;
  const cents =
    FRACTIONS[sign ?? spelled ?? ''] ??
    centsAfter(text, price) ??
    (endsText ? BARE_CENTS.exec(textBefore(text, text.length))?.[1] : undefined);
  return cents ? `${decimal}.${cents.padStart(2, '0')}` : decimal;
}

/** After `$5`, `50 gr` is a weight: only a currency that is spelled out behind its number goes on in such words. */
function centsAfter(text: string, price: Amount): string | undefined {
  const [written = '', cents] = CENTS.exec(textAfter(text, price.end)) ?? [];
  if (/gr$/i.test(written))
    return price.mentions.some(({ currency }) => currency.codes.includes('PLN')) ? cents : undefined;
  const hasSignFirst = price.start < price.numeral.start;
  if (/\d ?(?:c|cts?|rp|sen|к)$/i.test(written) && hasSignFirst) return undefined;
  return cents;
}
