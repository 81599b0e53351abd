import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';
import { missingTools } from '../scripts/system-tools.ts';

const root = resolve(import.meta.dirname, '..');
// `npm test` installs the tools, and names the tests that it must leave out. CI leaves out none.
const missing = process.env.CI === 'true' ? [] : await missingTools();
const ignore = ['**/node_modules/**', ...missing.map(({ tests }) => `**/*${tests}`)];
const files = globSync('{packages,examples,test}/**/*.test.ts', { cwd: root, ignore, followSymbolicLinks: false });

/** Whether a file mocks a module, adds to a registry that all files would share, or imports an example that does. */
function needsOwnProcess(file: string): boolean {
  return /vi\.mock\(|^\s*@?(handleUrls|sessionConfig)\(|testFixtures\(|from '\.\/spider/m.test(
    readFileSync(resolve(root, file), 'utf8'),
  );
}

/** A machine's own proxy serves package installs. The tests' servers are reached without it, and without a warning. */
const noProxy = `${process.env.no_proxy ?? process.env.NO_PROXY ?? ''},127.0.0.0/8,::1,localhost,.test,.example`;

export default defineConfig({
  root,
  // Tests in this process run on the source. Those that start `poet` run what was built into dist/.
  resolve: {
    alias: [
      { find: /^crawlee-poet$/, replacement: `${root}/src/index.ts` },
      { find: /^crawlee-poet\/(core|testing|learn)$/, replacement: `${root}/src/$1.ts` },
      { find: /^@crawlee-poet\/(.*)$/, replacement: `${root}/packages/$1/src/index.ts` },
      { find: /^#kit$/, replacement: `${root}/test/kit/index.ts` },
    ],
  },
  test: {
    env: { NO_PROXY: noProxy, no_proxy: noProxy },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 3,
    // Loading the source anew for every file would take a fifth of the run.
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: files.filter((file) => !needsOwnProcess(file)), isolate: false },
      },
      { extends: true, test: { name: 'apart', include: files.filter(needsOwnProcess) } },
    ],
  },
});
