import { at, type Box } from './box.ts';
import { Outline } from './outline.ts';

/** An element that shows a price and little else. */
export interface PriceTag {
  readonly box: Box;
  readonly text: string;
}

const CURRENCY =
  '(?:\\p{Sc}|(?<!\\p{L})(?:USD|EUR|GBP|CHF|[SND][EOK]K|PLN|CZK|HUF|RON|BGN|RUB|UAH|TRY|[CA][AU]D|NZD|INR|JPY|CNY|BRL|MXN|AED|SAR|ZAR' +
  '|kr|zł|Kč|Ft|lei|TL|Rs|Rp|RM|руб|грн|лв|đ)(?!\\p{L})|[円元원])';
const AMOUNT = new RegExp(`${CURRENCY}\\.? ?\\d|\\d(?:[,.:][-–])? ?${CURRENCY}`, 'u');
const NAMED = /\b(?:price|prices|preis|prix|precio|preco|prezzo|prijs|cena)\b/;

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
  if (AMOUNT.test(text)) return true;
  const isBare = !/\p{Sc}/u.test(box.parent ? siblingText(box) : '');
  return NAMED.test(box.names) && /^\D{0,12}\d[\d\s.,]*[^\d%]{0,12}$/.test(text) && isBare && !isPartOfPrice(box);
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
  return text.replace(new RegExp(`${CURRENCY}|[\\d.,]+`, 'gu'), '');
}
