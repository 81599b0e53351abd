import type { StatValue } from '@crawlee-poet/core';
import { TIME } from './format.ts';

const FIRST_WIDTH_MS = 25;
/** Spans double in width whenever a run is this many of them old, so a week takes about 1,200. */
const SPANS = 128;

export type AttemptKind = 'done' | 'retry' | 'failed';

/** Attempts of one kind that ended in a span of time, in milliseconds since 1970. */
export interface Span {
  from: number;
  to: number;
  kind: AttemptKind;
  count: number;
}

/** A time in which the job was being crawled without a break, by any number of workers. */
export interface Stretch {
  from: number;
  to: number;
  spans: Span[];
}

/** Names the stat for the present span of one run. */
export class Clock {
  #until = 0;
  #stats = { done: '', retry: '', failed: '' };

  constructor(private readonly start: number = Date.now()) {}

  statFor(kind: AttemptKind, now: number = Date.now()): string {
    if (now >= this.#until) this.#advance(Math.max(0, now - this.start));
    return this.#stats[kind];
  }

  #advance(age: number): void {
    let width = FIRST_WIDTH_MS;
    while (age >= width * SPANS) width *= 2;
    const from = age - (age % width);
    const name = `${TIME}${this.start} ${from} ${width} `;
    this.#until = this.start + from + width;
    this.#stats = { done: `${name}done`, retry: `${name}retry`, failed: `${name}failed` };
  }
}

/** When a job was crawled and how fast, the earliest stretch first. */
export function readTimeline(stats: Record<string, StatValue>): Stretch[] {
  const runs = new Map<number, Stretch>();
  for (const key in stats) {
    if (!key.startsWith(TIME)) continue;
    const words = key.slice(TIME.length).split(' ');
    const [start = 0, offset = 0, width = 0] = words.map(Number);
    const run = runs.get(start) ?? { from: start, to: start, spans: [] };
    const from = start + offset;
    run.spans.push({ from, to: from + width, kind: words[3] as AttemptKind, count: Number(stats[key]) });
    run.to = Math.max(run.to, from + width);
    runs.set(start, run);
  }
  const stretches: Stretch[] = [];
  for (const run of [...runs.values()].sort((a, b) => a.from - b.from)) {
    const last = stretches.at(-1);
    if (!last || run.from > last.to) stretches.push(run);
    else Object.assign(last, { to: Math.max(last.to, run.to), spans: last.spans.concat(run.spans) });
  }
  return stretches;
}
