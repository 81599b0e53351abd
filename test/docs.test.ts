import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks, folder, read, root, run } from '#kit';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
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

const withoutBlocks = (page: string) => read(root, page).replace(/^```[\s\S]*?^```/gm, '');

/** The anchors of a page's headings, as GitHub makes them. A repeated one gets a number. */
function anchorsOf(page: string): string[] {
  const slugs = [...withoutBlocks(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function linksIn(page: string) {
  const prose = withoutBlocks(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

test.each(pages)('the links in %s lead to files and headings that exist', (page) => {
  const isBroken = ({ file, anchor }: { file: string; anchor?: string }) =>
    !existsSync(join(root, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  expect(linksIn(page).filter(isBroken)).toEqual([]);
});

test('the README links to every page', () => {
  const linked = ['README.md', ...linksIn('README.md').map(({ file }) => file)];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});
