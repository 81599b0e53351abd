// Installs the dependencies and builds, on a machine that has only Node and npm. It skips what is up to date.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runOrExit } from './run.mjs';

const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : undefined);
const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`crawlee-poet needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// What the tools print is no result, so it goes to standard error.
const stdio = ['ignore', 2, 2];
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  console.error('Installing dependencies…');
  const { packageManager } = JSON.parse(read('package.json'));
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
    '--reporter=append-only',
    '--loglevel=error',
  ];
  runOrExit('npx', ['-y', packageManager, 'install', ...flags], { stdio });
}
console.error('Building…');
runOrExit('turbo', ['run', 'build', '--output-logs=errors-only'], { stdio });
