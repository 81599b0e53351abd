import { expect, test } from 'vitest';
import { folder, jsonLines, poet, read, serveRedis } from '#kit';
import { SHARED_FORMAT } from './format.ts';

const formats = Array.from({ length: SHARED_FORMAT }, (_, index) => `format-${index + 1}`);

// Each job.jsonl holds the keys that a release left of a job that was stopped halfway, as Redis commands. Never edit one.
test.each(formats)('a shared job of %s opens and resumes whole', { timeout: 120_000 }, async (format) => {
  const redis = await serveRedis();
  const commands = jsonLines(read(import.meta.dirname, format, 'job.jsonl')) as [string, ...string[]][];
  for (const command of commands) await redis.call(...command);
  const cwd = folder({ 'spider.mjs': read(import.meta.dirname, '../sqlite/format-1/spider.mjs') });
  const job = ['--job', 'keeper', '--redis', redis.url];

  expect(jsonLines((await poet(['export', ...job, '--failed'], cwd)).stdout)).toMatchObject([
    { url: 'https://shop.example/failed', cause: 'UsageError', message: 'No good.', attempts: 1 },
  ]);
  const { code, stdout, stderr } = await poet(['retry', ...job, '--max-requests', '99', '--strict'], cwd);
  expect([code, stderr]).toEqual([0, expect.stringContaining('6 done, 1 tried again')]);
  expect(jsonLines(stdout).sort((a, b) => a.path.localeCompare(b.path))).toEqual([
    { path: '/done', tag: 'old' },
    { path: '/failed', tag: 'old' },
    { path: '/post', tag: 'old', size: 3 },
    { path: '/retrying', tag: 'old' },
    { path: '/waiting', tag: 'old' },
  ]);
});
