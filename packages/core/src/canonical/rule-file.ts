import { readFileSync } from 'node:fs';
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding.js';
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { messageOf, UsageError } from '../errors.ts';
import type { PlacedRule } from './rule.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** Reads a JSON list of rules, which may have comments and trailing commas. */
export function readRuleFile(file: string): PlacedRule[] {
  const text = readText(file);
  const at = positionsIn(text);
  const refuse = (offset: number, problem: string) =>
    new UsageError(`Cannot read the URL rules at ${file}:${at(offset)}: ${problem}.`);

  const undecoded = text.indexOf('\uFFFD');
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) throw refuse(errors[0].offset, tree || text.trim() ? inWords(errors[0], text) : 'the file is empty');
  if (tree?.type !== 'array') throw refuse(tree?.offset ?? 0, 'the rules must be in a list, between [ and ]');
  return (tree.children ?? []).map((node, index) => {
    const rule: unknown = getNodeValue(node);
    // Undecodable bytes are harmless in a comment. In a parameter's name they would make a rule that never applies.
    if (undecoded >= 0 && JSON.stringify(rule).includes('\uFFFD'))
      throw refuse(text.indexOf('\uFFFD', node.offset), 'this is not UTF-8. Save the file as UTF-8');
    return { rule, place: `${file}:${at(node.offset)} (rule ${index + 1})` };
  });
}

function readText(file: string): string {
  try {
    const bytes = readFileSync(file);
    // JSON starts with an ASCII character, so a zero byte beside it means UTF-16 without a byte-order mark.
    const unmarked = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : 'utf-8';
    return legacyHookDecode(bytes, getBOMEncoding(bytes) ?? unmarked).replace(/\r\n?/g, '\n');
  } catch (cause) {
    const reason = REASONS[Object(cause).code] ?? messageOf(cause);
    throw new UsageError(`Cannot read the URL rules in ${file}: ${reason}.`, { cause });
  }
}

/** Gives `line:column` for offsets that are asked for in rising order. */
function positionsIn(text: string): (offset: number) => string {
  let [line, start] = [1, 0];
  return (offset) => {
    for (let end = text.indexOf('\n', start); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
      [line, start] = [line + 1, end + 1];
    }
    return `${line}:${offset - start + 1}`;
  };
}

/** `CommaExpected` becomes `comma expected, at "{"`. */
function inWords({ error, offset, length }: ParseError, text: string): string {
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  const found = text.slice(offset, offset + Math.min(length, 30));
  const shown = found.replace(/[^\P{C}\n]|[^\P{Z} ]/gu, (unseen) => `<U+${hex(unseen)}>`);
  return `${words.toLowerCase()} ${found ? `at ${shown}` : 'at the end of the file'}`;
}

function hex(character: string): string {
  return (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
}
