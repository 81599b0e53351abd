import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet, read } from '#kit';
import { JOB_FORMAT } from './database.ts';

const formats = Array.from({ length: JOB_FORMAT }, (_, index) => `format-${index + 1}`);

test.each(formats)('a job of %s opens and resumes whole', { timeout: 120_000 }, async (format) => {
  const kept = (name: string) => read(import.meta.dirname, format, name);
  const cwd = folder({ 'spider.mjs': kept('spider.mjs') });
  mkdirSync(join(cwd, 'job'));
  const db = new Database(join(cwd, 'job/job.sqlite'));
  db.exec(kept('job.sql'));
  db.close();

  expect(jsonLines((await poet(['export', '--job', 'job', '--failed'], cwd)).stdout)).toMatchObject([
    { url: 'https://shop.example/failed', cause: 'UsageError', message: 'No good.', attempts: 1 },
  ]);
  const { code, stdout, stderr } = await poet(['retry', '--job', 'job', '--max-requests', '99', '--strict'], cwd);
  expect([code, stderr]).toEqual([0, expect.stringContaining('6 done, 1 tried again')]);
  expect(jsonLines(stdout).sort((a, b) => a.path.localeCompare(b.path))).toEqual([
    { path: '/done', tag: 'old' },
    { path: '/failed', tag: 'old' },
    { path: '/post', tag: 'old', size: 3 },
    { path: '/retrying', tag: 'old' },
    { path: '/waiting', tag: 'old' },
  ]);
});
