import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, jsonLines, poet, read, serve } from '#kit';

const spider = `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class Walker extends Spider {
  args = { tag: 'default', other: 'kept' };
  settings = { headers: { 'x-from': 'spider' } };
  @handler *parse(response: HttpResponse) {
    yield { title: response.css('h1').text(), ...this.args };
    yield* this.followAll(response.css('a'), 'parse');
  }
}`;
const site = () => serve({ '/': '<h1>Home</h1><a href="/a"></a><a href="/gone"></a>', '/a': '<h1>A, "b"</h1>' });

test('items go to standard output and all else to standard error, with the new job named', async () => {
  const [{ url }, cwd] = [await site(), folder({ 'walker.ts': spider })];
  const { code, stdout, stderr } = await poet(['crawl', 'walker.ts', '--url', url, '-a', 'tag=a=b'], cwd);
  expect([code, jsonLines(stdout)]).toEqual([
    0,
    ['Home', 'A, "b"'].map((title) => ({ title, tag: 'a=b', other: 'kept' })),
  ]);
  expect(stderr).toMatch(/Finished in .*\n {2}Items +2\n {2}Requests 2 done, 1 failed\n {2}Failed +1 × HTTP 404\n/);
  expect(existsSync(join(cwd, /Job +(.*)/.exec(stderr)![1]!, 'job.sqlite'))).toBe(true);
  expect(readdirSync(cwd).sort()).toEqual(['.poet', 'walker.ts']);
});

test('the summary shows when a rule missed and the generic page stood in', async () => {
  const { url } = await site();
  const cwd = folder({
    'shop.ts': `import { handler, handleUrls, Product, ProductPage, Spider } from 'crawlee-poet';
@handleUrls('127.0.0.1') class WithoutPort extends ProductPage {}
export default class Shop extends Spider { @handler parse(item: Product) { return item; } }`,
  });
  expect((await poet(['crawl', 'shop.ts', '--url', url], cwd)).stderr).toMatch(/Generic +1 × GenericProductPage\n/);
});

test('a named job resumes, and its output is whole in each format', async () => {
  const [{ url, paths }, cwd] = [await site(), folder({ 'walker.ts': spider })];
  const crawl = (...flags: string[]) =>
    poet(['crawl', 'walker.ts', '--url', url, '--job', 'job', '--fields', 'title', ...flags], cwd);
  expect((await crawl('--max-requests', '1', '-o', 'out/a.jsonl')).stderr).toContain('Reached the request limit');
  expect(read(cwd, 'out/a.jsonl')).toBe('{"title":"Home"}\n');
  expect(await crawl('-o', 'a.json', '--concurrency', '2', '--per-host', '1')).toMatchObject({ code: 0, stdout: '' });
  expect(JSON.parse(read(cwd, 'a.json'))).toEqual([{ title: 'Home' }, { title: 'A, "b"' }]);
  expect((await crawl('-o', 'a.csv', '--strict')).code).toBe(1);
  expect(read(cwd, 'a.csv')).toMatch(/^\uFEFF?title\r?\nHome\r?\n"A, ""b"""\r?\n$/);
  expect(paths()).toEqual(['/', '/a', '/gone']);
});

test('flags go over the spider’s settings, and those over poet.config.ts', async () => {
  const { url, hits } = await site();
  const config = `import { defineConfig } from 'crawlee-poet';
export default defineConfig({ userAgent: 'config', headers: { 'x-from': 'config' }, maxRequests: 1 });`;
  const cwd = folder({ 'walker.ts': spider, 'poet.config.ts': config });
  await poet(['crawl', 'walker.ts', '--url', url], cwd);
  await poet(['crawl', 'walker.ts', '--url', url, '-s', 'userAgent=7', '-s', 'headers={"x-from":"flag"}'], cwd);
  expect(hits.map(({ headers }) => [headers['user-agent'], headers['x-from']])).toEqual([
    ['config', 'spider'],
    ['7', 'flag'],
  ]);
});

test('when no request succeeds, the exit code is 1 and an earlier output stays', async () => {
  const [{ url }, cwd] = [await site(), folder({ 'walker.ts': spider, 'out.jsonl': 'earlier' })];
  const { code, stderr } = await poet(['crawl', 'walker.ts', '--url', `${url}/gone`, '-o', 'out.jsonl'], cwd);
  expect([code, read(cwd, 'out.jsonl')]).toEqual([1, 'earlier']);
  expect(stderr).toContain('no request succeeded');
});

