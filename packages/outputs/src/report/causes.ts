import type { StatValue } from '@crawlee-poet/core';

const REASONS = 'retry/reason_count/';
const INVALID = 'items/invalid/';

function largestFirst(stats: Record<string, StatValue>, prefix: string): string[] {
  const keys = Object.keys(stats).filter((key) => key.startsWith(prefix));
  return keys.sort((a, b) => Number(stats[b]) - Number(stats[a])).map((key) => key.slice(prefix.length));
}

/** ` (HTTP 503)`, or ` (most often HTTP 503)` if there were other causes too. */
export function commonestRetryCause(stats: Record<string, StatValue>): string {
  const [cause, other] = largestFirst(stats, REASONS);
  return cause ? ` (${other ? 'most often ' : ''}${cause.slice(0, 80)})` : '';
}

/** What the fields that most often broke a convention should hold: `Product.currency: must be an ISO 4217 code…`. */
export function expectedValues(stats: Record<string, StatValue>): string[] {
  return largestFirst(stats, INVALID)
    .slice(0, 3)
    .flatMap((name) => (stats[`items/expected/${name}`] ? `${name}: ${stats[`items/expected/${name}`]}` : []));
}
