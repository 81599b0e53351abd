import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder, root, run } from '#kit';
import { scoreText } from './accuracy-metrics.mjs';

const command = (name: string, args: string[], cwd: string) =>
  run(process.execPath, [join(root, 'packages/benchmarks/src', name), ...args], cwd, { INIT_CWD: cwd });

const products = () =>
  folder({
    'ground-truth.json': JSON.stringify({
      a: { url: 'https://one.example/a', price: ['5'], sku: ['A-1'], availability: ['InStock'] },
      b: { url: 'https://one.example/b', price: ['7', '8'], sku: ['B-1'], availability: ['InStock'] },
    }),
    'html/a.html.gz': gzipSync('<h1>Mug</h1><p>$5.00</p><p>SKU: A-1</p>'),
    'html/b.html': '<h1>Jug</h1><p>$9.00</p>',
  });

test('products are scored field by field, and misses are listed', async () => {
  const { stdout, stderr } = await command('accuracy.mjs', ['.', '--json', '--misses'], products());
  expect(JSON.parse(stdout).filter(({ part }: { part: string }) => part === 'all')).toMatchObject([
    { field: 'price', pages: 2, f1: 0.5 },
    { field: 'sku', precision: 1, recall: 0.5 },
    { field: 'availability', f1: 1 },
  ]);
  expect(stderr).toContain('b price {"got":"9.00","labelled":["7","8"]}');
});

test('texts are compared by runs of four words', () => {
  expect(scoreText('a b c d e x', 'A. a, b c d e f g')).toEqual({ precision: 2 / 3, recall: 2 / 5 });
  expect(scoreText(null, 'a b')).toEqual({ precision: null, recall: 0 });
});

test.each(['accuracy.mjs', 'product-speed.mjs'])('%s names what is wrong with a folder', async (name) => {
  const { code, stderr } = await command(
    name,
    ['.'],
    folder({ 'ground-truth.json': '{"a":{"url":"https://a.example/"}}' }),
  );
  expect([code, stderr]).toEqual([2, expect.stringContaining('a.html.gz is missing')]);
});
