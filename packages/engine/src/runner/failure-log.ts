import { printable, userFrames, withoutPasswords } from '@crawlee-poet/core';
import type { Lease, Outcome } from '@crawlee-poet/job';

/** Failures with one cause are logged this often. The job keeps them all. */
const LOGGED_PER_CAUSE = 3;

/** Logs the first few failures of each cause. */
export function failureLog(log: (message: string) => void): (lease: Lease, outcome: Outcome) => void {
  const logged = new Map<string, number>();
  return ({ request, attempts }, outcome) => {
    if (outcome.kind !== 'failed') return;
    const { cause, message, stack } = outcome.fault;
    const count = (logged.get(cause) ?? 0) + 1;
    logged.set(cause, count);
    if (count > LOGGED_PER_CAUSE) return;
    const tries = attempts ? ` after ${attempts + 1} tries` : '';
    const url = withoutPasswords(request.url).slice(0, 200);
    const where = message.includes(url) ? '' : ` ${url}`;
    const frames = count === 1 && stack ? userFrames(stack) : '';
    log(printable(`Failed${where}${tries}: ${message}${frames}`));
  };
}
