import { discover } from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet } from '#kit';

const page = (host: string) => `import { handleUrls, ProductPage } from 'crawlee-poet/core';
handleUrls('${host}')(class extends ProductPage {});`;

test('page objects are found in folders, globs, files and installed packages, but not in tests', async () => {
  const cwd = folder({
    'pages (new)/b.ts': page('b.test'),
    'pages (new)/deep/a.mjs': page('deep.test'),
    'pages (new)/a.ts': page('a.test'),
    'pages (new)/a.test.ts': 'throw 1;',
    'pages (new)/node_modules/x.mjs': 'throw 1;',
    'sites/shop-1.ts': page('glob.test'),
    'sites/other.ts': 'throw 1;',
    'one.ts': page('file.test'),
    'node_modules/@acme/pages/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/@acme/pages/main.js': page('package.test'),
    'spider.ts': `import { defaultRegistry, handler, Spider } from 'crawlee-poet';
export default class S extends Spider {
  startUrls = ['https://a.test/'];
  settings = { discover: ['pages (new)', 'sites/shop-*.ts', 'one.ts'] };
  @handler parse() { return { hosts: defaultRegistry.getRules().map((rule) => rule.include[0]), sites: defaultRegistry.getRules({ from: 'sites' }).length }; }
}`,
  });
  const { stdout, stderr } = await poet(['crawl', 'spider.ts', '-s', 'discover=@acme/pages'], cwd);
  expect(jsonLines(stdout), stderr).toEqual([
    { hosts: ['a', 'b', 'deep', 'glob', 'file', 'package'].map((name) => `${name}.test`), sites: 1 },
  ]);
});

test('a place with no page objects is an error', async () => {
  await expect(discover('no-such-pages')).rejects.toThrow('no such file, folder or installed package');
  await expect(discover(folder({ 'notes.md': '' }))).rejects.toThrow('There are no .ts or .js files in');
});
