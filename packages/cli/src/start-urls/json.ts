import { UsageError } from '@crawlee-poet/core';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { toUrl } from './address.ts';
import { URL_HEADINGS } from './format.ts';
import type { Row } from './rows.ts';

const COMMENTS = /^(?:\s|\/\/(?:[ \t].*)?\n|#.*\n|\/\*[\s\S]*?\*\/)*/;
/** `[::1]:8080`, `[Shops]` and `[Shop](https://…)` begin plain lists. */
const START = /^(?:\{|\[\s*(?:["'“‘{[\]]|\/[/*]|https?:\/\/(?![^\n\]]*\]\()|$))/;
const LIST_NAMES = [
  /^((start|page|product|seed)[ _-]?)?urls$/i,
  /^(links|pages|addresses|items|data|results|requests)$/i,
];

/** Likelier causes than the parser's own, by the text at the place of the error. */
const SLIPS: readonly [RegExp, string][] = [
  [/^'/, 'a string is in single quotes'],
  [/^[“”‘’]/, 'a string is in curly quotes'],
  [/^#/, 'a comment begins with #, where only // is read'],
  [/^[\w$]/, 'a name or an address has no quotes'],
  [/^$/, 'it ends early'],
];

/**
 * The entries of a JSON or JSON Lines file as rows of one cell, or undefined for another kind of text. Comments and
 * trailing commas are allowed. Broken JSON is refused, since read as lines it would give some addresses and not others.
 */
export function rowsOfJson(written: string, name: string, guessedEncoding?: string): Row[] | undefined {
  const comments = COMMENTS.exec(written)?.[0] ?? '';
  if (!START.test(written.slice(comments.length, comments.length + 4096))) return undefined;
  const text = comments.replace(/[^\n]/g, '') + withoutNonFinite(written.slice(comments.length));
  const whole = parse(text);
  if (!whole.error) return rowsIn(whole.tree, text, 1, name);
  const lines = text.split('\n').flatMap((line, at) => (line.trim() ? { ...parse(line), text: line, at } : []));
  if (lines[0]?.error) throw refusal(whole.error, text, 1, name, guessedEncoding);
  return lines.flatMap(({ tree, error, text, at }) => {
    if (error) throw refusal(error, text, at + 1, name, guessedEncoding);
    return rowsIn(tree, text, at + 1, name);
  });
}

/** Python writes `NaN` and `Infinity` into JSON, as for a spreadsheet's empty cells. */
function withoutNonFinite(text: string): string {
  if (!/NaN|Infinity/.test(text)) return text;
  return text.replace(/"(?:[^"\\\n]|\\.)*"|-?\b(NaN|Infinity)\b/g, (all, word) => (word ? 'null' : all));
}

function parse(text: string): { tree: Node | undefined; error: ParseError | undefined } {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return { tree, error: errors[0] };
}

function refusal(
  { error, offset }: ParseError,
  text: string,
  firstLine: number,
  name: string,
  guessedEncoding: string | undefined,
): UsageError {
  const line = firstLine + text.slice(0, offset).split('\n').length - 1;
  const own = printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  const cause = SLIPS.find(([sign]) => sign.test(text.slice(offset).trim()))?.[1] ?? own;
  // In Shift JIS, GBK and Big5, the second byte of a character can be that of a backslash.
  const advice =
    guessedEncoding && /[^\0-~]\\/.test(text)
      ? `The file is not UTF-8, and was read as ${guessedEncoding}. Name its encoding with --urls-encoding`
      : 'Fix that, or give each address a line';
  return new UsageError(`${name}, line ${line}: this is not valid JSON: ${cause}. ${advice}.`);
}

function rowsIn(tree: Node | undefined, text: string, firstLine: number, name: string): Row[] {
  let [line, offset] = [firstLine, 0];
  return (tree ? entriesOf(tree, name) : []).map((node) => {
    for (; offset < node.offset; offset++) if (text[offset] === '\n') line++;
    const cell: string = node.type === 'string' ? node.value : text.slice(node.offset, node.offset + node.length);
    return { line, cells: [cell.trim()] };
  });
}

/** The values that should each be an address. An object with none is an entry itself, and so a bad line. */
function entriesOf(node: Node, name: string): Node[] {
  if (node.type === 'array') return (node.children ?? []).flatMap((child) => entriesOf(child, name));
  if (node.type !== 'object') return [node];
  const members = (node.children ?? []).map(({ children = [] }) => ({
    key: String(children[0]?.value),
    value: children[1] as Node,
  }));
  const holders = members.filter(({ value }) => holdsAddress(value));
  const [surest, likely] = URL_HEADINGS as [RegExp, RegExp];
  const [lists, collections] = LIST_NAMES as [RegExp, RegExp];
  // A record's own `url` goes before its pictures and variants, even where it is no address and so a bad line.
  const chosen =
    holders.find(({ key }) => lists.test(key)) ??
    members.find(({ key }) => surest.test(key)) ??
    holders.find(({ key }) => likely.test(key)) ??
    holders.find(({ key }) => collections.test(key));
  if (chosen || holders.length === 1) return entriesOf((chosen ?? holders[0])?.value as Node, name);
  if (!holders.length) return [node];
  const keys = holders.slice(0, 5).map(({ key }) => JSON.stringify(key.slice(0, 40)));
  throw new UsageError(
    `${name} has addresses under several names: ${keys.join(', ')}. Name the one to crawl "urls" or "url".`,
  );
}

function holdsAddress({ type, value, children = [] }: Node): boolean {
  if (type === 'string') return !!toUrl(value.trim());
  return (type === 'property' ? children.slice(1) : children).some(holdsAddress);
}
