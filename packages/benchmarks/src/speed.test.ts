import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, root, run } from '#kit';
import { checkSameItems } from './speed/compare.mjs';

const SPEED = join(import.meta.dirname, 'speed.mjs');

test('the speed benchmark runs, on a tiny workload', async () => {
  const flags =
    '--runs 1 --pages 60 --waiting 2000 --only poet,by-hand,cheerio-tuned,download --checks peers,queue'.split(' ');
  const { code, stdout, stderr } = await run(process.execPath, [SPEED, ...flags], root);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/\| CheerioCrawler, tuned \| [\d,]+ \|.*\| 1\.00 \|[\s\S]*2000 waiting requests/);
}, 120_000);

test('it prints the ratios for saved pages, small pages and start-up', async () => {
  const saved = folder({ 'mug.html': '<h1>Mug</h1><table><td class=price>£5<td><a href=/cups>Cups</table>' });
  const flags = ['--against', root, ...'--runs 1 --pages 3 --small-pages 4 --checks ratios,start-up'.split(' ')];
  const { code, stdout, stderr } = await run(process.execPath, [SPEED, saved, ...flags], root);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/\| 3 saved pages .* \d+\.\d\d \|\n\| 4 generated pages .* \d+\.\d\d \|/);
  expect(stdout).toMatch(/A crawl of one page: .*\(\d+\.\d times\)/);
}, 240_000);

test('contenders must give the same items, whatever their order and spacing', () => {
  const expected = [{ url: 'a', title: 'x y' }, { url: 'b' }];
  const check = (items: object[]) => () => checkSameItems('peer', items, expected, 2);
  expect(
    check([
      { url: 'b', title: null },
      { title: ' x\r\n y', url: 'a' },
    ]),
  ).not.toThrow();
  expect(check([{ url: 'b' }])).toThrow('1 items for 2 pages');
  expect(check([{ url: 'b' }, { url: 'b' }])).toThrow('differ');
  expect(check([{ url: 'b' }, { url: 'a', title: 'z' }])).toThrow('differ');
  expect(() => checkSameItems('peer', [{ links: ['a'] }], [{ links: ['a', 'b'] }], 1)).toThrow('differ');
});
