import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, succeed, tarball } from '#kit';

test('publint and attw find nothing wrong with the tarball', { timeout: 180_000 }, async () => {
  const file = await tarball();
  const tool = (name: string, ...args: string[]) => succeed(join(root, 'node_modules/.bin', name), args, root);
  expect((await tool('publint', 'run', file, '--strict')).stdout).toContain('All good');
  // The package is ESM only, and every Node that it supports can require() that.
  await tool('attw', file, '--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed');
});
