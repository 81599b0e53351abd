import { setTimeout as sleep } from 'node:timers/promises';
import type { Lease } from '@crawlee-poet/job';
import { afterEach, expect, test, vi } from 'vitest';
import { CrawleeLoop, type Work } from './crawlee-loop.ts';

const DAY = 86_400_000;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Requests are always ready, until `isOver`. */
function endless(handle: Work['handle'], isOver: () => boolean): Work {
  let id = 0;
  const next = () => ({ id: id++, attempts: 0, request: { url: 'http://a.test/' } }) as unknown as Lease;
  return { handle, take: async () => (isOver() ? undefined : next()), isFinished: async () => isOver() };
}

test('in a crawl of ten weeks, none of Crawlee’s time-outs for a task runs out', async () => {
  let now = 0;
  const { setTimeout: start, clearTimeout: stop } = globalThis;
  const deadlines = new Map<unknown, number>();
  const timeLeft: number[] = [];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.spyOn(globalThis, 'setTimeout').mockImplementation(((run: () => void, ms: number, ...rest: []) => {
    const timer = start(run, ms, ...rest);
    if (ms > DAY) deadlines.set(timer, now + ms);
    return timer;
  }) as typeof setTimeout);
  vi.spyOn(globalThis, 'clearTimeout').mockImplementation((timer) => {
    if (deadlines.has(timer)) timeLeft.push(deadlines.get(timer)! - now);
    stop(timer);
  });
  const takeADay = async () => {
    now += DAY;
  };
  await new CrawleeLoop(
    endless(takeADay, () => now >= 70 * DAY),
    { concurrency: 1, autoscale: false },
  ).run();
  expect(timeLeft.length).toBeGreaterThan(0);
  expect(Math.min(...timeLeft)).toBeGreaterThan(0);
});

test('when memory is short, only a crawl with autoscale comes down to one request at a time', async () => {
  vi.stubEnv('CRAWLEE_MEMORY_MBYTES', '1');
  /** For each loop, how many requests were in progress as each one began. */
  const seen = { scaled: [] as number[], fixed: [] as number[] };
  const isOver = () => seen.scaled.slice(-30).join('') === '1'.repeat(30);
  let fixedAtEnd: number[] | undefined;
  const run = (counts: number[], autoscale: boolean) => {
    let inProgress = 0;
    const handle = async () => {
      counts.push(++inProgress);
      await sleep(10);
      inProgress--;
      if (isOver()) fixedAtEnd ??= seen.fixed.slice(-8);
    };
    return new CrawleeLoop(endless(handle, isOver), { concurrency: 4, autoscale }).run();
  };
  await Promise.all([run(seen.scaled, true), run(seen.fixed, false)]);
  expect(fixedAtEnd).toContain(4);
});
