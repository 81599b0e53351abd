import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, poet, read, serve } from '#kit';

// Each test runs several processes in turn.
vi.setConfig({ testTimeout: 180_000 });

const spider = `import { field, handler, Spider, WebPage } from 'crawlee-poet';
class TeaPage extends WebPage {
  @field get name() { return this.css('h1').text(); }
  @field get price() { return this.css('.price').text(); }
}
export default class Teas extends Spider {
  @handler parse(page: TeaPage) { return page.toItem(); }
}`;

test('a redesign fails a strict crawl by name, and its report remembers the baseline', async () => {
  let name = 'price';
  const { url } = await serve({ '*': () => `<h1>Tea</h1><p class="${name}">3</p>` });
  const cwd = folder({ 'teas.ts': spider, 'urls.txt': [1, 2, 3].map((n) => `${url}/${n}`).join('\n') });
  const crawl = (...flags: string[]) => poet(['crawl', 'teas.ts', '--urls-file', 'urls.txt', ...flags], cwd);
  await crawl('--job', 'monday');
  name = 'cost';
  const strict = await crawl('--job', 'tuesday', '--baseline', 'monday', '--strict');
  expect(strict.code).toBe(1);
  expect(strict.stderr).toContain('1 field fell (baseline: monday)');
  expect(strict.stderr).toContain(`price: 100% → 0%, 3 empty of 3 pages\n      ${url}/`);
  expect((await crawl('--job', 'tuesday', '--baseline', 'monday')).code).toBe(0);

  rmSync(join(cwd, 'monday'), { recursive: true });
  const report = await poet(['report', '--job', 'tuesday', '-o', 'out/report.html'], cwd);
  expect(report).toEqual({ code: 0, stdout: '', stderr: 'Wrote out/report.html. 1 field fell (baseline: monday).\n' });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['report.html']);
  expect(read(cwd, 'out/report.html')).toMatch(/^<!doctype html>.*<code>price<\/code>.*<\/html>\n$/s);
});

test('a missing baseline, a missing job or a file of items is wrong usage, and changes nothing', async () => {
  const { url, hits } = await serve({ '*': 'x' });
  const cwd = folder({ 'teas.ts': spider, 'items.jsonl': 'kept', 'report.html': 'kept' });
  const ended = await Promise.all([
    poet(['crawl', 'teas.ts', '--url', url, '--baseline', 'none'], cwd),
    poet(['report', '--job', 'none', '-o', 'report.html'], cwd),
    poet(['report', '--job', 'none', '-o', 'items.jsonl'], cwd),
  ]);
  expect(ended).toMatchObject([
    {
      code: 2,
      stderr: expect.stringContaining('--baseline needs the job of an earlier crawl. There is no job in none'),
    },
    { code: 2, stderr: expect.stringContaining('There is no job in none') },
    { code: 2, stderr: expect.stringContaining('End its name with .html') },
  ]);
  expect([hits, read(cwd, 'items.jsonl'), read(cwd, 'report.html')]).toEqual([[], 'kept', 'kept']);
  expect(readdirSync(cwd).sort()).toEqual(['items.jsonl', 'report.html', 'teas.ts']);
});
