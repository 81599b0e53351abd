import { stripVTControlCharacters, styleText } from 'node:util';

/** Whether standard error is a terminal that can be redrawn. */
export const isLive: boolean = !!process.stderr.isTTY && process.env.TERM !== 'dumb';

/** Colours text for standard error, if that is a terminal and `NO_COLOR` is not set. */
export function paint(style: 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', text: string): string {
  return isLive && !process.env.NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

/** Colours text for standard output, which may be a file while standard error is a terminal. */
export const tint: typeof paint = (style, text) => (process.stdout.isTTY ? paint(style, text) : text);

/** How to start this program in a command to copy. One that npm or npx started is seldom on the PATH. */
export const POET: string = /^["']?poet\b/.test(process.env.npm_lifecycle_script ?? '') ? 'npx poet' : 'poet';

/** A word as a POSIX shell needs it. */
export function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The columns that a line on standard error may fill. The last one stays free, since terminals differ on it. */
export function width(): number {
  return process.stderr.isTTY && process.stderr.columns ? process.stderr.columns - 1 : Infinity;
}

/** Joins parts into as few lines as fit, and breaks only between them. */
export function packed(parts: readonly string[], glue: string, columns: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const joined = `${lines.at(-1)}${glue}${part}`;
    if (lines.length && stripVTControlCharacters(joined).length <= columns) lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return lines;
}
