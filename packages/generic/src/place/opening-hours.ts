import { type Entity, shortName } from '../structured-data/entity.ts';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const DAY = String.raw`\b(?:mo|tu|we|th|fr|sa|su)[a-z]{0,7}\b`;
const TIME = String.raw`\d\d?(?:[:.]\d\d){0,2}(?: ?[ap]m)?`;
/** The pieces of the short form, as in `Mo-Fr 09:00-12:00, 14:00-18:00 Sa 10:00-14:00`. */
const PIECE = new RegExp(`(${DAY})(?: ?[-–] ?(${DAY}))?|(${TIME}) ?[-–] ?(${TIME})|closed|off`, 'gi');
const MAX_ENTRIES = 50;

export interface Hours {
  dayOfWeek: string | null;
  opens: string | null;
  closes: string | null;
  rawDayOfWeek: string;
  rawOpens: string | null;
  rawCloses: string | null;
}

/** One entry for each day and span of time. */
export function openingHoursOf(place: Entity): Hours[] {
  const specified = place.entities('openingHoursSpecification').slice(0, MAX_ENTRIES).flatMap(fromSpecification);
  return specified.length ? specified : fromShortForm(place.texts('openingHours').join('; ').slice(0, 1000));
}

function fromSpecification(one: Entity): Hours[] {
  const days = [...one.texts('dayOfWeek'), ...one.entities('dayOfWeek').flatMap(({ id }) => id ?? [])];
  const [opens, closes] = [one.text('opens'), one.text('closes')];
  // Midnight to midnight is how search engines ask for a closed day to be written.
  if (!opens || (timeOf(opens) === '00:00' && timeOf(closes) === '00:00')) return [];
  return days.map(shortName).map((day) => hours(dayIndex(day), day, opens, closes));
}

function fromShortForm(text: string): Hours[] {
  const found: Hours[] = [];
  let days: [index: number, raw: string][] = [];
  let isSpent = false;
  for (const [raw, first, last = first, opens, closes] of text.matchAll(PIECE)) {
    if (first && last) {
      if (isSpent) days = [];
      days.push(...daysBetween(dayIndex(first), dayIndex(last)).map((index): [number, string] => [index, raw]));
    } else if (opens && closes) found.push(...days.map(([index, day]) => hours(index, day, opens, closes)));
    isSpent = !first;
  }
  return found.slice(0, MAX_ENTRIES);
}

function dayIndex(name: string): number {
  return name.length < 2 ? -1 : DAYS.findIndex((day) => day.toLowerCase().startsWith(name.slice(0, 3).toLowerCase()));
}

/** A range may run over the weekend, as `Fr-Mo` does. */
function daysBetween(first: number, last: number): number[] {
  if (first < 0 || last < 0) return [];
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7);
}

function hours(day: number, rawDayOfWeek: string, rawOpens: string, rawCloses: string | null): Hours {
  return {
    dayOfWeek: DAYS[day] ?? null,
    opens: timeOf(rawOpens),
    closes: timeOf(rawCloses),
    rawDayOfWeek,
    rawOpens,
    rawCloses,
  };
}

function timeOf(text: string | null): string | null {
  const [, hour, minute = '00', half] = /^T?(\d\d?)(?:[:.](\d\d))?(?::\d\d)? ?([ap]m)?/i.exec(text ?? '') ?? [];
  const onClock = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return onClock <= 24 && Number(minute) < 60 ? `${String(onClock).padStart(2, '0')}:${minute}` : null;
}
