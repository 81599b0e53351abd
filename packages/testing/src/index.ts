export { type Difference, described, differences, fieldsIn } from './compare.ts';
export type { Fixture, Recording, Result } from './fixture.ts';
export { checkName } from './names.ts';
export * from './public.ts';
export { findFixtures, readExpected, readRecording } from './read.ts';
export { record } from './record.ts';
export { replay } from './replay.ts';
export { writeExpected, writeFixture } from './write.ts';
