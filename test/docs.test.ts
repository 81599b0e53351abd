import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks, folder, read, root, run } from '#kit';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test('the code in the docs compiles against the built types', { timeout: 240_000 }, async () => {
  const files = pages.flatMap((page) =>
    Object.entries(codeBlocks(page)).map(([name, code]) => [`${page}/${name}`, code]),
  );
  const compilerOptions = {
    ...JSON.parse(read(root, 'tsconfig.base.json')).compilerOptions,
    paths: { 'crawlee-poet': [`${root}/dist/index.d.ts`], 'crawlee-poet/*': [`${root}/dist/*.d.ts`] },
    module: 'preserve',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    allowJs: true,
    noUnusedLocals: false,
    noUncheckedIndexedAccess: false,
  };
  const project = folder({ ...Object.fromEntries(files), 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'));
  expect(files.length).toBeGreaterThan(0);
  expect(await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], project)).toMatchObject({
    code: 0,
    stdout: '',
  });
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = read(root, page).replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, target]) => target!);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
