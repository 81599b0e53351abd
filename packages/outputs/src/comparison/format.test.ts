import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { folder, poet, read } from '#kit';

test('a job of the first release serves as a baseline, for values too', { timeout: 120_000 }, async () => {
  const kept = (name: string) => read(import.meta.dirname, 'format-1', name);
  const cwd = folder({ 'spider.mjs': kept('spider.mjs') });
  mkdirSync(join(cwd, 'old'));
  const db = new Database(join(cwd, 'old/job.sqlite'));
  db.exec(kept('job.sql'));
  db.close();
  const crawl = (DAY: string) => poet(['crawl', 'spider.mjs', '--baseline', 'old', '--strict'], cwd, { DAY });

  expect(await crawl('sale')).toMatchObject({ code: 0, stderr: expect.stringContaining('No field fell, of 4') });
  const { code, stderr } = await crawl('redesign');
  expect([code, stderr]).toEqual([1, expect.stringContaining('1 field fell and 2 fields have suspect values')]);
  expect(stderr).toMatch(/sku: 100% → 0%.*Lamp \d → Product details/s);
  expect(stderr).toMatch(/100 times what it was.*\n {4}(?<old>\d+)\.00 → \k<old>00\.00/s);
});
