import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { read } from '#kit';
import { books, lamps } from '../examples/demo-web/catalogue.mjs';
import { goods } from '../examples/demo-web/market.mjs';
import { startDemoWeb } from '../examples/demo-web/server.mjs';
import { recipeProject } from './kit/recipes.ts';

const names = (items: Record<string, unknown>[]) => items.map(({ name }) => name).sort();
const rows = (cwd: string, file: string) =>
  parse<Record<string, string>>(read(cwd, file), { columns: true, bom: true });

test('a JSON API with a cursor', async () => {
  const { follow, items } = await recipeProject();
  await follow('A JSON API with a cursor');
  expect(items('api.jsonl')).toEqual(goods);
});

test('a login, and pictures', async () => {
  const { follow, items, cwd } = await recipeProject();
  await follow('A login');
  expect(names(items('lamps.jsonl'))).toEqual(names(lamps));
  await follow('Pictures');
  const paths = items('pictured.jsonl').flatMap(({ images }) => images.map(({ path }: { path: string }) => path));
  expect(paths.filter((path) => existsSync(join(cwd, 'pictures', path)))).toHaveLength(2 * lamps.length);
});

test('prices every day', async () => {
  const { follow, cwd } = await recipeProject();
  expect(await follow('Watch prices every day')).toContain('5 of them not modified');
  expect(
    rows(cwd, 'changes.csv')
      .map(({ name, was, now }) => [name, was, now])
      .sort(),
  ).toEqual([
    ['Lantern', '16.00', '12.00'],
    ['Rope', '12.00', '9.00'],
  ]);
  expect(read(cwd, 'report.html')).toContain('−25%');
});

test('a site that broke', { timeout: 120_000 }, async () => {
  const { follow, items, web } = await recipeProject();
  await follow('A site that broke', 0);
  await web.close();
  const redesigned = await startDemoWeb({ ports: { books: Number(new URL(web.books).port) }, redesigned: true });
  onTestFinished(async () => void (await redesigned.close()));
  expect(await follow('A site that broke', 1)).toContain('poet repair books/pages.ts');
  await follow('A site that broke', 2);
  const fields = (all: Record<string, unknown>[]) => all.map(({ name, price }) => [name, price]).sort();
  expect(fields(items('fixed.jsonl'))).toEqual(fields(books));
});

test('a request that failed', async () => {
  const { follow, items, cwd, web } = await recipeProject();
  await follow('A request that failed');
  expect(rows(cwd, 'failed.csv')).toMatchObject([
    { url: `${web.market}/warehouse/3`, cause: 'HTTP 500', attempts: '4' },
  ]);
  expect(names(items('warehouse.jsonl'))).toEqual(names(goods));
});

test('a crawl that is blocked', async () => {
  const { follow, items } = await recipeProject();
  expect(await follow('A crawl that is blocked')).toMatch(/HTTP 403[\s\S]*Crawlers are welcome/);
  expect(names(items('trade.jsonl'))).toEqual(names(goods));
});
