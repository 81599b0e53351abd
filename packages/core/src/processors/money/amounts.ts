import { textAfter, textBefore } from '../../text/digits.ts';
import { anyOf } from '../../text/words.ts';
import type { Mention } from './currency.ts';
import type { Numeral } from './numerals.ts';
import { FORMER_WORDS, FREE_WORDS, SAVING_WORDS, SHIPPING_WORDS } from './words.ts';

/** A number with the currencies that stand right before, inside and after it. */
export interface Amount {
  numeral: Numeral;
  mentions: Mention[];
  /** Where it starts and ends with them. */
  start: number;
  end: number;
  /** Whether it is in cents or pence. */
  isInHundredths: boolean;
}

/** What may stand between a currency and its number, as in `Rs. 5` and `5,- Kč`. */
const GAP_BEFORE = /^[.:]? *\.?$/;
const GAP_AFTER = /^(?:[.,] ?[-–—=]{0,2})? *$/;
const LONGEST_GAP = 8;

export function amountsOf(text: string, numerals: readonly Numeral[], mentions: readonly Mention[]): Amount[] {
  const fits = (gap: RegExp, from: number, to: number) => to - from <= LONGEST_GAP && gap.test(text.slice(from, to));
  let free = 0;
  return numerals.map((numeral, index) => {
    const amount: Amount = { numeral, mentions: [], start: numeral.start, end: numeral.end, isInHundredths: false };
    let next = free;
    while ((mentions[next]?.start ?? Number.POSITIVE_INFINITY) < numeral.start) next++;
    // Two currency signs may come before the number, as in `NZD $5`.
    for (const mention of mentions.slice(Math.max(free, next - 2), next).reverse()) {
      if (!fits(GAP_BEFORE, mention.end, amount.start)) break;
      amount.mentions.push(mention);
      amount.start = mention.start;
    }
    for (let mention = mentions[next]; mention; mention = mentions[++next]) {
      if (mention.start >= numeral.end) {
        if (!fits(GAP_AFTER, amount.end, mention.start) || isUnit(text, mention, numeral)) break;
        const following = numerals[index + 1];
        const couldLead = following && fits(GAP_BEFORE, mention.end, following.start);
        if (couldLead && leads(mention, amount, following)) break;
      }
      amount.mentions.push(mention);
      amount.end = Math.max(amount.end, mention.end);
    }
    free = next;
    amount.isInHundredths = isInHundredths(text, amount);
    return amount;
  });
}

/** `75¢`, `50p` and `99 cents`. `p.p.` and `p/m` are "per person" and "per month", and `c/u` is "each" in Spanish. */
const HUNDREDTHS =
  /^(?: ?[¢￠]| ?(?:[Cc]ents?|[Pp]ence|c[ée]ntimos?|centimes?|centavos?|коп(?:еек|ейк[аи])?)(?!\p{L})|[pc](?![\p{L}\d]|\.\p{L}|\/(?:[ahmuw]|mo)\b))/u;
/** `79 ct` is also a count or carats, so it is cents only where it is all that the text says. */
const ONLY_CENTS = /^[\d.,]+ ?(?:[Cc]ts?|[pc])\.?$/;
const VIDEO_SIZE = /^(?:[3-7][268]0|1080|1440|2160)p/;

/** With the main unit's sign before it, as in `£1.50p`, a number is in that unit. */
function isInHundredths(text: string, { numeral, mentions }: Amount): boolean {
  if (numeral.end === text.length || mentions.some(({ start }) => start < numeral.start)) return false;
  if (VIDEO_SIZE.test(textAfter(text, numeral.start)) && !ONLY_CENTS.test(text)) return false;
  return HUNDREDTHS.test(textAfter(text, numeral.end)) || ONLY_CENTS.test(text);
}

/** Between two numbers, a currency goes with the nearer one, or else with the one on its usual side. */
function leads(mention: Mention, amount: Amount, following: Numeral): boolean {
  if (amount.start < amount.numeral.start) return true;
  const [left, right] = [mention.start - amount.end, following.start - mention.end];
  return left === right ? /[$£¥₹]/.test(mention.currency.raw) : right < left;
}

