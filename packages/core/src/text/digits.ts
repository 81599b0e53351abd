/** Separators of other scripts. The Arabic decimal mark `٫` is kept, because it never groups. */
const SEPARATORS: Record<string, string> = {
  '’': "'",
  '‘': "'",
  ʼ: "'",
  '´': "'",
  '′': "'",
  '＇': "'",
  '٬': "'",
  '،': ',',
  '，': ',',
  '．': '.',
  '％': '%',
  '٪': '%',
  '（': '(',
  '）': ')',
  '／': '/',
  '：': ':',
};
const FOREIGN = new RegExp(`[^\\P{Nd}0-9]|[^\\S ]|\\p{Cf}|[${Object.keys(SEPARATORS).join('')}]`, 'gu');
const DIGIT = /\p{Nd}/u;

/**
 * Text with ASCII digits and separators, and a plain space for each other space or direction mark. Offsets stay the
 * same, unless it has characters outside the Basic Multilingual Plane to replace.
 */
export function withPlainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(FOREIGN, plainCharacter);
}

const replacements = new Map(Object.entries(SEPARATORS));

function plainCharacter(char: string): string {
  const plain = replacements.get(char) ?? (DIGIT.test(char) ? digitValue(char) : ' ');
  replacements.set(char, plain);
  return plain;
}

/** Unicode puts the digits of each script in an unbroken run from 0 to 9. Some runs follow each other directly. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Labels and units stand close to their number. Looking no further keeps the parsers linear. */
const REACH = 48;

export function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - REACH), offset);
}

export function textAfter(text: string, offset: number): string {
  return text.slice(offset, offset + REACH);
}
