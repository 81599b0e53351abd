// Finds the sums of money that a page shows, without judging what they are for.
import { parsePrice } from '@crawlee-poet/core';
import type { Focus } from './focus.ts';
import { type Box, holds, type Layout, lineage, namesOf, type Run, together } from './layout.ts';
import { COUNTS_PAYMENTS, CURRENCY_SIGN, CURRENCY_WORD, FREE } from './words/prices.ts';

export interface Amount {
  /** A decimal string. */
  amount: string;
  value: number;
  /** As written; null for a bare number in an element that is named as a price. */
  currency: string | null;
  run: Run;
  /** The words next to it, in lower case. */
  before: string;
  after: string;
  /** The tags, classes, ids and styles of the elements that hold no other amount, in `kebab-case`. */
  names: string;
}

const CURRENCY = `(?:${CURRENCY_SIGN}|(?<![A-Za-zА-я])(?:${CURRENCY_WORD})(?![A-Za-zÀ-ɏА-я]))`;
/** Indian grouping, grouping by thousands, or none. */
const NUMBER = String.raw`\d{1,2}(?:,\d\d)+,\d{3}(?:\.\d\d)?|\d{1,3}(?:[.,'’ ]\d{3})+(?:[.,]\d\d?)?(?!\d)|\d+(?:[.,]\d+)?`;
const MONEY = new RegExp(
  String.raw`(?:(${CURRENCY}) ?)?(?<![\d.,]\d|\d)(${NUMBER})(?:€(\d\d)\b|(?:[.,:][-–—]{1,2})?(?: ?(${CURRENCY}))?)`,
  'g',
);
const ONLY_CURRENCY = new RegExp(`^${CURRENCY}$`);
const ENDS_IN_CURRENCY = new RegExp(`${CURRENCY}$`);
const STARTS_WITH_CURRENCY = new RegExp(String.raw`^(?:[.,]-)? ?${CURRENCY}(?! ?\d)`);
const CENTS = new RegExp(String.raw`^(?:[.,]|(${CURRENCY}))? ?(\d\d)(?: ?(${CURRENCY}))?\*?$`);
const PRICE_NAME = /price|preis|prix|precio|preco|prezzo|prijs|pris\b|cena|fiyat/i;
const CODES: ReadonlySet<string> = new Set([...Intl.supportedValuesOf('currency'), 'RMB', 'NTD', 'NIS']);
/** ISO codes that are more often words or parts of a model's name. */
const WORDLIKE_CODES = /^(?:ALL|TOP|CUP|PEN|MAD|SOS|AMD|GEL|BOB|MOP|SIT|DEM|TRL|X..)$/;
/** These have three decimals, so `12.500` is not twelve thousand. */
const THOUSANDTHS = /^(?:KWD|KD|BHD|OMR|JOD|TND|DT|د\.ك)$/;
const REACH = { before: 120, after: 1500 };
const MAX_AMOUNTS = 30;
const MAX_LENGTH = 160;

export function findAmounts({ layout, position, title }: Focus): Amount[] {
  const found: Amount[] = [];
  let next = 0;
  for (const run of title ? layout.around(position, REACH.before, REACH.after) : layout.runs) {
    if (run.index < next || run.text.length > MAX_LENGTH || !/[\d٠-٩۰-۹]/.test(run.text)) continue;
    const phrase = phraseAt(layout, run, next);
    const amounts = amountsIn(phrase, run, layout);
    if (amounts.length) next = phrase.end;
    if (found.push(...amounts) >= MAX_AMOUNTS && run.index > position + 100) break;
  }
  found.forEach((amount, index) => {
    describe(amount, [found[index - 1], found[index + 1]]);
  });
  return found;
}

interface Phrase {
  text: string;
  /** The range of the runs that it is made of. */
  start: number;
  end: number;
}

/** Shops set the sign, the whole number and the cents in elements of their own. This joins them again. */
function phraseAt({ runs }: Layout, run: Run, firstFree: number): Phrase {
  const phrase = { text: latinDigits(run.text), start: run.index, end: run.index + 1 };
  const previous = run.index > firstFree ? runs[run.index - 1] : undefined;
  if (/(?:^|[^\d.,]|[.,]\d)\d{1,3}[.,]?$|^\d+$/.test(phrase.text) && !/[.,]\d\d$/.test(phrase.text))
    joinCents(phrase, run, runs);
  const sign = /^\d/.test(phrase.text) && previous && previous.text.length < 30 && ENDS_IN_CURRENCY.test(previous.text);
  if (sign && together(run, previous, 8)) {
    return { text: `${previous.text} ${phrase.text}`, start: previous.index, end: phrase.end };
  }
  const following = runs[phrase.end];
  if (/[\d-]$/.test(phrase.text) && STARTS_WITH_CURRENCY.test(following?.text ?? '') && together(run, following, 8)) {
    return { ...phrase, text: `${phrase.text} ${following?.text.slice(0, MAX_LENGTH)}`, end: phrase.end + 1 };
  }
  return phrase;
}

