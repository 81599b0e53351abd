import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet } from '#kit';

// The rules in format-1 were learned by the first release. Never edit them.
test('a file of learned rules from the first release loads, and its rules apply', async () => {
  const cwd = folder();
  cpSync(join(import.meta.dirname, 'format-1'), cwd, { recursive: true });
  const { stdout, stderr } = await poet(['crawl', 'spider.mjs', '--url-rules', 'learned-url-rules.json'], cwd);
  expect(
    jsonLines(stdout).map(({ name }) => name),
    stderr,
  ).toEqual([1, 2, 3, 4, 5, 6].map((id) => `Tea ${id}`));
  expect(stderr).toContain('7 done, 6 repeats left out');
});
