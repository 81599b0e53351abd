import { expect, test } from 'vitest';
import { folder, poet, read, serveRedis } from '#kit';
import { numericCursorSite } from './kit/numeric-cursor.ts';

test('a crawl by numeric cursor keeps every digit in a job on Redis', async () => {
  const [site, redis] = await Promise.all([numericCursorSite(), serveRedis()]);
  const cwd = folder({ 'posts.ts': site.spider });
  const { code, stderr } = await poet(
    ['crawl', 'posts.ts', '--redis', redis.url, '--job', 'posts', '-o', 'posts.jsonl'],
    cwd,
  );
  expect(code, stderr).toBe(0);
  expect(read(cwd, 'posts.jsonl')).toBe(site.jsonLines);
});
