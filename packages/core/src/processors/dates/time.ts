import { anyOf } from '../../text/words.ts';

/** Abbreviations with one common meaning, and the American ones as RFC 2822 defines them. IST and the like have several. */
const ZONES = new Map(
  Object.entries({
    '-10:00': 'hst',
    '-08:00': 'pst',
    '-07:00': 'pdt mst',
    '-06:00': 'mdt cst',
    '-05:00': 'cdt est',
    '-04:00': 'edt',
    Z: 'z ut utc gmt',
    '+01:00': 'cet mez',
    '+02:00': 'cest mesz eet sast',
    '+03:00': 'eest msk мск',
    '+07:00': 'wib',
    '+08:00': 'hkt sgt awst',
    '+09:00': 'jst kst',
    '+10:00': 'aest',
    '+11:00': 'aedt',
    '+12:00': 'nzst',
    '+13:00': 'nzdt',
  }).flatMap(([offset, names]) => names.split(' ').map((name) => [name, offset] as const)),
);

/** Words for a part of the day, in folded text. At night, the small hours are before noon and the others after it. */
const MORNING =
  anyOf(String.raw`a\.?\s?m\b\.? ص(?!\p{L}) 上午 早上 凌晨 午前 오전 새벽 in.the.morning morgens du.matin de.la.ma[nd]\p{L}+
  da.manha утра`);
const AFTERNOON =
  anyOf(String.raw`p\.?\s?m\b\.? م(?!\p{L}) 下午 中午 傍晚 午後 오후 저녁 in.the.(?:afternoon|evening) nachmittags abends
  de.l'apres-midi du.soir de.la.tarde da.tarde дня вечера`);
const NIGHT = anyOf('晚上 밤 at.night nachts de.la.noche da.noite ночи');
const DAY_PART = `${MORNING}|${AFTERNOON}|${NIGHT}`;
const HALF_BEFORE = String.raw`(?:(?=[\p{sc=Han}\p{sc=Hangul}])(?<before>${DAY_PART}) ?)?`;
const HALF_AFTER = String.raw`(?: uhr)?(?<after> ?(?:${DAY_PART})|[ap]\b)?`;
/** 14:30, 14 h 30, 14時30分; and 14.30 only where a word shows it to be a time. */
const HOUR_MARK = String.raw`(?::| ?h ?|[時时시点點] ?|\.(?=\d\d ?(?:[ap]\.?m|uhr)))`;
const MINUTES = String.raw`(?<minute>\d\d|\d(?=[分분])|半)(?::(?<second>\d\d)(?<fraction>\.\d{1,9})?)?(?!\d)[分분]?`;
/** 9am, 14 Uhr, 3点. */
const HOUR_ONLY = String.raw`(?= ?(?:[ap]\.?m\b|uhr\b|in the (?:morning|afternoon|evening)))| o'clock|(?<=(?:[上下]午|[早晚]上|午[前後]|오[전후]) ?\d\d?)[時时시点點]`;
const CLOCK = new RegExp(
  String.raw`${HALF_BEFORE}(?<![\d:.+])(?<hour>\d\d?)(?:${HOUR_MARK}${MINUTES}|${HOUR_ONLY})${HALF_AFTER}`,
  'u',
);
const [IS_AFTERNOON, IS_NIGHT] = [new RegExp(`^ ?(?:p|${AFTERNOON})`, 'u'), new RegExp(`^ ?${NIGHT}`, 'u')];
/** In `2:00-4:00 pm` the last word serves both times. */
const SHARED_HALF = /^ ?(?:[-–—]|to) ?(\d\d?)(?::\d\d)? ?([ap])\.? ?m\b/;

const two = (number: number | string) => String(number).padStart(2, '0');

/** The zone at the start of what follows a time: '' if there is none, and null for an offset that cannot be read. */
function zoneIn(text: string): string | null {
  const offset = /^(?: ?\(?(?:gmt|utc) ?([+-])(\d\d?)(?::?(\d\d))?| ?([+-])(\d\d):?(\d\d))(?!\d| ?[ap]m)/.exec(text);
  if (!offset) return ZONES.get(/^ ?\(?(\p{L}+)/u.exec(text)?.[1] ?? '') ?? '';
  const [sign, hours, minutes = '00'] = offset.slice(1).filter(Boolean);
  const isValid = Number(hours) <= 14 && /^(?:00|30|45)$/.test(minutes) && !/^\.\d/.test(text.slice(offset[0].length));
  return isValid ? `${sign}${two(hours as string)}:${minutes}` : null;
}

/** How far from its day a time may stand, as in "5 March 2024, published at 14:30". */
const REACH = 16;

/** Rewrites times that only their place right after a day shows to be times. */
function withPlainTime(text: string): string {
  return text
    .replace(/^(,? (?:at )?)(?:12 )?(?:noon|midday)\b/, '$112:00')
    .replace(/^(,? (?:at |um |klo |kl\. )?\d\d?)\.(\d\d)$/, '$1:$2')
    .replace(/^(,? (?:a |as )\d\d?) ?h$/, '$1:00')
    .replace(/^(,? (?:at |from )?\d\d?)(?= ?(?:[-–—]|to) ?\d\d?(?::\d\d)? ?[ap]m\b)/, '$1:00');
}

/** The time that follows a day, as `findTime` gives it. One after other numbers belongs to another day. */
export function leadingTime(after: string): string | null {
  // Midnight may be the start of that day or its end.
  if (/^,? (?:at )?midnight\b/.test(after)) return null;
  const text = withPlainTime(after);
  const match = CLOCK.exec(text);
  return match && match.index <= REACH && !/\d/.test(text.slice(0, match.index)) ? findTime(text) : '';
}

function hoursOf(hour: number, half: string | undefined, rest: string): number {
  const [, end, shared] = (!half && SHARED_HALF.exec(rest)) || [];
  if (shared && hour <= 12) return (hour % 12) + ((shared === 'p') === hour % 12 <= Number(end) % 12 ? 12 : 0);
  if (!half || hour > 12) return hour;
  const isLate = IS_NIGHT.test(half) ? hour % 12 > 5 : IS_AFTERNOON.test(half) && !(half === '中午' && hour === 11);
  return (hour % 12) + (isLate ? 12 : 0);
}

/**
 * The first time of day in a folded text, as `T14:30:00` with the zone if one is given. It is '' if there is none, and
 * null if there is one that cannot be read.
 */
export function findTime(text: string): string | null {
  const match = CLOCK.exec(text);
  if (!match) return '';
  const { before, hour, minute = '00', second, fraction = '', after } = match.groups as Record<string, string>;
  const rest = text.slice(match.index + match[0].length);
  const hours = hoursOf(Number(hour), before ?? after, rest);
  const minutes = minute === '半' ? '30' : minute;
  // `10:00-11:30` is a range of times, not an offset.
  const zone = !second && /^-\d\d?:/.test(rest) ? '' : zoneIn(rest);
  if (hours > 23 || Number(minutes) > 59 || Number(second) > 59 || zone === null) return null;
  return `T${two(hours)}:${two(minutes)}:${second ?? '00'}${fraction}${zone}`;
}
