import { expect, test } from 'vitest';
import { root, run } from '#kit';
import { checkSameItems } from './speed/compare.mjs';

test('the speed benchmark runs, on a tiny workload', async () => {
  const flags =
    '--runs 1 --pages 60 --waiting 2000 --only poet,by-hand,cheerio-tuned,download --checks peers,queue'.split(' ');
  const { code, stdout, stderr } = await run(process.execPath, [`${import.meta.dirname}/speed.mjs`, ...flags], root);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/\| CheerioCrawler, tuned \| [\d,]+ \|.*\| 1\.00 \|[\s\S]*2000 waiting requests/);
}, 120_000);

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
});
