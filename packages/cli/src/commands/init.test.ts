import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet, read, root, run, succeed } from '#kit';

/** What `npm install` would leave, as links. */
function install(project: string): void {
  mkdirSync(join(project, 'node_modules/@types'), { recursive: true });
  symlinkSync(root, join(project, 'node_modules/crawlee-poet'));
  for (const name of ['@types/node', 'vitest'])
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name));
}

test('a new project crawls, passes its fixture and type-checks', async () => {
  const parent = folder();
  const project = join(parent, 'My Shops');
  expect(await poet(['init', 'My Shops'], parent)).toMatchObject({ code: 0, stdout: '' });
  const manifest = JSON.parse(read(project, 'package.json'));
  expect(manifest).toMatchObject({ name: 'my-shops', dependencies: { 'crawlee-poet': `file:${root}` } });

  const [crawl, replay] = await Promise.all([
    poet(['crawl', 'spider.ts'], project),
    poet(['fixture', 'test'], project),
  ]);
  const items = jsonLines(crawl.stdout).map(({ name, price }) => `${name} ${price}`);
  expect(items.sort()).toEqual(['Desk lamp 24.50', 'Kettle 39.00', 'Oak stool 58.90']);
  expect(replay).toMatchObject({ code: 0, stdout: expect.stringContaining('passed fixtures/ShopProductPage/lamp') });

  install(project);
  const tool = (path: string, ...args: string[]) =>
    succeed(process.execPath, [join(root, 'node_modules', path), ...args], project);
  const [tests] = await Promise.all([
    tool('vitest/vitest.mjs', 'run', '--reporter=verbose'),
    tool('typescript/bin/tsc'),
  ]);
  expect(tests.stdout).toMatch(/✓.*lamp > price/);
}, 120_000);

test("the user's files and entries stay, and a second run changes nothing", async () => {
  const own = { scripts: { test: 'mine' }, dependencies: { 'crawlee-poet': 'file:own.tgz' } };
  const project = folder({
    'package.json': JSON.stringify(own, null, '\t'),
    'spider.ts': '// mine',
    'poet.config.js': 'export default {};',
  });
  const { stderr } = await poet(['init'], project);
  expect(stderr).toMatch(/kept +spider\.ts[\s\S]*give poet\.config\.js these settings/);
  expect(read(project, 'spider.ts')).toBe('// mine');
  expect(readdirSync(project)).not.toContain('poet.config.ts');
  const manifest = read(project, 'package.json');
  expect(JSON.parse(manifest)).toMatchObject({ ...own, devDependencies: { vitest: expect.any(String) } });
  expect(manifest).toContain('\n\t"scripts"');

  expect((await poet(['init'], project)).stderr).not.toMatch(/^(created|extended)/m);
  expect(read(project, 'package.json')).toBe(manifest);
});

test('an installed copy packs itself into the project, with no script that only a clone can run', async () => {
  const copy = join(folder(), 'node_modules/crawlee-poet');
  for (const name of ['dist', 'LICENSE', 'package.json'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  const project = folder();
  await succeed(process.execPath, [join(copy, 'dist/poet.js'), 'init'], project);
  const tarball = JSON.parse(read(project, 'package.json')).dependencies['crawlee-poet'].replace('file:', '');
  expect(tarball).toMatch(/^vendor\/crawlee-poet-.*\.tgz$/);
  const packed = JSON.parse((await run('tar', ['-xOf', tarball, 'package/package.json'], project)).stdout);
  expect([packed.bin, packed.scripts]).toEqual([{ poet: 'dist/poet.js' }, undefined]);
});
