import { ExactInteger, integerWriter } from './exact-integer.ts';

type Transform = (this: unknown, key: string, value: unknown) => unknown;

/** Stands before an integer's digits while it passes through JSON's own functions as a string. No page can know it. */
const MARK = `integer-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}:`;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

/** The shortest integer that is not safe has 16 digits. Written out, they let V8 skip through the text. */
const LONG_DIGITS = new RegExp('\\d'.repeat(16));
const STRING_OR_LONG_INTEGER = /"|(?<![\d.eE+-])-?[1-9]\d{15,}(?![\d.eE])/g;

/**
 * `JSON.parse`, but an integer that a number cannot hold becomes an `ExactInteger`.
 *
 * @example String(parseJson<{ id: unknown }>('{"id":1234567890123456789}').id); // '1234567890123456789'
 */
// biome-ignore lint/suspicious/noExplicitAny: it stands in for JSON.parse, which gives any.
export function parseJson<T = any>(text: string, reviver?: Transform): T {
  const marked = LONG_DIGITS.test(text) ? markIntegers(text) : undefined;
  if (marked === undefined) return JSON.parse(text, reviver);
  // An error must quote the text as it was given.
  JSON.parse(text);
  return JSON.parse(marked, function (key, value) {
    const exact =
      typeof value === 'string' && value.startsWith(MARK) ? ExactInteger.from(value.slice(MARK.length)) : value;
    return reviver ? reviver.call(this, key, exact) : exact;
  });
}

function markIntegers(text: string): string | undefined {
  const tokens = STRING_OR_LONG_INTEGER;
  let marked = '';
  let copied = 0;
  tokens.lastIndex = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '"') tokens.lastIndex = endOfString(text, token.index);
    else {
      marked += `${text.slice(copied, token.index)}"${MARK}${token[0]}"`;
      copied = tokens.lastIndex;
    }
  }
  return copied ? marked + text.slice(copied) : undefined;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

let marksWritten = 0;

function mark(digits: string): string {
  marksWritten++;
  return MARK + digits;
}

/**
 * `JSON.stringify`, but an `ExactInteger` or a `bigint` is written as a number with all its digits.
 *
 * @example stringifyJson({ after: 1234567890123456789n }); // '{"after":1234567890123456789}'
 */
export function stringifyJson(value: unknown, replacer?: Transform | null, indent?: number | string): string {
  const { write } = integerWriter;
  const before = marksWritten;
  integerWriter.write = mark;
  try {
    const json = replacer ? JSON.stringify(value, markingBigints(replacer), indent) : stringifyPlain(value, indent);
    return marksWritten === before ? json : json?.replace(MARKED, '$1');
  } finally {
    integerWriter.write = write;
  }
}

/** A replacer makes `JSON.stringify` several times slower, so one is used only after a `bigint` has made it throw. */
function stringifyPlain(value: unknown, indent: number | string | undefined): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return JSON.stringify(value, markingBigints(), indent);
  }
}

function markingBigints(replacer?: Transform): Transform {
  return function (key, value) {
    const replaced = replacer ? replacer.call(this, key, value) : value;
    return typeof replaced === 'bigint' ? mark(String(replaced)) : replaced;
  };
}