/** One Latin letter after a number is a unit or a size, as in `2 L`, unless it ends the text after a long number. */
function isUnit(text: string, { currency, end }: Mention, numeral: Numeral): boolean {
  return currency.isInitial && (numeral.end - numeral.start < 5 || end < text.length);
}

const before = (words: string, gap: string): RegExp => new RegExp(`(?<!\\p{L})${anyOf(words)}${gap}$`, 'iu');
const after = (words: string): RegExp => new RegExp(`^[ -]?${anyOf(words)}(?![\\p{L}\\d])`, 'iu');

const MONTH = anyOf(`jan(?:uary|uar|vier)? feb(?:ruary|ruar)? février mar(?:ch|s)? märz apr(?:il)? avril ma[yi] jun[ei]?
  juin jul[yi]? juillet aug(?:ust)? août sep(?:t|tember|tembre)? o[ck]t(?:ober|obre)? nov(?:ember|embre)?
  d[eé][cz](?:ember|embre)? enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre`);
const MONTH_BEFORE = before(MONTH, '[.,]? (?:\\d\\d?(?:st|nd|rd|th)?,? )?');
const MONTH_AFTER = new RegExp(`^(?:st|nd|rd|th|\\.| de)? ${MONTH}(?!\\p{L})`, 'iu');
const MEASURE =
  after(`[kcm]?m[²³23]? [km]?g [mcd]?l ft feet inch(?:es)? lbs? oz [kmgt]b k?w mah lit(?:re|er)s? met(?:re|er)s?
  pcs pieces? packs? items? units? stk stück ks szt шт кг мл [смк]м days? weeks? months? years? hours? stars? reviews?`);
const SHIPPING = `${SHIPPING_WORDS}, returns`;
const SHIPPING_WORD = new RegExp(anyOf(SHIPPING), 'iu');
const SHIPPING_THRESHOLD = before(
  SHIPPING,
  ` (?:\\p{L}+ ){0,4}${anyOf('orders? over above ab dès desde partir.de oltre acima.de vanaf över od nad powyżej от')} (?:of )?`,
);
const FORMER = before(`${FORMER_WORDS}, ${SAVING_WORDS}`, '[.:]? {0,3}(?:of |up to )?');
const DISCOUNT_AFTER = after('off discount rabatt de.réduction de.descuento');
/** `De R$ 599 por R$ 499`: the first word alone would also begin a range. */
const [FROM, FOR] = [before('de van', ':? ?'), /^ (?:por|voor):? (?:apenas |slechts )?\S{0,3} ?\d/i];
const INSTALMENT = before(`\\d\\d?.?x.de (?:payments|instal+ments).of (?:cuotas|parcelas|mensualités).de`, ' ');
const [PLUS, SHIPPING_AFTER] = [/(?:\+|zzgl\.?|plus) ?$/i, after(SHIPPING)];
const FREE = new RegExp(`(?<![\\p{L}-])${anyOf(FREE_WORDS)}(?![\\p{L}-])|無料|免费|免費|무료|ฟรี`, 'iu');

/** A short text that calls the thing itself free, and not its delivery. */
export function saysFree(text: string): boolean {
  return text.trim().length <= 40 && FREE.test(text) && !SHIPPING_WORD.test(text) && !/free[ -]size/i.test(text);
}

/** What the rules below see of one amount. */
interface AmountContext {
  written: string;
  left: string;
  right: string;
  hasCurrency: boolean;
}

const isPercentage = ({ left, right }: AmountContext) => /^ {0,2}%/.test(right) || /(?:^|[^\d ] ?)%$/.test(left);

