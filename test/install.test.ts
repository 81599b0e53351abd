import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installed, jsonLines, read, root, succeed } from '#kit';
import { books } from '../examples/demo-web/catalogue.mjs';
import { startDemoWeb } from '../examples/demo-web/server.mjs';

const example = /```ts\n([\s\S]*?)```/.exec(read(root, 'README.md'))![1]!;
const byPage = example.replace('(item: Product) { return item; }', '(page: ProductPage) { return page.toItem(); }');
const TSC = '--noEmit --strict --experimentalDecorators --emitDecoratorMetadata --module nodenext --target es2022';

test.each(['tarball', 'git'] as const)(
  'installed from %s, the README’s example crawls and type-checks',
  { timeout: 480_000 },
  async (from) => {
    const web = await startDemoWeb();
    onTestFinished(async () => void (await web.close()));
    const project = await installed(from);
    const travel = books.filter(({ category }) => category === 'Travel');
    expect(byPage).not.toBe(example);

    for (const [file, source] of [
      ['shop.ts', example],
      ['by-page.ts', byPage],
    ] as const) {
      const local = source
        .replace('https://shop.example/', `${web.books}/category/travel/1`)
        .replaceAll('shop.example', web.env.DEMO_BOOKS);
      writeFileSync(join(project, file), local);
      await succeed('npx', ['poet', 'crawl', file, '-o', 'out.jsonl'], project);
      const items = jsonLines(read(project, 'out.jsonl')).sort((a, b) => a.sku.localeCompare(b.sku));
      expect(items).toMatchObject(
        travel.map(({ name, price, sku, left }) => ({
          name,
          price,
          sku,
          availability: left ? 'InStock' : 'OutOfStock',
        })),
      );
    }
    await succeed(
      process.execPath,
      [join(root, 'node_modules/typescript/bin/tsc'), ...TSC.split(' '), 'shop.ts', 'by-page.ts'],
      project,
    );

    // Crawlee's and Playwright's types need the DOM's. A library of page objects needs none of them.
    writeFileSync(join(project, 'library.ts'), "export * from 'crawlee-poet/core';");
    const tsc = [join(root, 'node_modules/typescript/bin/tsc'), ...TSC.split(' ')];
    if (from === 'tarball') await succeed(process.execPath, [...tsc, '--lib', 'es2023', 'library.ts'], project);
  },
);
