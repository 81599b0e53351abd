import { messageOf, printable, UsageError, userFrames } from '@crawlee-poet/core';
import { say } from './messages.ts';
import { paint } from './style.ts';

/** An error with the user's own lines of its stack. */
export function describe(error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const name =
    error instanceof Error && /^(Type|Reference|Range|Syntax)Error$/.test(error.name) ? `${error.name}: ` : '';
  const frames = process.env.POET_DEBUG ? `\n${stack}` : userFrames(stack, error instanceof UsageError ? 1 : undefined);
  return printable(name + messageOf(error) + frames);
}

/** Prints an error, and returns the exit code for it. */
export function report(error: unknown): number {
  say(`${paint('red', 'error:')} ${describe(error)}`);
  return error instanceof UsageError ? 2 : 1;
}
