import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, poet, root, run } from '#kit';
import { books, gear } from '../demo-web/catalogue.mjs';
import { startDemoWeb } from '../demo-web/server.mjs';

const expected = [...books, ...gear].map(({ sku, name, price, left }) => ({
  sku,
  name,
  price,
  availability: left ? 'InStock' : 'OutOfStock',
}));

test('one spider finds every product of both shops', async () => {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const { code, stdout } = await poet(['crawl', `${import.meta.dirname}/spider.ts`, '--strict'], folder(), web.env);
  expect(code).toBe(0);
  expect(jsonLines(stdout).sort((a, b) => a.sku.localeCompare(b.sku))).toMatchObject(expected);
});

test('the demo that npm start runs prints them', async () => {
  const { code, stdout } = await run(process.execPath, ['examples/demo.mjs'], root);
  expect([code, jsonLines(stdout)]).toEqual([0, expected]);
  expect(stdout).toContain('"price":"10.20"');
});
