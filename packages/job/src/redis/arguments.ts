import type { StatChanges } from '@crawlee-poet/core';
import { stringifyJson } from '@crawlee-poet/core';
import type { Outcome, QueuedRequest } from '../job.ts';
import { foundIn } from '../job.ts';
import { keyPart, store } from './format.ts';
import type { Argument } from './store.ts';

// What the scripts in lua/requests.ts write, as they read it: the number of rows, and then the rows.

const rows = (all: Argument[][]): Argument[] => [all.length, ...all.flat()];

export function valueRows(values: Record<string, unknown> = {}): Argument[] {
  return rows(Object.entries(values).map(([name, value]) => [name, stringifyJson(value) ?? 'null']));
}

export function statRows(stats: StatChanges | undefined): Argument[] {
  return [...valueRows(stats?.set), ...valueRows(stats?.inc)];
}

export function requestRows(requests: readonly QueuedRequest[]): Argument[] {
  return rows(requests.map((request) => [request.key, store(request)]));
}

/** BullMQ keeps the time of a delay's end in 41 bits. */
const LONGEST_DELAY_MS = 365 * 86_400_000;

export function outcomeArguments(outcome: Outcome, stats: StatChanges | undefined): Argument[] {
  const { items, requests } = foundIn(outcome);
  const delayMs = Math.round(('delayMs' in outcome && outcome.delayMs) || 0);
  return [
    outcome.kind,
    Math.max(0, Math.min(delayMs, LONGEST_DELAY_MS)),
    ...('fault' in outcome ? [keyPart(outcome.fault.cause), JSON.stringify(outcome.fault)] : ['', '']),
    ...statRows(stats),
    ...valueRows(outcome.state),
    // The sign tells an empty key from none.
    ...rows(items.map(({ type, key, json }) => [type, key === undefined ? '' : `=${key}`, json])),
    ...requestRows(requests),
  ];
}
