import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, jsonLines, poet, read, serve } from '#kit';

// Each test runs several processes in turn.
vi.setConfig({ testTimeout: 180_000 });

const spider = `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class Tagger extends Spider {
  startUrls = ['http://127.0.0.1:1/never'];
  @handler parse(response: HttpResponse) { return { text: response.text, tag: this.args.tag, more: 1 }; }
}`;

test('poet retry runs the failed requests as the crawl did, from any folder and after a move', async () => {
  const { url, hits } = await serve({ '/a': 'A', '/b': ({ count }) => (count < 3 ? { status: 404 } : 'B') });
  const config = "export default { headers: { 'x-from': 'config' } };";
  const top = folder({ 'old/tagger.ts': spider, 'old/poet.config.ts': config });
  const flags = ['--url', `${url}/a`, '--url', `${url}/b`, '-a', 'tag=x', '-s', 'userAgent=me', '--fields', 'text,tag'];
  const first = await poet(['crawl', 'tagger.ts', '--job', 'job', ...flags], join(top, 'old'));
  expect([first.code, first.stderr]).toEqual([0, expect.stringMatching(/Retry +poet retry --job job\n/)]);
  renameSync(join(top, 'old'), join(top, 'new'));
  expect((await poet(['retry', '--job', 'new/job', '--strict'], top)).code).toBe(1);
  expect((await poet(['retry', '--job', 'new/job', '--strict', '-o', 'out.csv'], top)).code).toBe(0);
  expect(read(top, 'out.csv')).toBe('text,tag\nA,x\nB,x\n');
  expect(hits.map(({ path, headers }) => `${path} ${headers['user-agent']} ${headers['x-from']}`).sort()).toEqual(
    ['/a', '/b', '/b', '/b'].map((path) => `${path} me config`),
  );
});

test('a resume needs only --job: start URLs add up, and later arguments go over earlier ones', async () => {
  const { url, paths } = await serve({ '*': ({ path }) => path });
  const cwd = folder({ 'tagger.ts': spider, 'list.txt': `${url}/a\n${url}/b` });
  const crawl = (...flags: string[]) => poet(['crawl', 'tagger.ts', '--job', 'job', ...flags], cwd);
  const first = await crawl('--urls-file', 'list.txt', '-a', 'tag=x', '--max-requests', '1');
  expect(first.stderr).toMatch(/Go on +poet crawl tagger.ts --job job\n/);
  rmSync(join(cwd, 'list.txt'));
  const second = await crawl('--strict');
  expect([second.code, second.stderr]).toEqual([0, expect.stringContaining('As before: 2 start URLs, -a tag=x\n')]);
  const { stdout } = await crawl('--url', `${url}/c`, '-a', 'tag=y');
  expect(jsonLines(stdout).map(({ text, tag }) => text + tag)).toEqual(['/ax', '/bx', '/cy']);
  expect(paths()).toEqual(['/a', '/b', '/c']);
});

test('secrets are neither stored nor shown, and a retry asks for them again', async () => {
  const { url, hits } = await serve({ '/': ({ count }) => (count < 2 ? { status: 403 } : 'in') });
  const cwd = folder({ 'tagger.ts': spider });
  const secrets = ['-a', 'apiKey=hunter2', '-a', 'db=pg://ann:hunter2@db', '-s', 'headers={"Cookie":"id=hunter2"}'];
  const first = await poet(['crawl', 'tagger.ts', '--job', 'job', '--url', url, '-a', 'author=Ann', ...secrets], cwd);
  const stored = readdirSync(join(cwd, 'job')).map((name) => read(cwd, 'job', name));
  expect(first.stderr + stored.join()).not.toContain('hunter2');
  const refused = await poet(['retry', '--job', 'job'], cwd);
  expect([refused.code, refused.stderr]).toEqual([
    2,
    expect.stringContaining('needs -a apiKey=… -a db=… -s headers=… again'),
  ]);
  expect((await poet(['retry', '--job', 'job', ...secrets], cwd)).code).toBe(0);
  expect(hits.map(({ headers }) => headers.cookie)).toEqual(['id=hunter2', 'id=hunter2']);
});

test.each(['retry', 'export'])('poet %s makes no job where there is none', async (command) => {
  const cwd = folder();
  expect(await poet([command, '--job', 'lost'], cwd)).toMatchObject({
    code: 2,
    stderr: 'error: There is no job in lost.\n',
  });
  expect(readdirSync(cwd)).toEqual([]);
});

test('a misspelt argument is named, and a command to copy starts with npx if this one did', async () => {
  const { url } = await serve({ '*': { status: 404 } });
  const cwd = folder({
    'capped.ts': `import { handler, HttpResponse, Spider } from 'crawlee-poet';
      export default class Capped extends Spider { args = { max: '5' }; @handler parse(_: HttpResponse) {} }`,
  });
  const args = ['crawl', 'capped.ts', '--url', url, '--job', 'job', '-a', 'mx=7', '-a', 'colour=red'];
  const { stderr } = await poet(args, cwd, { npm_lifecycle_script: "'poet'" });
  expect(stderr).toContain('Capped has no default for the argument "mx". Did you mean "max"?');
  expect(stderr).not.toContain('"colour"');
  expect(stderr).toMatch(/Retry +npx poet retry --job job/);
});
