import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, poet } from '#kit';
import { teas } from '../demo-web/catalogue.mjs';
import { startDemoWeb } from '../demo-web/server.mjs';

test('one crawl renders each address of the tea shop, and downloads the book', async () => {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const { code, stdout, stderr } = await poet(
    ['crawl', `${import.meta.dirname}/spider.ts`, '--strict'],
    folder(),
    web.env,
  );
  expect(code, stderr).toBe(0);
  expect(jsonLines(stdout).sort((a, b) => a.sku.localeCompare(b.sku))).toMatchObject([
    { name: 'Salt Roads', price: '14.90' },
    ...teas.map(({ name, price, sku, slug, left }) => ({
      url: `${web.tea}/#/tea/${slug}`,
      name,
      price,
      sku,
      description: `Steep for ${left + 1} minutes.`,
    })),
  ]);
});
