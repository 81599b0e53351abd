import { parseJson, stringifyJson } from '@crawlee-poet/core';
import type { QueuedRequest } from '../job.ts';

/**
 * The version of the keys below and of what they hold. A change needs a migration from every earlier one.
 *
 * | After the prefix | Type | Holds |
 * |---|---|---|
 * | `job` | hash | the format, an id, the limits and the counts |
 * | `seen`, `item-keys` | set | the keys of all requests, and of the items that have one |
 * | `tries` | hash | for each request that has not ended, by the id of its BullMQ job: `stage attempts stored` |
 * | `outbox` | hash | the attempts that BullMQ may not have yet, by id: `id host priority time delay` |
 * | `q:HOST:…` | | the host's BullMQ queue |
 * | `failed`, `skipped:CAUSE` | list | `stored`, a line break, `attempts fault` |
 * | `items` | list | the type, a line break, the JSON |
 * | `stats`, `state` | hash | JSON by name; `state-names` has the names in order |
 * | `ready`, `asleep`, `parked`, `busy`, `paces` | | the hosts: see lua/hosts.ts |
 * | `leases:HOST`, `turns:HOST`, `exclusive`, `exclusive:NAME` | sorted set | tokens, by when they run out |
 * | `workers` | hash | `expiry JSON`, by worker |
 *
 * `stored` is `host priority packed`, with the host encoded and the priority BullMQ's.
 */
export const SHARED_FORMAT = 1;

/** Text as a part of a key: with no space or colon, and nothing that a key pattern would read as a wildcard. */
export function keyPart(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString()).replaceAll('*', '%2A');
}

export function prefixOf(job: string): string {
  return `poet:{${keyPart(job)}}:`;
}

/** BullMQ's priorities run from 1, which goes first, to 2 ** 21 - 1. */
const MIDDLE = 2 ** 20;
const FINE = 100;
const WHOLE = 500_000;

/** Keeps the order of all finite numbers: to 0.001 up to 100, to 1 up to 500,000, and to 0.2% beyond. */
function queuePriority(priority: number): number {
  const size = Math.abs(priority);
  const fine = Math.min(size, FINE) * 1000;
  const whole = Math.max(Math.min(size, WHOLE) - FINE, 0);
  const coarse = Math.max(Math.log(size / WHOLE), 0) * 600;
  return MIDDLE - Math.sign(priority) * Math.round(fine + whole + coarse);
}

/** A request is kept as long as its job, so its usual fields go without their names, and its host with the key. */
export function store({ key, url, host, handler, priority, depth, root, ...rest }: QueuedRequest): string {
  const packed = [key, url, handler, priority, depth, root === host ? 0 : root, rest];
  return `${keyPart(host)} ${queuePriority(priority)} ${stringifyJson(packed)}`;
}

function unpack(host: string, packed: string): QueuedRequest {
  const [key, url, handler, priority, depth, root, rest] = parseJson(packed);
  return { key, url, host, handler, priority, depth, root: root === 0 ? host : root, ...rest };
}

export function restore(stored: string): QueuedRequest {
  const [host, rest] = cut(stored, ' ');
  return unpack(decodeURIComponent(host), cut(rest, ' ')[1]);
}

/** What is before the first separator, and what is after it. */
export function cut(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return [text.slice(0, at), text.slice(at + 1)];
}
