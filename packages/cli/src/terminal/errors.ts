import { messageOf, printable, UsageError, userFrames } from '@crawlee-poet/core';
import { paint } from './style.ts';

/** Prints an error with the user's own lines of its stack, and returns the exit code for it. */
export function report(error: unknown): number {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const isUsage = error instanceof UsageError;
  const name =
    error instanceof Error && /^(Type|Reference|Range|Syntax)Error$/.test(error.name) ? `${error.name}: ` : '';
  const frames = process.env.POET_DEBUG ? `\n${stack}` : userFrames(stack, isUsage ? 1 : undefined);
  process.stderr.write(`${paint('red', 'error:')} ${printable(name + messageOf(error) + frames)}\n`);
  return isUsage ? 2 : 1;
}
