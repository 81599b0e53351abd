import { type AnyNode, type Element, isTag } from 'domhandler';
import { collapseSpaces } from '../../selector/dom/tree.ts';
import { withPlainDigits } from '../../text/digits.ts';
import {
  BREAK,
  firstElement,
  hasItemprop,
  isHidden,
  itempropIn,
  statedValue,
  textPieces,
} from '../elements/shown-text.ts';
import { mentionsIn } from './currency.ts';
import { asSuperscript, showsNoDecimals } from './numerals.ts';
import { type ParsedPrice, parseItemPrice } from './parse-price.ts';

const classWord = (words: string): RegExp =>
  new RegExp(`(?:^|[\\s_-])(?:price)?(?:${words})(?:price)?(?:$|[\\s_-])`, 'i');
const FORMER_CLASS = classWord('old|was|previous|compare|strike|strikethrough|striked|crossed|line-through|rrp|msrp');
/** Shops give these names to the only price too, so they mean a former price only beside a reduced one. */
const REGULAR_CLASS = classWord('regular|original|list');
const REDUCED_CLASS = classWord('sales?|special|current|final|new|now|discounted|reduced|(?:selling|best)-price');
/** Text for screen readers repeats the prices in sentences, without their markup. */
const OFF_SCREEN_CLASS = /sr-only|screen-reader|visually-?hidden|off-?screen|(?:^|\s)hidden(?:$|\s)/i;

/** Words that go on from a number, as in `<b>12</b> in stock`. With a capital they begin a remark of their own. */
const COUNTED = /^ ?(?:in stock|left|available|sold(?! by| out)|reviews|ratings|auf Lager|en stock|op voorraad)\b/;

const classOf = (element: Element): string => element.attribs.class?.replace(/(?<=[a-z])(?=[A-Z])/g, '-') ?? '';

function isFormer(element: Element): boolean {
  if (['del', 's', 'strike'].includes(element.name) || element.attribs['data-a-strike'] === 'true') return true;
  return FORMER_CLASS.test(classOf(element)) || /line-through/i.test(element.attribs.style ?? '');
}

/** The price that an element shows as current. Failing that: one stated for machines, crossed out, or hidden. */
export function priceIn(root: AnyNode): ParsedPrice {
  const currencyHint = declaredCurrency(root);
  const read = (skip?: (element: Element) => boolean) =>
    parseItemPrice(joinPieces(textPieces(root, skip)), { currencyHint });
  const hasReduced = !!firstElement(root, (element) => element !== root && REDUCED_CLASS.test(classOf(element)));
  const isOld = (element: Element) => isFormer(element) || (hasReduced && REGULAR_CLASS.test(classOf(element)));
  const shown = read((element) => isHidden(element) || OFF_SCREEN_CLASS.test(classOf(element)) || isOld(element));
  if (shown.amount && shown.currency) return shown;
  // The currency may be written only once, in a part that was skipped.
  const whole = read();
  if (shown.amount) return { ...shown, currency: whole.currency, currencyCode: whole.currencyCode };
  const readings = [statedPrice(root, currencyHint ?? whole.currency), read(isOld), read(isHidden)];
  return readings.find((price) => price?.amount) ?? whole;
}

/** Microdata's `priceCurrency`, inside the element or beside it. */
function declaredCurrency(root: AnyNode): string | null {
  const isPrice = isTag(root) && hasItemprop(root, 'price');
  const beside = isPrice && root.parent?.children.find((one) => isTag(one) && hasItemprop(one, 'priceCurrency'));
  return itempropIn(beside || root, 'priceCurrency');
}

function statedPrice(root: AnyNode, currencyHint: string | null): ParsedPrice | null {
  const inner = firstElement(root, (element) => hasItemprop(element, 'price'));
  const text = statedValue(root) ?? (inner && statedValue(inner)) ?? (isTag(root) && root.attribs['data-price']);
  if (!text) return null;
  const price = parseItemPrice(text, { currencyHint });
  // In attributes the dot is decimal by schema.org's rule, so 19.990 is no thousands.
  const isPlain = /^\d+\.\d+$/.test(text) && !showsNoDecimals(price.currencyCode);
  return isPlain ? parseItemPrice(text, { currencyHint, decimalSeparator: '.' }) : price;
}

/** Joins the texts of elements so that digits which only markup keeps apart do not run together. */
function joinPieces(pieces: readonly string[]): string {
  // An element for each character, as in counters that roll.
  if (pieces.length > 3 && pieces.every((piece) => piece.trim().length <= 1))
    return pieces.map((piece) => piece.trim()).join('');
  const parts: string[] = [];
  let tail = '';
  for (const [index, piece] of pieces.entries()) {
    const part = continuation(tail, withPlainDigits(piece).replace(/ +/g, ' '), pieces[index + 1] ?? '');
    parts.push(part);
    tail = (tail + part).slice(-24).replace(/ +$/, ' ');
  }
  return collapseSpaces(parts.join(''));
}

/** Digits that follow a number are its cents, its next group of three, or else another number, such as a footnote. */
function continuation(tail: string, piece: string, next: string): string {
  const digits = /^ ?(\d+)/.exec(piece)?.[1];
  const number = digits && /\d[\d.,]*(?<=\d)(?= ?$)/.exec(tail)?.[0];
  if (!digits || !number) return piece;
  const rest = piece.trimStart().slice(digits.length);
  const isCents =
    digits.length === 2 && !/[.,]\d\d$/.test(number) && canFollowCents(rest) && !COUNTED.test(rest + next);
  if (isCents) return asSuperscript(digits) + rest;
  return digits.length === 3 && number.length < 3 ? piece : BREAK + piece;
}

function canFollowCents(text: string): boolean {
  return /^ ?(?:$|[*/(])/.test(text) || mentionsIn(text.trimStart())[0]?.start === 0;
}
