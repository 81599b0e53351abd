import { chmodSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test, vi } from 'vitest';
import { folder, jsonLines, poet, read, root, run, serve } from '#kit';

// Each test runs several processes in turn.
vi.setConfig({ testTimeout: 180_000 });

const POET = join(root, 'dist/poet.js');
const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 90_000, interval: 5 });
const texts = (lines: string) =>
  jsonLines(lines)
    .map(({ text }) => text)
    .sort();

/** A spider that runs `first` before it reads a page. */
const spider = (first = '', members = '') => `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class Walker extends Spider {
  ${members}
  @handler async *parse(response: HttpResponse) {
    const text = response.css('h1').text();
    ${first}
    yield { text };
    yield* this.followAll(response.css('a'), 'parse');
  }
}`;
const HOME = '<h1>home</h1><a href="/next"></a>';
const crawl = ['crawl', 'walker.ts', '--job', 'job'];

/** A site whose second page does not answer the first time. */
const stalling = () => serve({ '/': HOME, '/next': ({ count }) => (count > 1 ? '<h1>next</h1>' : undefined) });

test('Ctrl-C with a hanging server keeps what was done, and the command that it prints resumes', async () => {
  const [{ url, paths }, cwd] = [await stalling(), folder({ 'walker.ts': spider() })];
  const running = poet(['crawl', 'walker.ts', '--url', url, '-o', 'out.jsonl'], cwd);
  await until(() => paths().includes('/next'));
  running.child.kill('SIGINT');
  const { code, stderr } = await running;
  expect([code, texts(read(cwd, 'out.jsonl'))]).toEqual([130, ['home']]);
  expect((await poet(/Resume +poet (.*)/.exec(stderr)![1]!.split(' '), cwd)).code).toBe(0);
  expect([texts(read(cwd, 'out.jsonl')), paths()]).toEqual([
    ['home', 'next'],
    ['/', '/next', '/next'],
  ]);
});

test('SIGTERM stops a hanging handler, and a second signal a hanging tear-down', async () => {
  const { url } = await serve({ '/': HOME, '/next': '<h1>next</h1>' });
  const hang = (name: string) =>
    `{ (await import('node:fs')).writeFileSync('${name}', ''); await new Promise(() => {}); }`;
  const pipeline = `pipelines = [{ process() {}, async tearDown() ${hang('closing')} }];`;
  const cwd = folder({ 'walker.ts': spider(`if (text === 'next') ${hang('hanging')}`, pipeline) });
  const running = poet([...crawl, '--url', url], cwd);
  for (const name of ['hanging', 'closing']) {
    await until(() => existsSync(join(cwd, name)));
    running.child.kill('SIGTERM');
  }
  const { code, stdout, stderr } = await running;
  expect([code, texts(stdout)]).toEqual([130, ['home']]);
  expect(stderr).toContain('Resume with: poet crawl walker.ts --job job');
});

test('SIGTERM to npx stops the crawl that it started', async () => {
  const [{ url, paths }, cwd] = [await stalling(), folder({ 'walker.ts': spider(), 'package.json': '{}' })];
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  writeFileSync(join(cwd, 'node_modules/.bin/poet'), `#!/bin/sh\nexec "${process.execPath}" "${POET}" "$@"`);
  chmodSync(join(cwd, 'node_modules/.bin/poet'), 0o755);
  const running = run('npx', ['--offline', '--no', 'poet', ...crawl, '--url', url], cwd);
  await until(() => paths().includes('/next'));
  running.child.kill('SIGTERM');
  expect((await running).stderr).toMatch(/Interrupted[\s\S]*Resume +npx poet crawl/);
});

test('a running job can be exported but not crawled; nor can another spider’s, or a newer one', async () => {
  const { url, paths } = await stalling();
  const cwd = folder({ 'walker.ts': spider(), 'other.ts': spider().replace('Walker', 'Other') });
  const refusal = (reason: string) => ({ code: 2, stderr: expect.stringContaining(reason) });
  const running = poet([...crawl, '--url', url], cwd);
  await until(() => paths().includes('/next'));
  expect(await poet(crawl, cwd)).toMatchObject(refusal('in use by a running crawl'));
  expect(await poet(['export', '--job', 'job', '--format', 'csv'], cwd)).toEqual({
    code: 0,
    stdout: 'text\nhome\n',
    stderr: 'The job is not finished: 1 request waiting.\n',
  });
  expect((await poet(['export', '--job', 'job', '--fields', 'title'], cwd)).stdout).toBe('{}\n');
  running.child.kill('SIGKILL');
  await running;
  expect(await poet(['crawl', 'other.ts', '--job', 'job'], cwd)).toMatchObject(refusal('belongs to the spider Walker'));
  new Database(join(cwd, 'job/job.sqlite')).exec('PRAGMA user_version = 99');
  expect(await poet(crawl, cwd)).toMatchObject(refusal('the newer format 99'));
});

