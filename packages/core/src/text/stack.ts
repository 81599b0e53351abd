import { fileURLToPath } from 'node:url';
import { messageOf, UsageError } from '../errors.ts';
import { printable } from './printable.ts';

const OWN_FOLDER = new URL('.', import.meta.url);
const OWN = [OWN_FOLDER.href, fileURLToPath(OWN_FOLDER), 'node_modules', 'node:', '_ts_decorate'];

/** The lines of a stack trace that are in the user's code, each after a line break. */
export function userFrames(stack: string, most = 6): string {
  const isUsers = (line: string) => /^\s+at .*[\\/]/.test(line) && !OWN.some((part) => line.includes(part));
  return stack
    .split('\n')
    .filter(isUsers)
    .slice(0, most)
    .map((line) => `\n${line}`)
    .join('');
}

/** An error with the user's own lines of its stack. */
export function describeError(error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const name =
    error instanceof Error && /^(Type|Reference|Range|Syntax)Error$/.test(error.name) ? `${error.name}: ` : '';
  const frames = process.env.POET_DEBUG ? `\n${stack}` : userFrames(stack, error instanceof UsageError ? 1 : undefined);
  return printable(name + messageOf(error) + frames);
}
