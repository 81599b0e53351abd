import { isUtf8 } from 'node:buffer';

// A jar holds cookies as text, as users and browsers give them. A header holds bytes, one in each character.

const NOT_ASCII = /[^\0-\x7f]/;
/** A byte that is not UTF-8 is kept in the text as a lone surrogate, this far above its value. */
const ESCAPED = 0xdc00;

/** The text for a header's bytes. `toBytes` gives the same bytes back, whether or not they are UTF-8. */
export function toText(bytes: string): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  const text = Buffer.from(bytes, 'latin1').toString();
  if (toBytes(text) === bytes) return text;
  return bytes.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPED + byte.charCodeAt(0)));
}

/** Text in UTF-8. Text that already is the bytes of UTF-8, as in older jobs and copied headers, stays as it is. */
export function toBytes(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  if (!/[^\0-\xff]/.test(text) && isUtf8(Buffer.from(text, 'latin1'))) return text;
  return text.replace(/[^\0-\x7f]/gu, (character) =>
    /^[\udc80-\udcff]$/.test(character)
      ? String.fromCharCode(character.charCodeAt(0) - ESCAPED)
      : Buffer.from(character).toString('latin1'),
  );
}

/** The `name=value` pairs of `Cookie` headers. */
export function pairsIn(headers: readonly string[]): string[] {
  return headers.flatMap((header) => header.split(';').map(trimmed)).filter(Boolean);
}

/** The name in a pair or a `Set-Cookie` line. A cookie without `=` has none. */
export function nameIn(pair: string): string {
  return trimmed(/^[^=;]*(?==)/.exec(pair)?.[0] ?? '');
}

/** `trim()` would also take the byte A0, with which `à` ends. */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && ' \t'.includes(text.charAt(start))) start++;
  while (end > start && ' \t'.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
