import { expect, test } from 'vitest';
import { folder, root, run } from '#kit';
import { checkImports } from '../scripts/check-imports.mjs';

test('imports against the direction of the packages are found', () => {
  const project = folder({
    'package.json': '{ "dependencies": { "zod": "4", "@crawlee/basic": "3" } }',
    'packages/core/package.json': '{}',
    'packages/core/src/a.ts': `import { z } from 'zod';
import type {
  Job,
} from '@crawlee-poet/job';
export * from '../../job/src/job.ts';
import 'node:http';
await import('@crawlee/basic');
import left from 'left-pad';
const template = \`
import 'only-text';\`;`,
  });
  expect(checkImports(project).map((fault) => fault.split(': ')[1])).toEqual([
    'core may not import it',
    'a relative import leaves the package',
    'core has no network',
    'only download, engine, crawlee-adapter may import Crawlee',
    "the root package.json's dependencies do not list it",
  ]);
});

test('a circle of folders is found, through types and lazy imports too', () => {
  const project = folder({
    'package.json': '{}',
    'packages/job/package.json': '{}',
    'packages/job/src/index.ts': "export * from './a/one.ts';",
    'packages/job/src/a/one.ts': "import type { Two } from '../b/two.ts';",
    'packages/job/src/b/two.ts': '',
    'packages/job/src/b/deep/three.ts': "await import('../../a/one.ts');",
    'packages/job/src/c/four.ts': "import '../a/one.ts';",
  });
  expect(checkImports(project)).toEqual([
    'packages/job has a circle of folders: a/one.ts imports ../b/two.ts, b/deep/three.ts imports ../../a/one.ts',
  ]);
});

test('the entry points share their classes, and only the main one loads Crawlee', async () => {
  const script = `
const loaded = () => Object.keys(process.getBuiltinModule('module')._cache).some((file) => file.includes('@crawlee'));
const [core, testing] = [await import('crawlee-poet/core'), await import('crawlee-poet/testing')];
const before = loaded();
const all = await import('crawlee-poet');
const differing = [core, testing].flatMap((entry) => Object.keys(entry).filter((name) => name in all && entry[name] !== all[name]));
console.log(JSON.stringify({ before, after: loaded(), differing, name: all.Request.name }));`;
  const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', script], root);
  expect(JSON.parse(stdout || '{}'), stderr).toEqual({ before: false, after: true, differing: [], name: 'Request' });
});
