// The methods of Python's strings that the interpreter lacks, or has with another meaning. Positions count characters.
import { formatString, padded } from './format.ts';

type Method = (text: string, args: unknown[], named: Record<string, unknown>) => unknown;

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);
/** Python's digits include the raised, lowered and circled ones. */
const DIGITS = /^[\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨]+$/u;

export const STRING_METHODS: ReadonlyMap<string, Method> = new Map<string, Method>([
  ['isalnum', matches(/^[\p{L}\p{N}]+$/u)],
  ['isalpha', matches(/^\p{L}+$/u)],
  ['isascii', matches(/^\p{ASCII}*$/u)],
  ['isdecimal', matches(/^\p{Nd}+$/u)],
  ['isdigit', matches(DIGITS)],
  ['isnumeric', matches(/^\p{N}+$/u)],
  ['isspace', matches(/^\s+$/)],
  ['islower', (text) => /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text)],
  ['isupper', (text) => /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text)],
  ['istitle', (text) => /\p{Cased}/u.test(text) && text === titled(text)],

  ['capitalize', capitalized],
  ['title', titled],
  ['casefold', (text) => [...text].map((one) => one.toUpperCase().toLowerCase()).join('')],
  [
    'swapcase',
    (text) => text.replace(/(\p{Uppercase})|./gu, (one, upper) => one[upper ? 'toLowerCase' : 'toUpperCase']()),
  ],

  ['strip', (text, [set]) => stripEnd(stripStart(text, set), set)],
  ['lstrip', (text, [set]) => stripStart(text, set)],
  ['rstrip', (text, [set]) => stripEnd(text, set)],
  ['removeprefix', (text, [part]) => (text.startsWith(string(part)) ? text.slice(string(part).length) : text)],
  [
    'removesuffix',
    (text, [part]) => (part && text.endsWith(string(part)) ? text.slice(0, -string(part).length) : text),
  ],

  ['zfill', (text, [width]) => padded(text, integer(width), '0', '=')],
  ['ljust', (text, [width, fill = ' ']) => padded(text, integer(width), string(fill), '<')],
  ['rjust', (text, [width, fill = ' ']) => padded(text, integer(width), string(fill), '>')],
  ['center', centered],
  ['format', formatString],
  ['join', (text, [parts]) => membersOf(parts).map(string).join(text)],

  ['find', (text, args) => position(text, args, 'indexOf')],
  ['rfind', (text, args) => position(text, args, 'lastIndexOf')],
  ['index', (text, args) => found(position(text, args, 'indexOf'))],
  ['rindex', (text, args) => found(position(text, args, 'lastIndexOf'))],
  ['count', count],
  [
    'startswith',
    (text, [parts, start, end]) => oneOrMore(parts).some((part) => slice(text, start, end).startsWith(part)),
  ],
  ['endswith', (text, [parts, start, end]) => oneOrMore(parts).some((part) => slice(text, start, end).endsWith(part))],
  ['partition', (text, [mark]) => parted(text, string(mark), text.indexOf(string(mark))) ?? [text, '', '']],
  ['rpartition', (text, [mark]) => parted(text, string(mark), text.lastIndexOf(string(mark))) ?? ['', '', text]],
  ['split', (text, args, { sep = args[0], maxsplit = args[1] }) => split(text, sep, maxsplit)],
  ['rsplit', (text, args, { sep = args[0], maxsplit = args[1] }) => splitFromEnd(text, sep, maxsplit)],
  ['splitlines', (text, args, { keepends = args[0] }) => lines(text, !!keepends)],
]);

function string(value: unknown): string {
  if (typeof value === 'string') return value;
  throw new Error(`it needs text, not ${JSON.stringify(value) ?? 'nothing'}`);
}

function integer(value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  throw new Error(`it needs a whole number, not ${JSON.stringify(value) ?? 'nothing'}`);
}

function oneOrMore(value: unknown): string[] {
  return [value].flat().map(string);
}

function membersOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return typeof value === 'object' && value ? Object.keys(value) : [...string(value)];
}

function capitalized(text: string): string {
  const [first = '', ...rest] = text;
  // One letter may become two, as `ß` does.
  const [capital = '', ...more] = first.toUpperCase();
  return capital + [...more, ...rest].join('').toLowerCase();
}

function titled(text: string): string {
  return text.replace(/\p{Cased}+/gu, capitalized);
}

function reversed(text: string): string {
  return [...text].reverse().join('');
}

/** `set` is the characters to take off. Without it they are white space. */
function stripStart(text: string, set: unknown): string {
  if (set == null) return text.trimStart();
  const [characters, unwanted] = [[...text], new Set(string(set))];
  const start = characters.findIndex((one) => !unwanted.has(one));
  return start < 0 ? '' : characters.slice(start).join('');
}

function stripEnd(text: string, set: unknown): string {
  return reversed(stripStart(reversed(text), set));
}

/** A margin that cannot be halved has its larger part on the left if the width is odd, unlike in `format()`. */
function centered(text: string, [width, fill = ' ']: unknown[]): string {
  const centred = (one: string) => padded(one, integer(width), string(fill), '^');
  return integer(width) % 2 ? reversed(centred(reversed(text))) : centred(text);
}

function slice(text: string, start: unknown, end: unknown): string {
  return [...text].slice(integer(start ?? 0), end == null ? undefined : integer(end)).join('');
}

function position(text: string, [part, start, end]: unknown[], search: 'indexOf' | 'lastIndexOf'): number {
  const range = slice(text, start, end);
  const at = range[search](string(part));
  return at < 0 || integer(start ?? 0) > [...text].length
    ? -1
    : [...slice(text, 0, start ?? 0), ...range.slice(0, at)].length;
}

function found(at: number): number {
  if (at < 0) throw new Error('the text does not have that part');
  return at;
}

function count(text: string, [part, start, end]: unknown[]): number {
  const range = slice(text, start, end);
  return string(part) ? range.split(string(part)).length - 1 : [...range].length + 1;
}

function parted(text: string, mark: string, at: number): string[] | undefined {
  return at < 0 ? undefined : [text.slice(0, at), mark, text.slice(at + mark.length)];
}

function split(text: string, separator: unknown, most: unknown = -1): string[] {
  if (separator === '') throw new Error('the separator is empty');
  const limit = integer(most) < 0 ? Infinity : integer(most);
  if (separator == null) {
    const words = [...text.matchAll(/\S+/g)];
    const rest = words[limit];
    return [...words.slice(0, limit).map(([word]) => word), ...(rest ? [text.slice(rest.index)] : [])];
  }
  const parts = text.split(string(separator));
  return parts.length > limit ? [...parts.slice(0, limit), parts.slice(limit).join(string(separator))] : parts;
}

function splitFromEnd(text: string, separator: unknown, most: unknown): string[] {
  const mark = separator == null ? null : reversed(string(separator));
  return split(reversed(text), mark, most).map(reversed).reverse();
}

function lines(text: string, keepsEnds: boolean): string[] {
  const all = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  return all.map((line) => (keepsEnds ? line : line.replace(/[\r\n]+/, '')));
}
