import { join } from 'node:path';
import { HttpResponse, Product } from 'crawlee-poet/core';
import { learn } from 'crawlee-poet/learn';
import { expect, test } from 'vitest';
import { folder, read, root, run } from '#kit';

test('a learned file passes a strict type check', { timeout: 120_000 }, async () => {
  const body = `<h1>Pan</h1><p class="price">Now £9.50</p><img class="hero" src="/a.jpg">
    <ul class="tags"><li>steel</li><li>sale</li></ul><p class="uses">eggs, fish</p>
    <div class="review"><b>ash</b><q>Good</q></div><div class="review"><b>elm</b><q>Heavy</q></div>`;
  const page = new HttpResponse({ url: 'https://shop.example/p/1', body });
  const reviews = [
    { by: 'ash', says: 'Good' },
    { by: 'elm', says: 'Heavy' },
  ];
  const images = ['https://shop.example/a.jpg'];
  const own = learn([
    { page, values: { price: 9.5, images, tags: ['steel', 'sale'], uses: ['eggs', 'fish'], reviews } },
  ]);
  const standard = learn([{ page, values: { name: 'Pan', price: 9.5, images } }], { item: Product });
  expect([...own.missed, ...standard.missed]).toEqual([]);
  const compilerOptions = {
    ...JSON.parse(read(root, 'tsconfig.base.json')).compilerOptions,
    paths: { 'crawlee-poet': [`${root}/dist/index.d.ts`] },
    typeRoots: [`${root}/node_modules/@types`],
    module: 'preserve',
    moduleResolution: 'bundler',
  };
  const project = folder({
    'own.ts': own.source!,
    'standard.ts': standard.source!,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = join(root, 'node_modules/typescript7/bin/tsc');
  expect(await run(process.execPath, [tsc], project)).toMatchObject({ code: 0, stdout: '' });
});
