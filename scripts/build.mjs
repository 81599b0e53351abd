// Builds dist/. All entry points are one build, so that they share one copy of each class and of the registry.
// The workspace's packages are found through the tsconfig's paths, so a plain `npm install` can build too.
import { resolve } from 'node:path';
import { build } from 'tsdown';

const entry = { index: 'src/index.ts', core: 'src/core.ts', testing: 'src/testing.ts', learn: 'src/learn.ts' };
const shared = {
  config: false,
  cwd: resolve(import.meta.dirname, '..'),
  tsconfig: 'tsconfig.json',
  target: 'node20.19',
  fixedExtension: false,
  deps: { alwaysBundle: [/^@crawlee-poet\//], onlyBundle: false },
  checks: { pluginTimings: false },
  logLevel: 'warn',
};

await build({
  ...shared,
  entry: { ...entry, poet: 'src/poet.ts', worker: 'src/worker.ts', 'loader-hooks': 'packages/loader/src/hooks.ts' },
  dts: false,
  // Class names appear in errors, stats and stored requests.
  outputOptions: { keepNames: true },
});

// A pass of its own, because keepNames would put an import of its helper into the declarations.
if (!process.argv.includes('--no-types')) {
  const banner = { dts: '/// <reference types="node" />' };
  // With the path "crawlee-poet", TypeScript names inferred types by it, and the types of `core` then import Crawlee's.
  const compilerOptions = { paths: { '@crawlee-poet/*': [resolve(shared.cwd, 'packages/*/src/index.ts')] } };
  await build({ ...shared, entry, dts: { emitDtsOnly: true, compilerOptions }, clean: false, banner });
}
