// How two texts are compared: by their spelling, by their words, and by their shape.
import { collapseSpaces, parsePrice } from '@crawlee-poet/core';

/** A text of this many words is a passage, which is still the same after a small edit. */
const PASSAGE_WORDS = 10;

/** What is left of a text when case, spacing and typography are disregarded. */
export function keyOf(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\u00ad\u200b-\u200f\ufeff]+/g, '')
    .replace(/[‘’“”"]/g, "'")
    .replace(/[‐-―]/g, '-')
    .replaceAll('ς', 'σ');
}

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The words of a name in code, without plural endings: `articleTags` gives "article" and "tag". */
export function nameWords(name: string): string[] {
  return wordsOf(name.replace(/([a-z])([A-Z])/g, '$1 $2')).map((word) => word.replace(/(?<=...)s$/, ''));
}

/** The F1 score of two lists, in any order: 1 if they hold the same, 0 if they share nothing. */
export function overlap(one: readonly string[], other: readonly string[]): number {
  const left = new Map<string, number>();
  for (const word of one) left.set(word, (left.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of other) {
    const count = left.get(word) ?? 0;
    if (count) shared++;
    if (count) left.set(word, count - 1);
  }
  return shared && (2 * shared) / (one.length + other.length);
}

/** Whether a list goes on by starting again, as a byline does that is both above and below its article. */
export function startsAgain(texts: readonly string[]): boolean {
  const { size } = new Set(texts);
  return texts.length > size && texts.every((text, at) => text === texts[at % size]);
}

export const isPassage = (text: string): boolean => text.split(/\s+/, PASSAGE_WORDS).length >= PASSAGE_WORDS;
export const isUrl = (text: string): boolean => /^https?:\/\/\S+$/i.test(text);
export const isNumber = (text: string): boolean => /^\d+(?:[.,' \u00a0]\d+)*$/.test(text);

/** A number with at most a currency beside it, as in `24.90`, `£1,030` or `12,50 EUR`. */
export function amountOf(text: string): number | undefined {
  const digits = text.replace(/^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3})\s*|\s*(?:\p{Sc}|[A-Z]{3})$/u, '');
  const amount = isNumber(digits) && !/^0\d/.test(digits) ? parsePrice(digits).amount : null;
  return amount === null ? undefined : Number(amount);
}

/** What it costs to take one text for another. Infinity if they are different values. */
export function distance(got: string | undefined, want: string): number {
  if (!got) return Infinity;
  if (collapseSpaces(got) === collapseSpaces(want)) return 0;
  if (got.length > 2 * want.length + 20 && collapseSpaces(got).length > 2 * want.length + 20) return Infinity;
  if (keyOf(got) === keyOf(want)) return 1.5;
  const amount = want.length < 25 ? amountOf(want) : undefined;
  if (amount !== undefined) return amount === amountOf(got) ? 2 : Infinity;
  const shared = isPassage(want) ? overlap(wordsOf(got), wordsOf(want)) : 0;
  return shared >= 0.9 ? 4 + 20 * (1 - shared) : Infinity;
}

export const isSame = (got: string | undefined, want: string): boolean => distance(got, want) < Infinity;

/** How much two values look like values of one field, from 0 to 1. */
export function shapeLikeness(one: string, other: string): number {
  if (isUrl(one) || isUrl(other)) return isUrl(one) && isUrl(other) ? 1 : 0;
  if (outline(one) === outline(other) && /\d/.test(one)) return 1;
  const lengths = (Math.min(one.length, other.length) + 8) / (Math.max(one.length, other.length) + 8);
  const currency = /\p{Sc}/u.test(one) === /\p{Sc}/u.test(other) ? 1 : 0.7;
  return Math.sqrt(lengths) * (1 - Math.abs(digitShare(one) - digitShare(other))) ** 2 * currency;
}

/** `AB-12 x` gives `a-0 a`. */
function outline(text: string): string {
  return text
    .slice(0, 80)
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+(?:[.,]\d+)*/g, '0');
}

function digitShare(text: string): number {
  const digits = text.match(/\d/g)?.length ?? 0;
  return digits && digits / (digits + (text.match(/\p{L}/gu)?.length ?? 0));
}

export function mean(numbers: readonly number[]): number {
  return numbers.length ? numbers.reduce((sum, one) => sum + one, 0) / numbers.length : 0;
}
