import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, poet } from '#kit';
import { books } from '../demo-web/catalogue.mjs';
import { startDemoWeb } from '../demo-web/server.mjs';

test('the page gets its stock from the provider', async () => {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const { code, stdout } = await poet(['crawl', `${import.meta.dirname}/spider.ts`, '--strict'], folder(), web.env);
  const cookbooks = books.filter(({ category }) => category === 'Cooking');
  expect([
    code,
    jsonLines(stdout)
      .map(({ name, availability }) => [name, availability])
      .sort(),
  ]).toEqual([0, cookbooks.map(({ name, left }) => [name, left ? 'InStock' : 'OutOfStock']).sort()]);
});
