import { expect, onTestFinished, test, vi } from 'vitest';
import { HostGates } from './gates.ts';
import { Scheduler } from './scheduler.ts';

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a host is not lost when its delay of %d ms ends in the middle of a choice',
  (delayMs) => {
    let now = 1000;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now++);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => {
      clock.mockRestore();
      vi.useRealTimers();
    });
    const limits = { perHost: 8, delayMs, maxRequests: Infinity };
    const scheduler = new Scheduler(
      limits,
      new HostGates(limits),
      () => [],
      () => {},
      0,
    );
    for (let id = 0; id < 20; id++) scheduler.add('a.test', [id, 0]);
    const taken: number[] = [];
    for (let turn = 0; turn < 100; turn++) {
      const next = scheduler.take();
      if (next) {
        taken.push(next.id);
        scheduler.finish('a.test', next.id, false);
      } else vi.runOnlyPendingTimers();
    }
    expect(taken).toHaveLength(20);
  },
);
