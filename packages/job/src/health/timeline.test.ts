import { expect, test } from 'vitest';
import { Clock, readTimeline } from './timeline.ts';

function run(stats: Record<string, number>, start: number, ms: number, tries: number): Record<string, number> {
  const clock = new Clock(start);
  for (let at = 0; at < tries; at++) {
    const key = clock.statFor('done', start + (at * ms) / tries);
    stats[key] = (stats[key] ?? 0) + 1;
  }
  return stats;
}

test.each([
  ['two seconds', 2000],
  ['a week', 7 * 86_400_000],
])('a crawl of %s keeps every try, in few and fine spans', (_, ms) => {
  const [{ spans, to }] = readTimeline(run({}, 1000, ms, 200_000)) as [ReturnType<typeof readTimeline>[0]];
  expect(spans.reduce((sum, { count }) => sum + count, 0)).toBe(200_000);
  expect(spans.length).toBeLessThan(1300);
  expect(Math.max(...spans.map(({ from, to }) => to - from))).toBeLessThanOrEqual(ms / 64);
  expect(to - 1000).toBeGreaterThanOrEqual(ms);
});

test('workers side by side are one stretch, and a resume is another', () => {
  const stats = run(run(run({}, 90_000, 1000, 100), 1000, 2000, 100), 1500, 2000, 100);
  expect(readTimeline(stats)).toMatchObject([
    { from: 1000, to: 3500 },
    { from: 90_000, to: 91_000 },
  ]);
});