test('when the disk fills, the error is clear, and the job and the earlier output stay whole', async () => {
  const { url } = await serve({ '*': ({ path }) => `<h1>${path}</h1>${path === '/' ? links : ''}` });
  const links = Array.from({ length: 99 }, (_, n) => `<a href="/${n}"></a>`).join('');
  const cwd = folder({ 'walker.ts': spider("yield { text: 'x'.repeat(20_000) };"), 'out.jsonl': 'earlier' });
  const limited = (args: string[], redirect = '') =>
    run('bash', ['-c', `ulimit -f 500; exec "$@" ${redirect}`, '-', process.execPath, POET, ...args], cwd);
  const fault = (message: RegExp) => ({ code: 1, stderr: expect.stringMatching(message) });
  expect(await limited([...crawl, '--url', url, '-o', 'out.jsonl'])).toMatchObject(
    fault(/Cannot write to the job in job: .*disk may be full[\s\S]*Resume/),
  );
  const { code, stdout } = await poet(crawl, cwd);
  expect([code, texts(stdout).length, new Set(texts(stdout)).size]).toEqual([0, 200, 101]);
  const exporting = ['export', '--job', 'job'];
  expect(await limited([...exporting, '-o', 'out.jsonl'])).toMatchObject(
    fault(/Cannot write to out.jsonl: .*size limit/),
  );
  expect([read(cwd, 'out.jsonl'), readdirSync(cwd).sort()]).toEqual(['earlier', ['job', 'out.jsonl', 'walker.ts']]);
  expect(await limited(exporting, '> cut.jsonl')).toMatchObject(fault(/Cannot write to standard output/));
});

test.runIf(existsSync('/dev/full'))('a full output is a fault, and a reader that has had enough is none', async () => {
  const [{ url }, cwd] = [await serve({ '/': '<h1>home</h1>' }), folder({ 'walker.ts': spider() })];
  const shell = (redirect: string) =>
    run('bash', ['-c', `set -o pipefail; "$@" ${redirect}`, '-', process.execPath, POET, ...crawl, '--url', url], cwd);
  expect(await shell('> /dev/full')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/standard output: ENOSPC[\s\S]*Closed by/),
  });
  expect(await shell('| true')).toMatchObject({ code: 0, stderr: expect.not.stringContaining('error') });
});

test.each([
  [
    'an exception in a timer',
    "setTimeout(() => { throw new Error('stray'); }); await new Promise(() => {});",
    'error: stray',
  ],
  ['process.exit(0)', 'process.exit(0);', 'cut short: process.exit() was called'],
])('%s ends the crawl with 1, and loses nothing', async (_, code, message) => {
  const { url, paths } = await serve({ '/': HOME, '/next': '<h1>next</h1>' });
  const cwd = folder({ 'walker.ts': spider(`if (text === 'next' && process.env.FAULTY) { ${code} }`) });
  const first = await poet([...crawl, '--url', url], cwd, { FAULTY: '1' });
  expect(first).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(first.stderr).toMatch(/Resume.* poet crawl walker.ts --job job/);
  expect([texts((await poet(crawl, cwd)).stdout), paths()]).toEqual([
    ['home', 'next'],
    ['/', '/next', '/next'],
  ]);
});

test('an unhandled rejection is reported and the crawl goes on; under --strict it ends with 1', async () => {
  const { url } = await serve({ '/': HOME, '/next': '<h1>next</h1>' });
  const cwd = folder({ 'walker.ts': spider("Promise.reject(new Error('floating'));") });
  const { code, stdout, stderr } = await poet([...crawl, '--url', url], cwd);
  expect([code, texts(stdout)]).toEqual([0, ['home', 'next']]);
  expect(stderr).toMatch(/nothing awaited it: floating\n.*walker.ts:6[\s\S]*2 unhandled rejections/);
  expect((await poet(['crawl', 'walker.ts', '--url', url, '--strict'], cwd)).code).toBe(1);
});

test('a start() that can never end is named as the cause', async () => {
  const cwd = folder({ 'walker.ts': spider('', 'async *start() { await new Promise(() => {}); }') });
  expect(await poet(crawl, cwd)).toMatchObject({ code: 1, stderr: expect.stringContaining('can never settle') });
});