test.each([
  [['crawl', 'walkr.ts'], 'Cannot find the spider file walkr.ts. Did you mean "walker.ts"?'],
  [['crawl', 'walker.ts', '--max-request', '1'], 'Did you mean --max-requests?'],
  [['crawl', 'walker.ts', '--concurrency', '0'], 'whole number'],
  [['crawl', 'walker.ts', '-a', 'tag'], 'name=value'],
  [['crawl', 'walker.ts', '-s', 'per_host=1'], 'Did you mean "perHost"?'],
  [['crawl', 'walker.ts', '-o', 'walker.ts/out.jsonl'], 'Cannot write to walker.ts/out.jsonl'],
  [['crawl', 'empty.ts'], 'empty.ts exports no spider'],
  [['crawl', 'broken.ts'], /Syntax error in .*broken.ts:[\s\S]*2 \| +const b = ;/],
  [['crawl', 'broken.mjs'], /Syntax error while loading broken.mjs/],
  [['crawl', 'lost.ts'], /Cannot find package 'left-out'.*Install it/],
  [['crawl', 'needy.ts'], 'Cannot build Stock for Needy.parse (parameter 1): no provider offers it.'],
  [['crawll'], 'Did you mean crawl?'],
])('poet %j says what is wrong, briefly, before any download', async (args, message) => {
  const { url, hits } = await site();
  const cwd = folder({
    'walker.ts': spider,
    'empty.ts': 'export const a = 1;',
    'broken.ts': 'const a = 1;\nconst b = ;',
    'broken.mjs': 'const b = ;',
    'lost.ts': "import 'left-out';",
    'needy.ts': `import { handler, Spider } from 'crawlee-poet';
class Stock {}
export class Needy extends Spider { @handler parse(stock: Stock) {} }`,
  });
  const { code, stdout, stderr } = await poet([...args, '--url', url], cwd);
  expect(stderr).toMatch(message);
  expect([code, stdout, hits, existsSync(join(cwd, '.poet'))]).toEqual([2, '', [], false]);
  expect(stderr).not.toMatch(/node:internal|dist\//);
});

test('--max-requests 5 makes exactly five distinct requests, however often links repeat', async () => {
  const links = [1, 1, 2, 1, 2, 3, 3, 4, 5, 6, 7].map((page) => `<a href="/${page}"></a>`).join('');
  const [{ url, paths }, cwd] = [await serve({ '*': links }), folder({ 'walker.ts': spider })];
  const { code, stdout } = await poet(['crawl', 'walker.ts', '--url', url, '--max-requests', '5'], cwd);
  expect([code, jsonLines(stdout).length, paths().sort()]).toEqual([0, 5, ['/', '/1', '/2', '/3', '/4']]);
});

test('--pages, --cache and --offline reach the crawl, and a field that no item has is named', async () => {
  const { url, paths } = await site();
  const cwd = folder({
    'shop.ts': `import { handler, Product, Spider } from 'crawlee-poet';
export default class Shop extends Spider { @handler parse(product: Product) { return product; } }`,
    'pages/own.ts': `import { field, handleUrls, ProductPage } from 'crawlee-poet';
@handleUrls('') export class Own extends ProductPage { @field get name() { return 'own ' + this.css('h1').text(); } }`,
  });
  const args = ['crawl', 'shop.ts', '--url', url, '--pages', 'pages', '--cache', 'cache', '--fields', 'name,sku'];
  expect((await poet(args, cwd)).stderr).toMatch(/No item has the field "sku"[\s\S]*Cache +0 hits, 1 miss\n/);
  const { stdout, stderr } = await poet([...args, '--offline'], cwd);
  expect([jsonLines(stdout), paths()]).toEqual([[{ name: 'own Home' }], ['/']]);
  expect(stderr).toMatch(/Cache +1 hit, 0 misses\n/);
});

test('-s name=null drops a setting that the job remembers', async () => {
  const cwd = folder({
    'shop.ts': `import { handler, RequestUrl, Spider } from 'crawlee-poet';
export default class Shop extends Spider { @handler parse(url: RequestUrl) { return { url, more: 1 }; } }`,
  });
  const run = (...args: string[]) => poet(['crawl', 'shop.ts', '--job', 'job', ...args], cwd);
  await run('--url', 'https://shop.test/a', '--fields', 'url');
  const { stdout } = await run('--url', 'https://shop.test/b', '-s', 'fields=null');
  expect(jsonLines(stdout)).toEqual([{ url: 'https://shop.test/a' }, { url: 'https://shop.test/b', more: 1 }]);
});

test('no control code from a site and no password is printed, and console.log stays out of the data', async () => {
  const text = '\x1b]0;owned\x07\x1b[2J\x9b1m\u202e';
  const { host } = await serve({ '/': text, '/bad': text, '/gone': { status: 404 } });
  const cwd = folder({
    'loud.ts': `import { handler, HttpResponse, Retry, Spider } from 'crawlee-poet';
export default class Loud extends Spider {
  @handler parse({ url, text }: HttpResponse) {
    console.log(url, text);
    process.emitWarning(text, 'PoetWarning');
    if (url.endsWith('bad')) throw new Retry(text);
    return { text };
  }
}`,
  });
  const urls = ['/', '/bad', '/gone'].flatMap((path) => ['--url', `http://ann:hunter2@${host}${path}`]);
  const crawled = await poet(['crawl', 'loud.ts', '--job', 'job', '-s', 'maxRetries=0', ...urls], cwd);
  const failed = await poet(['export', '--job', 'job', '--failed'], cwd);
  const mistyped = await poet(['crawl', 'loud.ts', '-s', 'http://ann:hunter2@proxy'], cwd);
  expect(jsonLines(crawled.stdout)).toEqual([{ text }]);
  expect(jsonLines(failed.stdout)).toMatchObject([
    { url: `http://${host}/bad`, message: `Retry: ${text}`, attempts: 1 },
    { url: `http://${host}/gone`, cause: 'HTTP 404' },
  ]);
  expect(mistyped.stderr).toContain('name=value');
  for (const { stdout, stderr } of [crawled, failed, mistyped]) {
    expect(stdout + stderr).not.toMatch(/hunter2|[^\P{Cc}\n]|\u202e/u);
  }
});
