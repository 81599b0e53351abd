import { textAfter } from '../../text/digits.ts';
import { anyOf } from '../../text/words.ts';

/** A number as it is written, before it is known which of its marks is the decimal one. */
export interface Numeral {
  start: number;
  end: number;
  /** Runs of digits. The first is empty in `.75`. */
  groups: string[];
  /** What stands between the groups. */
  marks: string[];
  /** The power of ten that a word such as `million` adds. */
  power: number;
}

export interface Separators {
  /** The decimal mark, where the site's habit is known. It settles `1.250`. */
  decimalSeparator?: string | null;
  /** The mark that groups digits, where the site's habit is known. */
  digitGroupSeparator?: string | null;
}

/** The Arabic decimal mark stands for every mark that can be nothing else. */
const POINT = '٫';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function asSuperscript(digits: string): string {
  return digits.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
}

const isWhole = ({ marks, groups }: Numeral): boolean => !marks.length || groups.at(-1)?.length === 3;
const hasNoPoint = ({ marks }: Numeral): boolean => !marks.length || marks.at(-1) === ' ' || marks.at(-1) === "'";
const startsGroups = (numeral: Numeral): boolean => hasNoPoint(numeral) && (numeral.groups[0] as string).length <= 4;

/** How a number may go on: a pattern that captures the mark and the digits, when it applies, and what the mark means. */
const CONTINUATIONS: [RegExp, (numeral: Numeral) => boolean, string?][] = [
  [/([.,٫])(\d+)/y, () => true],
  [/(')(\d{2,3})(?!\d)/y, hasNoPoint],
  [/( )(\d{3})(?!\d| ?%)/y, startsGroups],
  // Lakhs with spaces: 1 23 456.
  [/( )(\d\d)(?= \d{3}(?!\d))/y, ({ groups }) => groups.length === 1 && groups[0]?.length === 1],
  // Markup leaves spaces around the mark: 119. 95 and 1, 299.
  [/ ?(\.) ?(\d\d)(?![.,]?\d| ?%)/y, isWhole],
  [/ ?(,) ?(\d\d)(?![.,]?\d| ?%| (?!euro)[a-z]{4})/y, isWhole],
  [/(,) (000|\d{3}(?=\.\d\d))(?!\d)/y, isWhole],
  [/(·)(\d\d)(?!\d)/y, isWhole, POINT],
  // Sweden writes 49:90 kr, and Iran 125/000 tomans.
  [/(:)(\d\d)(?= ?(?:kr|SEK)(?![a-z]))/iy, isWhole, POINT],
  [/(\/)(\d{3})(?=(?:\/\d{3}){0,3} ?(?:تومان|ریال))/y, hasNoPoint, ' '],
  // France writes 35€99, but 35 € 29 € is two prices and 35 € 12 mois is one.
  [/ ?(€)(\d\d?)(?![.,]?\d| ?[€%])/y, isWhole, POINT],
  [/(€) (\d\d)(?![.,]?\d| ?[€%]| \d{3})/y, isWhole, POINT],
  [/ (€) (\d\d)(?= *$| ?[*/(])/y, isWhole, POINT],
  [/ ?([.,]?)([⁰¹²³⁴-⁹]{2})/y, isWhole, POINT],
];

/** Words that multiply, by their power of ten. */
const MULTIPLIERS: [number, string][] = [
  [3, 'thousand tsd\\.? tys\\.? тыс\\.? тысяч[аи]? тис\\.? ribu rb nghìn ngàn هزار ألف'],
  [5, 'lakhs? lacs? लाख'],
  [6, 'millions? millionen mill[oó]n(?:es)? milh(?:ão|ões) milion[ei]? miljoen milyon mio\\.? mln\\.? mn млн\\.?'],
  [6, 'миллион(?:а|ов)? juta jt triệu tr میلیون مليون ล้าน'],
  [7, 'crores? cr करोड़'],
  [9, 'billions? bn milliards? milliarden? mrd\\.? mld\\.? млрд\\.? miliar tỷ میلیارد مليار'],
];
const multiplier = (words: string): RegExp => new RegExp(`^ ?${anyOf(words)}(?!\\p{L})`, 'iu');
const MULTIPLIER_WORDS = MULTIPLIERS.map(([power, words]) => [power, multiplier(words)] as const);
const ANY_MULTIPLIER = multiplier(MULTIPLIERS.map(([, words]) => words).join(' '));
const MULTIPLIER_LETTERS: Record<string, number> = { k: 3, K: 3, m: 6, M: 6, B: 9 };
const MYRIADS: Record<string, number> = { 千: 3, 천: 3, 万: 4, 萬: 4, 만: 4, 億: 8, 亿: 8, 억: 8 };

/** Every number in a text whose digits are plain. */
export function numeralsIn(text: string, { decimalSeparator, digitGroupSeparator }: Separators): Numeral[] {
  const ownMarks = [decimalSeparator, digitGroupSeparator].filter((mark): mark is string => !!mark);
  const numerals: Numeral[] = [];
  const digits = /\d+/g;
  for (let match = digits.exec(text); match; match = digits.exec(text)) {
    const numeral: Numeral = { start: match.index, end: digits.lastIndex, groups: [match[0]], marks: [], power: 0 };
    while (extend(numeral, text) || extendByOwnMark(numeral, text, ownMarks));
    takeLeadingMark(numeral, text, decimalSeparator);
    takeMultiplier(numeral, text);
    numerals.push(numeral);
    digits.lastIndex = numeral.end;
  }
  return numerals;
}

function extend(numeral: Numeral, text: string): boolean {
  if (numeral.end === text.length) return false;
  for (const [pattern, applies, meaning] of CONTINUATIONS) {
    pattern.lastIndex = numeral.end;
    const match = pattern.exec(text);
    if (!match || !applies(numeral)) continue;
    return append(numeral, meaning ?? (match[1] as string), (match[2] as string).normalize('NFKC'), pattern.lastIndex);
  }
  return false;
}

function extendByOwnMark(numeral: Numeral, text: string, ownMarks: readonly string[]): boolean {
  const mark = ownMarks.find((one) => text.startsWith(one, numeral.end));
  const digits = mark && /^\d+/.exec(textAfter(text, numeral.end + mark.length))?.[0];
  return !!digits && append(numeral, mark, digits, numeral.end + mark.length + digits.length);
}

function append(numeral: Numeral, mark: string, digits: string, end: number): true {
  numeral.marks.push(mark);
  numeral.groups.push(digits);
  numeral.end = end;
  return true;
}

/** `.75` and `,49`. The mark ends the word in `Rs.75`, and is a row of dots in `Tea....75`. */
function takeLeadingMark(numeral: Numeral, text: string, decimalSeparator: Separators['decimalSeparator']): void {
  const mark = text.charAt(numeral.start - 1);
  if (mark !== '.' && mark !== ',' && mark !== POINT) return;
  if (numeral.marks.length && (mark !== decimalSeparator || numeral.marks.includes(mark))) return;
  if (/[\p{L}\p{M}\d/)]\.?$|\.\.$/u.test(text.slice(Math.max(0, numeral.start - 3), numeral.start - 1))) return;
  numeral.start--;
  numeral.groups.unshift('');
  numeral.marks.unshift(mark);
}

function takeMultiplier(numeral: Numeral, text: string): void {
  const after = textAfter(text, numeral.end);
  if (!after) return;
  if (MYRIADS[after.charAt(0)]) {
    takeMyriads(numeral, after);
    return;
  }
  const word = ANY_MULTIPLIER.exec(after)?.[0];
  const power = word
    ? MULTIPLIER_WORDS.find(([, words]) => words.test(after))?.[0]
    : letterPower(text.slice(Math.max(0, numeral.start - 2), numeral.start), after);
  if (!power) return;
  numeral.power = power;
  numeral.end += word?.length ?? 1;
}

/** `K` multiplies wherever it ends a number. `M` and `B` are also metres and bytes, so they need a currency sign. */
function letterPower(before: string, after: string): number | undefined {
  const power = MULTIPLIER_LETTERS[after.charAt(0)];
  if (!power || /^.(?![đĐ])[\p{L}\p{N}]/u.test(after)) return undefined;
  return power === 3 || /\p{Sc} ?$/u.test(before) || /^. ?\p{Sc}/u.test(after) ? power : undefined;
}

/** East Asian amounts add up their parts: `1億2000万`, `3万5千`, `2만 5,000`. */
function takeMyriads(numeral: Numeral, after: string): void {
  const [written = ''] = /^(?:[千천万萬만億亿억]{1,2}(?: ?\d(?:,?\d){0,3}(?!\d))?){1,4}/.exec(after) ?? [];
  if (!/\d/.test(written)) {
    for (const unit of written) numeral.power += MYRIADS[unit] as number;
  } else if (isWhole(numeral) && numeral.end - numeral.start < 12) {
    numeral.groups = [String(sumOfMyriads(numeral.groups.join('') + written.replace(/[ ,]/g, '')))];
    numeral.marks = [];
  } else return;
  numeral.end += written.length;
}

function sumOfMyriads(written: string): bigint {
  let [total, section] = [0n, 0n];
  for (const [, digits, unit = ''] of written.matchAll(/(\d*)(\D?)/g)) {
    const power = BigInt(MYRIADS[unit] ?? 0);
    if (power < 4n) section += BigInt(digits as string) * 10n ** power;
    else [total, section] = [total + (section + BigInt(digits as string)) * 10n ** power, 0n];
  }
  return total + section;
}

/** Currencies of a thousand parts, and the marks that come before those three decimals. */
const THREE_DECIMALS: Record<string, string> = { BHD: '.', JOD: '.', KWD: '.', LYD: '.', OMR: '.', TND: '.,' };
/** Currencies whose prices run to many digits and show no decimals. */
const NO_DECIMALS = new Set(['CLP', 'COP', 'HUF', 'IDR', 'IRR', 'ISK', 'JPY', 'KRW', 'PYG', 'VND']);

export function showsNoDecimals(code: string | null): boolean {
  return NO_DECIMALS.has(code ?? '');
}

/** The value as a decimal string, with as many decimals as are written. */
export function decimalOf(numeral: Numeral, separators: Separators, code: string | null): string {
  const { groups, power } = numeral;
  const split = pointOf(numeral, separators, code) + 1 || groups.length;
  const decimals = groups.slice(split).join('').padEnd(power, '0');
  const whole = (groups.slice(0, split).join('') + decimals.slice(0, power)).replace(/^0+/, '') || '0';
  return decimals.length > power ? `${whole}.${decimals.slice(power)}` : whole;
}

/** Which of the marks is the decimal one, or -1. */
function pointOf(numeral: Numeral, { decimalSeparator, digitGroupSeparator }: Separators, code: string | null): number {
  const { marks } = numeral;
  const last = marks.length - 1;
  if (marks[last] === POINT) return last;
  if (decimalSeparator) return marks.lastIndexOf(decimalSeparator);
  if (last < 0 || marks[last] === digitGroupSeparator || hasNoPoint(numeral)) return -1;
  return digitGroupSeparator || endsInDecimals(numeral, code) ? last : -1;
}

/** For a last `.` or `,`. Before three digits it groups, unless the rest of the number shows that it cannot. */
function endsInDecimals({ groups, marks, power }: Numeral, code: string | null): boolean {
  const [mark, length] = [marks.at(-1) as string, (groups.at(-1) as string).length];
  // Latin America marks millions with an apostrophe: 1'250.000.
  if (marks.at(-2) === "'") return length !== 3;
  if (marks.length > 1) return length < 3 || marks.at(-2) !== mark || (length > 3 && groups.at(-2)?.length === 3);
  const whole = groups[0] as string;
  if (length !== 3 || whole === '' || whole === '0') return true;
  if (showsNoDecimals(code)) return false;
  return (mark === '.' && (whole.length > 3 || power > 3)) || !!THREE_DECIMALS[code ?? '']?.includes(mark);
}
