import { decodeHTMLAttribute } from 'entities/decode';
import { isSpace } from './raw-text.ts';

const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const EQUALS = 0x3d;

const ATTRIBUTE = /([^\t\n\f /][^\t\n\f /=]*)(?:[\t\n\f ]*=[\t\n\f ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f ]*)))?/g;

/** HTML changes the case of ASCII letters only. */
export function lowerAscii(name: string): string {
  const lower = name.toLowerCase();
  return lower === name ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** A part of the source, with its line breaks as the standard reads them. */
export function readSource(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString('utf8', start, end);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Adds the attributes in a tag's source. Of two with one name, the first counts. */
export function readAttributes(source: string, into: Record<string, string> = {}): Record<string, string> {
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    const name = lowerAscii(match[1] as string);
    const value = match[2] ?? match[3] ?? match[4] ?? '';
    if (!Object.hasOwn(into, name)) into[name] = decoded(value);
  }
  return into;
}

function decoded(value: string): string {
  return value.includes('&') ? decodeHTMLAttribute(value) : value;
}

/** What `readAttributes` gives for one name in ASCII, without making a string of anything else. */
export function readAttribute(bytes: Buffer, start: number, end: number, name: string): string | null {
  for (let at = start; at < end; ) {
    const nameStart = at;
    let code = bytes[at++] as number;
    if (code === SLASH || isSpace(code)) continue;
    for (; at < end; at++) {
      code = bytes[at] as number;
      if (code === EQUALS || code === SLASH || isSpace(code)) break;
    }
    const isWanted = at - nameStart === name.length && isNameAt(bytes, nameStart, name);
    while (at < end && isSpace(bytes[at] as number)) at++;
    if (bytes[at] !== EQUALS) {
      if (isWanted) return '';
      continue;
    }
    do code = bytes[++at] as number;
    while (at < end && isSpace(code));
    const isQuoted = code === QUOTE || code === APOSTROPHE;
    const valueStart = isQuoted ? ++at : at;
    if (isQuoted) while (at < end && bytes[at] !== code) at++;
    else while (at < end && !isSpace(bytes[at] as number)) at++;
    if (isWanted) return decoded(readSource(bytes, valueStart, at));
    at++;
  }
  return null;
}

function isNameAt(bytes: Buffer, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    const code = bytes[start + index] as number;
    if ((code >= 0x41 && code <= 0x5a ? code | 0x20 : code) !== name.charCodeAt(index)) return false;
  }
  return true;
}
