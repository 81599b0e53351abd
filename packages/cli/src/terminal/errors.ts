import { describeError, UsageError } from '@crawlee-poet/core';
import { say } from './messages.ts';
import { paint } from './style.ts';

/** Prints an error, and returns the exit code for it. */
export function report(error: unknown): number {
  say(`${paint('red', 'error:')} ${describeError(error)}`);
  return error instanceof UsageError ? 2 : 1;
}
