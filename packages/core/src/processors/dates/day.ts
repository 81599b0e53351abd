import { firstPartIn, monthNamed } from './languages.ts';

/** Year, month and day. The day is null if the text names only a month. */
type Parts = [year: number, month: number, day: number | null];
type Groups = Record<string, string | undefined>;

const YEAR = String.raw`(?<year>\d{4})(?![\d:])`;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|er|o|°|-?го)?`;
/** One word, as `march`; or as Thai abbreviations (`มี.ค.`) and some Arabic names are written. */
const NAME = String.raw`(?<name>(?:كانون |تشرين )?[\p{L}\p{M}]+(?:\.[\p{Script=Thai}]+)?)`;
const GAP = '[ ,./-]{0,3}';
const START = String.raw`(?<![\d:])`;
const WORD_START = String.raw`(?<![\p{L}\p{M}])`;

/** The ways to write a day, on folded text. */
const FORMS = [
  // 2024-03-05, 2024. 3. 5.
  String.raw`${START}${YEAR}(?<mark>[./-]) ?(?<month>\d{1,2})\k<mark> ?(?<day>\d{1,2})(?!\d)`,
  // 2024年3月5日, 2024년 3월 5일
  String.raw`${START}${YEAR} ?[年년] ?(?<month>\d{1,2}) ?[月월](?: ?(?<day>\d{1,2}) ?[日일号]?)?`,
  // ngày 5 tháng 3 năm 2024
  String.raw`${START}${DAY} (?:thang|thg) (?<month>\d{1,2}),? (?:nam )?${YEAR}`,
  // 5 March 2024, 5 de marzo de 2024, 05-Mar-2024
  `${START}${DAY}${GAP}(?:de |of |d'|ב)?${NAME}${GAP}(?:del? |พ.ศ. ?)?${YEAR}`,
  // March 5th, 2024
  `${WORD_START}${NAME}${GAP}(?:the )?${DAY}[ ,./-]{1,3}${YEAR}`,
  // 2024. március 5., 2024 m. kovo 5 d.
  String.raw`${START}${YEAR}${GAP}(?:m\. |gada )?${NAME}${GAP}${DAY}(?![\d:])`,
  // 05/03/2024, 5.03.24
  String.raw`(?<![\d:]|\d[./-])(?<first>\d{1,2})(?<mark>[./-]) ?(?<second>\d{1,2})\k<mark> ?(?<year>\d{4}|\d\d)(?![\d:]|\k<mark>\d)`,
  // 05-Mar-24, and RFC 822's 05 Mar 24 14:30
  String.raw`${START}${DAY}(?<mark>[ -])${NAME}\k<mark>(?<year>\d\d)(?=$| \d\d?:)`,
].map((form) => new RegExp(form, 'gu'));

/** March 2024. It is tried last, and not after a number, which would be a day that does not exist. */
const MONTH_ONLY = new RegExp(String.raw`(?<!\d\S{0,2} ?(?:de |of )?)${WORD_START}${NAME},? (?:de )?${YEAR}`, 'gu');

function yearOf({ year = '', name = '' }: Groups): number {
  // As POSIX reads two digits.
  if (year.length === 2) return Number(year) + (Number(year) < 69 ? 2000 : 1900);
  const isBuddhistEra = /\p{Script=Thai}/u.test(name) && Number(year) > 2400;
  return Number(year) - (isBuddhistEra ? 543 : 0);
}

/** Month and day from two numbers before a year, or null if either could be the day. */
function monthAndDay({ first, second, mark }: Groups, locale: string | null): [number, number] | null {
  const [a, b] = [Number(first), Number(second)];
  if (a > 12 || a === b) return [b, a];
  if (b > 12) return [a, b];
  // Where dates have dots, the day is first.
  const order = (locale ? firstPartIn(locale) : null) ?? (mark === '.' ? 'day' : null);
  return order && (order === 'day' ? [b, a] : [a, b]);
}

/** As 1.2.10. A date with dots and a short year is written 01.02.10. */
function isVersion({ mark, second = '', year = '' }: Groups): boolean {
  return mark === '.' && second.length === 1 && year.length === 2;
}

function partsOf(groups: Groups, locale: string | null): Parts | null {
  if (groups.first) {
    const pair = isVersion(groups) ? null : monthAndDay(groups, locale);
    return pair && [yearOf(groups), ...pair];
  }
  const month = groups.name ? monthNamed(groups.name, locale, !!groups.day) : Number(groups.month);
  return month ? [yearOf(groups), month, groups.day ? Number(groups.day) : null] : null;
}

/** The day in ISO 8601, if the calendar has it. */
export function isoDay(year: number, month: number, day: number | null): string | null {
  const date = new Date(Date.UTC(year, month - 1, day ?? 1));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.toISOString().slice(0, day === null ? 7 : 10) : null;
}

export interface FoundDay {
  iso: string;
  /** The text names a month and no day of it. */
  isMonth: boolean;
  start: number;
  end: number;
}

function firstOf(form: RegExp, text: string, locale: string | null): FoundDay[] {
  for (const match of text.matchAll(form)) {
    const parts = partsOf(match.groups as Groups, locale);
    // Years outside this range are those of other calendars, or no years at all.
    const iso = parts && parts[0] >= 1500 && parts[0] < 2200 && isoDay(...parts);
    if (iso) return [{ iso, isMonth: parts[2] === null, start: match.index, end: match.index + match[0].length }];
  }
  return [];
}

/** The first day that a folded text names. */
export function findDay(text: string, locale: string | null): FoundDay | null {
  const found = FORMS.flatMap((form) => firstOf(form, text, locale)).sort((a, b) => a.start - b.start);
  return found[0] ?? firstOf(MONTH_ONLY, text, locale)[0] ?? null;
}
