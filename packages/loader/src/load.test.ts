import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet, root, serve } from '#kit';
import { hasInThreadHooks } from './load.ts';

const project = {
  'tsconfig.json': '{ /* a comment */ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
  'lib/words.ts': 'export enum Word { Hi = "hi" }',
  'lib/index.ts': "export { Word } from './words.js';",
  'lib/legacy.cjs': 'exports.old = "old";',
  'data.json': '{ "from": "json" }',
  'types.ts': 'export interface Row { [key: string]: unknown }',
  'a.ts': `import { field, injectable, ItemPage } from 'crawlee-poet/core';
import { B } from './b';
@injectable export class A extends ItemPage {
  constructor(readonly b: B, readonly later: Later) { super(); }
  @field get chain() { return [this.b, this.later].map((one) => one.constructor.name).join(); }
}
export const fromA = 1;
@injectable class Later {}`,
  'b.ts': `import { injectable } from 'crawlee-poet';
import { fromA } from './a';
@injectable export class B { read() { return fromA; } }`,
  'spider.ts': `import { handler, Spider } from 'crawlee-poet';
import './b';
import { A } from './a';
import { Row } from './types';
import { Word } from './lib';
import { Word as Aliased } from '@lib/words';
import { old } from './lib/legacy.cjs';
import data from './data.json';
const late = await Promise.resolve(require('node:path').basename(__filename));
export default class S extends Spider {
  startUrls = ['https://a.test/'];
  @handler parse(a: A): Row { return { chain: a.chain, hi: Word.Hi + Aliased.Hi, old, late, ...data }; }
}`,
};

test.each(['module', 'commonjs', undefined])(
  'a TypeScript spider and its imports load in a project of the type %s',
  async (type) => {
    const { stdout, stderr } = await poet(
      ['crawl', 'spider.ts'],
      folder({ ...project, 'package.json': JSON.stringify({ type }) }),
    );
    expect(jsonLines(stdout), stderr).toEqual([
      { chain: 'B,Later', hi: 'hihi', old: 'old', late: 'spider.ts', from: 'json' },
    ]);
  },
);

test('a stack trace points at the user’s own line', async () => {
  const { url } = await serve({ '/': '<p>Page' });
  const cwd = folder({
    'spider.ts': `import { field, handler, Spider, WebPage } from 'crawlee-poet';
interface Unused {
  a: 1;
}
class Page extends WebPage {
  @field get title(): string {
    return (this.css('h1').text() as string).trim();
  }
}
export default class S extends Spider { @handler parse(page: Page) { return page; } }`,
  });
  const { stderr } = await poet(['crawl', 'spider.ts', '--url', url, '-s', 'maxRetries=0'], cwd);
  expect(stderr).toMatch(/Page\.title: Cannot read properties of null.*\n +at .*spider\.ts:7:\d+/);
  expect(stderr).toContain('1 × TypeError in Page.title');
});

test.each([
  ['spider.mjs', "import * as poet from 'crawlee-poet';", 'export default Shop;'],
  ['spider.cjs', "const poet = require('crawlee-poet');", 'module.exports = Shop;'],
])('plain JavaScript works with no decorators: %s', async (file, first, last) => {
  const { url } = await serve({ '/': '<h1>Lamp</h1><b>£5</b>', '/stock': '3' });
  const cwd = folder({
    [file]: `${first}
class Page extends poet.ProductPage {
  static inject = [poet.HttpResponse, poet.HttpClient];
  static fields = ['name', 'price', 'sku'];
  constructor(response, http) { super(response); this.http = http; }
  get name() { return this.css('h1').text(); }
  get price() { return this.css('b'); }
  async sku() { return (await this.http.get(this.urljoin('/stock'))).text; }
}
poet.handleUrls('')(Page);
class Shop extends poet.Spider {
  static handlers = { parse: [poet.Product] };
  parse(item) { return item; }
}
${last}`,
  });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/crawlee-poet'));
  const { stdout, stderr } = await poet(['crawl', file, '--url', url], cwd);
  expect(jsonLines(stdout), stderr).toMatchObject([{ name: 'Lamp', price: '5.00', sku: '3' }]);
});

test('an import that is dropped with its rules is named, unless it is of a type or in a comment', async () => {
  const page = (name: string) => `import { field, handleUrls, ProductPage } from 'crawlee-poet';
    @handleUrls('') export class ${name} extends ProductPage { @field get name() { return '${name}'; } }`;
  const cwd = folder({
    'named.ts': page('Named'),
    'loaded.ts': page('Loaded'),
    'typed.ts': page('Typed'),
    'spider.ts': `import { handler, Product, Spider } from 'crawlee-poet';
import { Named } from './named.ts';
import type { Typed } from './typed.ts';
import { type Typed as Again } from './typed.ts';
/*
import { Typed } from './typed.ts';
*/
import { Loaded } from './loaded.ts';
export default class S extends Spider { @handler parse({ name }: Product) { return { name }; } }`,
    'decorated.mjs': 'export default class S {\n  @handler parse() {}\n}',
  });
  const { url } = await serve({ '/': '<p>Page' });
  const { stdout, stderr } = await poet(['crawl', 'spider.ts', '--url', url, '--pages', 'loaded.ts'], cwd);
  expect([stdout, stderr.match(/The rules in .*/g)]).toEqual([
    '{"name":"Loaded"}\n',
    [expect.stringMatching(/named\.ts are not loaded.*import '\.\/named\.ts';/)],
  ]);
  expect((await poet(['crawl', 'decorated.mjs'], cwd)).stderr).toContain('JavaScript has no decorators');
});

test('the hooks run in the program’s thread from the versions of Node where that works', () => {
  const later = ['22.22.3', '22.23.0', '24.11.1', '24.16.0', '25.1.0', '26.0.0', '27.0.0-nightly'];
  const earlier = ['20.19.0', '20.30.0', '22.15.0', '22.22.2', '23.11.1', '24.11.0', '25.0.0'];
  expect([...earlier, ...later].filter(hasInThreadHooks)).toEqual(later);
});
