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

/** Everyday English that the Unicode data lacks. */
function inStandardWords(text: string): string {
  return text
    .replace(/\b(?:an?|one) (?=second|minute|hour|day|week|month|year)/, '1 ')
    .replace(/\b(sec|min|hr|wk|mo|yr)s\b/, '$1')
    .replace(/(\d)\+ /, '$1 ')
    .replace('day before yesterday', '2 days ago')
    .replace('day after tomorrow', 'in 2 days')
    .replace(/\bjust now\b/, '0 seconds ago');
}

/** How many units the text says, if it has the phrase as whole words. */
function amountIn(text: string, shape: string, { words, amount }: Phrase): number | null {
  if (!shape.includes(words)) return null;
  const source = words.replace(/[$()*+?[\\\]^{|}]/g, '\\$&').replace('#', String.raw` ?(?<![\d,])(\d{1,4}) ?`);
  const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}]`;
  const start = words.startsWith('#') ? '' : `(?<!${letter})`;
  const match = new RegExp(`${start}${source}(?!${letter})`, 'u').exec(text);
  return match && amount * Number(match[1] ?? 1);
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
  for (const [language, wording] of [[locale, text] as const, ['en', inStandardWords(text)] as const]) {
    const words = wording.replace(/(?<=\d)\.(?=\d)/g, ',').replaceAll('.', '');
    const shape = plain(words);
    for (const phrase of language ? phrasesIn(language) : []) {
      const amount = amountIn(words, shape, phrase);
      if (amount === null) continue;
      const date = shifted(now, amount, phrase.unit);
      return date && phrase.unit === 'day' ? date + findTime(text) : date;
    }
  }
  return null;
}
