import { printable, stringifyJson } from '@crawlee-poet/core';
import { print, printJson } from '../terminal/stdout.ts';
import { packed, tint } from '../terminal/style.ts';

/** The columns that a line on standard output may fill. */
export function columns(): number {
  return process.stdout.isTTY && process.stdout.columns ? process.stdout.columns - 1 : Infinity;
}

/** Text that is safe to show, broken between words, with each line indented. */
export function wrapped(text: string, indent: number): string[] {
  return printable(text)
    .split('\n')
    .flatMap((line) => packed(line.split(' '), ' ', columns() - indent))
    .map((line) => ' '.repeat(indent) + line);
}

/** A value after its label, which hangs to the left of it. */
export function labelled(label: string, text: string, indent: number): string[] {
  const [first = '', ...rest] = wrapped(text, indent);
  return [tint('dim', label.padEnd(indent)) + first.slice(indent), ...rest];
}

export function printLines(lines: readonly string[]): Promise<boolean> {
  return print(`${lines.join('\n')}\n`);
}

export function printData(data: unknown): Promise<boolean> {
  return printJson(stringifyJson(data, null, 2));
}
