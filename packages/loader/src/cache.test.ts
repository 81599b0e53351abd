import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, read } from '#kit';
import { compileOnce } from './cache.ts';
import { compile } from './compile.ts';

const source = 'export class A { size: number = 1; }';

// First, because a process prunes only once.
test('a cache that has grown large keeps its newest entries', () => {
  const cache = folder(Object.fromEntries(Array.from({ length: 4000 }, (_, index) => [`${index}.json`, ''])));
  utimesSync(join(cache, '7.json'), 0, 0);
  compileOnce(source, '/a.ts', false, cache);
  const names = readdirSync(cache);
  expect([names.length, names.includes('7.json'), names.some((name) => name.length > 30)]).toEqual([2000, false, true]);
});

test('a file is compiled again only when its text or its options change', () => {
  const cache = folder();
  expect(compileOnce(source, '/a.ts', false, cache)).toBe(compile(source, '/a.ts', false));
  const entry = join(cache, readdirSync(cache)[0]!);
  expect(statSync(entry).mode & 0o077).toBe(0);
  const marked = JSON.stringify({ ...JSON.parse(read(entry)), code: 'kept' });

  for (const [text, file, defineFields, isKept] of [
    [source, '/a.ts', false, true],
    [source.replace('1', '2'), '/a.ts', false, false],
    [source, '/a.ts', true, false],
    [source, '/b.ts', false, false],
  ] as const) {
    writeFileSync(entry, marked);
    expect(compileOnce(text, file, defineFields, cache)).toBe(isKept ? 'kept' : compile(text, file, defineFields));
  }
  expect(readdirSync(cache)).toHaveLength(2);
});

test('a damaged entry, or a cache that cannot be written, only means compiling again', () => {
  const cache = folder();
  const code = compileOnce(source, '/a.ts', false, cache);
  const entry = join(cache, readdirSync(cache)[0]!);
  for (const damaged of ['', 'null', read(entry).slice(0, -9)]) {
    writeFileSync(entry, damaged);
    expect(compileOnce(source, '/a.ts', false, cache)).toBe(code);
  }
  expect(compileOnce(source, '/a.ts', false, join(entry, 'below-a-file'))).toBe(code);
});
