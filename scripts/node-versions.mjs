// Runs the README's spider and tests of the loader on each supported version of Node, taken from conda-forge.
// The version that runs this script is left to `npm test`. Build first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './run.mjs';

const VERSIONS = { 20: '>=20.19,<21', 22: '=22', 24: '=24', 26: '=26' };
const TESTS = ['test/readme.test.ts', 'packages/loader/src/load.test.ts'];
/** One test for each thing that the module hooks do. */
const NAMES = 'README|type module|stack trace|spider.cjs';

/** Gives the path of the installed `node`, or why there is none. */
function install(major, prefix) {
  const args = ['create', '-q', '-y', '-p', prefix, '-c', 'conda-forge', '--override-channels'];
  const { error, status, stderr } = spawnSync('micromamba', [...args, `nodejs${VERSIONS[major]}`], {
    encoding: 'utf8',
    timeout: 120_000,
  });
  if (error?.code === 'ENOENT') return { problem: 'micromamba is not installed' };
  if (status === 0) return { node: join(prefix, 'bin', 'node') };
  return { problem: `micromamba could not install it from conda-forge: ${error?.message ?? stderr.trim()}` };
}

function check(major, folder) {
  const { node, problem } = install(major, join(folder, major));
  if (!node) return `Node ${major} was NOT CHECKED: ${problem}`;
  const version = spawnSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).stdout?.trim();
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/vitest.config.ts'];
  const passed = run(node, [...vitest, '-t', NAMES, ...TESTS]);
  if (!passed) process.exitCode = 1;
  return `Node ${version || major} ${passed ? 'passed' : 'FAILED'}.`;
}

const folder = mkdtempSync(join(tmpdir(), 'poet-node-'));
try {
  const others = Object.keys(VERSIONS).filter((major) => !process.version.startsWith(`v${major}.`));
  console.log(others.map((major) => check(major, folder)).join('\n'));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
