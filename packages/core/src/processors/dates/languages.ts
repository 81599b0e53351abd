// Month names and the order of day and month come from the Unicode data that Node ships with.

const LANGUAGES =
  `af ar ar-LB ar-MA az be bg bn bs ca cs cy da de de-AT el es et eu fa fi fil fr ga gl he hi hr hu hy id is
  it ka kk lt lv mk ms nb nl pl pt ro ru sk sl sq sr sr-Latn sv sw ta th tr uk ur uz`.split(/\s+/);

/** A language tag that Node has data for, or null. Pages also write `en_GB`, and worse. */
export function localeOf(language: string | null | undefined): string | null {
  try {
    const [tag] = language ? Intl.DateTimeFormat.supportedLocalesOf(language.trim().replaceAll('_', '-')) : [];
    return tag ? new Intl.Locale(tag).baseName : null;
  } catch {
    return null;
  }
}

/** Remembers a table for each locale. Pages choose the locales, so the number kept has a limit. */
export function perLocale<T>(make: (locale: string) => T): (locale: string) => T {
  const made = new Map<string, T>();
  return (locale) => {
    if (made.size > 200) made.clear();
    if (!made.has(locale)) made.set(locale, make(locale));
    return made.get(locale) as T;
  };
}

/** The first code points of the runs of ten decimal digits that dates are written in, beside the ASCII one. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xbe6, 0xe50];

function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  const zero = ZEROS.find((one) => code >= one && code < one + 10);
  return zero ? String(code - zero) : digit;
}

/** Text in the one form that is matched: lower case, single spaces, ASCII digits, and no accents or direction marks. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .normalize('NFC')
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replace(/[\u2010\u2212]/g, '-')
    .replaceAll('ı', 'i')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim();
}

type Width = 'long' | 'short';

/** Each name as it is alone and as it is in a date, where many languages decline it. */
function monthNames(locale: string, month: Width): [name: string, month: number][] {
  return (['numeric', undefined] as const).flatMap((day) => {
    const format = new Intl.DateTimeFormat(locale, { month, day, calendar: 'gregory', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => {
      const name = format.formatToParts(Date.UTC(2001, index, 15)).find(({ type }) => type === 'month')?.value;
      return [folded(name ?? '').replace(/^(?:de |d')|\./g, ''), index + 1];
    });
  });
}

const monthsIn = perLocale((locale) => new Map([...monthNames(locale, 'short'), ...monthNames(locale, 'long')]));

const anyLanguage: { [W in Width]?: Map<string, number | null> } = {};

/** A name that languages disagree on, as `listopada` is November in Polish and October in Croatian, gives null. */
function monthInAnyLanguage(word: string, width: Width): number | null | undefined {
  if (!anyLanguage[width]) {
    const months = new Map<string, number | null>();
    for (const [name, month] of LANGUAGES.flatMap((language) => monthNames(language, width))) {
      months.set(name, months.has(name) && months.get(name) !== month ? null : month);
    }
    anyLanguage[width] = months;
  }
  return anyLanguage[width].get(word);
}

const ENGLISH = 'january february march april may june july august september october november december'.split(' ');

/**
 * The month, from 1 to 12, that a folded word names. The abbreviations of unknown languages count only beside a day,
 * since many are also words: "Pro 2024" is not December, as it is in Czech.
 */
export function monthNamed(word: string, locale: string | null, hasDay: boolean): number | null {
  const name = word.replaceAll('.', '');
  const own = locale ? monthsIn(locale).get(name) : undefined;
  if (own || /^[a-z]{0,2}$/.test(name)) return own ?? null;
  const english = ENGLISH.findIndex((month) => month.startsWith(name)) + 1;
  const long = english || monthInAnyLanguage(name, 'long');
  return (long === undefined && hasDay ? monthInAnyLanguage(name, 'short') : long) ?? null;
}

/** Which of day and month a locale writes first when the year is last; null if it does not settle that. */
export const firstPartIn: (locale: string) => 'day' | 'month' | null = perLocale((locale) => {
  const { language, region } = new Intl.Locale(locale);
  // English is written both ways.
  if (language === 'en' && (!region || region === 'CA')) return null;
  const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0);
  const first = parts.find(({ type }) => type !== 'literal')?.type;
  return first === 'day' || first === 'month' ? first : null;
});
