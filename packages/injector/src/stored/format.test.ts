import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet } from '#kit';

// The cache in format-1 was written by the first release. Never edit it.
test("a cache of format 1 serves its pages, extra requests, providers' inputs and errors", async () => {
  const cwd = folder();
  cpSync(join(import.meta.dirname, 'format-1'), cwd, { recursive: true });
  const { stdout, stderr } = await poet(['crawl', 'spider.mjs', '--cache', 'cache', '--offline'], cwd);
  expect(jsonLines(stdout), stderr).toEqual([{ name: 'Thé vert', price: '4.50', left: 7, year: 1970 }]);
  expect(stderr).toContain('1 × HTTP 404');
  expect(stderr).toContain('hits, 0 misses');
});
