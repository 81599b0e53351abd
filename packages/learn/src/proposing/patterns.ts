// Regular expressions that take a value out of a longer text.
import { partOf } from '../locating/locate.ts';
import { isNumber } from '../locating/text.ts';

const NUMBER = '\\d+(?:[.,]\\d+)*';

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Each pattern with its cost. Punctuation and a label are likely to be on every page; other words are not. */
export function patternsFor(text: string, value: string): Map<string, number> {
  const patterns = new Map<string, number>();
  const found = partOf(text, value);
  if (!found) return patterns;
  const { before, part, after } = found;
  const shape = shapeOf(part);
  if (shape) patterns.set(`(${shape})`, /\d/.test(before + after) ? 1.5 : 0.5);
  for (const [start, startCost] of starts(before)) {
    if (shape && before) patterns.set(`${start}(${shape})`, startCost + 0.2);
    for (const [end, endCost] of ends(after)) {
      patterns.set(`${start}(.+${after ? '?' : ''})${end}`, startCost + endCost);
      if (shape && after) patterns.set(`(${shape})${end}`, endCost + 0.3);
    }
  }
  return patterns;
}

/** For a short value with digits in it: `12 May 2026` gives `\d+ [^\s\d]+ \d+`. */
function shapeOf(value: string): string | undefined {
  if (isNumber(value) && !value.includes(' ')) return NUMBER;
  const tokens = value.match(/\d+(?:[.,]\d+)*|\p{L}+|./gu) ?? [];
  if (!/\d/.test(value) || tokens.length > 18) return undefined;
  const shapeOfToken = (token: string) =>
    /^\d+$/.test(token) ? '\\d+' : /^\d/.test(token) ? NUMBER : /^\p{L}/u.test(token) ? '[^\\s\\d]+' : escaped(token);
  return tokens.map(shapeOfToken).join('');
}

function starts(before: string): [string, number][] {
  if (!before) return [['^', 0]];
  const words = /(?:[^\s\d]+ ){0,2}[^\s\d]+ ?$/.exec(before)?.[0];
  const word = /[^\s\d]+ ?$/.exec(before)?.[0];
  const mark = /[^\p{L}\d\s]+ ?$/u.exec(before)?.[0];
  const isLabel = words === before || /: ?$/.test(before);
  const options: [string | undefined, number][] = [
    [words, isLabel ? 0.3 : 1.6],
    [word, isLabel ? 0.4 : 1.2],
    [mark, 0.8],
  ];
  return options.flatMap(([text, cost]) => (text ? [[escaped(text), cost] as [string, number]] : []));
}

function ends(after: string): [string, number][] {
  if (!after) return [['', 0]];
  const mark = /^ ?[^\p{L}\d\s]+ ?/u.exec(after)?.[0];
  const word = /^ ?[^\p{L}\d\s]* ?\p{L}+/u.exec(after)?.[0];
  const options: [string | undefined, number][] = [
    [mark && escaped(mark) + (mark === after ? '$' : ''), 0.5],
    [word && escaped(word), mark ? 1 : 1.4],
    [/^ \d/.test(after) ? ' \\d' : undefined, 1.2],
  ];
  return options.filter((option): option is [string, number] => !!option[0]);
}
