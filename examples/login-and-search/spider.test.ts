import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folder, type Json, jsonLines, poet, read } from '#kit';
import { lamps } from '../demo-web/catalogue.mjs';
import { pictureOf } from '../demo-web/lampshop.mjs';
import { startDemoWeb } from '../demo-web/server.mjs';

const spider = join(import.meta.dirname, 'spider.ts');

async function crawlLamps(env = {}) {
  const [web, cwd] = [await startDemoWeb(), folder()];
  onTestFinished(async () => void (await web.close()));
  return { cwd, ...(await poet(['crawl', spider, '--files', 'pictures', '--strict'], cwd, { ...web.env, ...env })) };
}

test('under 40 lines log in, search, and save each product with its pictures', async () => {
  const { code, stdout, stderr, cwd } = await crawlLamps();
  expect(code, stderr).toBe(0);
  const items = jsonLines(stdout).sort((a, b) => a.sku.localeCompare(b.sku));
  const onDisk = ({ path }: Json) => readFileSync(join(cwd, 'pictures', path));
  expect(items.map(({ name, price, images }) => [name, price, images.map(onDisk)])).toEqual(
    lamps
      .filter(({ name }) => name.includes('Brass'))
      .map(({ name, price, sku }) => [name, price, [pictureOf(sku), pictureOf('plug')]]),
  );
  expect(read(spider).split('\n').length).toBeLessThan(40);
});

test('a wrong password closes the crawl with the words of the shop', async () => {
  const { code, stderr } = await crawlLamps({ LAMPS_PASSWORD: 'wrong' });
  expect([code, stderr]).toEqual([1, expect.stringContaining('The user or the password is wrong.')]);
});
