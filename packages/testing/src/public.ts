export { type TestFixturesOptions, testFixtures } from './vitest.ts';
