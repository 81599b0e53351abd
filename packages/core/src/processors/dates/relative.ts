import { isCountedFrom } from './context.ts';
import { folded, perLocale } from './languages.ts';
import { findTime } from './time.ts';

const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
type Unit = (typeof UNITS)[number];

/** These counts cover every plural form of every language. */
const COUNTS = [1, 2, 3, 5, 11, 21, 100];

interface Phrase {
  /** Folded words, with `#` for the number. */
  words: string;
  unit: Unit;
  /** The number of units; or only its sign, if the words have a `#`. */
  amount: number;
}

const plain = (text: string) => text.replaceAll('.', '').replace(/ ?\d+ ?/g, '#');

/** "# days ago", "in # hours", "yesterday" and so on in one language, the longest first. */
const phrasesIn = perLocale((locale) => {
  const phrases = new Map<string, Phrase>();
  const add = (text: string, unit: Unit, amount: number) => {
    const words = plain(folded(text));
    // Some short forms are only a sign and a letter, as `-3 j`.
    if (phrases.has(words) || /^[+-]/.test(words)) return;
    phrases.set(words, { words, unit, amount: words.includes('#') ? Math.sign(amount) : amount });
  };
  for (const style of ['long', 'short', 'narrow'] as const) {
    const format = new Intl.RelativeTimeFormat(locale, { style });
    for (const unit of UNITS) {
      for (const count of COUNTS.flatMap((one) => [-one, one])) add(format.format(count, unit), unit, count);
    }
  }
  const named = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  for (const days of [-2, -1, 0, 1, 2]) add(named.format(days, 'day'), 'day', days);
  return [...phrases.values()].sort((a, b) => b.words.length - a.words.length);
});

const PART = String.raw`(\d{1,4}) ?(y(?:ear|r)?|mo(?:nth)?|w(?:eek|k)?|d(?:ay)?|h(?:our|r)?|m(?:in(?:ute)?)?|s(?:ec(?:ond)?)?)s?\b`;
const SUM = new RegExp(String.raw`\b${PART}(?:,? (?:and )?${PART})+`);

/** "1 hour 30 minutes" is 90 minutes. Months have no fixed length, so a sum of months and days is left as it is. */
function inLastUnit(sum: string): string {
  const parts = Array.from(sum.matchAll(new RegExp(PART, 'g')), ([, count, name = '']) => {
    const unit = UNITS.find((one) => one.startsWith(name.startsWith('mo') ? 'mo' : name.charAt(0))) as Unit;
    const isCalendar = unit === 'year' || unit === 'month';
    return { count: Number(count), unit, isCalendar, size: isCalendar ? (unit === 'year' ? 12 : 1) : SECONDS[unit] };
  });
  const last = parts.at(-1) as (typeof parts)[number];
  if (parts.some(({ isCalendar, size }) => isCalendar !== last.isCalendar || size < last.size)) return sum;
  return `${parts.reduce((total, { count, size }) => total + (count * size) / last.size, 0)} ${last.unit}s`;
}

/** Everyday English that the Unicode data lacks. */
function inStandardWords(text: string): string {
  return text
    .replace(/\b(?:half an|1\/2) hour\b/, '30 minutes')
    .replace(/\b(?:an?|one) (?=second|minute|hour|day|week|month|year)/g, '1 ')
    .replace(/\b(sec|min|hr|wk|mo|yr)s\b/g, '$1')
    .replace(SUM, inLastUnit)
    .replace(/(\d)\+ /, '$1 ')
    .replace('day before yesterday', '2 days ago')
    .replace('day after tomorrow', 'in 2 days')
    .replace(/\bjust now\b/, '0 seconds ago');
}

/** The phrase in the text, as whole words. Its group is the number. */
function findPhrase(text: string, shape: string, { words }: Phrase): RegExpExecArray | null {
  if (!shape.includes(words)) return null;
  const source = words.replace(/[$()*+?[\\\]^{|}]/g, '\\$&').replace('#', String.raw` ?(?<![\d,])(\d{1,4}) ?`);
  const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}]`;
  const start = words.startsWith('#') ? '' : `(?<!${letter})`;
  return new RegExp(`${start}${source}(?!${letter})`, 'u').exec(text);
}

/** A number that the phrase's own continues: `twenty one days ago`, `2-3 days ago`, `1/3 hour ago`, `大前天`. */
const NUMBER_BEFORE =
  /(?:\b(?:twen|thir|for|fif|six|seven|eigh|nine)ty[ -]?|\b(?:half|quarter)(?: of)? ?|(?<![\d:])\d{1,2}(?:[-–/]| (?:to|or|bis) ?)|\bnot |大)$/;
/** Another amount next to the phrase. Its word is checked against the language's units. */
const AMOUNT_BEFORE = /\d ?(\p{L}+),?(?: \p{L}{1,3})? ?$/u;
const AMOUNT_AFTER = /^,? ?(?:\p{L}{1,3} )?\d{1,2}(?: ?(\p{L}+)|$)/u;

/** Whether the phrase is only one part of a longer span of time, as in `vor 1 Jahr und 2 Monaten`. */
function isPartOfSpan({ input, index, 0: found, 1: count }: RegExpExecArray, phrases: readonly Phrase[]): boolean {
  const [before, after] = [input.slice(0, index), input.slice(index + found.length)];
  const isUnit = (word: string | undefined) =>
    !!word && phrases.some(({ words }) => words.split('#')[1]?.startsWith(word));
  if (isCountedFrom(before) || NUMBER_BEFORE.test(before)) return true;
  if (!count) return false;
  if (/^ ?\d/.test(found)) return isUnit(AMOUNT_BEFORE.exec(before)?.[1]);
  const next = AMOUNT_AFTER.exec(after);
  return (
    /^ (?:et demie?|y medi[ao]|and a half)\b/.test(after) ||
    (!!next && (next[1] ? isUnit(next[1]) : /^ \d/.test(after)))
  );
}

/** Each is as exact as its unit: "2 months ago" names a month, and no day of it. */
function shifted(now: Date, amount: number, unit: Unit): string | null {
  const [year, month] = [now.getUTCFullYear(), now.getUTCMonth()];
  const time =
    unit === 'year' || unit === 'month'
      ? Date.UTC(year, month + amount * (unit === 'year' ? 12 : 1))
      : now.getTime() + amount * SECONDS[unit] * 1000;
  const iso = new Date(time).toISOString();
  if (!/^\d{4}-/.test(iso)) return null;
  if (unit === 'year' || unit === 'month') return iso.slice(0, unit === 'year' ? 4 : 7);
  return unit === 'day' || unit === 'week' ? iso.slice(0, 10) : `${iso.slice(0, 19)}Z`;
}

/** A date that a folded text gives relative to now, in the locale's language or in English. */
export function findRelative(text: string, locale: string | null, now: Date): string | null {
  const english = ['en', inStandardWords(text)] as const;
  const wordings = locale?.startsWith('en')
    ? [english, [locale, english[1]] as const]
    : [[locale, text] as const, english];
  for (const [language, wording] of wordings) {
    const words = wording.replace(/(?<=\d)\.(?=\d)/g, ',').replaceAll('.', '');
    const shape = plain(words);
    const phrases = language ? phrasesIn(language) : [];
    for (const phrase of phrases) {
      const match = findPhrase(words, shape, phrase);
      if (!match) continue;
      const date = shifted(now, phrase.amount * Number(match[1] ?? 1), phrase.unit);
      const time = phrase.unit === 'day' ? findTime(wording) : '';
      return date && time !== null && !isPartOfSpan(match, phrases) ? date + time : null;
    }
  }
  return null;
}
