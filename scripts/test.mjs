// `npm test`: installs what the tests need, builds, and runs them. Arguments go to Vitest.
import './setup.mjs';
import { runOrExit } from './run.mjs';

runOrExit('vitest', ['run', '--config', 'test/vitest.config.ts', ...process.argv.slice(2)]);
