import { Gtin } from '../items/components.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import { withPlainDigits } from '../text/digits.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { statedValue, textPieces } from './elements/shown-text.ts';

export type GtinType = 'ismn' | 'isbn10' | 'isbn13' | 'issn' | 'gtin8' | 'upc' | 'gtin13' | 'gtin14';

export interface ParsedGtin {
  type: GtinType;
  /** The digits. An ISBN-10 or an ISSN may end in `X`. */
  value: string;
}

/** GS1's check: weights 1 and 3 in turn from the right. */
function holdsModulo10(code: string): boolean {
  return [...code].reverse().reduce((sum, digit, index) => sum + Number(digit) * (index % 2 ? 3 : 1), 0) % 10 === 0;
}

/** The check of ISBN-10 and ISSN: weights 1, 2, 3… from the right, with `X` for ten. */
function holdsModulo11(code: string): boolean {
  const values = [...code].reverse().map((digit) => (digit === 'X' ? 10 : Number(digit)));
  return values.reduce((sum, value, index) => sum + value * (index + 1), 0) % 11 === 0;
}

/** In order of preference. */
const TYPES: [GtinType, RegExp, (code: string) => boolean][] = [
  ['ismn', /^9790\d{9}$/, holdsModulo10],
  ['isbn10', /^\d{9}[\dX]$/, holdsModulo11],
  ['isbn13', /^97[89]\d{10}$/, holdsModulo10],
  ['issn', /^\d{7}[\dX]$/, holdsModulo11],
  ['gtin8', /^\d{8}$/, holdsModulo10],
  ['upc', /^\d{12}$/, holdsModulo10],
  ['gtin13', /^\d{13}$/, holdsModulo10],
  ['gtin14', /^\d{14}$/, holdsModulo10],
];

/** The length in a label such as `ISBN-13`. It may also be the start of the code, as in `EAN 8 590875 345921`. */
const LABEL_LENGTH = /(?<=(?:ean|gtin|isbn|upc|ucc|itf|jan)[-_ ]?\(?)(?:8|10|12|13|14)/gi;

/**
 * The product code in a text, with its type, or null if there is none or its check digit is wrong.
 *
 * @example
 * parseGtin('ISBN-10: 0-8044-2957-X'); // { type: 'isbn10', value: '080442957X' }
 */
export function parseGtin(text: string | null | undefined): ParsedGtin | null {
  const plain = withPlainDigits(String(text ?? ''));
  const labelled = codeIn(plain.replace(LABEL_LENGTH, ' '));
  const fitsLabel = plain.match(LABEL_LENGTH)?.includes(String(labelled.length));
  // An eight-digit code can pass both checks. Then its label decides.
  const isBarcode = /\b(?:ean|gtin)/i.test(plain);
  if (fitsLabel) return classify(labelled, isBarcode);
  return classify(codeIn(plain), isBarcode) ?? (/\d ?:/.test(plain) ? classify(labelled, isBarcode) : null);
}

/** The digits from first to last, or nothing if letters stand between them. */
function codeIn(text: string): string {
  // The ten-character ISMN is the thirteen-digit one with M for 979-0.
  const modern = text.replace(/\bM(?=(?:[- ]?\d){9}(?![- ]?\d))/, '9790');
  const [first, ...others] = modern.split(/\p{L}+/u).filter((part) => /\d/.test(part));
  if (!first || others.length) return '';
  const digits = first.replace(/\D/g, '');
  return (digits.length === 7 || digits.length === 9) && /\d[- ]?x(?!\p{L})/iu.test(text) ? `${digits}X` : digits;
}

function classify(value: string, isBarcode: boolean): ParsedGtin | null {
  // Shops fill an empty field with zeros, which pass every check.
  if (!/[1-9]/.test(value)) return null;
  const types = TYPES.filter(([, shape, holds]) => shape.test(value) && holds(value)).map(([type]) => type);
  const type = isBarcode && types.includes('gtin8') ? 'gtin8' : types[0];
  return type ? { type, value } : null;
}

/**
 * Text, a selection or a list of them becomes a list of `Gtin`s without repeats, or null if none is valid.
 *
 * @example
 * \@field({ out: [gtinProcessor] }) get codes() { return this.css('.ean'); }
 */
export function gtinProcessor(value: unknown, _page?: object): unknown {
  const entries: readonly unknown[] = Array.isArray(value) ? value : [value];
  if (!entries.some(isReadable)) {
    if (value instanceof Gtin) return [value];
    return entries.length ? value : null;
  }
  const known = new Set<string>();
  const gtins = entries.flatMap((entry) => {
    if (!isReadable(entry)) return entry == null ? [] : [entry];
    const codes = (selectionOf(entry) ?? [String(entry)]).flatMap(codesOf);
    return codes.filter((code) => !known.has(code.value) && known.add(code.value)).map((code) => new Gtin(code));
  });
  return gtins.length ? gtins : null;
}

function isReadable(entry: unknown): boolean {
  return (
    typeof entry === 'string' || typeof entry === 'number' || entry instanceof ExactInteger || !!selectionOf(entry)
  );
}

function codesOf(entry: Selector | string): ParsedGtin[] {
  if (!(entry instanceof Selector)) return codesIn(entry);
  if (!entry.node) return codesIn(entry.get());
  const pieces = textPieces(entry.node);
  const readings = [statedValue(entry.node) ?? '', pieces.join(''), pieces.join('\n')];
  return readings.map(codesIn).find((codes) => codes.length) ?? [];
}

/** One code, or else a list of them. */
function codesIn(text: string): ParsedGtin[] {
  const whole = parseGtin(text);
  return whole ? [whole] : text.split(/[,;|/\n]|(?<=\d{8}) /).flatMap((part) => parseGtin(part) ?? []);
}
