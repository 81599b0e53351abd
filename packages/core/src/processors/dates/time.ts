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

const HALF_BEFORE = '(?:(?<before>上午|下午|午前|午後|오전|오후) ?)?';
const HALF_AFTER = String.raw`(?: ?(?<after>[ap]\.? ?m\b\.?|[صم](?!\p{L})))?`;
/** 14:30, 14 h 30, 14時30分; and 14.30 only where a word shows it to be a time. */
const HOUR_MARK = String.raw`(?::| ?h ?|[時时시] ?|\.(?=\d\d ?(?:[ap]\.?m|uhr)))`;
const MINUTES = String.raw`(?<minute>\d\d|\d(?=[分분]))(?::(?<second>\d\d)(?<fraction>\.\d{1,9})?)?(?!\d)`;
const CLOCK = new RegExp(
  String.raw`${HALF_BEFORE}(?<![\d:.+])(?<hour>\d\d?)(?:${HOUR_MARK}${MINUTES}|(?= ?[ap]\.?m\b))${HALF_AFTER}(?: uhr)?`,
  'u',
);
const AFTERNOON = /^(?:p|下午|午後|오후|م)/;

const two = (number: number | string) => String(number).padStart(2, '0');

/** The zone at the start of what follows a time, or '' if there is none. */
function zoneIn(text: string): string {
  const offset = /^(?: ?\(?(?:gmt|utc) ?([+-])(\d\d?)(?::?(\d\d))?| ?([+-])(\d\d):?(\d\d))(?!\d| ?[ap]m)/.exec(text);
  if (!offset) return ZONES.get(/^ ?\(?(\p{L}+)/u.exec(text)?.[1] ?? '') ?? '';
  const [sign, hours, minutes = '00'] = offset.slice(1).filter(Boolean);
  return Number(hours) <= 14 && /^(?:00|30|45)$/.test(minutes) ? `${sign}${two(hours as string)}:${minutes}` : '';
}

/** How far from its day a time may stand, as in "5 March 2024, published at 14:30". */
const REACH = 16;

/** The time that follows a day. One after other numbers belongs to another day. */
export function leadingTime(text: string): string {
  const match = CLOCK.exec(text);
  return match && match.index <= REACH && !/\d/.test(text.slice(0, match.index)) ? findTime(text) : '';
}

/** The first time of day in a folded text, as `T14:30:00` with the zone if one is given; '' if there is none. */
export function findTime(text: string): string {
  const match = CLOCK.exec(text);
  if (!match) return '';
  const { before, hour, minute = '00', second, fraction = '', after } = match.groups as Record<string, string>;
  const half = before ?? after;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (AFTERNOON.test(half) ? 12 : 0) : Number(hour);
  if (hours > 23 || Number(minute) > 59 || Number(second) > 59) return '';
  const rest = text.slice(match.index + match[0].length);
  // `10:00-11:30` is a range of times, not an offset.
  const isRange = !second && /^-\d\d?:/.test(rest);
  return `T${two(hours)}:${two(minute)}:${second ?? '00'}${fraction}${isRange ? '' : zoneIn(rest)}`;
}