function isDateOrTime({ written, left, right }: AmountContext): boolean {
  if (/^(?:\d\d?\.\d\d?\.(?:\d\d){1,2}|\d{4}\.\d\d?\.\d\d?)$/.test(written)) return true;
  if (!/^(?:\d\d?|\d{4})$/.test(written)) return false;
  const around = `${left.slice(-8)}#${right.slice(0, 8)}`;
  if (/#([/-])\d\d?\1\d|\d([/-])#\2\d|\d([/-])\d\d?\3#|#:\d\d|\d:#|#[年月日]/.test(around)) return true;
  return MONTH_BEFORE.test(left) || MONTH_AFTER.test(right);
}

const isMeasure = ({ right }: AmountContext) => MEASURE.test(right);

const isPhoneNumber = ({ written }: AmountContext) => /^0\d{2,} \d/.test(written);

/** A whole number in a remark in brackets: `On request (minimum order: 1)`. */
const isRemark = ({ written, left }: AmountContext) =>
  /^\d{1,3}$/.test(written) && /\S ?\([^()]*\p{L}[^()]*$/u.test(left);

function canBePrice(setting: AmountContext): boolean {
  if (!setting.left && !setting.right) return setting.hasCurrency || !isDateOrTime(setting);
  if (SHIPPING_THRESHOLD.test(setting.left)) return false;
  if (setting.hasCurrency) return !setting.right.startsWith('%');
  return ![isPercentage, isDateOrTime, isMeasure, isRemark, isPhoneNumber].some((rule) => rule(setting));
}

/** A former price, a saving, an instalment or a shipping cost, which counts only when the text has no other price. */
function isSecondary({ left, right }: AmountContext): boolean {
  if (FORMER.test(left) || DISCOUNT_AFTER.test(right) || INSTALMENT.test(left)) return true;
  return (FROM.test(left) && FOR.test(right)) || (PLUS.test(left) && SHIPPING_AFTER.test(right));
}

const isUnitPrice = ({ left, right }: AmountContext) =>
  left.endsWith('(') && /^ ?(?:\/|(?:per|pro|je|par|por|each)\b)/i.test(right);

const hasCurrency = (amount: Amount): boolean => amount.mentions.some(({ currency }) => !currency.isInitial);
const hasCents = ({ numeral }: Amount): boolean => numeral.marks.length > 0 && numeral.groups.at(-1)?.length === 2;

/** The amount that follows in a range, such as `10 - 20 €` or `$5 to $9 AUD`, whose currency serves for both. */
export function rangeEndOf(text: string, amount: Amount, next: Amount | undefined): Amount | undefined {
  if (!next || next.start - amount.end > LONGEST_GAP) return undefined;
  return /^ *(?:[-–—~〜～]|to|bis|à|a|до|do|tot)? *$/.test(text.slice(amount.end, next.start)) ? next : undefined;
}

/** `50p` is money, unless a price with a currency follows: `50 Cent poster $10`. In `50p - £1.20` it starts a range. */
function countsAsMoney(text: string, amount: Amount, later: readonly Amount[]): boolean {
  const [next] = later;
  const startsRange = next && /^(?:p|c|¢) ?(?:[-–—]|to) ?$/.test(text.slice(amount.numeral.end, next.start));
  return amount.isInHundredths && (!!startsRange || !later.some(hasCurrency));
}

/** The first amount that looks like money. Failing that, the first former price, and then the first bare number. */
export function choosePrice(text: string, amounts: readonly Amount[]): Amount | undefined {
  let secondary: Amount | undefined;
  let bare: Amount | undefined;
  for (const [index, amount] of amounts.entries()) {
    const setting: AmountContext = {
      written: text.slice(amount.numeral.start, amount.numeral.end),
      left: textBefore(text, amount.start),
      right: textAfter(text, amount.end),
      hasCurrency: hasCurrency(amount) || countsAsMoney(text, amount, amounts.slice(index + 1, index + 4)),
    };
    if (!canBePrice(setting)) continue;
    const rangeEnd = rangeEndOf(text, amount, amounts[index + 1]);
    const sharesCurrency = rangeEnd && rangeEnd.end > rangeEnd.numeral.end;
    if (!setting.hasCurrency && !hasCents(amount) && !sharesCurrency) {
      if (!bare || (amount.mentions.length && !bare.mentions.length)) bare = amount;
    } else if (amounts.length > 1 && (isSecondary(setting) || (secondary && isUnitPrice(setting))))
      secondary ??= amount;
    else return amount;
  }
  return secondary ?? bare;
}
