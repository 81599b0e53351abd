import type { StatValue } from '@crawlee-poet/core';

const EVENT = /^sessions\/(?:pools\/.*\/)?((?:init|use)\/[^/]+)$/;

/** The sessions' counters, summed over their pools, by event: `init/check-passed`. */
export function sessionEvents(stats: Record<string, StatValue>): Map<string, number> {
  const events = new Map<string, number>();
  for (const key in stats) {
    const event = EVENT.exec(key)?.[1];
    if (event) events.set(event, (events.get(event) ?? 0) + Number(stats[key]));
  }
  return events;
}
