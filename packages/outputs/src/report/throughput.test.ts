import { expect, test } from 'vitest';
import { chartOf } from './throughput.ts';

test('the chart leaves out the pause before a resume, and gives each part its own rate', () => {
  const stretch = (from: number, to: number, count: number) => ({
    from,
    to,
    spans: [{ from, to, count, kind: 'done' as const }],
  });
  const { ms, bars, resumes } = chartOf([stretch(0, 3000, 300), stretch(9_000_000, 9_001_000, 500)]);
  expect([ms, resumes]).toEqual([4000, [0.75]]);
  expect(bars.map(({ done }) => Math.round(done))).toEqual([...Array(36).fill(100), ...Array(12).fill(500)]);
});
