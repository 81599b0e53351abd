import { resolve } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import { missingTools } from '../scripts/system-tools.ts';

const root = resolve(import.meta.dirname, '..');
// `npm test` installs the tools, and names the tests that it must leave out. CI leaves out none.
const missing = process.env.CI === 'true' ? [] : await missingTools();

export default defineConfig({
  root,
  // Tests in this process run on the source. Those that start `poet` run what was built into dist/.
  resolve: {
    alias: [
      { find: /^crawlee-poet$/, replacement: `${root}/src/index.ts` },
      { find: /^crawlee-poet\/(core|testing)$/, replacement: `${root}/src/$1.ts` },
      { find: /^@crawlee-poet\/(.*)$/, replacement: `${root}/packages/$1/src/index.ts` },
      { find: /^#kit$/, replacement: `${root}/test/kit/index.ts` },
    ],
  },
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...missing.map(({ tests }) => `**/*${tests}`)],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 3,
  },
});
