import { decodeHTMLAttribute } from 'entities/decode';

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
    if (!Object.hasOwn(into, name)) into[name] = value.includes('&') ? decodeHTMLAttribute(value) : value;
  }
  return into;
}
