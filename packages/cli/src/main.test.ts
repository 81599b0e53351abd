import { join } from 'node:path';
import { openLocalJob } from '@crawlee-poet/job';
import { expect, test } from 'vitest';
import { folder, poet, read } from '#kit';

test('help loads no library but the parser of the command line', async () => {
  const cwd = folder({
    'spy.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
    'hooks.mjs': `
      import { appendFileSync } from 'node:fs';
      export function load(url, context, next) { appendFileSync('loaded', url + '\\n'); return next(url, context); }`,
  });
  const { code, stdout } = await poet(['--help'], cwd, { NODE_OPTIONS: '--import ./spy.mjs' });
  expect(code).toBe(0);
  expect(stdout).toMatch(/crawl [\s\S]*status [\s\S]*delete /);
  expect(stdout).not.toMatch(/^ {2}worker/m);
  const libraries = [...read(cwd, 'loaded').matchAll(/.*node_modules\/([^/]+)/g)].map(([, name]) => name);
  expect([...new Set(libraries)]).toEqual(['commander']);
});

test('a mistyped command gets the nearest one, and help never shows the Redis URL', async () => {
  const cwd = folder();
  const mistyped = await poet(['crwal', 'shop.ts'], cwd);
  expect(mistyped).toMatchObject({ code: 2, stdout: '' });
  expect(mistyped.stderr).toBe("error: unknown command 'crwal'\n(Did you mean crawl?)\nSee: poet --help\n");
  const help = await poet(['crawl', '--help'], cwd, { POET_REDIS_URL: 'redis://:hunter2@127.0.0.1' });
  expect(help.stdout).toContain('POET_REDIS_URL');
  expect(help.stdout).not.toContain('hunter2');
});

test('poet status tells a stopped job, and poet delete takes it only by force', async () => {
  const cwd = folder();
  const job = await openLocalJob(join(cwd, 'job'), { spider: 'Shop', perHost: 1, delayMs: 0, maxRequests: 9 });
  await job.add([{ key: 'a', url: 'http://a.test/', host: 'a.test', root: '', handler: '', priority: 0, depth: 0 }]);
  await job.close();
  const run = (line: string) => poet(`${line} --job job`.split(' '), cwd);
  const status = JSON.parse((await run('status --json')).stdout);
  expect(status).toMatchObject({ spider: 'Shop', state: 'stopped', progress: { waiting: 1 }, workers: [] });
  expect(await run('delete')).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
  expect(await run('delete --force')).toMatchObject({ code: 0, stderr: 'Deleted the job job.\n' });
  expect(await run('status')).toMatchObject({ code: 2, stderr: 'error: There is no job in job.\n' });
});
