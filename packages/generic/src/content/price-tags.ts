import { at, type Box, lineage } from './box.ts';
import { CURRENCY, isCurrencySign, PRICE_NAME } from './currencies.ts';
import type { Outline } from './outline.ts';
import type { Surroundings } from './price-kinds.ts';

/** An element that shows a price and little else. */
export interface PriceTag {
  readonly box: Box;
  readonly text: string;
}

const AMOUNT = new RegExp(String.raw`(${CURRENCY})\.? ?\d|\d(?:[,.:][-–])? ?(${CURRENCY})`, 'g');
const MONEY = new RegExp(String.raw`(?:${CURRENCY}\.? ?)\d[\d.,]*|\d[\d.,]*(?: \d{3}[\d.,]*)*[-–]? ?${CURRENCY}`);
const PARTS = new RegExp(String.raw`${CURRENCY}|[\d.,]+`, 'g');
/** In names and tables of sizes, these are more often units: `10 KM`, `40 kn`. */
const UNIT_LIKE = /^(?:KM|LE|DT|SR|QR|DH|kn|din|R)\.?$/i;

/** In document order. Shops set the currency, the whole and the cents in elements of their own, so those are joined. */
export function findPriceTags(outline: Outline): PriceTag[] {
  const tags: PriceTag[] = [];
  const hasTag = new Uint8Array(outline.boxes.length);
  const withOwnText = new Set(outline.runs.map(({ box }) => box));
  for (const box of outline.boxes.toReversed()) {
    const runs = box.end - box.start;
    if (!at(hasTag, box) && runs > 0 && runs < 8 && (withOwnText.has(box) || box.children.length > 1)) {
      const text = outline.textOf(box, 120);
      if (text.length < 120 && isPrice(text, box)) {
        tags.push({ box, text });
        hasTag[box.index] = 1;
      }
    }
    if (box.parent && at(hasTag, box)) hasTag[box.parent.index] = 1;
  }
  return tags.reverse();
}

function isPrice(text: string, box: Box): boolean {
  if (!/\d/.test(text)) return false;
  const isNamed = () => lineage(box, 2).some(({ rawNames }) => PRICE_NAME.test(rawNames));
  const isSign = (sign = '') => (UNIT_LIKE.test(sign) ? isNamed() : isCurrencySign(sign, isNamed));
  if ([...text.matchAll(AMOUNT)].some(([, lead, trail]) => isSign(lead ?? trail))) return true;
  const isBare = !/\p{Sc}/u.test(box.parent ? siblingText(box) : '');
  return isNamedExactly(box) && /^\D{0,12}\d[\d\s.,]*[^\d%]{0,12}$/.test(text) && isBare && !isPartOfPrice(box);
}

/** A bare number needs a whole word: `price`, but not `priceless`. */
function isNamedExactly({ names }: Box): boolean {
  return names.split(' ').some((word) => PRICE_NAME.exec(word)?.[0] === word.replace(/(?<=price)s$/, ''));
}

function siblingText({ element }: Box): string {
  return [element.prev, element.next].map((node) => (node && 'data' in node ? node.data.slice(0, 40) : '')).join('');
}

function isPartOfPrice(box: Box): boolean {
  return (
    /\b(?:whole|integer|fraction|decimals?|cents|amount|value)\b/.test(box.names) &&
    (box.parent?.children.length ?? 0) > 1
  );
}

export function withoutPrices(text: string): string {
  return text.replace(PARTS, (part) => (isCurrencySign(part, () => false) ? '' : part));
}

export function surroundingsOf({ text, box }: PriceTag): Surroundings {
  const found = MONEY.exec(text);
  const [index, money] = [found?.index ?? 0, found?.[0] ?? text];
  const [before = '', after = ''] = [text.slice(0, index), text.slice(index + money.length)].map((words) =>
    words.trim().toLowerCase(),
  );
  return { before, after, names: box.names.replaceAll(' ', '-') };
}
