import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { books } from '../../examples/demo-web/catalogue.mjs';
import { startDemoWeb } from '../../examples/demo-web/server.mjs';
import { type Json, read, root } from './poet.ts';
import { project } from './program.ts';

/** The README's spider, pointed at one category of a demo shop that lasts until the test ends. */
export async function readmeSpider(): Promise<string> {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const [, example = ''] = /```ts\n([\s\S]*?)```/.exec(read(root, 'README.md')) ?? [];
  return example
    .replace('https://shop.example/', `${web.books}/category/travel/1`)
    .replaceAll('shop.example', web.env.DEMO_BOOKS);
}

/** Checks that these are the items of the README's spider, and gives them in order and without their time. */
export function readmeItems(items: Json[]): Json[] {
  const sorted = items.toSorted((a, b) => a.sku.localeCompare(b.sku));
  expect(sorted).toMatchObject(
    books
      .filter(({ category }) => category === 'Travel')
      .map(({ name, price, sku, left }) => ({ name, price, sku, availability: left ? 'InStock' : 'OutOfStock' })),
  );
  return sorted.map((item) => ({ ...item, metadata: { ...item.metadata, dateDownloaded: undefined } }));
}

/** A project with the README's spider as `shop.ts`, and with Crawlee and the Apify SDK installed. */
export async function readmeProject(files: Record<string, string> = {}): Promise<string> {
  const path = project({ 'shop.ts': await readmeSpider(), ...files });
  for (const name of ['crawlee', 'apify'])
    symlinkSync(join(root, 'node_modules', name), join(path, 'node_modules', name));
  return path;
}
