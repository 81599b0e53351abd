import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = resolve(import.meta.dirname, '..');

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
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 3,
  },
});