function joinCents(phrase: Phrase, run: Run, runs: readonly Run[]): void {
  const between = runs[phrase.end]?.text ?? '';
  const isMark = between === '.' || between === ',';
  const isSign = between.length < 5 && ONLY_CURRENCY.test(between);
  const cents = runs[phrase.end + Number(isMark || isSign)];
  const match = cents && cents.text.length < 12 && CENTS.exec(cents.text);
  if (!match) return;
  const isMarked = isMark || /[.,]$/.test(phrase.text) || /^[.,]/.test(cents.text);
  const isSetAsCents =
    /^(?:sup|small)$/.test(cents.box.element.name) || /cent|dec|frac|penn|sup/i.test(namesOf(cents.box));
  // Without a mark, "$20" and "$15" side by side are two amounts.
  if (!isMarked && !isSetAsCents && (match[1] || isSign || !/^\d[\d ]*$/.test(phrase.text))) return;
  if (!together(run, cents, isMarked || isSetAsCents ? 8 : 3)) return;
  const whole = phrase.text.replace(/[.,]$/, '').replace(/(?<=\d)[., ](?=\d{3})/g, '');
  phrase.text = `${whole}.${match[2]} ${match[1] ?? match[3] ?? (isSign ? between : '')}`.trim();
  phrase.end = cents.index + 1;
}

function amountsIn(phrase: Phrase, run: Run, layout: Layout): Amount[] {
  const { text } = phrase;
  const amounts: Amount[] = [];
  let from = 0;
  MONEY.lastIndex = 0;
  for (let match = MONEY.exec(text); match; match = MONEY.exec(text)) {
    const { start, end, number, currency } = moneyIn(match, run);
    MONEY.lastIndex = end;
    const isMoney = currency || (text.length <= end - start + 2 && isNamedAsPrice(run));
    const amount = isMoney && !/^ ?%/.test(text.slice(end)) && amountOf(number, currency);
    if (!amount) continue;
    const before = text.slice(from, start).trim() || (amounts.length ? '' : labelBefore(phrase, run, layout));
    const after = text.slice(end).trim() || labelAfter(phrase, run, layout);
    amounts.push({
      amount,
      value: Number(amount),
      currency,
      run,
      before: before.toLowerCase(),
      after: after.toLowerCase(),
      names: '',
    });
    from = end;
  }
  return amounts;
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
  // A lone letter or a code that is also a word needs the element's name to back it.
  if (/^[RРр]$/.test(sign) || WORDLIKE_CODES.test(sign)) return isNamedAsPrice(run);
  return !/^[A-Z]{3}$/.test(sign) || CODES.has(sign);
}

function isNamedAsPrice(run: Run): boolean {
  const around = lineage(run.box, 3, ({ start, end }) => end - start <= 4);
  return around.some((box) => box.element.attribs.itemprop === 'price' || PRICE_NAME.test(namesOf(box)));
}

/** The run ahead, if it shares a small element with the amount and is no heading, badge or amount of its own. */
function labelBefore({ start, end }: Phrase, run: Run, { runs }: Layout): string {
  const label = runs[start - 1];
  if (!label || label.text.length > 40 || ONLY_CURRENCY.test(label.text) || /^h[12]$/.test(label.box.element.name))
    return '';
  const isBadge = /[\d%]/.test(label.text)
    ? !COUNTS_PAYMENTS.test(label.text.toLowerCase())
    : FREE.test(label.text.toLowerCase());
  return !isBadge && together(run, label, end - start + 3) ? label.text : '';
}

function labelAfter({ start, end }: Phrase, run: Run, { runs }: Layout): string {
  const label = runs[end];
  return label && /^[^\d-]/.test(label.text) && together(run, label, end - start + (label.text.startsWith('/') ? 3 : 1))
    ? label.text
    : '';
}

function describe(amount: Amount, neighbours: readonly (Amount | undefined)[]): void {
  const isShared = (box: Box) =>
    neighbours.some((other) => other && other.run !== amount.run && holds(box, other.run.index));
  const boxes = lineage(amount.run.box, 5, (box) => box.end - box.start <= 7 && !isShared(box));
  const names = boxes.map((box) => {
    const { name, attribs } = box.element;
    return `<${name}> ${namesOf(box)} ${attribs.itemprop ?? ''} ${attribs['data-price-type'] ?? ''} ${attribs.style ?? ''}`;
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

function latinDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹٫٬]/g, (char) => ({ '٫': '.', '٬': ',' })[char] ?? String(char.charCodeAt(0) % 16));
}
