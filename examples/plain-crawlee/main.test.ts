import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folder, jsonLines, read, root, run } from '#kit';
import { books } from '../demo-web/catalogue.mjs';
import { startDemoWeb } from '../demo-web/server.mjs';

const LEGACY = { 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "target": "ES2022" } }' };
const pages = read(import.meta.dirname, 'pages.ts');

/** Runs the example as a project of its own, on the built package. */
async function underTsx(files: Record<string, string>) {
  const web = await startDemoWeb();
  onTestFinished(async () => void (await web.close()));
  const project = folder({
    'package.json': '{ "type": "module" }',
    'demo-web/hosts.ts': read(root, 'examples/demo-web/hosts.ts'),
    'src/main.ts': read(import.meta.dirname, 'main.ts'),
    'src/pages.ts': pages,
    ...files,
  });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(root, join(project, 'node_modules/crawlee-poet'));
  symlinkSync(join(root, 'node_modules/crawlee'), join(project, 'node_modules/crawlee'));
  return run(process.execPath, ['--import', import.meta.resolve('tsx'), 'src/main.ts'], project, web.env);
}

test.each([
  ['experimental decorators', LEGACY],
  ['no tsconfig, so standard decorators', {}],
])('the example finds every book under tsx with %s', async (_, files) => {
  const { code, stdout, stderr } = await underTsx(files);
  expect(code, stderr).toBe(0);
  expect(
    jsonLines(stdout)
      .map(({ name, price, availability }) => [name, price, availability])
      .sort(),
  ).toEqual(books.map(({ name, price, left }) => [name, price, left ? 'InStock' : 'OutOfStock']).sort());
});

test('without its list of dependencies, the error gives a fix that works under tsx', async () => {
  const { stdout, stderr } = await underTsx({ 'src/pages.ts': pages.replace(/static inject = .*/, '') });
  expect(stdout + stderr).toMatch(/BookPage has a constructor of its own.*tsx.*static inject = \[/);
  expect(stdout).not.toContain('"name"');
});
