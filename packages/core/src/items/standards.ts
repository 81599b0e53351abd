const TIME = String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)?|24:00(?::00)?)`;
const ZONE = String.raw`(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)`;
const ISO_TIME = new RegExp(`^${TIME}${ZONE}?$`);
const ISO_DATE = new RegExp(String.raw`^(\d{4})(?:-(0[1-9]|1[0-2])(?:-(\d\d)(?:T${TIME}${ZONE}?)?)?)?$`);

/** A year, a month or a day of the calendar in ISO 8601's extended form, the last perhaps with a time and a zone. */
export function isIsoDate(text: string): boolean {
  const [found, year, month, day] = ISO_DATE.exec(text) ?? [];
  return day ? new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day) : !!found;
}

export function isIsoTime(text: string): boolean {
  return ISO_TIME.test(text);
}

let languages: Intl.DisplayNames | undefined;

/** ISO 639-1: two small letters that name a language. */
export function isLanguageCode(text: string): boolean {
  if (!/^[a-z]{2}$/.test(text)) return false;
  languages ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languages.of(text) !== undefined;
}
