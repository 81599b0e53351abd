import { type Currency, currencies } from '../../items/currency-table.ts';
import { textAfter, textBefore } from '../../text/digits.ts';

/** A place where a text names a currency. */
export interface Mention {
  currency: Currency;
  start: number;
  end: number;
}

/** Endings that a name takes in a sentence. They are no part of the currency: `рублей` gives `руб`. */
const ENDINGS: Record<string, RegExp> = { руб: /^л(?:ей|ях|[ьяиі]|ів)/, euro: /^[sa]/, Euro: /^s/, EUR: /^OS?/ };

/** Letters of scripts that put spaces between words. In the others, a name may touch the next word. */
const SPACED_LETTER =
  /(?=\p{L})[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Armenian}\p{sc=Georgian}]/u;

let byInitial: Map<string, Currency[]> | undefined;

/** The spellings under their first character, longest first. */
function indexSpellings(): Map<string, Currency[]> {
  const index = new Map<string, Currency[]>();
  for (const currency of [...currencies().values()].sort((a, b) => b.raw.length - a.raw.length)) {
    const initial = currency.raw.charAt(0);
    index.set(initial, [...(index.get(initial) ?? []), currency]);
  }
  return index;
}

export function mentionsIn(text: string): Mention[] {
  byInitial ??= indexSpellings();
  const mentions: Mention[] = [];
  for (let start = 0; start < text.length; start++) {
    const candidates = byInitial.get(text.charAt(start));
    if (!candidates || isInsideWord(text, start)) continue;
    const mention = longestAt(text, start, candidates);
    if (!mention) continue;
    mentions.push(mention);
    start = mention.end - 1;
  }
  return mentions;
}

function longestAt(text: string, start: number, candidates: readonly Currency[]): Mention | undefined {
  for (const currency of candidates) {
    if (!text.startsWith(currency.raw, start)) continue;
    let end = start + currency.raw.length;
    end += ENDINGS[currency.raw]?.exec(textAfter(text, end))?.[0].length ?? 0;
    if (!isInsideWord(text, end)) return { currency, start, end };
  }
  return undefined;
}

/** A capital after a small letter starts a new word, since the texts of elements are often joined with no space. */
function isInsideWord(text: string, offset: number): boolean {
  const [left, right] = [text.charAt(offset - 1), text.charAt(offset)];
  if (!isLetter(left) || !isLetter(right)) return false;
  return left === left.toUpperCase() || right === right.toLowerCase();
}

function isLetter(char: string): boolean {
  return char < '\x80' ? (char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z') : SPACED_LETTER.test(char);
}

/** A currency as one text names it. The lowest rank is the one reported. */
export interface Naming {
  raw: string;
  codes: readonly string[];
  code: string | null;
  rank: number;
  isInitial: boolean;
}

export function namingsOf(text: string, mentions: readonly Mention[]): Naming[] {
  const hasDollar = text.includes('$');
  return mentions.map(({ currency, start, end }) => {
    const { raw, codes, isSign, isInitial } = currency;
    const tellsWhichDollar = hasDollar && raw === currency.code && raw.endsWith('D') && raw !== 'AED';
    const code = currency.code ?? (raw === '$' ? dollarOfCountry(textBefore(text, start), textAfter(text, end)) : null);
    return { raw, codes, code, isInitial, rank: tellsWhichDollar ? 0 : isSign ? 1 : 2 };
  });
}

/** `US $5`, and `5 $ US` in French, are other ways to write `US$5`. */
function dollarOfCountry(before: string, after: string): string | null {
  const country = (/\b([A-Z]{1,3}) $/.exec(before) ?? /^ ?([A-Z]{2,3})\b/.exec(after))?.[1];
  return (country && currencies().get(`${country}$`)?.code) || null;
}

/**
 * The first mention decides the currency. Later ones that agree with it may give a better spelling or its code, as
 * `SEK` does for `kr`.
 */
export function chooseCurrency(namings: readonly Naming[]): { raw: string; code: string | null } | null {
  const first = namings.find((one) => !one.isInitial) ?? namings[0];
  if (!first) return null;
  const agreeing = namings.filter((one) => one === first || one.codes.some((code) => first.codes.includes(code)));
  const best = agreeing.reduce((a, b) => (b.rank < a.rank ? b : a));
  return { raw: best.raw, code: agreeing.find((one) => one.code)?.code ?? null };
}
