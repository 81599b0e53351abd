import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ArticleSpider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { folder } from '#kit';
import { runCrawl } from '../crawl/crawl.ts';

test.each([
  ['false', 'ended with code 1'],
  ['/no/such/program', 'could not be started'],
])(
  'workers that never get going are replaced only so often, and no other process is signalled: %s',
  async (program, words) => {
    const straySignals: unknown[] = [];
    const start = () => {
      const child = spawn(program, { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
      // With no process id, a real kill would hit some other process.
      if (child.pid === undefined) child.kill = (signal) => !straySignals.push(signal);
      return child;
    };
    const log: string[] = [];
    const { reason, error, progress } = await runCrawl(
      ArticleSpider,
      {
        urls: ['http://127.0.0.1/'],
        job: join(folder(), 'job'),
        workers: 2,
        log: (line) => log.push(line),
      },
      { startWorker: start },
    );
    expect([reason, progress.failed]).toEqual(['error', 0]);
    expect(String(error)).toMatch(new RegExp(`${words}.*11 in a row`));
    expect(log.filter((line) => line.includes('A new one takes its place'))).toHaveLength(10);
    expect(straySignals).toEqual([]);
  },
);
