// `npm test`: installs what the tests need, builds, and runs them. Arguments go to Vitest.
import './setup.mjs';
import { root, run } from './run.mjs';

// These exist only once the setup has run.
const { tsImport } = await import('tsx/esm/api');
const { glob } = await import('tinyglobby');
const { installTools, leftOut } = await tsImport('./system-tools.ts', import.meta.url);

const files = await glob('{packages,examples,test}/**/*.test.ts', { cwd: root, ignore: '**/node_modules/**' });
const notice = leftOut(await installTools(), files.sort());
if (notice && process.env.CI === 'true') {
  console.error(`${notice}With CI=true no test may be left out.`);
  process.exit(1);
}

const passed = run('vitest', ['run', '--config', 'test/vitest.config.ts', ...process.argv.slice(2)]);
process.stderr.write(notice);
process.exitCode = passed ? 0 : 1;
